import { cpSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { ENGINES, madeFrom } from '../../../packages/database/test/engines.js';
import { freePort } from '../../servers/index.js';
import { e2eDir, rootDir, run, scratchDir, writeFiles } from '../../support/index.js';

const installedAt = (name) => realpathSync(join(rootDir, 'packages/database/node_modules', name));

// Outside the repository, so that only the driver of each case can be found.
const project = mkdtempSync(join(tmpdir(), 'fixturesmith-drivers-'));
afterAll(() => rmSync(project, { recursive: true }));
cpSync(join(e2eDir, 'node_modules/fixturesmith'), join(project, 'node_modules/fixturesmith'), { recursive: true });
writeFiles(project, {
  // It waits for a signal, while the test writes.
  'main.cjs': `const database = require('fixturesmith/database').privateDatabase(process.env.SOURCE);
    database.mark().then((restore) => {
      require(process.env.FAKE_TIMERS).install({ toFake: ['setTimeout', 'clearTimeout', 'setImmediate', 'clearImmediate'], shouldClearNativeTimers: true });
      process.once('SIGUSR2', async () => {
        process.once('SIGUSR2', () => database.close().then(() => process.exit()));
        await restore();
        console.log('restored');
      });
      console.log(database.url);
    });`,
  'missing.cjs': `const { privateDatabase } = require('fixturesmith/database');
    for (const scheme of ['postgres', 'mongodb', 'mysql']) {
      privateDatabase(scheme + '://127.0.0.1:' + process.env.PORT + '/app').open().catch((error) => console.log(error.message));
    }`,
});

test.for([
  ['postgres 4', 'PostgreSQL', 'postgres', 'postgres'],
  ['postgres 3', 'PostgreSQL', 'postgres', 'postgres3'],
  ['Mongoose 6', 'MongoDB', 'mongoose', 'mongoose6'],
])('with only %s installed, in CommonJS and with fake timers', async ([, kind, name, installed]) => {
  const link = join(project, 'node_modules', name);
  symlinkSync(installedAt(installed), link);
  onTestFinished(() => rmSync(link));
  const engine = ENGINES[kind];
  const source = await engine.source();
  const running = run('node', project, {
    args: ['main.cjs'],
    env: {
      FAKE_TIMERS: installedAt('@sinonjs/fake-timers'),
      SOURCE: kind === 'MongoDB' ? source : `${source}?schema=public`,
    },
    timeout: 20_000,
  });
  const url = (await running.waitFor(/_copy_.*\n/)).trim();
  await engine.add(url, 'new');
  running.child.kill('SIGUSR2');
  await running.waitFor('restored');
  expect(await engine.notes(url)).toEqual(['seed']);
  running.child.kill('SIGUSR2');
  expect(await running).toMatchObject({ code: 0, stderr: '' });
  expect(await madeFrom(engine, source, { all: true })).toEqual([]);
});

test('a missing driver is named, with the command that installs it', async () => {
  const { stdout } = await run('node', project, { args: ['missing.cjs'], env: { PORT: String(await freePort()) } });
  expect(stdout.match(/(?<=npm install --save-dev ).*/g).sort()).toEqual(['mongodb', 'mysql2', 'pg']);
});

test("in Jest's sandboxes, with fake timers and mocked modules, each file gets the same copy of the source", async () => {
  const file = `
    for (const name of ['pg', 'mongodb', 'mysql2/promise', 'node:fs', 'node:crypto']) jest.doMock(name, () => ({}));
    jest.useFakeTimers();
    const { privateDatabase } = require('fixturesmith/database');
    const [{ createRequire }, { stdout }] = ((real) => [real.getBuiltinModule('node:module'), real])(require('node:vm').runInThisContext('process'));
    const { ENGINES } = createRequire(__filename)(process.env.ENGINES);

    test.each(Object.entries(JSON.parse(process.env.SOURCES)))('%s', async (kind, source) => {
      const database = privateDatabase(privateDatabase(source).url);
      const restore = await database.mark();
      await ENGINES[kind].add(database.url, 'new');
      await restore();
      expect([...(await ENGINES[kind].notes(database.url))]).toEqual(['seed']);
      await database.close();
      stdout.write(database.url + '\\n');
    });`;
  const sources = {};
  for (const [kind, engine] of Object.entries(ENGINES)) sources[kind] = await engine.source();
  const dir = scratchDir({
    'package.json': { jest: { transform: {}, testTimeout: 30_000 } },
    'a.test.js': file,
    'b.test.js': file,
  });
  const env = { SOURCES: JSON.stringify(sources), ENGINES: join(rootDir, 'packages/database/test/engines.js') };
  const { code, output, stdout } = await run('jest', dir, { args: ['--runInBand'], env });
  expect(code, output).toBe(0);
  const urls = stdout.trim().split('\n');
  expect([urls.length, new Set(urls).size]).toEqual([6, 3]);
});
