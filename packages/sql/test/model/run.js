/** Runs seeded histories on a real database. Each block of them has a schema of its own, and can be run alone. */
import { AsyncLocalStorage } from 'node:async_hooks';
import { join } from 'node:path';
import { drizzle as onSqlite } from 'drizzle-orm/better-sqlite3';
import { drizzle as onMysql } from 'drizzle-orm/mysql2';
import { drizzle as onPostgres } from 'drizzle-orm/node-postgres';
import { freshMysqlUrl, freshPostgresUrl } from '../../../../e2e/servers/index.js';
import { scratchDir } from '../../../../e2e/support/paths.js';
import { History } from './history.js';
import { randomSchema } from './schemas.js';

/** So few that no page fills up: only a vacuum wipes PostgreSQL's traces, and the model knows of each. */
const BLOCK = 4;
const LANES = 4;

function seeded(seed) {
  let state = Math.imul(seed, 0x9e3779b9);
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    const mixed = Math.imul(state ^ (state >>> 15), state | 1);
    return ((mixed ^ (mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61))) >>> 0) / 2 ** 32;
  };
}

function connect(dialect, url) {
  if (dialect === 'postgres') {
    // One connection, which outlives an error.
    const client = new (onPostgres(url).$client.Client)(url);
    const ready = client.connect();
    const run = (text) => ready.then(() => client.query(text)).then(({ rows }) => rows);
    return { db: onPostgres(client), run, close: () => client.end() };
  }
  if (dialect === 'mysql') {
    const client = onMysql({
      connection: { uri: url, multipleStatements: true, connectionLimit: 1 },
    }).$client.promise();
    const ready = client.query("set sql_mode = concat(@@sql_mode, ',ANSI')");
    const run = (text) =>
      ready.then(() => client.query(text.replaceAll('as text)', 'as char)'))).then(([rows]) => rows);
    return { db: onMysql(client), run, close: () => client.end() };
  }
  const db = onSqlite(url);
  const client = db.$client.exec('pragma foreign_keys = on; pragma synchronous = off; pragma journal_mode = memory');
  const run = async (text) => (text.startsWith('select') ? client.prepare(text).all() : client.exec(text));
  return { db, run, close: () => client.close() };
}

/** `library` has `openScope` and Drizzle's `fromTable`. Resolves with what happened to how many rows, or throws. */
export async function runHistories({ library, dialect, histories, seed }) {
  const heard = new AsyncLocalStorage();
  const { warn } = console;
  console.warn = (text) => (heard.getStore() ? heard.getStore().push(text) : warn(text));
  async function listen(work) {
    const said = [];
    await heard.run(said, work).catch((error) => said.push(error.message));
    return said.join('\n');
  }
  const blocks = Array.from({ length: Math.ceil(histories / BLOCK) }, (_, at) => seed + at);
  const total = { histories: 0, deleted: 0, reported: 0, spared: 0, limits: {} };
  const failures = [];

  async function lane() {
    const url =
      (await { postgres: freshPostgresUrl, mysql: freshMysqlUrl }[dialect]?.()) ?? join(scratchDir(), 'model.db');
    const [own, other] = [connect(dialect, url), connect(dialect, url)];
    const counter = { value: 0 };
    for (let block = blocks.shift(); block !== undefined && failures.length < 5; block = blocks.shift()) {
      const random = seeded(block);
      const schema = randomSchema(dialect, (items) => items[Math.floor(random() * items.length)]);
      await own.run(schema.ddl);
      const world = { library, schema, random, counter, listen, db: own.db, own: own.run, other: other.run };
      for (let at = 0; at < BLOCK; at++) {
        const history = new History({ ...world, dialect });
        await history.run().catch((error) => failures.push(`Seed ${block} on ${dialect}: ${error.message}`));
        total.histories++;
        for (const [name, count] of Object.entries(history.tally)) total[name] += count;
        for (const name of history.limits) total.limits[name] = (total.limits[name] ?? 0) + 1;
      }
    }
    await Promise.all([own.close(), other.close()]);
  }
  await Promise.all(Array.from({ length: LANES }, lane)).finally(() => Object.assign(console, { warn }));
  if (failures.length > 0) throw new Error(failures.join('\n\n'));
  return total;
}
