import { eq, sql } from 'drizzle-orm';
import { drizzle as onSqlite } from 'drizzle-orm/better-sqlite3';
import { drizzle } from 'drizzle-orm/node-postgres';
import * as pg from 'drizzle-orm/pg-core';
import { int, singlestoreTable } from 'drizzle-orm/singlestore-core';
import { drizzle as onSingleStore } from 'drizzle-orm/singlestore-proxy';
import * as sqlite from 'drizzle-orm/sqlite-core';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createAndDelete, database, openScope } from '../../sql/test/support.js';
import { fromTable } from '../src/index.ts';

async function postgres(tables, config) {
  const place = await database('postgres', tables);
  const db = drizzle(place.url, config);
  onTestFinished(() => db.$client.end());
  return { ...place, db };
}

const required = (columns) => Object.fromEntries(Object.entries(columns).map(([name, one]) => [name, one.notNull()]));
const ddl = (table) =>
  Object.values(table).flatMap((one) => (one.getSQLType ? `"${one.name}" ${one.getSQLType()} not null` : []));

test('fills every type of PostgreSQL column, in the mode that it is declared with', async () => {
  const mood = pg.pgEnum('mood', ['calm', 'cross']);
  const table = pg.pgTable(
    'kinds',
    required({
      short: pg.varchar({ length: 3 }),
      fixed: pg.char({ length: 5 }),
      small: pg.smallint(),
      big: pg.bigint({ mode: 'bigint' }),
      safe: pg.bigint({ mode: 'number' }),
      price: pg.numeric({ precision: 4, scale: 2 }),
      ratio: pg.numeric({ precision: 3, scale: 3, mode: 'number' }),
      real: pg.real(),
      double: pg.doublePrecision(),
      flag: pg.boolean(),
      mood: mood(),
      moods: mood().array(),
      grid: pg.integer().array().array(),
      uuid: pg.uuid(),
      json: pg.jsonb(),
      at: pg.timestamp({ withTimezone: true, precision: 0 }),
      atText: pg.timestamp({ mode: 'string' }),
      day: pg.date(),
      dayDate: pg.date({ mode: 'date' }),
      time: pg.time(),
      span: pg.interval(),
      inet: pg.inet(),
      cidr: pg.cidr(),
      mac: pg.macaddr(),
      point: pg.point({ mode: 'xy' }),
      line: pg.line(),
    }),
  );
  const { db, count } = await postgres(
    `create type mood as enum ('calm', 'cross'); create table kinds (${ddl(table)})`,
  );
  const factory = openScope({ kind: fromTable(db, table) });
  const { span, atText, real, ...given } = await factory.kind.draft();
  expect(await factory.kind.create(given)).toMatchObject(given);
  await factory.kind.createMany(100);
  await factory.$close();
  expect(await count('kinds')).toBe(0);
});

test('fills every type of SQLite column', async () => {
  const table = sqlite.sqliteTable(
    'kinds',
    required({
      short: sqlite.text({ length: 3 }),
      state: sqlite.text({ enum: ['on', 'off'] }),
      json: sqlite.text({ mode: 'json' }),
      flag: sqlite.integer({ mode: 'boolean' }),
      seconds: sqlite.integer({ mode: 'timestamp' }),
      ms: sqlite.integer({ mode: 'timestamp_ms' }),
      real: sqlite.real(),
      bytes: sqlite.blob({ mode: 'buffer' }),
      big: sqlite.blob({ mode: 'bigint' }),
    }),
  );
  const db = onSqlite(':memory:');
  db.run(`create table kinds (${ddl(table)}, primary key (bytes, ms))`);
  const factory = openScope({ kind: fromTable(db, table) });
  const given = await factory.kind.draft();
  expect(await factory.kind.create(given)).toEqual(given);
  await factory.$close();
  expect(await db.select().from(table)).toEqual([]);
});

test('leaves defaults and generated columns to the database, and fills nullable ones on request', async () => {
  const table = pg.pgTable('items', {
    id: pg.uuid().primaryKey().defaultRandom(),
    quantity: pg.integer().notNull().default(7),
    twice: pg.integer().notNull().generatedAlwaysAs(sql`quantity * 2`),
    note: pg.text(),
    deletedAt: pg.timestamp('deleted_at'),
  });
  const { db } = await postgres(`create table items (id uuid primary key default gen_random_uuid(),
    quantity int not null default 7, twice int generated always as (quantity * 2) stored, note text, deleted_at timestamp)`);
  expect(fromTable(db, table).attrs()).toEqual({});
  expect(await createAndDelete(fromTable(db, table), 1)).toMatchObject([{ twice: 14, note: null }]);
  const all = await createAndDelete(fromTable(db, table, { fill: 'all' }), 1);
  expect(all).toMatchObject([{ quantity: 7, note: expect.any(String), deletedAt: null }]);
});

test('keeps apart the values of unique constraints and indexes', () => {
  const table = pg.pgTable(
    'codes',
    required({ a: pg.varchar({ length: 3 }), b: pg.smallint(), name: pg.text() }),
    (t) => [pg.unique().on(t.a), pg.uniqueIndex().on(t.b), pg.uniqueIndex('lowered').on(sql`lower(${t.name})`)],
  );
  const rows = fromTable(drizzle.mock(), table).buildMany(3000);
  for (const name of ['a', 'b', 'name'])
    expect(new Set(rows.map((row) => `${row[name]}`.toLowerCase())).size).toBe(3000);
});

test('creates and deletes 100,000 rows, in order, with one delete', { timeout: 240_000 }, async () => {
  const table = pg.pgTable('ticks', { id: pg.serial().primaryKey(), n: pg.integer().notNull() });
  const sent = [];
  const logger = {
    logQuery: (text, params) => sent.push([text.match(/(insert|delete) (into|from)/)?.[1], params.length]),
  };
  const { db, count } = await postgres('create table ticks (id serial primary key, n int not null)', { logger });
  const ticks = await createAndDelete(fromTable(db, table), 100_000, { n: ({ index }) => index });
  expect(ticks.filter(({ id, n }, at) => n === at && id === at + 1)).toHaveLength(100_000);
  expect(Math.max(...sent.map(([, params]) => params))).toBeLessThan(32_767);
  expect(sent.filter(([verb]) => verb === 'delete')).toHaveLength(1);
  expect(await count('ticks')).toBe(0);
});

test('tracks the first statements of a batch whose last one fails, and does not print its values', async () => {
  const columns = Object.fromEntries(Array.from({ length: 98 }, (_, at) => [`c${at}`, pg.integer()]));
  const table = pg.pgTable('wide', { id: pg.serial().primaryKey(), word: pg.text().notNull(), ...columns });
  const { db, count } = await postgres(`create table wide (id serial primary key, word text check (word <> 'secret'),
    ${Object.keys(columns).map((name) => `${name} int`)})`);
  const factory = openScope({ wide: fromTable(db, table) });
  const error = await factory.wide
    .createMany(400, { word: ({ index }) => (index < 399 ? 'fine' : 'secret') })
    .catch((e) => e);
  expect(error.message).toMatch(/wide_word_check[\s\S]*\.fields/);
  expect(error.message).not.toContain('secret');
  expect(await count('wide')).toBe(320);
  await factory.$close();
  expect(await count('wide')).toBe(0);
});

test('knows its rows after VACUUM FULL, a new column, and updates whose trace is gone', async () => {
  const table = pg.pgTable('people', {
    id: pg.serial().primaryKey(),
    ...required({ email: pg.text().unique(), name: pg.text() }),
  });
  const { db, count, outside } = await postgres(
    'create table people (id serial primary key, email text unique, name text)',
  );
  for (const change of [
    ['vacuum full people'],
    ['alter table people add age int'],
    ["update people set name = 'x'", 'vacuum'],
  ]) {
    const factory = openScope({ person: fromTable(db, table) });
    await factory.person.createMany(300);
    for (const statement of change) await outside.exec(statement);
    await factory.$close();
    expect(await count('people'), change[0]).toBe(0);
  }
});

test('dates the dependents of an adopted row, and those in a table too large to list, by their creation column', async () => {
  const orders = pg.pgTable('orders', { id: pg.serial().primaryKey() });
  const { db, count, outside } =
    await postgres(`create table orders (id serial primary key); insert into orders default values;
    create table lines (id uuid primary key default gen_random_uuid(), order_id int references orders,
      created_at timestamptz default now());
    insert into lines (order_id, created_at) select 1, now() - interval '1 day' from generate_series(1, 5001)`);
  const factory = openScope({ order: fromTable(db, orders, { dependents: true }) });
  await outside.exec('select pg_sleep(0.02)');
  await outside.exec('insert into orders default values; insert into lines (order_id) values (2)');
  await factory.order.adopt(2);
  await outside.exec('insert into lines (order_id) values (2)');
  await factory.$close();
  expect([await count('orders'), await count('lines')]).toEqual([1, 5001]);
});

test('works on a partitioned table, with a key that holds a moment, whatever the time zone', async () => {
  const table = pg.pgTable('events', required({ at: pg.timestamp({ withTimezone: true }), kind: pg.boolean() }));
  const { db, count } =
    await postgres(`create table events (at timestamptz, kind boolean, primary key (at, kind)) partition by list (kind);
    create table yes partition of events for values in (true); create table no partition of events for values in (false)`);
  const factory = openScope({ event: fromTable(db, table) });
  await factory.event.createMany([{ kind: true }, { kind: false }]);
  await db.execute("set time zone 'Asia/Tokyo'; set datestyle = 'German'");
  await factory.$close();
  expect(await count('events')).toBe(0);
});

test('knows a SQLite row that another connection edits, by its creation second and one of its texts', async () => {
  const table = sqlite.sqliteTable('posts', {
    id: sqlite.integer().primaryKey(),
    ...required({ title: sqlite.text(), body: sqlite.text() }),
  });
  const { url, outside } = await database(
    'sqlite',
    `create table posts (id integer primary key, title text not null,
    body text not null, created_at default current_timestamp)`,
  );
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const factory = openScope({ post: fromTable(onSqlite(url), table) });
  await factory.post.createMany(2, { title: 'Title', body: 'Body' });
  await outside.exec(`update posts set title = 'Edited'; delete from posts where id = 2;
    insert into posts values (2, 'Title', 'Body', datetime('now', '+1 minute'))`);
  await factory.$close();
  expect(await outside.ids('posts')).toEqual(['2']);
  expect(warn.mock.calls.join()).toContain('posts 2');
});

test("takes quotes in a table's name, and cleans up after its pool has ended", async () => {
  const table = pg.pgTable(`it's \\ odd.$1`, { id: pg.serial().primaryKey() });
  const { url, count } = await database('postgres', `create table "it's \\ odd.$1" (id serial primary key)`);
  const db = drizzle(url);
  await createAndDelete(fromTable(db, table), 2);
  expect(await count(`"it's \\ odd.$1"`)).toBe(0);
  const factory = openScope({ odd: fromTable(db, table) });
  await factory.odd.create();
  await db.$client.end();
  await expect(factory.odd.create()).rejects.toThrow(/: Cannot use a pool after calling end on the pool/);
  await factory.$close();
  expect(await count(`"it's \\ odd.$1"`)).toBe(0);
});

test('keeps two databases with one schema apart', async () => {
  const teams = sqlite.sqliteTable('teams', { id: sqlite.integer().primaryKey() });
  const bios = sqlite.sqliteTable('bios', {
    id: sqlite
      .integer()
      .primaryKey()
      .references(() => teams.id),
  });
  const warn = vi.spyOn(console, 'warn');
  for (const db of [onSqlite(':memory:'), onSqlite(':memory:')]) {
    db.run('create table teams (id integer primary key)');
    db.run('create table bios (id integer primary key references teams)');
    const factory = openScope({ bio: fromTable(db, bios) });
    const { id } = await factory.bio.create();
    expect(await db.select().from(teams).where(eq(teams.id, id))).toHaveLength(1);
    await factory.$close();
    expect(await db.select().from(teams)).toEqual([]);
  }
  expect(warn).not.toHaveBeenCalled();
});

test('says what is wrong with its arguments, a type that it cannot fill, and a missing table', async () => {
  const shape = pg.customType({ dataType: () => 'polygon' });
  const table = pg.pgTable('plots', { outline: shape().notNull() });
  const { db } = await postgres();
  expect(() =>
    fromTable(
      onSingleStore(() => {}),
      singlestoreTable('a', { id: int() }),
    ),
  ).toThrow(/not SingleStore[\s\S]*\.store/);
  expect(() => fromTable(table, db)).toThrow(/not a Drizzle database/);
  expect(() => fromTable(db, 'plots')).toThrow(/a string, not a table/);
  expect(() => fromTable(db, sqlite.sqliteTable('a', {}))).toThrow(/another dialect/);
  expect(() => fromTable(db, table, { dependants: true })).toThrow(/Did you mean "dependents"/);
  expect(() => fromTable(db, table, { fill: true })).toThrow(/'required' or 'all'/);
  expect(() => fromTable(db, table).build()).toThrow(/type polygon[\s\S]*\.fields\(\{ outline/);
  await expect(createAndDelete(fromTable(db, table), 1, { outline: '' })).rejects.toThrow(
    /no table "plots"[\s\S]*migrations/,
  );
});
