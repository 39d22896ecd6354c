import pg from 'pg';
import { expect, onTestFinished, test, vi } from 'vitest';
import { privateDatabase } from '../../src/index.ts';
import { ENGINES, madeFrom, withName } from '../engines.js';
import { copyOf, nameOf } from '../support.js';
import { account, clientOf, query, sourceWith } from './support.js';

const engine = ENGINES.PostgreSQL;
const refusal = (url) =>
  privateDatabase(url)
    .open()
    .catch((error) => error.message);

test('each missing right is named with the statement that grants it', async () => {
  const { url, admin, name } = await account('', { ownsDatabase: false });
  await query(admin, `create table theirs (n int); grant insert on theirs to ${name}; create table read_only (n int)`);
  for (const expected of [
    `ALTER ROLE ${name} CREATEDB; ALTER DATABASE "${name}" OWNER TO ${name};`,
    `ALTER TABLE theirs OWNER TO ${name};`,
  ]) {
    const fix = (await refusal(url)).split('run: ')[1];
    expect(fix).toBe(expected);
    expect(await madeFrom(engine, url)).toEqual([]);
    await query(admin, fix);
  }
  await copyOf(url);
});

test('a missing source is named, and so is a connection to the source, which is not ended', async () => {
  const source = await engine.source();
  expect(await refusal(`${source}_typo`)).toContain(`There is no database "${nameOf(source)}_typo"`);
  const client = await clientOf(`${source}?application_name=psql`);
  expect(await refusal(source)).toContain(
    `while it has 1 connection (pid ${client.processID} psql).\nClose what is connected`,
  );
  expect((await client.query('select body from notes')).rows).toHaveLength(1);
});

test('a late transaction is waited for; one left open is reported, and then ended', async () => {
  const database = await copyOf(await engine.source());
  const [writer, idle] = [await clientOf(database.url), await clientOf(database.url)];
  const restore = await database.mark();
  await writer.query('begin; delete from notes');
  await Promise.all([restore(), writer.query('select pg_sleep(0.05); commit')]);
  expect(await engine.notes(database.url)).toEqual(['seed']);

  await engine.add(database.url, 'new');
  await writer.query('begin; delete from notes');
  await expect(restore()).rejects.toThrow(`a transaction is still open (pid ${writer.processID}).\nCommit it`);
  await database.mark();
  expect((await idle.query('select body from notes')).rows).toEqual([{ body: 'seed' }]);
});

test('a pool that is left open does not notice close() and open()', async () => {
  const database = await copyOf(await engine.source());
  const pool = new pg.Pool({ connectionString: database.url });
  const heard = vi.fn();
  onTestFinished(() => pool.end());
  for (const _ of ['without a listener', 'with one']) {
    expect((await pool.query('delete from notes')).rowCount).toBe(1);
    await database.close().then(database.open);
    pool.on('error', heard);
  }
  expect(heard).not.toHaveBeenCalled();
});

test("the source's settings, and the URL's schema, hold in the copy", async () => {
  const source = await sourceWith('create schema "My own"; create table "My own".notes (id serial, body text)');
  await query(
    source,
    `alter database ${nameOf(source)} set search_path = "My own", public; alter database ${nameOf(source)} set statement_timeout = 54321`,
  );
  const database = await copyOf(`${source}?schema=My%20own`);
  const restore = await database.mark();
  await engine.add(database.url, 'new');
  await restore();
  expect([await engine.notes(database.url), await query(database.url, 'show statement_timeout')]).toEqual([
    [],
    [{ statement_timeout: '54321ms' }],
  ]);
});

test('data is kept with a schema that the test changed, without our log or the password', async () => {
  const { url } = await account('createdb');
  const database = await copyOf(url);
  vi.stubEnv('FIXTURESMITH_KEEP', 'failed');
  onTestFinished(() => vi.stubEnv('FIXTURESMITH_KEEP', ''));
  const restore = await database.mark();
  await query(database.url, 'create table made as select 1 as n');
  const sentence = await restore({ failed: true, test: 'a' });
  expect(sentence).not.toContain('hunter2');
  const [name] = /\w+_kept_\w+/.exec(sentence);
  onTestFinished(() => engine.drop(name));
  const contents = "select n, to_regnamespace('fixturesmith') as log from made";
  expect(await query(withName(url, name), contents)).toEqual([{ n: 1, log: null }]);
  await expect(query(database.url, contents)).rejects.toThrow('"made" does not exist');
});
