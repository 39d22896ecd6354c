// Servers that the suite itself starts and stops.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { freePort } from '../../servers/index.js';
import { findMongod } from '../../servers/mongod-binary.js';
import { run, scratchDir } from '../../support/index.js';

const journalsIn = (stateDir) => (existsSync(join(stateDir, 'journal')) ? readdirSync(join(stateDir, 'journal')) : []);

async function runIn(tool, files, args = []) {
  const env = { MONGOMS_SYSTEM_BINARY: await findMongod(), MONGOMS_SYSTEM_BINARY_VERSION_CHECK: 'false' };
  return run(tool, scratchDir(files), { env, args });
}

function expectQuietPass({ code, output, stateDir }) {
  expect([code, output.match(/fixturesmith:.*/g), journalsIn(stateDir)], output).toEqual([0, null, []]);
}

const IMPORTS = {
  '{ fromModel, watchConnection }': 'fixturesmith/mongoose',
  '{ MongoMemoryServer, MongoMemoryReplSet }': 'mongodb-memory-server-core',
  mongoose: 'mongoose',
  os: 'node:os',
};
const asModule = Object.entries(IMPORTS)
  .map(([names, from]) => `import ${names} from '${from}';`)
  .join('\n');
const asCommonJs = Object.entries(IMPORTS)
  .map(([names, from]) => `const ${names} = require('${from}');`)
  .join('\n');

/** Every kind of entry that a journal can have. */
const SHARED = `
  const Lamp = mongoose.model('Lamp', new mongoose.Schema({ name: String }));
  const Bulb = mongoose.model('Bulb', new mongoose.Schema({ lamp: { type: 'ObjectId', ref: 'Lamp' } }));
  const factories = { lamp: fromModel(Lamp, { dependents: true }) };
  const options = { watch: [watchConnection(mongoose.connection)] };
  let server;
  async function fill(factory, starting = MongoMemoryServer.create()) {
    server = await starting;
    await mongoose.connect(server.getUri('lamps'), { runtimeAdapters: { os } });
    const [lamp] = await factory.lamp.createMany([{}, { _id: new mongoose.Types.ObjectId() }]);
    await factory.lamp.claim({ name: 'claimed' });
    await Bulb.create({ lamp });
  }
  const stop = () => mongoose.disconnect().then(() => server.stop());`;

test.concurrent('Jest: a server that afterAll stops takes its rows with it', async () => {
  const file = `${asCommonJs}${SHARED}
    const factory = require('fixturesmith/jest').useFactories(factories, options);
    beforeAll(() => fill(factory));
    afterAll(stop);
    test('there', async () => expect(await Lamp.countDocuments()).toBe(2));`;
  expectQuietPass(await runIn('jest', { 'package.json': { jest: { testTimeout: 30_000 } }, 'a.test.js': file }));
});

test.concurrent('Mocha: so does a replica set, stopped while the connection is open', async () => {
  const file = `${asCommonJs}${SHARED}
    describe('lamps', () => {
      const factory = require('fixturesmith/mocha').useFactories(factories, options);
      before(() => fill(factory, MongoMemoryReplSet.create()));
      after(() => server.stop());
      it('there', () => factory.lamp.create());
    });
    after(() => mongoose.disconnect());`;
  expectQuietPass(await runIn('mocha', { 'a.cjs': file }, ['a.cjs', '--timeout=30000']));
});

test.concurrent('Vitest: so does a server of the global set-up', async () => {
  const setup = `import { MongoMemoryServer } from 'mongodb-memory-server-core';
    import { existsSync } from 'node:fs';
    import { writeFile } from 'node:fs/promises';
    export default async function () {
      const server = await MongoMemoryServer.create();
      process.env.URI = server.getUri('lamps');
      const timer = setInterval(() => {
        if (!existsSync('stop')) return;
        clearInterval(timer);
        server.stop().then(() => writeFile('stopped', ''));
      }, 20);
      return () => server.stop();
    }`;
  const file = `${asModule}${SHARED}
    import { existsSync, writeFileSync } from 'node:fs';
    import { factoryFixtures } from 'fixturesmith/vitest';
    import { afterAll, test, vi } from 'vitest';
    afterAll(() => mongoose.disconnect());
    test.extend(factoryFixtures(factories, options))('there', async ({ factory }) => {
      await fill(factory, { getUri: () => process.env.URI });
      writeFileSync('stop', '');
      await vi.waitUntil(() => existsSync('stopped'), 20_000);
    });`;
  const config = "export default { test: { globalSetup: 'setup.js', testTimeout: 30_000 } }";
  expectQuietPass(await runIn('vitest', { 'vitest.config.js': config, 'setup.js': setup, 'a.test.js': file }));
});

test.concurrent("Playwright: so does a server under a suite's records", async () => {
  const file = `${asModule}${SHARED}
    import { test as base } from '@playwright/test';
    import { factoryFixtures, useSuiteFactory } from 'fixturesmith/playwright';
    const test = base.extend(factoryFixtures(factories, options));
    const suite = useSuiteFactory(test, factories);
    test.beforeAll(() => fill(suite));
    test.afterAll(stop);
    test('there', ({ factory }) => factory.lamp.create());`;
  expectQuietPass(await runIn('playwright', { 'playwright.config.mjs': 'export default {}', 'a.spec.mjs': file }));
});

test.concurrent('a server that leaves its data on disk has had an outage: cleanup fails, and is owed', async () => {
  const script = `${asModule}${SHARED}
    import { openScope } from 'fixturesmith';
    const factory = openScope(factories);
    await fill(factory, MongoMemoryServer.create({ instance: { storageEngine: 'wiredTiger' } }));
    await mongoose.disconnect();
    await server.stop({ doCleanup: false });
    await factory.$close().finally(() => server.cleanup());`;
  const { code, output, stateDir } = await runIn('node', { 'a.mjs': script }, ['a.mjs']);
  expect([code, journalsIn(stateDir).length], output).toEqual([1, 1]);
  expect(output).toMatch(/2 of 2 records.*does not answer/s);
});

// A data directory that is relative to the server's own folder is as unseen as one in a container.
test.concurrent.for(
  [
    ['started in the global set-up, is a throwaway', 'fork', 0],
    ['older than the run, has had an outage', 'spawn', 1],
  ].slice(process.platform === 'linux' ? 0 : 1),
)('a server whose data cannot be seen, %s', async ([, how, expected]) => {
  const main = `import { fork, spawn } from 'node:child_process';
    import { once } from 'node:events';
    const args = ['--dbpath', 'unseen', '--bind_ip', '127.0.0.1', '--port', process.argv[2]];
    args.push('--setParameter', 'enableTestCommands=1');
    const server = spawn(process.env.MONGOMS_SYSTEM_BINARY, args, { cwd: 'server' });
    await new Promise((resolve) => server.stdout.on('data', (text) => /Waiting for conn/.test(text) && resolve()));
    const rest = [process.argv[2], String(server.pid)];
    const worker = ${how === 'fork' ? "fork('a.mjs', rest)" : "spawn(process.execPath, ['a.mjs', ...rest], { stdio: 'inherit' })"};
    [process.exitCode] = await once(worker, 'exit');
    server.kill('SIGKILL');`;
  const script = `${asModule}${SHARED}
    import { openScope } from 'fixturesmith';
    const factory = openScope(factories);
    const uri = 'mongodb://127.0.0.1:' + process.argv[2] + '/lamps';
    // A slow answer must not change the server's age.
    const client = await mongoose.mongo.MongoClient.connect(uri);
    const data = { failCommands: ['find'], namespace: 'local.startup_log', blockConnection: true, blockTimeMS: 1000 };
    await client.db('admin').command({ configureFailPoint: 'failCommand', mode: 'alwaysOn', data });
    await client.close();
    await fill(factory, { getUri: () => uri });
    await mongoose.disconnect();
    process.kill(Number(process.argv[3]), 'SIGKILL');
    await factory.$close();`;
  const files = { 'main.mjs': main, 'a.mjs': script, 'server/unseen/.keep': '' };
  const { code, output, stateDir } = await runIn('node', files, ['main.mjs', String(await freePort())]);
  expect([code, journalsIn(stateDir).length], output).toEqual([expected, expected]);
  expect(/does not answer/.test(output)).toBe(expected === 1);
});
