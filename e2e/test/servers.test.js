import { chmodSync, existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import pg from 'pg';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { fromCondaForge } from '../servers/conda.js';
import { freshMongoUri, freshMysqlUrl, freshPostgresUrl, startMongo, withMongo, withMysql } from '../servers/index.js';
import { withDatabase } from '../servers/mongo.js';
import { e2eDir, run, scratchDir } from '../support/index.js';

const insert = (uri) => withMongo(uri, (db) => db.collection('notes').insertOne({}));
const count = (uri) => withMongo(uri, (db) => db.collection('notes').countDocuments());
const servers = JSON.stringify(pathToFileURL(`${e2eDir}/servers/index.js`));
const runScript = (source, env) =>
  run('node', scratchDir({ 'main.js': `import * as servers from ${servers};\n${source}` }), { args: ['main.js'], env });

async function query(url, text) {
  const client = new pg.Client(url);
  await client.connect();
  return (await client.query(text).finally(() => client.end())).rows;
}

test('a private MongoDB comes back on its port with its data', async () => {
  const server = await startMongo();
  onTestFinished(server.close);
  await insert(server.uri);
  await server.stop();
  await expect(count(`${server.uri}?serverSelectionTimeoutMS=100`)).rejects.toThrow('ECONNREFUSED');
  await server.start();
  expect(await count(server.uri)).toBe(1);
});

test('a server and its folder go when the run is killed', async () => {
  const running = runScript(`
    const { uri } = await servers.startMongo();
    const { parsed } = await servers.withMongo(uri, (db) => db.admin().command({ getCmdLineOpts: 1 }));
    console.log(JSON.stringify({ uri, dir: parsed.storage.dbPath }));`);
  const { uri, dir } = JSON.parse(await running.waitFor('}'));
  expect(existsSync(dir)).toBe(true);
  running.kill('SIGKILL');
  await vi.waitUntil(() => !existsSync(dir), 20_000);
  await expect(count(`${uri}?serverSelectionTimeoutMS=100`)).rejects.toThrow('ECONNREFUSED');
});

test("on the user's own servers, a run drops its databases and no other", async () => {
  const env = {
    MONGODB_URI: freshMongoUri(),
    POSTGRES_URL: await freshPostgresUrl(),
    MYSQL_URL: await freshMysqlUrl(),
  };
  await insert(env.MONGODB_URI);
  const { stdout, stderr } = await runScript(
    `const stop = await servers.startServers();
     const uri = servers.freshMongoUri();
     await servers.withMongo(uri, (db) => db.collection('notes').insertOne({}));
     console.log(JSON.stringify({ uri, url: await servers.freshPostgresUrl(), mysql: await servers.freshMysqlUrl() }));
     await stop();`,
    env,
  );
  expect(stderr).toBe('');
  const { uri, url, mysql } = JSON.parse(stdout);
  expect([await count(env.MONGODB_URI), await count(uri)]).toEqual([1, 0]);
  expect(await query(env.POSTGRES_URL, 'select 1 as one')).toEqual([{ one: 1 }]);
  await expect(query(url, 'select 1')).rejects.toThrow('does not exist');
  expect(await withMysql(env.MYSQL_URL, async (db) => (await db.query('select 1 as one'))[0])).toEqual([{ one: 1 }]);
  await expect(withMysql(mysql, () => {})).rejects.toThrow('Unknown database');
});

test.for([
  ['mongodb://a:1,b:2', 'mongodb://a:1,b:2/x'],
  ['mongodb://u:p@a/app?tls=true', 'mongodb://u:p@a/x?tls=true&authSource=app'],
  ['mongodb://u:p@a/?authSource=b', 'mongodb://u:p@a/x?authSource=b'],
  ['mongodb+srv://u:p@a', 'mongodb+srv://u:p@a/x?authSource=admin'],
])('%s keeps its hosts, options and login in another database', ([uri, expected]) => {
  expect(withDatabase(uri, 'x')).toBe(expected);
});

describe('a package of conda-forge', () => {
  /** An empty cache, and on the PATH only a micromamba that makes the prefix and then runs `script`. */
  function cacheWith(script) {
    const dir = scratchDir(script ? { micromamba: `#!/bin/sh\n/bin/mkdir "$5"\n${script}` } : {});
    if (script) chmodSync(join(dir, 'micromamba'), 0o755);
    vi.stubEnv('PATH', dir);
    const notice = vi.spyOn(console, 'error').mockImplementation(() => {});
    onTestFinished(() => {
      vi.unstubAllEnvs();
      notice.mockRestore();
    });
    return join(dir, 'cache');
  }

  test('is kept once, where it was installed, when two runs want it at once', async () => {
    const cache = cacheWith('printf %s "$5" > "$5/installed-at"');
    const [first, second] = await Promise.all([1, 2].map(() => fromCondaForge('db', '1', cache)));
    expect(second).toBe(first);
    expect(realpathSync(readFileSync(join(first, 'installed-at'), 'utf8'))).toBe(realpathSync(first));
    expect(readdirSync(cache).sort()).toEqual(['db-1', expect.stringMatching(/^db-1-/)]);
  });

  test('leaves nothing when its installation fails', async () => {
    const cache = cacheWith('echo no such package >&2; exit 1');
    await expect(fromCondaForge('db', '1', cache)).rejects.toThrow('no such package');
    expect(readdirSync(cache)).toEqual([]);
  });

  test('names micromamba when that is missing', async () => {
    await expect(fromCondaForge('db', '1', cacheWith())).rejects.toThrow('micromamba is not on the PATH');
  });
});
