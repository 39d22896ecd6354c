import mongoose5 from 'mongoose5';
import mongoose6 from 'mongoose6';
import { expect, test, vi } from 'vitest';
import { fromSchema } from '../../src/index.ts';
import { failureOf, fromModel, fromModels, refTo, watchConnection, withStore } from './support.js';

test.for([mongoose5, mongoose6])('Mongoose $version is refused at once, with both versions', (old) => {
  const schema = new old.Schema({}, { autoCreate: false, autoIndex: false });
  const User = old.model('User', schema);
  const calls = [
    () => fromModel(User),
    () => fromModels({ User }),
    () => fromModel(() => User).build(),
    () => fromSchema(schema),
    () => watchConnection(old.connection),
  ];
  for (const call of calls) expect(call).toThrow(`Mongoose ${old.version}, and fixturesmith needs 7.0.0`);
});

withStore((t) => {
  const name = { type: String, required: true };

  test('a private part that is missing is named', () => {
    const own = new t.mongoose.Mongoose();
    own.Model = class {};
    expect(() => watchConnection(own.connection)).toThrow(/Mongoose [\d.]+ lacks Document#\$__getValue/);
  });

  test('fromModels defines each model under its name, and reads no schema until it is used', async () => {
    const Team = t.model('Team', { name });
    const APIUser = t.model('User', { team: refTo('Team', { required: true }), bio: String });
    const indexes = vi.spyOn(APIUser.schema, 'indexes');
    await APIUser.init();
    indexes.mockClear();
    const all = fromModels({ APIUser, Team: () => Team }, { fill: 'all' });
    expect([Object.keys(all), indexes.mock.calls]).toEqual([['aPIUser', 'team'], []]);
    const factory = t.scope({ ...all, team: all.team.fields({ name: 'refined' }) });
    expect((await factory.aPIUser.create()).bio).toEqual(expect.any(String));
    expect(indexes).toHaveBeenCalled();
    expect(await t.rows(Team)).toMatchObject([{ name: 'refined' }]);
    await factory.$close();
    expect([await t.count(Team), await t.count(APIUser)]).toEqual([0, 0]);
  });

  test('what is not a model is refused, with the fix', () => {
    const Team = t.model('Team', {});
    expect(() => fromModels({ Team, User: undefined })).toThrow(/"User" is not a Mongoose model.*circular import/s);
    expect(() => fromModels({ Team: Team.schema })).toThrow('use fromSchema');
    expect(() => fromModels([Team])).toThrow('Pass an object');
    expect(() => fromModels({ Team }, { hook: false })).toThrow('Did you mean "hooks"?');
    expect(() => fromModel(Team, { hooks: 'no' })).toThrow('Use true or false');
    expect(() => fromModel(class User {})).toThrow('not a Mongoose model');
    expect(() => fromModel(() => ({})).build()).toThrow('what its function returned is not a Mongoose model');
    expect(() => watchConnection(Team)).toThrow('got a model');
    expect(() => t.scope({}, { watch: [watchConnection(() => t.mongoose)] })).toThrow('Pass mongoose.connection');
  });

  test('a function is asked again in each scope, for a model and for a connection', async () => {
    let app;
    const factories = { member: fromModel(() => app.User, { dependents: true }) };
    const watch = [watchConnection(() => app.on)];
    const suite = t.scope(factories, { watch });
    for (const tenant of ['a', 'b']) {
      const on = t.connection.useDb(`${t.connection.name}_${tenant}`);
      app = { on, User: t.model('User', { name }, { on }), Log: t.model('Log', {}, { on }) };
      const factory = t.scope(factories, { watch });
      expect(await factory.member.create()).toBeInstanceOf(app.User);
      await app.Log.create({});
      await factory.$close();
      expect([await t.count(app.User), await t.count(app.Log)]).toEqual([0, 0]);
    }
    await suite.$close();
    expect(t.warnings).toEqual([]);
  });

  test("a connection made inside the scope is watched if the project's own Mongoose made it, or a warning says not", async () => {
    let on;
    const factory = t.scope({}, { watch: [watchConnection(() => on)] });
    on = await t.connect(t.uri).asPromise();
    await on.collection('late').insertOne({});
    await factory.$close();
    const outcome = t.version === 9 ? [0, []] : [1, [expect.stringMatching('only after the test had begun')]];
    expect([await on.collection('late').countDocuments(), t.warnings]).toEqual(outcome);
  });

  test('a watch that never had an open connection says so, once', async () => {
    const closed = await t.connect(t.uri).asPromise();
    await closed.close();
    for (const connection of [t.connect(), closed, () => undefined]) {
      const watch = [watchConnection(connection)];
      for (let round = 0; round < 2; round++) await t.scope({}, { watch }).$close();
      expect(t.warnings.splice(0)).toEqual([expect.stringMatching('watched Mongoose connection was never open')]);
    }
    const brief = t.connect();
    const factory = t.scope({}, { watch: [watchConnection(brief)] });
    await (await brief.openUri(t.uri)).close();
    await factory.$close();
    expect(t.warnings).toEqual([]);
  });

  test('hooks: false skips the save hooks of that definition only, and still validates and stamps', async () => {
    const calls = [];
    const hashing = (schema) =>
      schema
        .pre('save', async function () {
          this.secret = `hash of ${this.secret}`;
        })
        .post('save', () => void calls.push('saved'));
    const Team = t.model('Team', { secret: { type: String, default: 'x' } }, { extend: hashing });
    const fields = {
      secret: { type: String, maxlength: 20, validate: async () => (await Team.countDocuments()) > 0 },
      keys: [hashing(new t.Schema({ secret: String }))],
      team: refTo('Team', { required: true }),
    };
    const User = t.model('User', fields, { extend: hashing, timestamps: true });
    const factory = t.scope({ seeded: fromModel(User, { hooks: false }), user: fromModel(User) });
    const [user] = await factory.seeded.createMany(2, { secret: 'x', keys: [{ secret: 'y' }] });
    await factory.user.create({ secret: 'x', team: user.team });
    const seeded = { secret: 'x', keys: [{ secret: 'y' }], createdAt: expect.any(Date), __v: 0 };
    expect(await t.rows(User)).toMatchObject([seeded, seeded, { secret: 'hash of x' }]);
    expect([(await t.rows(Team))[0].secret, calls.length]).toEqual(['hash of x', 3]);
    expect((await failureOf(factory.seeded.create({ secret: 'x'.repeat(21) }))).cause.name).toBe('ValidationError');
    await user.set('secret', 'z').save();
    expect(user.secret).toBe('hash of z');
    await factory.$close();
    expect([await t.count(User), await t.count(Team)]).toEqual([0, 0]);
  });
});
