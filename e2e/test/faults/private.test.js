// useDatabase and databaseFixtures, in real runners on a real PostgreSQL.
import { beforeAll, describe, expect, test } from 'vitest';
import { makeProject } from '../../faults/project.js';
import { freshMongoUri, freshPostgresUrl, withMongo, withPostgres } from '../../servers/index.js';
import { binPath, e2eDir, run } from '../../support/index.js';

const SLOW = { timeout: 200_000 };

const rowsOf = (url, text, values) => withPostgres(url, async (client) => (await client.query(text, values)).rows);

/** `more` is the end of the setup file. */
async function privateProject(runner, suites, { files = {}, config = {}, more = '' } = {}) {
  const source = await freshPostgresUrl();
  await rowsOf(
    source,
    "create table items (id serial primary key, label text); insert into items (label) values ('seed')",
  );
  const use = runner === 'playwright' ? 'globalThis.database = database' : 'plugin.useDatabase(database)';
  const project = makeProject(runner, suites, {
    files: {
      'setup.js': `import * as plugin from 'fixturesmith/${runner}'; import { database } from './private.js'; ${use}; ${more}`,
      'factories.js': `${runner === 'playwright' ? "import './setup.js';" : ''} export { factories } from './items.js';`,
      ...files,
    },
    config: {
      ...{ vitest: { setupFiles: ['setup.js'] }, jest: { setupFilesAfterEnv: ['./setup.js'] } }[runner],
      ...config,
    },
  });
  const existing = (names) => rowsOf(source, 'select datname from pg_database where datname = any($1)', [names]);
  const start = ({ env, ...options }) => project.run({ ...options, env: { DATABASE_URL: source, ...env } });
  return {
    source,
    start,
    existing,
    /** Also checks that copies were made, that none is left, and that the source is as it was. */
    async run(args = [], env = {}) {
      const result = await start({ args, env });
      expect(result.notes.opened, result.output).toBeDefined();
      expect(await existing(result.notes.opened), result.output).toEqual([]);
      expect(await rowsOf(source, 'select label from items')).toEqual([{ label: 'seed' }]);
      return result;
    },
  };
}

/** A test file that notes, under its name, what it finds, and then writes. */
const neighbour = (name, { top = '', body = '' } = {}) => `import { beforeAll, describe, test } from './kit.js';
  import { add, backend, labels } from './items.js';
  import { note } from './notes.js';
  ${top}
  describe('${name}', () => {
    beforeAll(() => add('${name}'));
    test('${name}', async () => {
      note('${name}', await labels());
      note('connection', [process.env.DATABASE_URL, await backend()]);
      await add('test');
      ${body}
    });
  });`;

describe.each([
  ['vitest', '--pool=forks'],
  ['vitest', '--pool=threads --no-isolate'],
  ['jest', '--runInBand'],
  ['mocha', '--file=setup.js'],
  ['mocha', '--require=./setup.js --parallel --jobs=2'],
  ['playwright', '--workers=1'],
])('a private database in %s %s', (runner, args) => {
  let notes, tests, output;
  const found = (key) => [...new Set(notes[key])];

  beforeAll(async () => {
    const top = runner === 'vitest' || runner === 'mocha' ? "note('at import', await labels());" : '';
    const files = { 'a.test.js': neighbour('a', { top }), 'z.test.js': neighbour('z', { top }) };
    const project = await privateProject(runner, ['common/restored.js'], { files });
    ({ notes, tests, output } = await project.run(args.split(' ')));
  }, SLOW.timeout);

  test('gives each test the rows and counters of its suites, whatever happened before it', () => {
    const titles = [
      'first',
      'second',
      'throws',
      'after a skip',
      'times out',
      'afterEach throws',
      'beforeAll throws',
      'last',
    ];
    for (const title of titles)
      expect([notes[title], notes[`${title} id`]], `${title}\n${output}`).toEqual([['seed,file'], [3]]);
    expect([notes.retried, notes['wrote late']]).toEqual([['seed,file', 'seed,file'], [true]]);
    expect([notes.a, notes.z]).toEqual([['seed,a'], ['seed,z']]);
  });

  test('keeps what a beforeAll writes for its describe, and no longer', () => {
    expect([notes['inner 1'], notes['inner 2']]).toEqual([['seed,file,outer,inner'], ['seed,file,outer,inner']]);
    expect([notes['outer 1'], found('afterAll')]).toEqual([['seed,file,outer'], ['seed,file']]);
  });

  test("restores after the user's afterEach, $defer and beforeDelete", () => {
    expect(notes.afterEach).toEqual(['edited,file,each,hooked', 'seed,file,each,factory']);
    expect([notes.$defer, notes.beforeDelete]).toEqual([
      ['seed,file,each,factory,after'],
      ['seed,file,each,factory,after,deferred'],
    ]);
  });

  test('fails no test but those that fail by themselves', () => {
    const failed = Object.keys(tests).filter((title) => tests[title].status === 'failed' && !/beforeAll/.test(title));
    expect(failed, output).toEqual(['throws', 'times out', 'afterEach throws']);
    expect(output).not.toMatch(/terminating connection|Unhandled|fixturesmith:/);
  });

  if (runner === 'vitest' || runner === 'mocha') {
    test("is open for the test file's imports", () => expect(notes['at import']).toEqual(['seed', 'seed']));
  }
});

describe('no copy is left', () => {
  const files = {
    'a.test.js': neighbour('a', { body: "throw new Error('boom');" }),
    'b.test.js': neighbour('b'),
    'broken.test.js': "import './kit.js'; throw new Error('cannot load');",
  };
  const bailing = { 'a.test.js': files['a.test.js'], 'b.test.js': files['b.test.js'] };

  test('by Vitest, of a file that is filtered out or fails to load, or after bail', SLOW, async () => {
    const project = await privateProject('vitest', [], { files });
    expect((await project.run(['-t', '^b'])).output).toMatch(/cannot load[\s\S]*1 failed \| 1 passed \| 1 skipped/);
    await (await privateProject('vitest', [], { files: bailing })).run(['--bail=1', '--maxWorkers=2']);
  });

  test('by Jest, of such files, even if the setup file opens it for their imports', SLOW, async () => {
    const more = 'module.exports = () => database.open();';
    const early = neighbour('b', {
      top: "const early = labels(); beforeAll(async () => note('at import', await early));",
    });
    const project = await privateProject('jest', [], { files: { ...files, 'b.test.js': early }, more });
    expect((await project.run(['--runInBand', '-t', '^b'])).notes['at import']).toEqual(['seed']);
    for (const args of ['broken', '--bail --runInBand a.test b.test']) await project.run(args.split(' '));
  });

  test('by Mocha, if a file fails to load, if no test matches, or after bail', SLOW, async () => {
    const project = await privateProject('mocha', [], { files, config: { require: './setup.js' } });
    expect((await project.run()).output).toContain('cannot load');
    await project.run(['--parallel', '--jobs=2']);
    expect((await project.run(['-g', 'nothing', 'b.test.js'])).code).toBe(0);
    expect((await project.run(['--bail', 'a.test.js', 'b.test.js'])).notes.b).toBeUndefined();
  });

  test('by a run that was killed, once the next has run', SLOW, async () => {
    const body = "if (process.env.SUITE_WAITS) await new Promise(() => note('waiting'));";
    const project = await privateProject('mocha', [], { files: { 'a.test.js': neighbour('a', { body }) } });
    const killed = project.start({ args: ['--file=setup.js'], env: { SUITE_WAITS: '1' } });
    await killed.noted('waiting');
    killed.kill();
    const {
      notes: { opened },
      stateDir,
    } = await killed;
    expect(await project.existing(opened)).toHaveLength(1);
    await project.run(['--file=setup.js']);
    expect(await project.existing(opened)).toEqual([]);

    // That run had a state directory of its own, so the first still has its note.
    const env = { FIXTURESMITH_DIR: stateDir };
    const cli = async (command) =>
      (await run('node', e2eDir, { args: [binPath(e2eDir, 'fixturesmith'), command], env })).stdout;
    expect(await cli('status')).toContain(opened[0]);
    expect(await cli('forget')).toContain('Forgot 1 private database.');
    expect(await cli('status')).not.toContain(opened[0]);
  });
});

test.for(['vitest', 'jest', 'mocha', 'playwright'])(
  "%s says where a failed test's data is kept",
  SLOW,
  async (runner) => {
    const files = { 'a.test.js': neighbour('a', { body: "throw new Error('boom');" }) };
    const { source, start } = await privateProject(runner, [], { files });
    const { tests, output } = await start({
      args: runner === 'mocha' ? ['--file=setup.js'] : [],
      env: { FIXTURESMITH_KEEP: 'failed' },
    });
    const [, name] = /boom[\s\S]*fixturesmith: .*:\/\/\S*\/(\w+)/.exec(tests.a?.text) ?? [];
    expect(name, output).toBeDefined();
    const kept = Object.assign(new URL(source), { pathname: name }).href;
    expect(await rowsOf(kept, "select string_agg(label, ',' order by id) as labels from items")).toEqual([
      { labels: 'seed,a,test' },
    ]);
    await rowsOf(source, `drop database "${name}" with (force)`);
  },
);

test.for(['vitest', 'jest'])(
  'tests that overlap in %s share the copy until the last has ended',
  SLOW,
  async (runner) => {
    const text = `import { describe, test } from '${runner === 'jest' ? '@jest/globals' : runner}';
    import { add, labels } from './items.js';
    import { gate, note } from './notes.js';
    const [slow, quick] = [gate(), gate()];
    describe('overlapping', () => {
      test.concurrent('quick', async () => { await slow; await add('quick'); setTimeout(quick.open, 100); });
      test.concurrent('slow', async () => { await add('slow'); slow.open(); await quick; note('seen', await labels()); });
    });
    test('next', async () => note('seen', await labels()));`;
    const { notes } = await (await privateProject(runner, [], { files: { 'a.test.js': text } })).run();
    expect(notes.seen).toEqual(['seed,slow,quick', 'seed']);
  },
);

test("without isolation, Vitest's files share the copy and the application's connections", SLOW, async () => {
  const around = `import { aroundEach, test } from 'vitest'; import { add, labels } from './items.js'; import { note } from './notes.js';
    aroundEach?.((run) => add('around').then(run));
    test('retried', { retry: 1 }, async ({ task }) => { note('around', await labels()); if (!task.result.retryCount) throw 1; });`;
  const files = { 'a.test.js': neighbour('a'), 'b.test.js': neighbour('b'), 'c.test.js': around };
  const { notes } = await (await privateProject('vitest', [], { files })).run(['--no-isolate']);
  expect(notes.connection[1]).toEqual(notes.connection[0]);
  expect(notes.around).toEqual(['seed,around', 'seed,around']);
});

test('Mocha copies a MongoDB source after the global set-up has seeded it', async () => {
  const uri = freshMongoUri();
  const files = {
    'setup.js': `import { privateDatabase } from 'fixturesmith/database';
      import { useDatabase } from 'fixturesmith/mocha';
      import mongoose from 'mongoose';
      const source = process.env.MONGODB_URI;
      const database = privateDatabase(source);
      process.env.MONGODB_URI = database.url;
      useDatabase(database);
      export async function mochaGlobalSetup() {
        const connection = await mongoose.createConnection(source).asPromise();
        await connection.collection('teams').insertOne({ label: 'seed' });
        await connection.close();
      }`,
    'a.test.js': `import { factory } from './kit.js';
      import { note } from './notes.js';
      import { connect, disconnect, Post, Team, three, User } from './world.js';
      before(() => connect().then(() => Promise.all([Post, Team, User].map((Model) => Model.init()))));
      after(disconnect);
      for (const label of ['one', 'two']) it(label, async () => {
        await three(factory, label);
        note('teams', await Team.distinct('label'));
        await Team.deleteOne({ label: 'seed' });
      });`,
  };
  const { code, notes, output } = await makeProject('mocha', [], { files }).run({
    uri,
    args: ['--require=./setup.js'],
  });
  expect({ code, ...notes }, output).toEqual({
    code: 0,
    one: [3],
    two: [3],
    teams: [
      ['one', 'seed'],
      ['seed', 'two'],
    ],
  });
  expect(await withMongo(uri, (db) => db.collection('teams').distinct('label'))).toEqual(['seed']);
});

test('each worker of Playwright has a server on a database of its own', SLOW, async () => {
  const text = `import { createServer } from 'node:http';
    import pg from 'pg';
    import { test as base } from './kit.js';
    import { note } from './notes.js';
    const test = base.extend({
      server: [async ({ databaseUrl }, use) => {
        const pool = new pg.Pool({ connectionString: databaseUrl });
        await pool.query("insert into items (label) values ('started')");
        const server = createServer(async (request, response) => {
          await pool.query("insert into items (label) values ($1)", [request.url]);
          response.end((await pool.query('select label from items order by id')).rows.map(({ label }) => label).join());
        });
        await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
        await use('http://127.0.0.1:' + server.address().port);
        server.close();
        await pool.end();
      }, { scope: 'worker', auto: true }],
      // Playwright sets an option up before any automatic fixture of ours.
      baseURL: async ({ server }, use) => { await fetch(server + '/option'); await use(server); },
    });
    for (const n of [1, 2]) test('asks ' + n, async ({ request }) => note('answer', await (await request.get('/test')).text()));`;
  const project = await privateProject('playwright', [], { files: { 'a.test.js': text, 'b.test.js': text } });
  const { notes } = await project.run(['--workers=2']);
  expect(notes.answer).toEqual(Array(4).fill('seed,started,/option,/test'));
  expect(new Set(notes.opened).size).toBe(2);
});
