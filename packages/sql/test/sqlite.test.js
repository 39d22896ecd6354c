import { drizzle } from 'drizzle-orm/better-sqlite3';
import { integer, sqliteTable, text } from 'drizzle-orm/sqlite-core';
import { expect, test, vi } from 'vitest';
import { fromTable } from '../../drizzle/src/index.ts';
import { closing, database, openScope } from './support.js';

const notes = sqliteTable('notes', { id: integer().primaryKey(), name: text().notNull() });
const NOTES = 'create table notes (id integer primary key autoincrement, name text not null)';

async function given(ddl, table) {
  const { url, outside, column } = await database('sqlite', ddl);
  const db = drizzle(url);
  const run = { own: (statement) => db.$client.exec(statement), other: outside.exec };
  return { ...run, db, column, open: () => openScope({ row: fromTable(db, table) }) };
}

test.each([
  ['the first insert', false, 'other', 'begin', 'rollback'],
  ['a later insert, with the same values', true, 'same', 'begin', 'rollback'],
  ['an insert under a savepoint', true, 'same', 'savepoint a', 'rollback to a; release a'],
])('the key of %s, rolled back, goes to a row that stays', async (_, isLater, name, begin, rollback) => {
  const { open, own, column } = await given(NOTES, notes);
  const factory = open();
  if (isLater) await factory.row.create();
  own(begin);
  await factory.row.create({ name: 'same' });
  own(`${rollback}; insert into notes (name) values ('${name}')`);
  expect(await closing(factory)).toMatch(/not provably/);
  expect(await column('select name from notes')).toEqual([name]);
});

test.each([
  ['own', '', "update pages set slug = 'renamed'", '', 0],
  ['own', 'without rowid', "update pages set slug = 'renamed'", '', 0],
  ['other', '', "update pages set slug = 'renamed'", 'under another', 1],
  ['other', '', "insert into pages values ('other'); delete from pages where slug <> 'other'", '', 1],
  ['own', '', "delete from pages; insert into pages values ('other')", '', 1],
])('a key that the %s connection changes is followed or reported: %s %s', async (who, kind, change, said, left) => {
  const world = await given(
    `create table pages (slug text primary key) ${kind}`,
    sqliteTable('pages', { slug: text().primaryKey() }),
  );
  const factory = world.open();
  await factory.row.create();
  await world[who](change);
  expect(await closing(factory)).toEqual(said && expect.stringContaining(said));
  expect(await world.column('select slug from pages')).toHaveLength(left);
});

test.each(['own', 'other'])(
  'a table that the %s connection makes again with another key still takes rows',
  async (who) => {
    const world = await given(NOTES, notes);
    const first = world.open();
    await first.row.create();
    await first.$close();
    await world[who]('drop table notes; create table notes (name text primary key)');
    const factory = openScope({ row: fromTable(world.db, sqliteTable('notes', { name: text().primaryKey() })) });
    await factory.row.create();
    expect([await closing(factory), await world.column('select name from notes')]).toEqual(['', []]);
  },
);

test('rows in a deferred cycle of NOT NULL keys go together', async () => {
  const table = (name, other) =>
    `create table ${name} (id integer primary key, other int not null references ${other} deferrable initially deferred);`;
  const { db, column } = await given(`${table('hens', 'eggs')} ${table('eggs', 'hens')}
    begin; insert into hens values (1, 1), (2, 2); insert into eggs values (1, 1), (2, 2); commit`);
  const define = (name) => fromTable(db, sqliteTable(name, { id: integer().primaryKey() }));
  const factory = openScope({ hen: define('hens'), egg: define('eggs') });
  await Promise.all([factory.hen.adopt(1), factory.egg.adopt(1)]);
  expect([await closing(factory), await column('select id from hens union all select id from eggs')]).toEqual([
    '',
    [2, 2],
  ]);
});

test('the rows of a database in memory end with it', async () => {
  const db = drizzle(':memory:');
  db.run(NOTES);
  const factory = openScope({ row: fromTable(db, notes) });
  await factory.row.create();
  db.$client.close();
  expect(await closing(factory)).toBe('');
});

test.each([
  ['deleted and written again', "delete from pages; insert into pages values (:slug, 'other')"],
  ['replaced', "replace into pages values (:slug, 'other')"],
  ['replaced by a move', "insert into pages values ('x', 'other'); update or replace pages set slug = :slug"],
])('the quick delete spares a row that was %s, whatever its key holds', async (_, statements) => {
  const { open, own, column } = await given(
    'create table pages (slug text primary key, name text not null)',
    sqliteTable('pages', { slug: text().primaryKey(), name: text().notNull() }),
  );
  for (const slug of ['plain', '["a b"]', '\b\t\u007f\u2028é😀\\']) {
    const factory = open();
    await factory.row.create({ slug });
    own(statements.replace(/:slug$/, ":slug where slug = 'x'").replace(':slug', `'${slug}'`));
    expect(await closing(factory)).toMatch(/not provably/);
    expect(await column('select name from pages')).toEqual(['other']);
    own('delete from pages');
  }
});

test('rows that kept their keys go in one statement, and the slow way once the log is lost', async () => {
  const { open, db, own, column } = await given(NOTES, notes);
  const prepare = vi.spyOn(db.$client, 'prepare');
  const statementsAfter = async (change) => {
    const factory = open();
    await factory.row.create();
    await factory.row.createMany(2);
    change();
    prepare.mockClear();
    expect(await closing(factory)).toBe('');
    expect(await column('select name from notes')).toEqual([]);
    return prepare.mock.calls.length;
  };
  expect(await statementsAfter(() => own("update notes set name = 'edited'"))).toBe(1);
  const everything = "select type, name from temp.sqlite_master where type <> 'index' order by type desc";
  const loseLog = () => {
    for (const { type, name } of db.$client.prepare(everything).all()) own(`drop ${type} temp.${name}`);
  };
  expect(await statementsAfter(loseLog)).toBeGreaterThan(1);
  expect(await statementsAfter(() => {})).toBe(1);
});
