import { readFileSync } from 'node:fs';
import pg from 'pg';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { withPostgres } from '../../../../e2e/servers/index.js';
import { checkExactness, copyOf, nameOf } from '../support.js';
import { account, clientOf, dump, query, sourceWith } from './support.js';

const SCHEMA = readFileSync(new URL('schema.sql', import.meta.url), 'utf8');

const WRITES = {
  insert: (n) =>
    `with team as (insert into teams (name) values (md5(random()::text)) returning id) insert into users (team_id, email) select id, 'n${n}' from team`,
  update: (n) => `update users set email = email || '!' where id <= ${n}`,
  swap: (n) =>
    `update users set email = case id when ${n} then 'u${n + 1}' else 'u${n}' end where id in (${n}, ${n + 1})`,
  rekey: (n) => `update teams set id = id + 100 where id = ${n}`,
  cascade: (n) => `delete from teams where id = ${n}`,
  upsert: (n) =>
    `insert into teams (name) values ('team ${n}'), ('more') on conflict (name) do update set lead_id = ${n}`,
  truncate: () => 'truncate teams restart identity cascade',
  truncateParts: () => 'truncate events, tickets, animals, bag',
  copy: (n) => `copy bag (n) from program 'seq ${n}'`,
  rollback: () => "begin; insert into teams (name) values ('never'); delete from bag; rollback",
  savepoint: (n) => `begin; insert into bag values (${n}); savepoint s; delete from kinds; rollback to s; commit`,
  duplicate: (n) => `insert into bag select * from bag where n <= ${n} limit 3`,
  oneOfTwins: (n) => `delete from bag where ctid = (select min(ctid) from bag where n = ${n})`,
  movePartition: (n) => `update events set id = id + 101 where team_id = ${n}`,
  inherited: (n) =>
    `update animals set name = name || '.' where id = ${n}; delete from only animals where id = ${n} + 1`,
  otherSchema: (n) => `update "Other side"."it's ""odd""" set s = concat(s, ${n})`,
  rule: (n) => `delete from soft where id = ${n}; insert into soft values (9)`,
  policy: (n) =>
    `set local app.tenant = 'tenant ${n}'; delete from secrets; insert into secrets values (${n} + 10, 'tenant ${n}')`,
  unchecked: (n) => `delete from legacy where n = -${n}`,
  deleteKinds: (n) => `delete from kinds where id > ${n}`,
  updateKinds: (n) => `update kinds set id = id + 10, amount = 1.5, f8 = 0.3 where id = ${n}`,
  counters: (n) => `select nextval('hoarded'), setval('loose', ${n}, ${n > 2})`,
  restart: (n) => `alter sequence audit_id_seq restart with ${n}000`,
  temporary: () => 'create temp table scratch (id serial primary key) on commit drop',
  vacuum: () => 'vacuum full bag, users',
  newTable: () =>
    'create table if not exists extra (id serial primary key, bag int); insert into extra (bag) values (1)',
  newIndex: () => 'create index if not exists by_n on bag (n)',
};

/** Each session prints values in its own way. */
const SESSIONS = [
  'select 1',
  "set datestyle = 'SQL, DMY'; set timezone = 'Asia/Kolkata'; set extra_float_digits = -3; set intervalstyle = sql_standard",
  "set bytea_output = escape; set datestyle = 'German'; set default_transaction_isolation = serializable",
];

test.for(['a superuser', 'an owner with CREATEDB'])('for %s, a restore gives the dump of its mark', async (who) => {
  const isOwner = who !== 'a superuser';
  const owner = isOwner && (await account('createdb'));
  const source = isOwner ? owner.url : await sourceWith('select 1');
  await query(source, SCHEMA);
  const original = await withPostgres(owner.admin ?? source, dump);
  const database = await copyOf(source);
  const inspector = await clientOf((owner.admin ?? source).replace(/\w+$/, nameOf(database.url)));
  expect(await dump(inspector)).toEqual(original);
  const clients = await Promise.all(SESSIONS.map(() => clientOf(database.url)));
  await Promise.all(clients.map((client, at) => client.query(SESSIONS[at])));
  const write = (name) => (n, at) => {
    const client = name === 'copy' ? inspector : clients[at];
    return client.query(WRITES[name](n)).catch((error) => client.query('rollback').then(() => Promise.reject(error)));
  };
  const writes = Object.fromEntries(Object.keys(WRITES).map((name) => [name, write(name)]));
  await checkExactness({ database, dump: () => dump(inspector), writes, rounds: 45, seed: isOwner ? 2 : 1 });
  expect(await withPostgres(owner.admin ?? source, dump)).toEqual(original);
});

const SMALL = `create type mood as enum ('low'); create table notes (id serial primary key, body text);
  insert into notes (body) values ('seed'); create materialized view total as select count(*) from notes;
  create function one() returns int language sql as 'select 1'; create sequence hoarded cache 10`;

describe('a change of the schema', () => {
  test('is undone in place where it only adds, and the connections stay', async () => {
    const database = await copyOf(await sourceWith(SMALL));
    const client = await clientOf(database.url);
    const [before, restore] = [await dump(client), await database.mark()];
    for (const change of [
      'create schema tenant; create table tenant.a (id serial, note int references notes); insert into tenant.a (note) values (1)',
      "create type more as enum ('a'); create type pair as (a more); create view v as select * from notes; create table w (p pair)",
      'create function f() returns trigger language plpgsql as $$ begin return null; end $$; create trigger t before delete on notes for each row execute function f()',
      'refresh materialized view total',
      "select lo_from_bytea(0, 'abc')",
    ]) {
      await client.query(`insert into notes (body) values ('new'); ${change}`);
      await restore();
      expect(await dump(client), change).toEqual(before);
    }
  });

  test('is otherwise undone by making the copy again, with the rows of its marks', async () => {
    const warned = vi.spyOn(console, 'warn').mockImplementation(() => {});
    onTestFinished(() => warned.mockRestore());
    const database = await copyOf(await sourceWith(SMALL));
    const pool = new pg.Pool({ connectionString: database.url });
    onTestFinished(() => pool.end());
    const [first, outer] = [await withPostgres(database.url, dump), await database.mark()];
    await pool.query("insert into notes (body) values ('suite'); update notes set body = 'edited' where id = 1");
    const [second, inner] = [await withPostgres(database.url, dump), await database.mark()];
    for (const change of [
      'alter table notes add column extra int default 1',
      'drop schema public cascade',
      'alter table notes disable trigger all; delete from notes; alter table notes enable trigger all',
      'alter table notes alter body type text using upper(body)',
      "alter type mood add value 'high'",
      "create or replace function one() returns int language sql as 'select 2'",
    ]) {
      await pool.query(change);
      await inner();
      expect(await withPostgres(database.url, dump), change).toEqual(second);
    }
    await outer();
    expect(await withPostgres(database.url, dump)).toEqual(first);
    expect(warned.mock.calls).toEqual([[expect.stringContaining('because the schema was changed. It was made again')]]);
  });

  test('is an error if that costs a lone client its connection, and still leaves nothing behind', async () => {
    const database = await copyOf(await sourceWith(SMALL));
    const client = await clientOf(database.url);
    const [before, restore] = [await dump(client), await database.mark()];
    await client.query('alter table notes drop column body');
    await expect(restore()).rejects.toThrow(/the schema was changed.*\nA pool reconnects/);
    expect(await withPostgres(database.url, dump)).toEqual(before);
  });

  test('that cannot be undone refuses every later mark, until an outer one is restored', async () => {
    const database = await copyOf(await sourceWith(SMALL));
    const [before, outer] = [await withPostgres(database.url, dump), await database.mark()];
    await query(database.url, 'alter table notes add column a int');
    const inner = await database.mark();
    await query(database.url, 'alter table notes add column b int');
    await expect(inner()).rejects.toThrow('Migrate the source before the tests start');
    await expect(database.mark()).rejects.toThrow('Migrate the source before the tests start');
    await outer();
    expect(await withPostgres(database.url, dump)).toEqual(before);
  });
});

test('rows that were loaded with the triggers off last for the marks after them, and no longer', async () => {
  const database = await copyOf(await sourceWith(SMALL));
  const state = () => withPostgres(database.url, dump);
  const [before, outer] = [await state(), await database.mark()];
  await query(
    database.url,
    'alter table notes disable trigger all; insert into notes values (7); alter table notes enable trigger all',
  );
  const [loaded, inner] = [await state(), await database.mark()];
  await query(database.url, 'delete from notes');
  expect([await inner().then(state), await outer().then(state)]).toEqual([loaded, before]);
});

test('a column and a trigger that come between two marks are heeded by the restores after them', async () => {
  const database = await copyOf(await sourceWith(SMALL));
  const client = await clientOf(database.url);
  for (const change of [
    'select 1',
    "alter table notes add column extra text; update notes set extra = 'kept'",
    `create function shout() returns trigger language plpgsql as $$ begin new.body := 'fired'; return new; end $$;
     create trigger shout before insert on notes for each row execute function shout(); alter table notes enable always trigger shout`,
  ]) {
    await client.query(change);
    const [before, restore] = [await dump(client), await database.mark()];
    await client.query("delete from notes; insert into notes (body) values ('new')");
    await restore();
    expect(await dump(client), change).toEqual(before);
  }
});

test('a sequence with a cache gives each test the same numbers', async () => {
  const database = await copyOf(await sourceWith(SMALL));
  const client = await clientOf(database.url);
  const restore = await database.mark();
  const next = async () => (await client.query("select nextval('hoarded')")).rows[0].nextval;
  expect([await next(), await next(), await restore(), await next()]).toEqual(['1', '2', undefined, '1']);
});

test('writes in the replica role are undone, the log cannot be emptied, and our own connection may be ended', async () => {
  const database = await copyOf(await sourceWith(SMALL));
  const client = await clientOf(database.url);
  const [before, restore] = [await dump(client), await database.mark()];
  await client.query('set session_replication_role = replica; delete from notes');
  await expect(client.query('truncate fixturesmith.log')).rejects.toThrow('Leave out the schema "fixturesmith"');
  await client.query(
    'select pg_terminate_backend(pid) from pg_stat_activity where datname = current_database() and pid <> pg_backend_pid()',
  );
  await restore();
  expect(await dump(client)).toEqual(before);
});

test("an owner's TRUNCATE of rows that a policy hides is undone", async () => {
  const { url, admin } = await account('createdb');
  await query(
    url,
    'create table hidden as select 1 as n; alter table hidden enable row level security, force row level security',
  );
  const database = await copyOf(url);
  const restore = await database.mark();
  await query(database.url, 'truncate hidden');
  await restore();
  expect(await query(admin.replace(/\w+$/, nameOf(database.url)), 'select n from hidden')).toEqual([{ n: 1 }]);
});
