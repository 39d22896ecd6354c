import { Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { freePort, freshMongoUri, startMongo, withMongo } from '../../../../e2e/servers/index.js';
import { run, scratchDir } from '../../../../e2e/support/index.js';
import { tableOf } from '../../src/store/index.ts';
import { failureOf, fromModel, journals, kill, watchConnection, withStore } from './support.js';

let server;
beforeAll(async () => {
  server = await startMongo({ replicaSet: true });
});
afterAll(() => server.close());

/** Well under the 10 seconds for which Mongoose buffers, and the 30 for which the driver looks for a server. */
const PROMPT = { timeout: 9_000 };

withStore((t) => {
  const userOn = (on, fields = {}) => t.model('User', fields, { on, collection: `users${t.version}` });

  test('each connection and each useDb keeps to its own database, in a sweep too', async () => {
    const early = t.connect(freshMongoUri());
    const connections = [early, early.useDb(`${t.connection.name}_a`), t.connection.useDb(`${t.connection.name}_b`)];
    const models = connections.map((on) => userOn(on, { _id: Number }));
    const [a, b, c] = models.map((Model) => fromModel(Model));
    const factory = t.scope({ a, b, c });
    await Promise.all(['a', 'b', 'c'].map((name) => factory[name].create({ _id: 1 })));
    const sweep = kill(factory);
    expect(await sweep({ b })).toMatchObject({ deleted: 1, remaining: 2 });
    expect(await Promise.all(models.map(t.count))).toEqual([1, 0, 1]);
    await sweep({ a, c });
    expect(await Promise.all(models.map(t.count))).toEqual([0, 0, 0]);
  });

  test('a connection that is not open is refused with the fix, and one on its way is awaited', PROMPT, async () => {
    const on = t.connect();
    const factory = t.scope({ user: fromModel(userOn(on)) });
    await expect(factory.user.create()).rejects.toThrow(/is not open\.\nCall mongoose\.connect/);
    const creating = factory.user.create();
    await sleep(10);
    on.openUri(t.uri);
    expect((await creating).isNew).toBe(false);
    await on.close();
    await expect(factory.user.create()).rejects.toThrow('has been closed');
  });

  test('a connection that fails says why, without its password', PROMPT, async () => {
    const on = t.connect(`mongodb://ada:hunter2@127.0.0.1:${await freePort()}/a`, { serverSelectionTimeoutMS: 50 });
    on.asPromise().catch(() => {});
    const { message } = await failureOf(t.scope({ user: fromModel(userOn(on)) }).user.create());
    expect(message).toMatch(/could not be opened: .*ECONNREFUSED/);
    expect(message).not.toMatch('hunter2');
  });

  test('rows go from where they were written, though the connection has closed or moved', async () => {
    const on = t.connect(t.uri, { dbName: `${t.connection.name}_first` });
    const User = userOn(on, { _id: Number, name: String });
    const factories = { user: fromModel(User) };
    const [moved, closed] = [t.scope(factories), t.scope(factories)];
    await moved.user.create({ _id: 1 });
    const first = t.raw(User);
    await on.close();
    await on.openUri(t.uri, { dbName: `${t.connection.name}_second` });
    await closed.user.create({ _id: 2 });
    await closed.user.claim({ name: 'a' });
    await User.insertMany([{ _id: 1 }, { _id: 3, name: 'a' }]);
    await moved.$close();
    const closing = on.close(true);
    vi.useFakeTimers({ toFake: ['Date', 'setInterval'] });
    await Promise.all([closed.$close(), closing]);
    expect([await first.countDocuments(), await t.rows(User)]).toMatchObject([0, [{ _id: 1 }]]);
  });

  test('a script that has disconnected still cleans up and exits, and a killed one is swept', async () => {
    const script = `
      import { openScope } from 'fixturesmith';
      import { fromModel } from 'fixturesmith/mongoose';
      import { createRequire } from 'node:module';
      const mongoose = createRequire(${JSON.stringify(import.meta.url)})('${t.version === 9 ? 'mongoose' : `mongoose${t.version}`}');
      await mongoose.connect(process.env.MONGODB_URI);
      const factory = openScope({ user: fromModel(mongoose.model('User', new mongoose.Schema({}))) });
      await factory.user.createMany([{}, { _id: new mongoose.Types.ObjectId() }]);
      if (process.argv[2]) process.kill(process.pid, 'SIGKILL');
      await mongoose.disconnect();
      await factory.$close();`;
    const dir = scratchDir({ 'script.mjs': script });
    const env = { MONGODB_URI: freshMongoUri(), FIXTURESMITH_DIR: scratchDir() };
    const count = () => withMongo(env.MONGODB_URI, (db) => db.collection('users').countDocuments());
    expect((await run('node', dir, { args: ['script.mjs', 'die'], env })).signal).toBe('SIGKILL');
    expect(await count()).toBe(2);
    expect(await run('node', dir, { args: ['script.mjs'], env, timeout: 9_000 })).toMatchObject({
      code: 0,
      output: '',
    });
    expect(await count()).toBe(0);
  });

  test('given keys and claims work on a client that is held to the strict API', async () => {
    const User = userOn(t.connect(freshMongoUri(), { serverApi: { version: '1', strict: true } }), { _id: Number });
    await User.create({ _id: 1 });
    const factory = t.scope({ user: fromModel(User) });
    await factory.user.create({ _id: 2 });
    await factory.user.claim({ _id: 3 });
    await User.create({ _id: 3 });
    await factory.$close();
    expect([await t.rows(User), t.warnings]).toMatchObject([[{ _id: 1 }], []]);
  });

  test('records and watched rows of a transaction go once it commits', async () => {
    const own = new t.mongoose.Mongoose({ transactionAsyncLocalStorage: true });
    await own.connect(server.uri);
    try {
      const Plan = own.model(`Plan${t.version}`, new own.Schema({ _id: Number }));
      await Plan.init();
      const factory = t.scope({ plan: fromModel(Plan) }, { watch: [watchConnection(own.connection)] });
      const write = async (_id) => [
        await factory.plan.createMany([{ _id }, { _id: _id + 1 }]),
        await Plan.create({ _id: _id + 2 }),
      ];
      await own.connection.transaction(() => write(10));
      await failureOf(own.connection.transaction(() => write(20).then(() => Promise.reject(new Error('undo')))));
      expect(await Plan.countDocuments()).toBe(3);
      await factory.$close();
      expect([await Plan.countDocuments(), t.warnings, journals()]).toEqual([0, [], {}]);
    } finally {
      await own.disconnect();
    }
  });

  test('a delete that is written to a socket which has just closed is sent again', async () => {
    const User = userOn(await t.connect(freshMongoUri()).asPromise());
    const factory = t.scope({ user: fromModel(User) });
    await factory.user.create();
    const { _write } = Socket.prototype;
    let broken = 0;
    vi.spyOn(Socket.prototype, '_write').mockImplementation(function (chunk, encoding, done) {
      if (!chunk.includes('deletes\0') || broken++ > 0) return _write.call(this, chunk, encoding, done);
      done(Object.assign(new Error('write EPIPE'), { code: 'EPIPE', syscall: 'write' }));
    });
    await factory.$close();
    expect([broken, await t.count(User), t.warnings, journals()]).toEqual([2, 0, [], {}]);
  });

  test('a stopped server is a prompt refusal; after its restart, a sweep trusts only unchanged rows', async () => {
    const own = await startMongo();
    try {
      const on = t.connect(own.uri);
      const Plan = t.model('Plan', { _id: Number, name: String }, { on });
      const factories = { user: fromModel(userOn(on)), plan: fromModel(Plan) };
      const factory = t.scope(factories, { cleanupTimeout: 8_000 });
      await factory.user.create();
      await factory.plan.createMany([{ _id: 1 }, { _id: 2 }]);
      await Plan.deleteOne({ _id: 2 });
      const { database } = tableOf(Plan);
      const identity = await database.identify();
      await own.stop();
      const { message } = await failureOf(factory.$close());
      expect(message).toMatch(/3 of 3 records.*user \w{24}: MongoDB at [\d.:]+ does not answer.*Start the server/s);

      const sweep = kill(factory);
      await own.start();
      const next = t.scope(factories);
      await next.user.create();
      await next.$close();
      await on.close();
      await on.openUri(own.uri.replace('127.0.0.1', 'localhost'), { family: 4 });
      // The restarted server gives this row the number that ours had.
      await Plan.create({ _id: 2, name: 'another' });
      expect(await Plan.collection.findOne({ _id: 2 }, { showRecordId: true })).toMatchObject({ $recordId: 2 });
      expect(await database.identify()).toBe(identity);
      expect(await sweep(factories)).toMatchObject({ deleted: 2, spared: 1, remaining: 0 });
      expect(await Plan.find().lean()).toMatchObject([{ name: 'another' }]);

      // Not only its address sets a server apart.
      const other = await tableOf(userOn(t.connect(server.uri))).database.identify();
      expect(identity.split(' ')[2]).toMatch(/^\w{32}$/);
      expect(other.split(' ')[2]).not.toBe(identity.split(' ')[2]);
      await on.close();
    } finally {
      await own.close();
    }
  });
});
