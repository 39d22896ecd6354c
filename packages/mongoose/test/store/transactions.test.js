import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { startMongo } from '../../../../e2e/servers/index.js';
import { withDatabase } from '../../../../e2e/servers/mongo.js';
import { failureOf, fromModel, journals, kill, refTo, watchConnection, withStore } from './support.js';

let server;
beforeAll(async () => {
  server = await startMongo({ replicaSet: true });
});
afterAll(() => server.close());

withStore(
  (t) => {
    async function setUp(on = t.connection) {
      const User = t.model('User', { email: String }, { on });
      const Plan = t.model('Plan', { _id: Number, name: String }, { on });
      const Order = t.model('Order', { user: refTo('User') }, { on });
      await Promise.all([User, Plan, Order].map((Model) => Model.createCollection()));
      const counts = () => Promise.all([User, Plan, Order].map(t.count));
      return { User, Plan, Order, counts };
    }
    function begin(client = t.connection.getClient()) {
      const session = client.startSession();
      session.startTransaction();
      onTestFinished(() => session.endSession());
      return session;
    }
    const inSession = (definition, session) => definition.beforeCreate((doc) => void doc.$session(session));
    async function implicit() {
      const own = new t.mongoose.Mongoose({ transactionAsyncLocalStorage: true });
      onTestFinished(() => own.disconnect());
      return (await own.connect(t.uri)).connection;
    }

    test.for(['commitTransaction', 'abortTransaction'])('a scope that closes before %s leaves nothing', async (end) => {
      const { User, Plan, Order, counts } = await setUp();
      const session = begin();
      const user = inSession(fromModel(User, { dependents: true }), session);
      const factory = t.scope({ user, plan: inSession(fromModel(Plan, { hooks: false }), session) });
      const made = await factory.user.create();
      await factory.plan.createMany([{ _id: 1 }, { _id: 2 }]);
      await factory.user.claim({ email: 'a' });
      await Order.create([{ user: made }], { session });
      await User.create([{ email: 'a' }], { session });
      await factory.plan.adopt((await Plan.create([{ _id: 3 }], { session }))[0]);
      expect(await counts()).toEqual([0, 0, 0]);
      await factory.$close();
      await session[end]();
      expect([await counts(), t.warnings, journals()]).toEqual([[0, 0, 0], [], {}]);
    });

    test('so does one inside an implicit transaction, and what was there before it stays', async () => {
      const on = await implicit();
      const { User, Plan, Order, counts } = await setUp(on);
      await on.transaction(async () => {
        const older = await Order.create({});
        const factory = t.scope({ user: fromModel(User, { dependents: true }) }, { watch: [watchConnection(on)] });
        const user = await factory.user.create();
        await Plan.create({ _id: 1 });
        await Order.create({ user });
        await older.updateOne({ user });
        await factory.$close();
      });
      expect([await counts(), t.warnings.length]).toEqual([[0, 0, 1], 1]);
    });

    test.for(['teardown', 'sweep'])(
      'at %s, updated rows go from a collection that their transaction made',
      async (ending) => {
        const [Plan, Event] = ['Plan', 'Event'].map((name) => t.model(name, { _id: Number, name: String }));
        const session = begin();
        const factories = { plan: inSession(fromModel(Plan), session) };
        const factory = t.scope(factories, { watch: [watchConnection(t.connection)] });
        await factory.plan.create({ _id: 1 });
        await Event.create([{ _id: 1 }], { session });
        await session.commitTransaction();
        for (const Model of [Plan, Event]) await Model.updateMany({}, { name: 'updated' });
        await (ending === 'sweep' ? kill(factory)(factories) : factory.$close());
        expect([await t.count(Plan), await t.count(Event), t.warnings]).toEqual([0, 0, []]);
      },
    );

    test("after an abort, a stranger's equal row in a collection of the same name stays", async () => {
      const Plan = t.model('Plan', { _id: Number });
      const session = begin();
      const factory = t.scope({ plan: inSession(fromModel(Plan), session) });
      await factory.plan.create({ _id: 1 });
      await session.abortTransaction();
      await session.withTransaction(() => Plan.create([{ _id: 1 }], { session }));
      await factory.$close();
      expect(await t.count(Plan)).toBe(1);
    });

    test('a row that is written again after an abort goes without a warning', async () => {
      const { Plan, counts } = await setUp();
      const factory = t.scope({}, { watch: [watchConnection(t.connection)] });
      for (const end of ['abortTransaction', 'commitTransaction']) {
        const session = begin();
        await Plan.create([{ _id: 1 }], { session });
        await session[end]();
      }
      await factory.$close();
      expect([await counts(), t.warnings]).toEqual([[0, 0, 0], []]);
    });

    test('rows of a transaction that the server has aborted are gone', async () => {
      const { Plan, counts } = await setUp();
      const session = begin();
      const factory = t.scope({ plan: inSession(fromModel(Plan), session) });
      await factory.plan.create({ _id: 1 });
      expect((await failureOf(factory.plan.create({ _id: 1 }))).cause.code).toBe(11000);
      await factory.$close();
      expect([await counts(), t.warnings, journals()]).toEqual([[0, 0, 0], [], {}]);
    });

    test("an open transaction that is not the scope's may hide a dependent, and the warning says so", async () => {
      const { User, Order } = await setUp();
      const factory = t.scope({ user: fromModel(User, { dependents: true }) });
      await Order.create([{ user: await factory.user.create() }], { session: begin() });
      await factory.$close();
      expect(t.warnings).toEqual([expect.stringMatching(/transaction was still open.*private database/s)]);
    });

    test('a row that was uncommitted when the scope opened is older than the scope', async () => {
      const { User, Order } = await setUp();
      const session = begin(t.outside);
      const { insertedId } = await t.raw(Order).insertOne({}, { session });
      const factory = t.scope({ user: fromModel(User, { dependents: true }) });
      const user = await factory.user.create();
      await session.commitTransaction();
      await Order.updateMany({}, { user });
      await Order.create({ user });
      await factory.$close();
      expect(await t.rows(Order)).toMatchObject([{ _id: insertedId }]);
    });

    test("the application's read concern and read preference hide nothing from cleanup", async () => {
      const on = await t
        .connect(t.uri, {
          readConcernLevel: 'majority',
          readPreference: 'secondaryPreferred',
          w: 1,
          monitorCommands: true,
        })
        .asPromise();
      const { User, Plan, Order, counts } = await setUp(on);
      const finds = [];
      on.getClient().on('commandStarted', ({ command }) => command.find && finds.push(command.readConcern?.level));
      // While this is on, majority reads see nothing new.
      const stall = (mode) => t.outside.db('admin').command({ configureFailPoint: 'disableSnapshotting', mode });
      await stall('alwaysOn');
      try {
        await Order.create({});
        const factory = t.scope({ user: fromModel(User, { dependents: true }), plan: fromModel(Plan) });
        const user = await factory.user.create();
        await Promise.all([Order.updateMany({}, { user }), factory.plan.create({ _id: 1 })]);
        await Order.create({ user });
        await factory.$close();
      } finally {
        await stall('off');
      }
      expect([await counts(), new Set(finds)]).toEqual([[0, 0, 1], new Set(['local'])]);
    });

    test.runIf(t.version === 9)(
      'a row that an open transaction holds is refused with that cause, and swept later',
      async () => {
        const { User } = await setUp();
        const factories = { user: fromModel(User) };
        const factory = t.scope(factories);
        const session = begin();
        await (await factory.user.create()).updateOne({ email: 'a' }, { session });
        expect((await failureOf(factory.$close())).message).toMatch(/transaction that is still open.*Commit or abort/s);
        await session.commitTransaction();
        expect(await kill(factory)(factories)).toMatchObject({ deleted: 1 });
      },
    );
  },
  { versions: [7, 9], uri: (version) => withDatabase(server.uri, `mongoose${version}`) },
);
