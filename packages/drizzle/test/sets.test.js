import { relations } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/better-sqlite3';
import { integer, sqliteTable, sqliteView, text } from 'drizzle-orm/sqlite-core';
import { expect, test, vi } from 'vitest';
import { createAndDelete, openScope } from '../../sql/test/support.js';
import { fromTable, fromTables } from '../src/index.ts';

const installed = vi.hoisted(() => ({ npmVersion: '0.45.0' }));
vi.mock('drizzle-orm/version', () => installed);

const Teams = sqliteTable('teams', { id: integer().primaryKey(), name: text().notNull() });
const users = sqliteTable('users', {
  id: integer().primaryKey(),
  bio: text(),
  teamId: integer()
    .notNull()
    .references(() => Teams.id),
});

function connect() {
  const db = drizzle(':memory:');
  db.$client.exec(`
    create table teams (id integer primary key, name text not null);
    create table users (id integer primary key, bio text, teamId integer not null references teams)`);
  return db;
}
const counts = (db) => [Teams, users].map((table) => db.select().from(table).all().length);

test('makes a set of the tables of a module, with the options of all and the refinement of one', async () => {
  const db = connect();
  // As a module's namespace has, these have no prototype.
  const others = { view: sqliteView('v', { id: integer() }).existing(), more: Object.create(null), nothing: null };
  const schema = { __proto__: null, Teams, users, usersRelations: relations(users, () => ({})), ...others };
  const all = fromTables(db, schema, { fill: 'all' });
  expect(Object.keys(all)).toEqual(['teams', 'users']);

  const factory = openScope({ ...all, teams: all.teams.fields({ name: 'Core' }) });
  expect(await factory.users.create()).toMatchObject({ bio: expect.any(String) });
  expect(db.select().from(Teams).all()).toMatchObject([{ name: 'Core' }]);
  await factory.$close();
  expect(counts(db)).toEqual([0, 0]);
});

test('reads a table only when it is first used', async () => {
  const extras = vi.fn(() => []);
  const teams = sqliteTable('teams', { id: integer().primaryKey(), name: text().notNull() }, extras);
  const all = fromTables(connect(), { teams, users });
  expect(extras).not.toHaveBeenCalled();
  all.teams.build();
  expect(extras).toHaveBeenCalled();
});

test('asks a function for the database again in each scope', async () => {
  let db;
  const all = fromTables(() => db, { Teams, users });
  await expect(createAndDelete(all.users, 1)).rejects.toThrow(/returned undefined/);
  db = 'postgres://';
  await expect(createAndDelete(all.users, 1)).rejects.toThrow(/function returned a string, not a Drizzle database/);

  const databases = [connect(), connect()];
  const scopes = [openScope(all), openScope(all)];
  for (const at of [0, 1]) {
    db = databases[at];
    await scopes[at].teams.has(all.users, at + 1).create();
  }
  await scopes[0].teams.create();
  expect(databases.flatMap(counts)).toEqual([2, 1, 1, 2]);
  await Promise.all(scopes.map((scope) => scope.$close()));
  expect(databases.flatMap(counts)).toEqual([0, 0, 0, 0]);
});

test('says what is wrong with its arguments', () => {
  const db = connect();
  for (const schema of [undefined, users, [users]]) expect(() => fromTables(db, schema)).toThrow(/no object of tables/);
  expect(() => fromTables(db, { schema: { users } })).toThrow(/without tables[\s\S]*import \* as/);
  expect(() => fromTables(db, { users, Users: users })).toThrow(/both be called "users"/);
  expect(() => fromTable(() => db, 'users')).toThrow(/a string, not a table/);
  for (const given of [db, () => db]) {
    expect(() => fromTable(given, users, { hooks: false })).toThrow(/no save hooks[\s\S]*Remove the option "hooks"/);
  }
});

test('refuses a version that is too old, and a newer one that lacks a private part', () => {
  const db = connect();
  installed.npmVersion = '0.33.0';
  expect(() => fromTables(db, { users })).toThrow(/Drizzle 0\.33\.0, and fixturesmith needs 0\.34\.0/);
  expect(() => fromTable(() => db, users)).toThrow(/needs 0\.34\.0/);
  installed.npmVersion = '2.0.0';
  expect(fromTable(db, users).build()).toHaveProperty('teamId');
  delete db.dialect;
  expect(() => fromTable(db, users)).toThrow(/Drizzle 2\.0\.0 lacks db\.dialect/);
});
