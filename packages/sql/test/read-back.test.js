/** Sequelize's `save` and Prisma return no stamp, so their rows are read back. */
import { join } from 'node:path';
import { DataTypes } from 'sequelize';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { generatePrisma } from '../../../e2e/test/conformance/harness.js';
import { prismaOn } from '../../../e2e/test/conformance/stores/prisma.js';
import { sequelizeOn } from '../../../e2e/test/conformance/stores/sequelize.js';
import * as prismaEntry from '../../prisma/src/index.ts';
import { fromModel } from '../../sequelize/src/index.ts';
import { closing, connectPostgres, createAndDelete, database, openScope } from './support.js';

const usersIn = (schema) =>
  `create schema if not exists ${schema}; create table ${schema}.users (id serial primary key, name text not null);`;

describe('Sequelize', () => {
  async function given(dialect, ddl, options, hooks = { beforeCreate() {} }) {
    const place = await database(dialect, ddl);
    const sequelize = sequelizeOn(place, { logging: false, pool: { max: 1 }, ...options });
    onTestFinished(() => sequelize.close());
    const User = sequelize.define(
      'user',
      { name: { type: DataTypes.TEXT, allowNull: false } },
      { hooks, timestamps: false },
    );
    return { ...place, sequelize, user: fromModel(User) };
  }

  test('a row that a hook rewrites after its insert is still ours', async () => {
    const afterCreate = ({ id, constructor: User }) => User.update({ name: `number ${id}` }, { where: { id } });
    const { user, count } = await given('postgres', usersIn('public'), {}, { afterCreate });
    const factory = openScope({ user });
    await factory.user.create();
    expect([await closing(factory), await count('users')]).toEqual(['', 0]);
  });

  test('a schema called main is a schema like any other', async () => {
    const ddl = `${usersIn('main')} ${usersIn('test')} insert into main.users (name) values ('other')`;
    const { user, column } = await given('postgres', ddl, { define: { schema: 'test' } });
    await createAndDelete(user, 1);
    expect(await column('select name from main.users union all select name from test.users')).toEqual(['other']);
  });

  test.each(['other', 'same'])(
    'after search_path has changed, a row called %s under the same key stays',
    async (name) => {
      const { user, sequelize, outside, column } = await given('postgres', usersIn('a') + usersIn('b'));
      await sequelize.query('set search_path = a');
      await createAndDelete(user, 1);
      await outside.exec(`insert into a.users values (1, '${name}')`);
      await sequelize.query('set search_path = b');
      await createAndDelete(user, 1, { name: 'same' });
      expect([await column('select name from a.users'), await column('select name from b.users')]).toEqual([
        [name],
        [],
      ]);
    },
  );

  test.each([undefined, {}])(
    'the searchPath option is followed, and text stays text, with the hooks %o',
    async (hooks) => {
      const options = { searchPath: 'work', dialectOptions: { prependSearchPath: true } };
      const { user, column } = await given('postgres', usersIn('work'), options, hooks);
      const factory = openScope({ user });
      const name = `'); -- $1 $$ \\ ?`;
      await factory.user.create({ name });
      await factory.user.claim({ name: `${name}!` });
      expect(await column('select name from work.users')).toEqual([name]);
      expect([await closing(factory), await column('select name from work.users')]).toEqual(['', []]);
    },
  );

  test.each(['first', 'last'])('an insert that SQLite ignores for the %s row takes no row', async (name) => {
    const { user, sequelize, column } = await given(
      'sqlite',
      'create table users (id integer primary key, name text unique on conflict ignore)',
    );
    await sequelize.query("insert into users (name) values ('first'), ('last')");
    const factory = openScope({ user });
    await factory.user.create({ name });
    await closing(factory);
    expect(await column('select name from users order by id')).toEqual(['first', 'last']);
  });
});

describe('Prisma', () => {
  let client;
  beforeAll(async () => {
    const dir = await generatePrisma(`generator client {\nprovider = "prisma-client-js"\noutput = "./client"\n}
      datasource db {\nprovider = "postgresql"\n}
      model users {\nid Int @id @default(autoincrement())\nname String\n}`);
    client = join(dir, 'client');
  });

  function connect(url, options) {
    const prisma = prismaOn({ url, client }, options);
    onTestFinished(() => prisma.$disconnect());
    return prisma;
  }

  test('an error does not show the values of other fields', async () => {
    const { url } = await database('postgres', usersIn('public'));
    const error = await createAndDelete(prismaEntry.fromModel(connect(url), 'users'), 1, {
      id: 'x',
      name: 'hush',
    }).catch((e) => e);
    expect(error.message).toMatch(/`id`.*Expected Int/);
    expect(`${error.message} ${error.cause.message}`).not.toContain('hush');
  });

  test('rows go from the schema that a wrapped adapter does not tell, and its twin in another stays', async () => {
    const { url, column } = await database(
      'postgres',
      `${usersIn('public')} ${usersIn('test')} insert into users (name) values ('same')`,
    );
    const inner = prismaOn({ url, client }, {}, { schema: 'test' })._engineConfig.adapter;
    const adapter = { provider: inner.provider, adapterName: inner.adapterName, connect: () => inner.connect() };
    const factory = openScope({ user: prismaEntry.fromModel(connect(url, { adapter }), 'users') });
    await expect(factory.user.adopt(1)).rejects.toThrow(/several schemas/);
    await factory.user.create({ name: 'same' });
    expect(await closing(factory)).toBe('');
    expect([await column('select name from users'), await column('select name from test.users')]).toEqual([
      ['same'],
      [],
    ]);
  });

  test('rows that only the queries of an extension can see are reported', async () => {
    const { url } = await database('postgres');
    await (await connectPostgres(url))(`${usersIn('public')} alter table users enable row level security;
      create policy own on users using (current_setting('app.tenant', true) = 'north');
      grant all on users, users_id_seq to pg_monitor`);
    const plain = connect(`${url}?options=-c%20role%3Dpg_monitor`);
    const $allOperations = async ({ args, query }) =>
      (await plain.$transaction([plain.$executeRaw`select set_config('app.tenant', 'north', true)`, query(args)]))[1];
    const factory = openScope({
      user: prismaEntry.fromModel(plain.$extends({ query: { $allModels: { $allOperations } } }), 'users'),
    });
    await factory.user.create();
    expect(await closing(factory)).toMatch(/users 1: it cannot be seen, and a row-level security policy/);
  });
});
