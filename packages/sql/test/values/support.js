import Sqlite from 'better-sqlite3';
import mysql from 'mysql2/promise';
import pg from 'pg';
import { onTestFinished } from 'vitest';
import { fromTable } from '../../../clients/src/index.ts';
import { database, openScope } from '../support.js';

export { database, openScope, ref } from '../support.js';

export const DIALECTS = ['postgres', 'sqlite', 'mysql'];

/** A key that counts, in each dialect. */
export const ID = {
  postgres: 'id serial primary key',
  sqlite: 'id integer primary key',
  mysql: 'id int auto_increment primary key',
};

const CLIENTS = {
  postgres: (url) => new pg.Pool({ connectionString: url }),
  sqlite: (url) => new Sqlite(url),
  mysql: (url) => mysql.createPool(url),
};

/** A new database, and definitions of its tables that go by its catalogue alone. */
export async function plain(dialect, tables) {
  const place = await database(dialect, tables);
  const client = CLIENTS[dialect](place.url);
  if (dialect === 'sqlite') client.pragma('synchronous = off');
  onTestFinished(() => (client.end ? client.end() : client.close()));
  return { ...place, client, table: (name, options) => fromTable(client, name, options) };
}

/** Runs the work in a scope, and closes that. */
export async function scoped(factories, work, options) {
  const factory = openScope(factories, options);
  try {
    return await work(factory);
  } finally {
    await factory.$close();
  }
}

/** Why records of each definition could not be stored and deleted. Empty if all could. */
export async function failuresOf(definitions, count = 4, options) {
  const failures = {};
  for (const [name, row] of Object.entries(definitions)) {
    await scoped({ row }, (factory) => factory.row.createMany(count), options).catch((error) => {
      failures[name] = error.message;
    });
  }
  return failures;
}

/** The same for tables, with their required columns and with all. */
export function tableFailures({ table }, names, count) {
  const both = names.flatMap((name) => [
    [name, table(name)],
    [`${name}, all filled`, table(name, { fill: 'all' })],
  ]);
  return failuresOf(Object.fromEntries(both), count);
}
