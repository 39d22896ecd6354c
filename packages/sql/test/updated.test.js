/** Rows that another connection has updated, where the database keeps no trace of that. */
import { drizzle as onSqlite } from 'drizzle-orm/better-sqlite3';
import { drizzle } from 'drizzle-orm/node-postgres';
import * as pg from 'drizzle-orm/pg-core';
import * as sqlite from 'drizzle-orm/sqlite-core';
import { expect, onTestFinished, test, vi } from 'vitest';
import { fromTable } from '../../drizzle/src/index.ts';
import { database, openScope } from './support.js';

function silenceWarnings() {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  return warn;
}

test('on PostgreSQL they go, unless the user gave the key or the row is younger', async () => {
  const { url, outside } = await database(
    'postgres',
    `create table carts (id serial primary key, name text not null, created_at timestamptz default now());
    create table lines (cart int primary key references carts, n int not null);
    create table tokens (token text primary key, n int not null)`,
  );
  const db = drizzle(url);
  onTestFinished(() => db.$client.end());
  const carts = pg.pgTable('carts', { id: pg.serial().primaryKey(), name: pg.text().notNull() });
  const n = () => pg.integer().notNull();
  const lines = pg.pgTable('lines', {
    cart: n()
      .primaryKey()
      .references(() => carts.id),
    n: n(),
  });
  const tokens = pg.pgTable('tokens', { token: pg.text().primaryKey(), n: n() });
  const token = fromTable(db, tokens);
  const factory = openScope({ cart: fromTable(db, carts), line: fromTable(db, lines), token });
  await factory.cart.create();
  await factory.line.create();
  await factory.token.createMany([{}, { token: 'given' }]);
  await factory.$use(token.fields({ token: 'defined' })).create();
  await outside.exec(`update lines set n = -1; update tokens set n = -1;
    delete from carts where id = 1; insert into carts (id, name) values (1, 'Stranger')`);
  await outside.exec('vacuum carts, lines, tokens');
  const warn = silenceWarnings();
  await factory.$close();
  expect(warn.mock.calls.join()).toMatch(/not provably/);
  expect(await outside.rows('carts')).toMatchObject([{ name: 'Stranger' }]);
  expect(await outside.rows('tokens')).toMatchObject([{ token: 'defined' }, { token: 'given' }]);
  expect(await outside.rows('lines')).toEqual([]);
});

async function notesOnSqlite(kind) {
  const { url, outside, count } = await database(
    'sqlite',
    `create table notes (id integer primary key ${kind}, name text not null)`,
  );
  const db = onSqlite(url);
  onTestFinished(() => db.$client.close());
  const notes = sqlite.sqliteTable('notes', { id: sqlite.integer().primaryKey(), name: sqlite.text().notNull() });
  const factory = openScope({ note: fromTable(db, notes) });
  return { factory, outside, count };
}

test.each([
  ['autoincrement', "update notes set name = 'Edited'", 0],
  ['autoincrement', "delete from notes; delete from sqlite_sequence; insert into notes (name) values ('A')", 1],
  ['', "update notes set name = 'Edited' where id < 3", 0],
  ['', "delete from notes where id = 3; insert into notes (name) values ('Stranger')", 1],
])('on SQLite, with a key that is "integer primary key %s", %s leaves %i', async (kind, change, left) => {
  const { factory, outside, count } = await notesOnSqlite(kind);
  await factory.note.createMany(3);
  await outside.exec(change);
  const warn = silenceWarnings();
  await factory.$close();
  expect([await count('notes'), warn.mock.calls.length]).toEqual([left, left]);
});

test('on SQLite, a later row of ours does not vouch for a key that was given again before it', async () => {
  const { factory, outside } = await notesOnSqlite('');
  await factory.note.create();
  await outside.exec("delete from notes; insert into notes (name) values ('Stranger')");
  await factory.note.create();
  silenceWarnings();
  await factory.$close();
  expect(await outside.rows('notes')).toEqual([{ id: 1, name: 'Stranger' }]);
});
