import { expect, test } from 'vitest';
import { failureOf, fromModel, journals, kill, remains, withStore } from './support.js';

const hooked = (schema) => schema.pre('save', async () => {});

withStore((t) => {
  const endings = {
    teardown: async (factory) => () => factory.$close(),
    sweep: async (factory, factories) => kill(factory).bind(undefined, factories),
  };

  test.for([
    ['a batch', undefined],
    ['save()', hooked],
  ])('through %s, no moment of a create on a taken key endangers the row', async ([, extend]) => {
    const Plan = t.model('Plan', { _id: String, name: String }, { extend });
    const factories = { plan: fromModel(Plan) };
    const old = await Plan.create({ _id: 'taken', name: 'same' });
    const moments = [];
    const note = () => moments.push(remains());
    const events = ['commandStarted', 'commandSucceeded'];
    for (const event of events) t.connection.getClient().on(event, note);
    const factory = t.scope(factories);
    const error = await failureOf(
      factory.plan.createMany(['free', 'taken', 'later'].map((_id) => ({ _id, name: 'same' }))),
    );
    for (const event of events) t.connection.getClient().off(event, note);
    expect(error.cause.code).toBe(11000);
    await factory.$close();
    expect([await t.rows(Plan), t.warnings]).toEqual([[old.toObject()], []]);

    let spared = 0;
    for (const sweep of moments) spared += (await sweep(factories)).spared;
    expect(spared).toBeGreaterThan(0);
    expect(await t.rows(Plan)).toEqual([old.toObject()]);
  });

  test('a fresh key is in the journal before its write is sent', async () => {
    const User = t.model('User', {});
    const factories = { user: fromModel(User) };
    let sweep;
    const note = ({ commandName }) => {
      if (commandName === 'insert') sweep = remains();
    };
    t.connection.getClient().on('commandStarted', note);
    await t.scope(factories).user.createMany(3);
    t.connection.getClient().off('commandStarted', note);
    expect(await sweep(factories)).toMatchObject({ deleted: 3, remaining: 0 });
    expect(await t.count(User)).toBe(0);
  });

  test('a fresh key that a hook replaces with a taken one is not trusted', async () => {
    const _id = t.id();
    const extend = (schema) => {
      schema.pre('save', async function () {
        this._id = _id;
      });
    };
    const [ByHook, ByFactory] = [t.model('ByHook', {}, { extend }), t.model('ByFactory', {})];
    const factory = t.scope({ a: fromModel(ByHook), b: fromModel(ByFactory).beforeCreate((doc) => doc.set({ _id })) });
    for (const Model of [ByHook, ByFactory]) await t.raw(Model).insertOne({ _id });
    await Promise.allSettled([factory.a.create(), factory.b.create()]);
    await factory.$close();
    expect([await t.count(ByHook), await t.count(ByFactory)]).toEqual([1, 1]);
  });

  test('an insert that is not acknowledged proves nothing', async () => {
    const Plan = t.model('Plan', { _id: String }, { writeConcern: { w: 0 } });
    await t.raw(Plan).insertOne({ _id: 'taken' });
    const factory = t.scope({ plan: fromModel(Plan) });
    await factory.plan.create({ _id: 'taken' });
    await factory.plan.createMany([{ _id: 'taken' }, { _id: 'taken' }]);
    await factory.$close();
    expect(await t.count(Plan)).toBe(1);
    expect(t.warnings.join()).toMatch('never confirmed');
  });

  for (const [ending, end] of Object.entries(endings)) {
    test(`at ${ending}, rows with keys of every type go, though the test updated them`, async () => {
      const keys = [
        [String, ['pro', 'a'.repeat(24), '']],
        [Number, [0, 1.5, 2 ** 40]],
        ['ObjectId', [t.id()]],
        ['UUID', ['09190f70-3d30-11e5-8814-0f4df9a59c41']],
        [Buffer, [Buffer.from('ab')]],
        [Date, [new Date(5)]],
        [BigInt, [7n, 2n ** 60n + 1n]],
        ['Decimal128', ['1.50']],
        [{ org: 'ObjectId', day: Number }, [{ org: t.id(), day: 3 }]],
      ];
      const models = keys.map(([_id], at) =>
        t.model(`Keyed${at}`, { _id, name: String }, { collection: `keyed${at}` }),
      );
      const factories = Object.fromEntries(models.map((Model, at) => [`m${at}`, fromModel(Model)]));
      const factory = t.scope(factories);
      for (const [at, [, ids]] of keys.entries()) {
        await factory[`m${at}`].createMany(ids.map((_id) => ({ _id, name: 'a secret' })));
        expect((await t.raw(models[at]).updateMany({}, { $set: { name: 'x'.repeat(999) } })).modifiedCount).toBe(
          ids.length,
        );
      }
      expect(JSON.stringify(journals())).not.toMatch('secret');
      await (await end(factory, factories))();
      expect(await Promise.all(models.map(t.count))).toEqual(models.map(() => 0));
      expect(t.warnings).toEqual([]);
    });

    test.for(['drop', 'deleteMany'])(`at ${ending}, an equal row that took the key after %s stays`, async (reset) => {
      const Plan = t.model('Plan', { _id: Number });
      const factories = { plan: fromModel(Plan) };
      const factory = t.scope(factories);
      await factory.plan.create({ _id: 1 });
      const finish = await end(factory, factories);
      const rows = await t.rows(Plan);
      await t.raw(Plan)[reset]({});
      await t.raw(Plan).insertMany(rows);
      await finish();
      expect(await t.rows(Plan)).toEqual(rows);
      expect(t.warnings.join()).toMatch('plan 1: the row under its key is not provably');
    });
  }

  test('in a clustered collection, a row with a given key goes only while it is unchanged', async () => {
    const Plan = t.model('Plan', { _id: Number, name: String });
    await t.connection.db.createCollection(Plan.collection.name, { clusteredIndex: { key: { _id: 1 }, unique: true } });
    const factory = t.scope({ plan: fromModel(Plan) });
    await factory.plan.createMany([{ _id: 1 }, { _id: 2 }]);
    await Plan.deleteOne({ _id: 2 });
    await Plan.create({ _id: 2, name: 'another' });
    await factory.$close();
    expect(await t.rows(Plan)).toMatchObject([{ _id: 2 }]);
  });

  test('adopt takes a document, a lean object, a response body, an id and its text', async () => {
    const User = t.model('User', { name: String });
    const docs = await User.create([...'abcdefg'].map((name) => ({ name })));
    const names = [];
    const factory = t.scope({ user: fromModel(User).beforeDelete((user) => names.push(user.name)) });
    const forms = [
      docs[0],
      docs[1].toObject(),
      JSON.parse(JSON.stringify(docs[2])),
      { id: docs[3].id },
      docs[4]._id,
      docs[5].id,
    ];
    for (const form of [...forms, docs[0]]) expect(await factory.user.adopt(form)).toBe(form);
    await factory.$close();
    expect(await t.rows(User)).toMatchObject([{ name: 'g' }]);
    expect(names.sort().join('')).toBe('aabcdef');
  });

  test('adopt refuses what names no row of its model', async () => {
    const [Plan, Other] = ['Plan', 'Other'].map((name) => t.model(name, { _id: Number }));
    await Plan.create({ _id: 1 });
    const factory = t.scope({ plan: fromModel(Plan) });
    await expect(factory.plan.adopt(await Other.create({ _id: 1 }))).rejects.toThrow('a document of Other');
    await expect(factory.plan.adopt('2')).rejects.toThrow('found no row with _id 2');
    for (const bad of [{}, { name: 'a' }, { _id: { $gt: 0 } }, { $gt: 0 }, 'text', '']) {
      await expect(factory.plan.adopt(bad)).rejects.toThrow('neither is nor has an _id of Plan');
    }
    await factory.$close();
    expect(await t.count(Plan)).toBe(1);
  });
});
