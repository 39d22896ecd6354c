import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { fromModel, kill, refTo, withStore } from './support.js';

withStore((t) => {
  function setUp(userFields = {}) {
    const User = t.model('User', userFields);
    const factories = { user: fromModel(User, { dependents: true }) };
    return { User, factories };
  }
  const endings = {
    teardown: (factory) => factory.$close(),
    sweep: (factory, factories) => kill(factory)(factories),
  };

  for (const [ending, end] of Object.entries(endings)) {
    test(`at ${ending}, rows go at any depth and round cycles, and other users' rows stay`, async () => {
      const { User, factories } = setUp({ favourite: refTo('Order') });
      const Order = t.model('Order', { user: refTo('User') });
      const Note = t.model('Note', { _id: Number, order: refTo('Order'), parent: { type: Number, ref: 'Note' } });
      const factory = t.scope(factories);
      const [user, other] = [await factory.user.create(), await User.create({})];
      const [order, , kept] = await Order.create([{ user }, { user }, { user: other }]);
      await Note.create([
        { _id: 1, order, parent: 3 },
        { _id: 2, parent: 1 },
        { _id: 3, parent: 2 },
        { _id: 4, order: kept },
      ]);
      await user.updateOne({ favourite: order });
      // The process that sweeps need not have the application's other models.
      if (ending === 'sweep') t.connection.deleteModel(/Order|Note/);
      await end(factory, factories);
      const left = await Promise.all([User, Order, Note].map(t.rows));
      expect(left).toMatchObject([[{ _id: other._id }], [{ _id: kept._id }], [{ _id: 4 }]]);
      expect(t.warnings).toEqual([]);
    });

    test(`at ${ending}, every shape of reference is followed, and only to its own model`, async () => {
      const { factories } = setUp();
      t.model('Team', {});
      const to = refTo('User');
      const dynamic = (refPath) => ({ type: 'ObjectId', refPath });
      const thread = new t.Schema({ by: to });
      thread.add({ replies: [thread] });
      const byKind = function () {
        return this.kind;
      };
      const Any = t.model(
        'Any',
        {
          list: [to],
          outer: { type: ['ObjectId'], ref: 'User' },
          nested: { by: to },
          single: new t.Schema({ by: to }),
          lines: [{ parts: [{ by: to }] }],
          map: { type: Map, of: to },
          docs: { type: Map, of: new t.Schema({ by: to }) },
          text: { type: String, ref: 'User' },
          lazy: refTo(() => 'User'),
          thread,
          kind: String,
          target: dynamic('kind'),
          chosen: refTo(byKind),
          computed: dynamic(() => 'kind'),
          items: [{ kind: String, item: dynamic('items.kind'), picked: refTo(byKind) }],
          shapes: [new t.Schema({})],
          plain: 'ObjectId',
        },
        {
          extend(schema) {
            schema.path('shapes').discriminator('OfUser', new t.Schema({ of: to }));
            schema.path('shapes').discriminator('OfTeam', new t.Schema({ of: refTo('Team') }));
          },
        },
      );
      Any.discriminator('ByUser', new t.Schema({ actor: to }));
      Any.discriminator('ByTeam', new t.Schema({ actor: refTo('Team') }));
      const factory = t.scope(factories);
      const { _id: by } = await factory.user.create();
      const naming = (kind) => [
        { kind, target: by },
        { kind, chosen: by },
        { kind, computed: by },
        {
          items: [
            { kind: 'User', item: t.id() },
            { kind, item: by },
          ],
        },
        {
          items: [
            { kind: 'User', picked: t.id() },
            { kind, picked: by },
          ],
        },
        { shapes: [{ __t: `Of${kind}`, of: by }] },
        { __t: `By${kind}`, actor: by },
      ];
      await Any.create([
        { list: [t.id(), by] },
        { outer: [by] },
        { nested: { by } },
        { single: { by } },
        { lines: [{}, { parts: [{ by }] }] },
        { map: { a: by } },
        { docs: { a: { by } } },
        { text: String(by) },
        { lazy: by },
        { thread: { replies: [{ replies: [{ by }] }] } },
        ...naming('User'),
      ]);
      const bystanders = await Any.insertMany([...naming('Team'), { plain: by }, { map: { a: t.id() } }]);
      const expected = await t
        .raw(Any)
        .find({ _id: { $in: bystanders.map((doc) => doc._id) } })
        .toArray();
      await end(factory, factories);
      expect(new Set(await t.rows(Any))).toEqual(new Set(expected));
    });

    test(`at ${ending}, an older row that was re-pointed is reported and stays, with its children`, async () => {
      const { factories } = setUp();
      const Order = t.model('Order', { user: refTo('User') }, { timestamps: true });
      const Line = t.model('Line', { order: refTo('Order') });
      const old = await Order.create([{}, { _id: t.id('f'.repeat(24)) }, { createdAt: new Date(Date.now() + 9e6) }]);
      const factory = t.scope(factories);
      const user = await factory.user.create();
      await Order.updateMany({}, { user });
      await Order.create({ user, _id: t.id('0'.repeat(24)) });
      await Line.create({ order: old[0] });
      await end(factory, factories);
      expect([await t.count(Order), await t.count(Line)]).toEqual([3, 1]);
      for (const { id } of old) expect(t.warnings.join()).toMatch(id);
    });

    test(`at ${ending}, rows that point at a stranger under our key stay`, async () => {
      const { User, factories } = setUp({ _id: Number });
      const Order = t.model('Order', { user: { type: Number, ref: 'User' } });
      const factory = t.scope(factories);
      await factory.user.create({ _id: 1 });
      await User.deleteMany();
      await Order.create({ user: await User.create({ _id: 1 }) });
      await end(factory, factories);
      expect([await t.count(User), await t.count(Order)]).toEqual([1, 1]);
    });

    test.for([
      ['Number', () => 1],
      ['ObjectId', () => t.id('1'.repeat(24))],
    ])(`at ${ending}, the orphan of a stranger who had our %s after us stays`, async ([type, key]) => {
      const { User, factories } = setUp({ _id: type });
      const Order = t.model('Order', { user: { type, ref: 'User' } });
      const factory = t.scope(factories);
      await factory.user.create({ _id: key() });
      await User.deleteMany();
      const order = await Order.create({ user: await User.create({ _id: key() }) });
      await User.deleteMany();
      await end(factory, factories);
      expect([await t.count(Order), t.warnings]).toEqual([1, [expect.stringMatching(order.id)]]);
    });
  }

  test("orphans go if their parent's ObjectId was generated in the test, by whomever", async () => {
    const { User, factories } = setUp();
    const Order = t.model('Order', { user: refTo('User') });
    const factory = t.scope(factories);
    const elsewhere = await User.create({ _id: t.id(String(t.id()).slice(0, 8) + 'a'.repeat(16)) });
    const users = [...(await factory.user.createMany([{}, { _id: t.id() }])), await factory.user.adopt(elsewhere)];
    await Order.create(users.map((user) => ({ user })));
    await User.deleteMany();
    await factory.$close();
    expect([await t.count(Order), t.warnings]).toEqual([0, []]);
  });

  const CONSTANT = '550e8400-e29b-41d4-a716-446655440000';
  test.for([
    ['go if the schema drew the key', { type: String, default: () => randomUUID() }, {}, 0],
    ['go if it drew a binary one', { type: 'UUID', default: () => randomUUID() }, {}, 0],
    ['stay if the test gave the key', { type: String, default: () => randomUUID() }, { _id: CONSTANT }, 1],
    ['stay if the default is a constant', { type: String, default: CONSTANT }, {}, 1],
  ])('the orphans of a uuid %s', async ([, _id, overrides, left]) => {
    const { User, factories } = setUp({ _id });
    const Order = t.model('Order', { user: { type: _id.type, ref: 'User' } });
    const factory = t.scope(factories);
    await Order.create({ user: (await factory.user.create(overrides))._id });
    await User.deleteMany();
    await factory.$close();
    expect([await t.count(Order), t.warnings.length]).toEqual([left, left]);
  });

  test('a sweep only reports the orphans under a key that was given', async () => {
    const { User, factories } = setUp();
    const Order = t.model('Order', { user: refTo('User') });
    const factory = t.scope(factories);
    const order = await Order.create({ user: await factory.user.create({ _id: t.id() }) });
    await User.deleteMany();
    await kill(factory)(factories);
    expect([await t.count(Order), t.warnings]).toEqual([1, [expect.stringMatching(order.id)]]);
  });

  test('searches do not multiply with the paths through a graph', async () => {
    const { factories } = setUp();
    const models = ['A', 'B', 'C'].map((name) =>
      t.model(name, { kind: String, on: { type: 'ObjectId', refPath: 'kind' } }),
    );
    const factory = t.scope(factories);
    let level = [{ kind: 'User', on: (await factory.user.create())._id }];
    for (let depth = 0; depth < 4; depth++) {
      const docs = await Promise.all(models.map((Model) => Model.insertMany(level)));
      level = docs.flat().map((doc) => ({ kind: doc.constructor.modelName, on: doc._id }));
    }
    const finds = vi.spyOn(t.connection.base.mongo.Collection.prototype, 'find');
    await factory.$close();
    const count = finds.mock.calls.length;
    finds.mockRestore();
    expect(await Promise.all(models.map(t.count))).toEqual([0, 0, 0]);
    // There are 121 paths, each with three collections to search.
    expect(count).toBeGreaterThan(3);
    expect(count).toBeLessThan(60);
  });

  test('rows of a claimed record go, as do those of a deleted one, of a late model and of a virtual', async () => {
    const extend = (schema) => schema.virtual('likes', { ref: 'Like', localField: '_id', foreignField: 'by' });
    const User = t.model('User', { email: String }, { extend });
    const Like = t.model('Like', { by: 'ObjectId' });
    const factory = t.scope({ user: fromModel(User, { dependents: true }) });
    await factory.user.claim({ email: 'a' });
    const users = [await User.create({ email: 'a' }), await factory.user.create({ _id: t.id() })];
    const Order = t.model('Order', { user: refTo('User') });
    vi.useFakeTimers({ now: 0, toFake: ['Date'] });
    for (const user of users) await Promise.all([Order.create({ user }), Like.create({ by: user._id })]);
    await users[1].deleteOne();
    await factory.$close();
    expect(await Promise.all([User, Order, Like].map(t.count))).toEqual([0, 0, 0]);
  });

  test('rows made in the scope before the record was adopted go, and older ones stay', async () => {
    const { User, factories } = setUp();
    const Order = t.model('Order', { user: refTo('User') }, { timestamps: true });
    const user = await User.create({});
    const elsewhere = (tail) => t.id(String(t.id()).slice(0, 8) + tail.repeat(16));
    const old = await Order.insertMany([{ user }, { user, _id: elsewhere('a') }]);
    const factory = t.scope(factories);
    await sleep(2);
    await Order.create([{ user }, { user, _id: elsewhere('b') }]);
    await factory.user.adopt(user);
    await factory.$close();
    expect((await t.rows(Order)).map((row) => row._id)).toEqual(old.map((doc) => doc._id));
  });

  test('a renewed createdAt makes an older row look new only before the first use, and without an ObjectId', async () => {
    const { factories } = setUp();
    const Order = t.model('Order', { user: refTo('User') }, { timestamps: true });
    const Setting = t.model('Setting', { _id: String, user: refTo('User') }, { timestamps: true });
    await Order.create({ _id: t.id('1'.repeat(24)) });
    await Setting.create([{ _id: 'before' }, { _id: 'after' }]);
    const factory = t.scope(factories);
    await sleep(2);
    // By the first use, nothing tells the replaced row from the new one.
    await Promise.all([
      Order.replaceOne({}, {}),
      Setting.replaceOne({ _id: 'before' }, {}),
      Setting.create({ _id: 'new' }),
    ]);
    const user = await factory.user.create();
    await sleep(2);
    await Setting.replaceOne({ _id: 'after' }, {});
    await Promise.all([Order, Setting].map((Model) => Model.updateMany({}, { user })));
    await factory.$close();
    expect([await t.count(Order), await t.rows(Setting)]).toMatchObject([1, [{ _id: 'after' }]]);
  });

  test("without timestamps, this process's own ObjectIds tell the same second's rows apart", async () => {
    const { User, factories } = setUp();
    const Order = t.model('Order', { user: refTo('User') });
    const user = await User.create({});
    const old = await Order.create({ user });
    const factory = t.scope(factories);
    await Order.create({ user });
    await factory.user.adopt(user);
    await factory.$close();
    expect(await t.rows(Order)).toEqual([old.toObject({ depopulate: true })]);
  });

  test('a big collection is not scanned', async () => {
    const { factories } = setUp();
    const Order = t.model('Order', { _id: Number, user: refTo('User') });
    const numbers = [
      { $project: { _id: { $range: [0, 51_000] } } },
      { $unwind: '$_id' },
      { $out: Order.collection.name },
    ];
    await t.connection.db.aggregate([{ $documents: [{}] }, ...numbers]).toArray();
    await t.connection.db.command({ profile: 2 });
    const factory = t.scope(factories);
    await Order.create({ _id: -1, user: await factory.user.create() });
    await factory.$close();
    await t.connection.db.command({ profile: 0 });
    const operations = await t.connection.db.collection('system.profile').find().toArray();
    const examined = operations.reduce((sum, { docsExamined = 0 }) => sum + docsExamined, 0);
    expect(examined).toBeGreaterThan(0);
    expect(examined).toBeLessThan(1000);
    expect([await t.count(Order), t.warnings]).toEqual([51_000, []]);
  });
});
