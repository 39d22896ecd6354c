import { randomBytes } from 'node:crypto';
import { DataTypes } from 'sequelize';
import { describe, expect, onTestFinished, test } from 'vitest';
import { sequelizeOn } from '../../../e2e/test/conformance/stores/sequelize.js';
import { createAndDelete, database, openScope } from '../../sql/test/support.js';
import { fromModel } from '../src/index.ts';

describe.each(['mysql', 'mariadb'])('with the dialect %s', (driver) => {
  async function connect(tables, options) {
    const place = await database('mysql', tables);
    const sequelize = sequelizeOn({ ...place, driver }, { logging: false, define: { timestamps: false }, ...options });
    onTestFinished(() => sequelize.close());
    return { ...place, sequelize };
  }

  test.for([true, false])('gives records their own 64-bit keys, with any increment; hooks: %s', async (hooks) => {
    const { sequelize, outside, column } = await connect(
      'create table posts (id bigint unsigned auto_increment primary key, title text not null) auto_increment = 9007199254740993',
      { pool: { max: 1 } },
    );
    const Post = sequelize.define('post', {
      id: { type: DataTypes.BIGINT.UNSIGNED, primaryKey: true, autoIncrement: true },
      title: { type: DataTypes.TEXT, allowNull: false },
    });
    Post.afterCreate(() => {});
    await sequelize.query('set auto_increment_increment = 7');
    const factory = openScope({ post: fromModel(Post, { hooks }) });
    const strangers = async () => {
      for (let at = 0; at < 10; at++) await outside.exec("insert into posts (title) values ('Same'), ('Same')");
    };
    const [posts] = await Promise.all([factory.post.createMany(10, { title: 'Same' }), strangers()]);
    await factory.$close();
    const left = await column('select id from posts');
    expect(left).toHaveLength(20);
    expect(posts.filter(({ id }) => left.includes(String(id)))).toEqual([]);
  });

  test('returns what a find would, for a binary key, JSON, and dates in another zone', async () => {
    const { sequelize, count } = await connect(undefined, { timezone: '+05:30' });
    const required = (type) => ({ type, allowNull: false });
    const File = sequelize.define('file', {
      id: { type: 'BINARY(16)', primaryKey: true, defaultValue: () => randomBytes(16) },
      meta: required(DataTypes.JSON),
      seen: required(DataTypes.DATE),
      day: required(DataTypes.DATEONLY),
      isOpen: required(DataTypes.BOOLEAN),
      price: required(DataTypes.DECIMAL(6, 2)),
      kind: required(DataTypes.ENUM('a', 'b')),
    });
    const Tick = sequelize.define('tick', { at: { type: DataTypes.DATE(3), primaryKey: true } });
    await sequelize.sync();
    const factory = openScope({ file: fromModel(File) });
    for (const file of await factory.file.createMany(2)) {
      expect(file.get()).toEqual((await File.findByPk(file.id)).get());
    }
    await factory.$close();
    const given = [1, 2].map((day) => ({ at: new Date(Date.UTC(2020, 0, day, 0, 0, 0, 5)) }));
    expect(await createAndDelete(fromModel(Tick), given)).toMatchObject(given);
    expect([await count('files'), await count('ticks')]).toEqual([0, 0]);
  });

  test('follows a schema, which is a prefix for one dialect and a database for the other', async () => {
    const { sequelize, url } = await connect();
    const schema = driver === 'mariadb' ? new URL(url).pathname.slice(1) : 'east';
    const Team = sequelize.define('team', { name: { type: DataTypes.TEXT, allowNull: false } }, { schema });
    await sequelize.getQueryInterface().createTable(Team.getTableName(), Team.getAttributes());
    expect(await createAndDelete(fromModel(Team), 2)).toMatchObject([{ id: 1 }, { id: 2 }]);
    expect(await Team.count()).toBe(0);
    await expect(createAndDelete(fromModel(Team.schema('west')), 1)).rejects.toThrow(/west\.teams/);
  });
});
