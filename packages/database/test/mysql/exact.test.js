import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { freshMysqlUrl, withMysql } from '../../../../e2e/servers/index.js';
import { checkExactness, copyOf, nameOf } from '../support.js';
import { connectionOf, dump, query, sourceWith } from './support.js';

const WRITES = {
  insert: (n) => `call add_team(); insert into users (team_id, email) values (last_insert_id(), 'n${n}')`,
  first: () => 'insert into fresh values ()',
  update: (n) => `update users set email = concat(email, '!') where id <= ${n}`,
  recase: (n) => `update teams set name = upper(name) where id <= ${n}`,
  shift: () => "update `it's ``odd``` set `a b` = 'a', c = 'bc' where c = 'c'",
  nullText: () => "update `it's ``odd``` set `a b` = null where `a b` = 'NULL'",
  rekey: (n) => `update teams set id = id + 100 where id = ${n}`,
  cascade: (n) => `delete from teams where id = ${n} - 1`,
  upsert: (n) => `insert into teams (name) values ('t${n}'), ('more') on duplicate key update lead_id = null`,
  replace: (n) => `replace into users (id, email) values (${n}, 'r${n}')`,
  truncate: () => 'set foreign_key_checks = 0; truncate teams; truncate bag; set foreign_key_checks = 1',
  partition: () => 'alter table events truncate partition p0',
  rollback: () => "begin; insert into teams (name) values ('never'); delete from kinds; rollback",
  duplicate: (n) => `insert into bag values (${n}), (${n})`,
  oneOfTwins: (n) => `delete from bag where n = ${n} limit 1`,
  deleteKinds: (n) => `delete from kinds where id >= ${n}`,
  lastDigit: (n) => `update kinds set f = 1.2345679 where id = ${n}`,
  blob: (n) => `update kinds set bytes = x'00fe27' where id = ${n}`,
  addColumn: () => 'alter table users add column extra int default 1',
  dropTable: () => 'drop table posts',
  newTable: () => 'create table extra (id int primary key, team int, foreign key (team) references teams (id))',
  newIndex: () => 'create index by_n on bag (n)',
  dropTrigger: () => 'drop trigger z_first',
  dropCode: () => 'drop view z_names; drop function twice',
};

const SESSIONS = ['do 0', "set time_zone = '+05:30'", 'set auto_increment_increment = 3'];

test('a restore gives the dump of its mark', async () => {
  const source = await freshMysqlUrl();
  await query(
    source,
    readFileSync(new URL('schema.sql', import.meta.url), 'utf8').replaceAll('$SOURCE', nameOf(source)),
  );
  const original = await withMysql(source, dump);
  const database = await copyOf(source);
  const connections = await Promise.all(SESSIONS.map(() => connectionOf(database.url)));
  await Promise.all(connections.map((connection, at) => connection.query(SESSIONS[at])));
  expect(await dump(connections[0])).toEqual(original);
  const writes = Object.fromEntries(
    Object.entries(WRITES).map(([name, write]) => [name, (n, at) => connections[at].query(write(n))]),
  );
  await checkExactness({ database, dump: () => dump(connections[0]), writes, rounds: 50, seed: 1 });

  const restore = await database.mark();
  await connections[1].query(`drop database ${nameOf(database.url)}`);
  await restore();
  expect([await dump(connections[0]), await withMysql(source, dump)]).toEqual([original, original]);
});

test("MariaDB's sequences are the copy's own, and its system-versioned tables are refused", async (context) => {
  const [{ version }] = await query(await freshMysqlUrl(), 'select version() as version');
  context.skip(!version.includes('MariaDB'), 'MySQL has neither');
  const source = await sourceWith('create sequence numbers; create table notes (id int default nextval(numbers))');
  const database = await copyOf(source);
  const restore = await database.mark();
  for (const _ of [1, 2]) {
    expect(await query(database.url, 'insert into notes values (), () returning id')).toEqual([{ id: 1 }, { id: 2 }]);
    await restore();
  }
  expect(await query(source, 'select nextval(numbers) as next')).toEqual([{ next: 1 }]);
  await expect(copyOf(await sourceWith('create table past (n int) with system versioning'))).rejects.toThrow(
    'DROP SYSTEM VERSIONING',
  );
});
