/** Every kind of client, on a fresh database. `rows` runs the client's own `select *`. */
import { join } from 'node:path';
import { PGlite } from '@electric-sql/pglite';
import Sqlite from 'better-sqlite3';
import knex from 'knex';
import { Kysely, MysqlDialect, PostgresDialect, SqliteDialect, sql } from 'kysely';
import mysql from 'mysql2';
import pg from 'pg';
import postgres from 'postgres';
import { freshMysqlUrl, freshPostgresUrl } from '../../../e2e/servers/index.js';
import { scratchDir } from '../../../e2e/support/index.js';

export const FRESH = { postgres: freshPostgresUrl, mysql: freshMysqlUrl, sqlite: () => join(scratchDir(), 'test.db') };

export function knexOn(driver, url, options) {
  const connection = driver.includes('sqlite') ? { filename: url } : url;
  const client = knex({ client: driver, connection, useNullAsDefault: true, ...options });
  return {
    client,
    run: (text) => client.raw(text.replaceAll('?', driver === 'pg' ? '\\?' : '?')),
    rows: (table) => client(table).select('*'),
    close: () => client.destroy(),
  };
}

const DIALECTS = {
  postgres: (url) => new PostgresDialect({ pool: new pg.Pool({ connectionString: url }) }),
  mysql: (url) => new MysqlDialect({ pool: mysql.createPool(url) }),
  sqlite: (url) => new SqliteDialect({ database: new Sqlite(url) }),
};

export function kyselyOn(dialect, url, options) {
  const client = new Kysely({ dialect: DIALECTS[dialect](url), ...options });
  return {
    client,
    run: (text) => sql.raw(text).execute(client),
    rows: (table) => client.selectFrom(table).selectAll().execute(),
    close: () => client.destroy(),
  };
}

const plain = (client, run, close = () => client.end()) => ({
  client,
  run,
  rows: (table) => run(`select * from ${table}`),
  close,
});
const likePg = (client, close) => plain(client, async (text) => (await client.query(text)).rows, close);
const likeMysql = (client, promised = client) =>
  plain(
    client,
    async (text) => (await promised.query(text))[0],
    () => promised.end(),
  );
const withCallbacks = (client) => likeMysql(client, client.promise());

export const pgOn = (url, options) => likePg(new pg.Pool({ connectionString: url, ...options }));

export function postgresOn(url, options) {
  const client = postgres(url, { onnotice() {}, ...options });
  return plain(client, async (text) => [...(await client.unsafe(text))]);
}

export function sqliteOn(url) {
  const client = new Sqlite(url);
  const run = async (text) => (text.startsWith('select') ? client.prepare(text).all() : client.exec(text));
  return plain(client, run, () => client.close());
}

export const mysqlOn = (uri, options) => withCallbacks(mysql.createPool({ uri, ...options }));

export const CONNECTIONS = [
  ['Knex on pg', 'postgres', (url) => knexOn('pg', url)],
  ['Knex on mysql2', 'mysql', (url) => knexOn('mysql2', url)],
  ['Knex on better-sqlite3', 'sqlite', (url) => knexOn('better-sqlite3', url)],
  ['Knex on sqlite3', 'sqlite', (url) => knexOn('sqlite3', url)],
  ...Object.keys(DIALECTS).map((dialect) => [`Kysely on ${dialect}`, dialect, (url) => kyselyOn(dialect, url)]),
  ['a pg pool', 'postgres', pgOn],
  ['a pg client', 'postgres', async (url) => likePg(await connected(new pg.Client(url)))],
  ['postgres', 'postgres', postgresOn],
  ['PGlite', 'postgres', (_, db = new PGlite()) => likePg(db, () => db.close())],
  ['a mysql2 pool', 'mysql', mysqlOn],
  ['a mysql2 connection', 'mysql', (url) => withCallbacks(mysql.createConnection(url))],
  ['a mysql2/promise pool', 'mysql', (url) => likeMysql(mysql.createPoolPromise(url))],
  ['a mysql2/promise connection', 'mysql', async (url) => likeMysql(await mysql.createConnectionPromise(url))],
  ['better-sqlite3', 'sqlite', sqliteOn],
].map(([title, dialect, open]) => ({ title, dialect, open }));

async function connected(client) {
  await client.connect();
  return client;
}

const KEYS = {
  postgres: 'serial primary key',
  mysql: 'integer auto_increment primary key',
  sqlite: 'integer primary key',
};

/** Runs statements that are written once for all dialects, with `$id` for a generated key. */
export async function migrate({ run }, dialect, statements) {
  for (const text of statements) {
    const keyed = text.replaceAll('$id', `id ${KEYS[dialect]}`);
    await run(
      dialect === 'mysql'
        ? keyed
            .replaceAll('`', '``')
            .replace(/(?<!")"(?!")/g, '`')
            .replaceAll('""', '"')
        : keyed,
    );
  }
}

export const BLOG = [
  'create table teams ($id, name varchar(40) not null)',
  `create table team_members ($id, email varchar(80) not null unique, display_name varchar(40) not null,
    role varchar(10) not null default 'member', address_1 varchar(60) not null, mentor_id integer, team_id integer not null,
    foreign key (team_id) references teams (id), foreign key (mentor_id) references team_members (id))`,
];
