/** On PostgreSQL, the rows of several tables go in one statement, which must keep every rule that several do. */
import { expect, test, vi } from 'vitest';
import { closing, connectPostgres, openScope } from './support.js';
import { plain } from './values/support.js';

async function given(rule, more = '', options = {}) {
  const world = await plain(
    'postgres',
    `create table teams (id serial primary key, name text not null);
    create table users (id serial primary key, name text not null, team_id int not null references teams ${rule});
    create table tags (id serial primary key, name text not null); ${more}`,
  );
  const { table, client, count } = world;
  const factory = openScope({ team: table('teams'), user: table('users'), tag: table('tags') }, options);
  const users = await factory.user.createMany(2);
  await factory.tag.create();
  const query = vi.spyOn(client, 'query');
  const left = async () => [await count('teams'), await count('users'), await count('tags')];
  return { ...world, factory, users, query, left };
}

test.each(['', 'on delete restrict', 'on delete cascade'])('untouched rows take one statement: %s', async (rule) => {
  const { factory, query, left } = await given(rule);
  expect(await closing(factory)).toBe('');
  expect(query).toHaveBeenCalledTimes(1);
  expect(await left()).toEqual([0, 0, 0]);
});

test.each(['teams', 'users', 'tags'])('an updated row of %s goes too, and no statement fails', async (table) => {
  const { factory, outside, query, left } = await given('');
  await outside.exec(`update ${table} set name = 'edited' where id = 1`);
  expect(await closing(factory)).toBe('');
  expect(query.mock.settledResults.filter(({ type }) => type === 'rejected')).toEqual([]);
  expect(await left()).toEqual([0, 0, 0]);
});

test('an older row that was pointed at ours stops the cascade, though its table has rows of ours', async () => {
  const seed = "insert into teams (name) values ('old'); insert into users (name, team_id) values ('old', 1)";
  const { factory, users, outside, column, left } = await given('on delete cascade', seed);
  await outside.exec(`update users set team_id = ${users[0].team_id} where id = 1`);
  expect(await closing(factory)).toMatch(/may be older/);
  expect(await column('select name from users')).toEqual(['old']);
  expect(await left()).toEqual([2, 1, 0]);
});

test('a table that has gained a cascade since is read again', async () => {
  const seed =
    'create table notes (id serial primary key, tag_id int, team_id int); insert into notes values (1, 1, 1)';
  const { factory, outside, count } = await given('', seed);
  await outside.exec('alter table notes add foreign key (team_id) references teams on delete cascade');
  expect(await closing(factory)).toMatch(/"notes" still point at it/);
  expect(await count('notes')).toBe(1);
});

const WAITS = `create function waits() returns trigger language plpgsql
    as 'begin perform pg_advisory_xact_lock(1); return old; end';
  create trigger waits before delete on teams for each row execute function waits()`;

test.each([
  ['a lock on its row', '', 'select from teams for update'],
  ['its trigger', WAITS, 'select pg_advisory_xact_lock(1)'],
])('a delete that waits for %s keeps no row of another table', async (_, more, holding) => {
  const { factory, url, left } = await given('', more, { cleanupTimeout: 3000 });
  const other = await connectPostgres(url);
  await other(`begin; ${holding}`);
  expect(await closing(factory)).toMatch(/2 of 5 records/);
  expect(await left()).toEqual([2, 0, 0]);
  await other('rollback');
});
