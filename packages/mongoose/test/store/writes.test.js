import { expect, test } from 'vitest';
import { ref } from '../../../node/src/main.ts';
import { failureOf, fromModel, journals, refTo, withStore } from './support.js';

withStore((t) => {
  const sent = () => t.commands.map(({ commandName }) => commandName);
  const unique = { email: { type: String, unique: true } };

  test('500 records with a parent each are two inserts, two deletes and nothing else', async () => {
    const Team = t.model('Team', { name: { type: String, required: true } }, { timestamps: true });
    const User = t.model('User', { team: refTo('Team', { required: true }), lines: [{ text: String }] });
    const factories = { user: fromModel(User).fields({ lines: [{ text: 'a' }] }) };
    await t.scope(factories).user.create();
    t.commands.length = 0;
    const factory = t.scope(factories);
    await factory.user.createMany(500);
    expect(await t.count(Team)).toBe(501);
    await factory.$close();
    expect(sent()).toEqual(['insert', 'insert', 'delete', 'delete']);
    expect(t.commands.slice(2).map(({ command }) => command.delete)).toEqual(
      [User, Team].map((m) => m.collection.name),
    );
    expect([await t.count(User), await t.count(Team)]).toEqual([1, 1]);
  });

  test('save hooks run for each record in turn, and insertMany hooks never do', async () => {
    const calls = [];
    const extend = (schema) => {
      schema.pre('insertMany', async () => void calls.push('insertMany'));
      schema.pre('save', async function () {
        this.password = `hash of ${this.password}`;
        this.rank = await this.constructor.countDocuments();
      });
      schema.post('save', (doc) => void calls.push(doc.rank));
    };
    const User = t.model('User', { password: String, rank: Number }, { extend });
    const Tag = t.model('Tag', {}, { extend: (s) => s.pre('insertMany', async () => void calls.push('insertMany')) });
    const factory = t.scope({ user: fromModel(User), tag: fromModel(Tag) });
    await factory.user.createMany(3, { password: 'x' });
    await factory.tag.createMany(3);
    expect((await t.rows(User)).map((row) => row.password)).toEqual(Array(3).fill('hash of x'));
    expect(calls).toEqual([0, 1, 2]);
  });

  test('hooks of subdocuments, in maps and of discriminators run, and so does a save method of the schema', async () => {
    const marked = () =>
      new t.Schema({ isMarked: Boolean }).pre('save', async function () {
        this.isMarked = true;
      });
    const InMap = t.model('InMap', { parts: { type: Map, of: marked() } });
    const Deep = t.model('Deep', { outer: [new t.Schema({ inner: marked() })] });
    const Kinds = t.model(
      'Kinds',
      { parts: [new t.Schema({})] },
      { extend: (s) => s.path('parts').discriminator('M', marked()) },
    );
    const Base = t.model('Base', {});
    Base.discriminator('Marked', marked());
    const Own = t.model('Own', { isMarked: Boolean });
    Own.prototype.save = function () {
      return t.mongoose.Model.prototype.save.call(this.set('isMarked', true));
    };
    const cases = [
      [InMap, { parts: { a: {} } }],
      [Deep, { outer: [{ inner: {} }] }],
      [Kinds, { parts: [{ __t: 'M' }] }],
      [Base, { __t: 'Marked' }],
      [Own, {}],
    ];
    for (const [Model, values] of cases) {
      await t.scope({ it: fromModel(Model) }).it.createMany(2, values);
      expect(JSON.stringify(await t.rows(Model)).match(/"isMarked":true/g), Model.modelName).toHaveLength(2);
    }
  });

  test('a validator that looks rows up sees the earlier records of the batch', async () => {
    const User = t.model('User', {
      email: { type: String, validate: (email) => User.exists({ email }).then((row) => !row) },
    });
    const error = await failureOf(t.scope({ user: fromModel(User) }).user.createMany(3, { email: 'a' }));
    expect(error.cause.name).toBe('ValidationError');
    expect(await t.count(User)).toBe(1);
  });

  test('a validate hook that waits for nothing still allows one insert', async () => {
    const extend = (schema) =>
      schema.pre('validate', async function () {
        this.slug = 'made';
      });
    const Post = t.model('Post', { slug: String }, { extend });
    await t.scope({ post: fromModel(Post) }).post.createMany(20);
    expect(sent().filter((name) => name === 'insert')).toHaveLength(1);
    expect(await t.raw(Post).countDocuments({ slug: 'made' })).toBe(20);
  });

  test("the schema's write concern is used", async () => {
    const Log = t.model('Log', {}, { writeConcern: { w: 1, j: true } });
    await t.scope({ log: fromModel(Log) }).log.createMany(2);
    expect(t.commands.find(({ command }) => command.insert).command.writeConcern).toEqual({ w: 1, j: true });
  });

  test('a unique index holds from the first write, also after the database is dropped', async () => {
    const on = t.connect(t.uri, { dbName: `${t.connection.name}_fresh` });
    const User = t.model('User', unique, { on });
    for (let round = 0; round < 2; round++) {
      const error = await failureOf(t.scope({ user: fromModel(User) }).user.createMany(2, { email: 'a' }));
      expect(error.cause.code).toBe(11000);
      await on.dropDatabase();
    }
  });

  test('an index that cannot be built gets one warning, and records are still created', async () => {
    await t.connection.collection('twins').insertMany([{ email: 'secret' }, { email: 'secret' }]);
    const factory = t.scope({ user: fromModel(t.model('User', unique, { collection: 'twins' })) });
    await factory.user.create();
    await factory.user.create();
    expect(t.warnings).toEqual([expect.stringMatching(/indexes of User could not be built \(DuplicateKey\)/)]);
  });

  test("a batch that fails half-way gives save()'s error, and its first half is deleted", async () => {
    const User = t.model('User', { email: { type: String, unique: [true, 'That email is taken'] } });
    await User.init();
    const old = await User.create({ email: 'c' });
    const expected = await failureOf(User.create({ email: 'c' }));
    const factory = t.scope({ user: fromModel(User) });
    const { cause } = await failureOf(factory.user.createMany([...'abcd'].map((email) => ({ email }))));
    expect([cause.name, cause.message]).toEqual([expected.name, expected.message]);
    expect(await t.count(User)).toBe(3);
    await factory.$close();
    expect(await t.rows(User)).toEqual([old.toObject()]);
    expect(journals()).toEqual({});
  });

  test('a record is deleted though a hook after its save throws', async () => {
    const extend = (schema) => schema.post('save', async () => Promise.reject(new Error('no mail server')));
    const User = t.model('User', { _id: 'ObjectId' }, { extend });
    const factory = t.scope({ user: fromModel(User) });
    await expect(factory.user.create()).rejects.toThrow('no mail server');
    await expect(factory.user.create({ _id: t.id() })).rejects.toThrow('no mail server');
    expect(await t.count(User)).toBe(2);
    await factory.$close();
    expect(await t.count(User)).toBe(0);
  });

  test('keys from an auto-increment hook reach the children, the parent list and the delete', async () => {
    let next = 100;
    const extend = (schema) =>
      schema.pre('save', async function () {
        this._id = ++next;
      });
    const Team = t.model(
      'Team',
      { _id: Number, name: String, staff: { note: String, users: [{ type: Number, ref: 'User' }] } },
      { extend },
    );
    const User = t.model('User', { _id: Number, team: { type: Number, ref: 'Team' } }, { extend });
    const user = fromModel(User);
    const factory = t.scope({ team: fromModel(Team).has(user, 2, { into: 'staff.users' }) });
    const team = await factory.team.create({ staff: { note: 'kept' } });
    expect(await t.rows(Team)).toMatchObject([{ _id: 101, staff: { note: 'kept', users: [102, 103] } }]);
    expect((await t.rows(User)).map((row) => row.team)).toEqual([101, 101]);
    expect([team.staff.users.length, team.modifiedPaths()]).toEqual([2, []]);
    await factory.$close();
    expect([await t.count(Team), await t.count(User)]).toEqual([0, 0]);
  });

  test('deletes go below soft-delete plugins and hooks that refuse them', async () => {
    const extend = (schema) => {
      schema.pre(/^delete/, async () => Promise.reject(new Error('never delete')));
      schema.pre(/^find/, async function () {
        this.where({ isHidden: false });
      });
      schema.statics.deleteMany = () => {};
    };
    const User = t.model('User', { isHidden: { type: Boolean, default: true } }, { extend });
    const factory = t.scope({ user: fromModel(User) });
    await factory.user.createMany([{}, { _id: t.id() }]);
    await factory.$close();
    expect(await t.count(User)).toBe(0);
  });

  test('rows that the test deleted, or pointed at each other, do not trouble cleanup', async () => {
    const User = t.model('User', { profile: refTo('Profile') });
    const Profile = t.model('Profile', { user: refTo('User') });
    const factory = t.scope({ profile: fromModel(Profile).fields({ user: ref(fromModel(User)) }) });
    const [one, two] = await factory.profile.createMany([{}, { _id: t.id() }]);
    await User.updateMany({}, { profile: one._id });
    await two.deleteOne();
    await factory.$close();
    expect([await t.count(User), await t.count(Profile), t.warnings]).toEqual([0, 0, []]);
  });

  test('keys that would overflow one command are deleted in several', async () => {
    const Page = t.model('Page', { _id: String });
    const factory = t.scope({ page: fromModel(Page).fields({ _id: ({ nth }) => String(nth).padEnd(200_000, 'x') }) });
    await factory.page.createMany(25);
    await factory.$close();
    expect(sent().filter((name) => name === 'delete')).toHaveLength(2);
    expect(await t.count(Page)).toBe(0);
  });
});
