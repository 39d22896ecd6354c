// A key is random only if we saw it generated; any other row is proven, in whichever collection it has come to be.
import { copies } from '@fixturesmith/core';
import { expect, onTestFinished, test } from 'vitest';
import { markFreshKey, tableOf } from '../../src/store/index.ts';
import { fromModel, journals, kill, refTo, watchConnection, withStore } from './support.js';

withStore(
  (t) => {
    const refusesTaken = (schema) =>
      schema.pre('save', async function () {
        if (await this.constructor.exists({ _id: this._id })) throw new Error('taken');
      });
    const setsKey = function (id) {
      this._id = id;
      return id;
    };
    /** Each way gives the schema's fields, a change to the schema, and the overrides. */
    const ways = {
      'a virtual': (id) => [{}, (schema) => schema.virtual('owner').set(setsKey), { owner: id }],
      'its own setter': (id) => [{}, (schema) => schema.path('_id').set(() => id), {}],
      'an alias': (id) => [{ _id: { type: 'ObjectId', auto: true, alias: 'key' } }, undefined, { key: id }],
      'a queued method': (id) => [{}, (schema) => schema.method('setsKey', setsKey).queue('setsKey', [id]), {}],
      'a validate hook': (id) => [
        {},
        (schema) =>
          schema.pre('validate', async function () {
            this._id = id;
          }),
        {},
      ],
    };

    test.for(Object.keys(ways))('an _id that comes from %s is not taken for a random one', async (way) => {
      const _id = t.id();
      const [fields, change, overrides] = ways[way](_id);
      const extend = (schema) => {
        change?.(schema);
        refusesTaken(schema);
      };
      const Profile = t.model('Profile', fields, { extend });
      await t.raw(Profile).insertOne({ _id });
      const factory = t.scope({ profile: fromModel(Profile) });
      await expect(factory.profile.create(overrides)).rejects.toThrow('taken');
      await factory.$close();
      expect(await t.rows(Profile)).toEqual([{ _id }]);
    });

    test('an _id that comes from a default is proven, not trusted', async () => {
      const _id = t.id();
      const Profile = t.model('Profile', { _id: { type: 'ObjectId', default: () => _id } });
      const factory = t.scope({ profile: fromModel(Profile) });
      await (await factory.profile.create()).deleteOne();
      await Profile.create({});
      await factory.$close();
      expect(await t.rows(Profile)).toMatchObject([{ _id }]);
    });

    test("in a document made elsewhere, only Mongoose's own default counts as generated", async () => {
      const changes = [undefined, (key) => key.default(() => t.id()), (key) => key.set(() => t.id())];
      const proofs = [];
      for (const [at, change] of changes.entries()) {
        const Model = t.model(`Made${at}`, {}, { extend: (schema) => change?.(schema.path('_id')) });
        const docs = [new Model(), new Model({ _id: t.id() })];
        for (const doc of docs) markFreshKey(doc);
        const rows = new Set();
        await tableOf(Model).insert(docs, { track: (more) => more.map((row) => rows.add(row)) });
        proofs.push([...rows].map(({ proof }) => proof !== undefined));
      }
      expect(proofs).toEqual([
        [false, true],
        [true, true],
        [true, true],
      ]);
    });

    test.for(['created', 'watched'])('a %s row that is replaced before it is read back is not ours', async (how) => {
      const Plan = t.model('Plan', { _id: Number, name: String });
      const { prototype } = t.mongoose.mongo.Collection;
      const { insertOne } = prototype;
      onTestFinished(() => {
        prototype.insertOne = insertOne;
      });
      prototype.insertOne = async function (...args) {
        const result = await insertOne.apply(this, args);
        await t.raw(Plan).deleteMany();
        await t.raw(Plan).insertMany([{ _id: 1, name: 'stranger' }]);
        return result;
      };
      const factory = t.scope({ plan: fromModel(Plan) }, { watch: [watchConnection(t.connection)] });
      await (how === 'created' ? factory.plan : Plan).create({ _id: 1, name: 'ours' });
      await factory.$close();
      expect(await t.rows(Plan)).toMatchObject([{ name: 'stranger' }]);
      expect(t.warnings.join()).toMatch(/never confirmed.*private database/s);
    });

    test('what the driver changes on the way does not make a row a stranger', async () => {
      const { Long, Double, Binary } = t.mongoose.mongo;
      const values = () => ({
        b: undefined,
        2: [undefined],
        n: { u: undefined },
        l: Long.fromNumber(1),
        d: new Double(2),
        m: new Map([['a', 1]]),
        x: new Binary(Buffer.from('a')),
        r: /a/i,
        f() {},
      });
      for (const options of [{}, { ignoreUndefined: true, promoteValues: false }]) {
        const on = await t.connect(t.uri, options).asPromise();
        const factory = t.scope({}, { watch: [watchConnection(on)] });
        await on.collection('odd').insertOne(values());
        await factory.$close();
      }
      expect([await t.connection.collection('odd').countDocuments(), t.warnings]).toEqual([0, []]);
    });

    test('rows are followed into a renamed collection, and what took its name stays', async () => {
      const [User, Plan] = [t.model('User', {}), t.model('Plan', { _id: Number })];
      const factory = t.scope({ user: fromModel(User), plan: fromModel(Plan) });
      await Promise.all([factory.user.createMany(2), factory.plan.create({ _id: 1 })]);
      const moved = await Promise.all([User, Plan].map((Model) => t.raw(Model).rename(`${Model.collection.name}_old`)));
      await Plan.create({ _id: 1 });
      await factory.$close();
      expect(await Promise.all(moved.map((collection) => collection.countDocuments()))).toEqual([0, 0]);
      expect([await t.count(Plan), t.warnings]).toEqual([1, []]);
    });

    test('older rows do not become new by a rename to a name that was free', async () => {
      const [User, Order] = [
        t.model('User', { email: String }),
        t.model('Order', { _id: Number, user: refTo('User') }),
      ];
      const old = t.outside.db().collection('older');
      await old.insertOne({ _id: 1 });
      const factory = t.scope({ user: fromModel(User, { dependents: true }), order: fromModel(Order) });
      await factory.order.claim({ _id: 1 });
      await old.updateOne({}, { $set: { user: (await factory.user.create())._id } });
      await old.rename(Order.collection.name);
      await factory.$close();
      expect([await t.count(Order), await t.count(User), t.warnings.length]).toEqual([1, 0, 1]);
    });

    test.for(['teardown', 'sweep'])(
      'at %s, views, time series and capped collections are each dealt with',
      async (ending) => {
        const user = refTo('User');
        const [User, Order, Log, Recent] = ['User', 'Order', 'Log', 'Recent'].map((name) => t.model(name, { user }));
        const Reading = t.model('Reading', { at: Date, user }, { timeseries: { timeField: 'at', metaField: 'user' } });
        await Log.createCollection({ capped: true, size: 9999 });
        await Recent.createCollection({ viewOn: Order.collection.name, pipeline: [] });
        await Reading.createCollection();
        const factories = {
          user: fromModel(User, { dependents: true }),
          recent: fromModel(Recent),
          log: fromModel(Log),
        };
        const factory = t.scope(factories);
        const { _id } = await factory.user.create();
        const [order] = await Promise.all(
          [Order, Log, Reading].map((Model) => Model.create({ user: _id, at: new Date() })),
        );
        await factory.log.createMany([{}, { _id: t.id() }]);
        await expect(factory.recent.adopt(order._id)).rejects.toThrow('is a view');
        await expect(factory.recent.claim({ user: t.id() })).rejects.toThrow('is a view');
        await (ending === 'sweep' ? kill(factory)(factories) : factory.$close());
        expect(await Promise.all([User, Order, Log].map(t.count))).toEqual([0, 0, 0]);
        // From MongoDB 7 on, a teardown deletes the measurement.
        expect(t.warnings).toEqual(Array(await t.count(Reading)).fill(expect.stringMatching(/reading/)));
      },
    );

    test('a watched measurement goes, or the warning says that the server cannot delete it', async () => {
      const series = await t.connection.db.createCollection('series', { timeseries: { timeField: 'at' } });
      const factory = t.scope({}, { watch: [watchConnection(t.connection)] });
      await series.insertOne({ at: new Date(), value: 1 });
      await factory.$close();
      expect(t.warnings).toEqual(Array(await series.countDocuments()).fill(expect.stringMatching('time-series')));
    });

    test('an unacknowledged insert goes if it has arrived, and is otherwise reported', async () => {
      const Log = t.model('Log', { text: String }, { writeConcern: { w: 0 } });
      const factory = t.scope({ log: fromModel(Log) });
      const [, late] = await factory.log.createMany(2);
      await expect.poll(() => t.count(Log)).toBe(2);
      await t.raw(Log).deleteOne({ _id: late._id });
      await factory.$close();
      expect([await t.count(Log), t.warnings]).toEqual([0, [expect.stringMatching(`${late.id}: .*may still arrive`)]]);
    });

    test('in a private copy, inserts ask nothing about ownership', async () => {
      const name = `${t.connection.name}_Copy-1`;
      copies.set(name, () => {});
      onTestFinished(() => copies.delete(name));
      const on = t.connection.useDb(name);
      const Plan = t.model('Plan', { _id: Number }, { on });
      const Hooked = t.model('Hooked', { _id: Number }, { on, extend: (schema) => schema.pre('save', async () => {}) });
      expect(await tableOf(Plan).database.identify()).toContain(name);
      t.commands.length = 0;
      const factory = t.scope({ plan: fromModel(Plan), hooked: fromModel(Hooked) }, { watch: [watchConnection(on)] });
      await Promise.all([
        factory.plan.createMany([{ _id: 1 }, { _id: 2 }]),
        factory.hooked.create({ _id: 1 }),
        Plan.create({ _id: 3 }),
      ]);
      expect(journals()).toEqual({});
      await factory.$close();
      expect(t.commands.map(({ commandName }) => commandName)).toEqual(['insert', 'insert', 'insert']);
    });
  },
  { versions: [7, 9] },
);
