import { DataTypes, Sequelize } from 'sequelize';
import { describe, expect, onTestFinished, test } from 'vitest';
import { sequelizeOn } from '../../../e2e/test/conformance/stores/sequelize.js';
import { createAndDelete, database, openScope, ref } from '../../sql/test/support.js';
import { fromModel } from '../src/index.ts';

const required = (type, more) => ({ type, allowNull: false, ...more });

describe.each(['postgres', 'sqlite'])('on %s', (dialect) => {
  async function connect(define, options) {
    const place = await database(dialect);
    const sequelize = sequelizeOn(place, { logging: false, ...options });
    onTestFinished(() => sequelize.close());
    const models = define(sequelize);
    await sequelize.sync();
    return { ...place, ...models };
  }

  test('cleans up after sequelize.close(), and leaves it closed', async () => {
    const place = await database(dialect);
    const sequelize = sequelizeOn(place, { logging: false });
    const Note = await sequelize.define('note', {}).sync();
    const factory = openScope({ note: fromModel(Note) });
    await factory.note.create();
    await sequelize.close();
    await factory.$close();
    expect(await place.count('notes')).toBe(0);
    await expect(Note.count()).rejects.toThrow('closed');
  });

  test('fills every type, meets the built-in validators, and returns what a find would', async () => {
    const text = (validate) => required(DataTypes.STRING, { validate });
    const { Kind, count } = await connect((sequelize) => ({
      Kind: sequelize.define('kind', {
        short: required(DataTypes.STRING(3), { unique: true }),
        price$: required(DataTypes.DECIMAL(4, 2)),
        big: required(DataTypes.BIGINT),
        double: required(DataTypes.DOUBLE),
        flag: required(DataTypes.BOOLEAN),
        mood: required(DataTypes.ENUM('calm', 'cross')),
        uuid: required(DataTypes.UUID),
        json: required(DataTypes.JSON),
        at: required(DataTypes.DATE),
        day: required(DataTypes.DATEONLY),
        time: required(DataTypes.TIME),
        bytes: required(DataTypes.BLOB),
        age: required(DataTypes.INTEGER, { validate: { min: 18, max: { args: [20], msg: 'too old' } } }),
        contact: text({ isEmail: true }),
        home: text({ isUrl: true }),
        host: text({ isIP: true }),
        handle: text({ isAlphanumeric: true, len: [12, 14], isLowercase: true }),
        token: text({ isUUID: 4 }),
        shout: text({ isAlpha: true, isUppercase: true }),
        digits: text({ isNumeric: true, isInt: true }),
        fixed: text({ equals: 'this' }),
        when: required(DataTypes.DATE, { validate: { isAfter: '2040-01-01', isBefore: '2040-02-01' } }),
        sku: text({ is: /^[A-Z]{2}-\d{3}$/ }),
        size: text({ isIn: [['s', 'm']] }),
        ...(dialect === 'postgres' && { list: required(DataTypes.ARRAY(DataTypes.STRING(4))) }),
      }),
    }));
    const factory = openScope({ kind: fromModel(Kind) });
    const kinds = await factory.kind.createMany(100);
    expect(kinds.map((kind) => kind.toJSON())).toEqual(
      (await Kind.findAll({ order: ['id'] })).map((kind) => kind.toJSON()),
    );
    expect([kinds[0] instanceof Kind, kinds[0].isNewRecord, kinds[0].changed()]).toEqual([true, false, false]);
    await kinds[0].update({ age: 19, short: '-' });
    await factory.$close();
    expect(await count('kinds')).toBe(0);
  });

  test('runs setters once, and hooks and validation for each record', async () => {
    const { User, count } = await connect((sequelize) => {
      const User = sequelize.define('user', {
        password: DataTypes.VIRTUAL,
        hash: DataTypes.STRING,
        name: required(DataTypes.STRING, {
          validate: { notContains: '!' },
          set(value) {
            this.setDataValue('name', `<${value}>`);
          },
        }),
      });
      return { User };
    });
    const user = fromModel(User).fields({ name: 'Ada', password: 'pw' });
    User.beforeValidate((record) => record.set('hash', 'validated'));
    expect(await createAndDelete(user, 2)).toMatchObject(
      Array(2).fill({ name: '<Ada>', hash: 'validated', password: 'pw' }),
    );
    await expect(createAndDelete(user, [{}, { name: '!' }])).rejects.toThrow(/notContains/);

    User.beforeCreate((record) => record.set('hash', `#${record.password}`));
    expect(await createAndDelete(user, 3)).toMatchObject(Array(3).fill({ name: '<Ada>', hash: '#pw' }));
    User.afterCreate(() => Promise.reject(new Error('no mail server')));
    await expect(createAndDelete(user, 2)).rejects.toThrow(/no mail server/);
    expect(await count('users')).toBe(0);
  });

  test('names what a hook that threw had no value for', async () => {
    const { User } = await connect((sequelize) => ({
      User: sequelize.define('user', { pin: DataTypes.VIRTUAL, hash: DataTypes.STRING, nick: DataTypes.STRING }),
    }));
    User.beforeCreate('hash', (user) => {
      user.hash = user.pin.trim();
    });
    const user = fromModel(User);
    await expect(createAndDelete(user, 1)).rejects.toThrow(
      'Add .fields({ pin: ... }), or define the factory with { hooks: false }.',
    );
    expect(await createAndDelete(user.fields({ pin: '1' }), 1)).toMatchObject([{ hash: '1' }]);
    User.beforeValidate(({ nick }) => nick.trim());
    await expect(createAndDelete(fromModel(User, { hooks: false }), 1)).rejects.toThrow(
      /Add \.fields\({ nick: \.{3} }\)\.$/,
    );
  });

  test('claims through setters, and names one that refuses a made-up value', async () => {
    const setting = (name, type, change) => ({
      [name]: {
        type,
        set(value) {
          this.setDataValue(name, change(value));
        },
      },
    });
    const { User, count } = await connect((sequelize) => ({
      User: sequelize.define('user', {
        ...setting('name', DataTypes.STRING, (name) => `<${name}>`),
        ...setting('cents', DataTypes.INTEGER, (euros) => euros * 100),
        ...setting('tags', DataTypes.STRING, (tags) => tags.join(';')),
        ...setting('hash', DataTypes.STRING, (text) => text + Math.random()),
      }),
    }));
    const factory = openScope({ user: fromModel(User) });
    const rows = [{ name: 'Ada' }, { cents: 1.5 }, { tags: ['a', 'b'] }];
    for (const where of [...rows, { name: '<Bo>' }, { tags: 'c;d' }]) await factory.user.claim(where);
    await expect(factory.user.claim({ hash: 'a' })).rejects.toThrow(/setter of "hash" stores another value/);
    await User.bulkCreate([...rows, { name: 'Bo' }, { tags: ['c', 'd'] }, { name: 'Stranger' }]);
    await factory.$close();
    expect(await count('users')).toBe(1);
    expect(() => fromModel(User, { fill: 'all' }).build()).toThrow(/setter of "tags" threw[\s\S]*fields\({ tags:/);
  });

  test('fills in place of a default that its validators refuse, unless a hook mends it', async () => {
    const text = (defaultValue, validate) => ({ type: DataTypes.STRING, defaultValue, validate });
    const { Post } = await connect((sequelize) => ({
      Post: sequelize.define('post', {
        title: required(DataTypes.STRING, text('', { len: [1, 50] })),
        contact: text('', { isEmail: { msg: 'no' } }),
        slug: text('', { notEmpty: true }),
        size: text('m', { isIn: [['s', 'm']], isAlpha: true, len: { args: [1, 2] } }),
        home: text('http://localhost', { isURL: { require_tld: false } }),
      }),
    }));
    Post.beforeValidate((post) => {
      post.slug ||= 'mended';
    });
    const [post] = await createAndDelete(fromModel(Post), 1);
    expect(post).toMatchObject({
      contact: expect.stringContaining('@'),
      slug: 'mended',
      size: 'm',
      home: 'http://localhost',
    });
  });

  test('really deletes paranoid rows, whatever the scopes and destroy hooks say', async () => {
    const { Post, count } = await connect((sequelize) => ({
      Post: sequelize.define(
        'post',
        { live: DataTypes.BOOLEAN },
        { paranoid: true, defaultScope: { where: { live: true } } },
      ),
    }));
    const factory = openScope({ post: fromModel(Post, { fill: 'all' }) });
    const [first, second] = await factory.post.createMany(2, { live: false });
    expect(second.deletedAt).toBe(null);
    await first.destroy();
    Post.beforeBulkDestroy(() => Promise.reject(new Error('never')));
    await factory.$close();
    expect(await count('posts')).toBe(0);
  });

  test('reads associations that come after the factory, and takes instances that it did not make', async () => {
    const { Team, team, user, count } = await connect((sequelize) => {
      const [Team, User] = [sequelize.define('Team', {}), sequelize.define('User', {})];
      const definitions = { team: fromModel(Team.unscoped()), user: fromModel(User) };
      User.belongsTo(Team, { as: 'employer', foreignKey: { allowNull: false } });
      return { Team, ...definitions };
    });
    const factory = openScope({ team, user });
    const own = await factory.team.adopt(await Team.create());
    expect((await factory.$reuse(await Team.findOne()).user.create()).employerId).toBe(own.id);
    const hired = await factory.user.create({ employer: ref(team) });
    expect(hired.employer.id).toBe((await hired.getEmployer()).id);
    await factory.team.has(user, 2).create();
    expect([await count('"Teams"'), await count('"Users"')]).toEqual([3, 4]);
    await factory.$close();
    expect(await count('"Teams"')).toBe(0);
  });

  test('mixes given keys with generated ones, and takes SQL functions', async () => {
    const { Word } = await connect((sequelize) => ({ Word: sequelize.define('word', { text: DataTypes.TEXT }) }));
    const words = await createAndDelete(fromModel(Word), [
      {},
      { id: 50, text: Sequelize.fn('upper', 'a $1') },
      { text: 'b' },
    ]);
    expect(words.map(({ text }) => text)).toEqual([null, 'A $1', 'b']);
    expect([words[1].id, await Word.count()]).toEqual([50, 0]);
  });
});

test('refuses another dialect by name, and what is not a model', () => {
  const mssql = new Sequelize({ dialect: 'mssql', dialectModule: {} });
  expect(() => fromModel(mssql.define('user', {}))).toThrow(/not mssql[\s\S]*\.store/);
  expect(() => fromModel(class User {})).toThrow(/not a Sequelize model/);
});
