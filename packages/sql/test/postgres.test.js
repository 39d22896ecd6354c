/** What PostgreSQL can do to a row, or hide, between its insert and its cleanup. */
import { drizzle } from 'drizzle-orm/node-postgres';
import { integer, pgTable, primaryKey, serial, text, uuid } from 'drizzle-orm/pg-core';
import { beforeAll, describe, expect, test } from 'vitest';
import { freshPostgresUrl } from '../../../e2e/servers/index.js';
import { fromTable } from '../../drizzle/src/index.ts';
import { closing, connectPostgres, openScope } from './support.js';

const id = () => serial().primaryKey();
const name = () => text().notNull();
const teams = pgTable('teams', { id: id(), name: name() });
const TEAMS = 'create table teams (id serial primary key, name text not null);';

let url;
let schemas = 0;
beforeAll(async () => {
  url = await freshPostgresUrl();
});

/** A schema of its own. `own` is the factories' connection, and `other` the application's. */
async function given(ddl) {
  const schema = `s${++schemas}`;
  const [own, other] = [await connectPostgres(url), await connectPostgres(url)];
  await other(`create schema ${schema}; set search_path = ${schema}; ${ddl}`);
  await own(`set search_path = ${schema}`);
  const db = drizzle(own.client);
  const open = (table, options) => openScope({ row: fromTable(db, table, options) });
  /** A role that every server has, and that policies apply to. */
  const restrict = () =>
    own(`grant all on schema ${schema} to pg_monitor; grant all on all tables in schema ${schema} to pg_monitor;
      grant all on all sequences in schema ${schema} to pg_monitor; set role pg_monitor`);
  return { schema, own, other, db, open, restrict };
}

describe('the table is the one that was written to', () => {
  test('and not one that inherits from it, with the same key or address', async () => {
    const { open, other } = await given(`${TEAMS} create table logs (name text not null);
      create table old_teams () inherits (teams); insert into old_teams values (1, 'other');
      create table old_logs () inherits (logs); insert into old_logs values ('other')`);
    for (const table of [teams, pgTable('logs', { name: name() })]) {
      const factory = open(table);
      await factory.row.createMany(2);
      await other("update only teams set name = 'edited'");
      expect(await closing(factory)).toBe('');
    }
    expect(await other('select name from teams union all select name from logs')).toEqual(['other', 'other']);
  });

  test('when search_path changes between tests, during one, or to a schema that is new', async () => {
    const { open, own, other, schema } = await given(`${TEAMS} insert into teams values (2, 'other')`);
    const factory = open(teams);
    await factory.row.create();
    await other(`create schema ${schema}b; set search_path = ${schema}b; ${TEAMS} select nextval('teams_id_seq')`);
    await own(`set search_path = ${schema}b`);
    await factory.row.create();
    await other("insert into teams values (1, 'other'), (3, 'adopted')");
    await factory.row.adopt(3);
    await own('set search_path = public');
    expect(await closing(factory)).toBe('');
    expect(await other(`select name from teams union all select name from ${schema}.teams`)).toEqual([
      'other',
      'other',
    ]);
  });

  test('when it is renamed, and another takes its name', async () => {
    const { open, other } = await given(TEAMS);
    const factory = open(teams);
    await factory.row.create({ name: 'same' });
    await other(`alter table teams rename to crews; ${TEAMS} insert into teams (name) values ('same')`);
    expect(await closing(factory)).toBe('');
    expect(await other('select count(*)::int from crews union all select count(*)::int from teams')).toEqual([0, 1]);
  });
});

describe('a key', () => {
  const FIXED = '5b1f0c9e-7a34-4d28-9e6b-c0a1d2e3f478';
  const TRIGGER = `create function fix() returns trigger language plpgsql as $$ begin new.id = '${FIXED}'; return new; end $$;
    create trigger fix before insert on tags for each row execute function fix()`;

  test.each([
    ["the ORM's default", '', uuid().$defaultFn(() => FIXED), ''],
    ["the database's default", `default md5('not random')::uuid`, uuid().defaultRandom(), ''],
    ['a trigger', 'default gen_random_uuid()', uuid().defaultRandom(), TRIGGER],
  ])('that only looks random is no proof: one from %s', async (_, initial, column, more) => {
    const { open, other } = await given(
      `create table tags (id uuid primary key ${initial}, name text not null); ${more}`,
    );
    const factory = open(pgTable('tags', { id: column.primaryKey(), name: name() }));
    const row = await factory.row.create();
    await other(`delete from tags; insert into tags values ('${row.id}', 'other')`);
    expect(await closing(factory)).toMatch(/not provably[\s\S]*private database/);
    expect(await other('select name from tags')).toEqual(['other']);
  });

  test("that holds another's random key is no proof either", async () => {
    const { open, other } =
      await given(`create table users (id uuid primary key); insert into users values ('${FIXED}');
      create table bios (id uuid primary key references users, name text not null)`);
    const factory = open(pgTable('bios', { id: uuid().primaryKey(), name: name() }));
    await factory.row.create({ id: FIXED });
    await other(`delete from bios; insert into bios values ('${FIXED}', 'other')`);
    await other('vacuum bios');
    expect(await closing(factory)).toMatch(/not provably/);
    expect(await other('select name from bios')).toEqual(['other']);
  });

  test.each([
    ['is followed when it changes', ["update pages set slug = 'renamed'"], '', 0],
    [
      'is reported when it has changed without a trace',
      ["update pages set slug = 'renamed'", 'vacuum pages'],
      'under another',
      1,
    ],
    ['of a row that was simply deleted is not', ["delete from pages; insert into pages values ('other')"], '', 1],
  ])('%s', async (_, changes, said, left) => {
    const { open, other } = await given('create table pages (slug text primary key)');
    const factory = open(pgTable('pages', { slug: text().primaryKey() }));
    await factory.row.create();
    for (const change of changes) await other(change);
    expect(await closing(factory)).toEqual(said && expect.stringContaining(said));
    expect(await other('select slug from pages')).toHaveLength(left);
  });

  test.each([
    ['serial', serial()],
    ['uuid default gen_random_uuid()', uuid().defaultRandom()],
  ])('of type %s is followed into another partition', async (type, column) => {
    const { open, other } =
      await given(`create table jobs (id ${type}, state text, primary key (id, state)) partition by list (state);
      create table waiting partition of jobs for values in ('waiting'); create table done partition of jobs for values in ('done')`);
    const factory = open(
      pgTable('jobs', { id: column, state: name() }, (t) => [primaryKey({ columns: [t.id, t.state] })]),
    );
    await factory.row.createMany(2, { state: 'waiting' });
    await other("update jobs set state = 'done'; insert into jobs (state) values ('waiting')");
    expect(await closing(factory)).toBe('');
    expect(await other('select state from jobs')).toEqual(['waiting']);
  });

  test.each(['', 'primary key'])(
    'or an address that a vacuum gave to another row leads to nothing: %s',
    async (key) => {
      const { open, other } = await given(
        `create table jobs (name text ${key}, tries int, created_at timestamptz default now())`,
      );
      const factory = open(pgTable('jobs', { name: name() }));
      await factory.row.create({ name: 'job' });
      for (const step of [
        'delete from jobs',
        'vacuum jobs',
        "insert into jobs values ('job')",
        'update jobs set tries = 1',
      ])
        await other(step);
      await closing(factory);
      expect(await other('select tries from jobs')).toEqual([1]);
    },
  );

  test('whose insert was rolled back is free for others', async () => {
    const { open, own, other } = await given('create table pages (slug text primary key, name text not null, n int)');
    const factory = open(pgTable('pages', { slug: text().primaryKey(), name: name() }));
    await own('begin');
    await factory.row.create({ slug: 'home', name: 'Home' });
    await own('rollback');
    await other("insert into pages values ('home', 'Home', 1)");
    await other('vacuum pages');
    await closing(factory);
    expect(await other('select n from pages')).toEqual([1]);
  });
});

describe('a row that cannot be seen', () => {
  test('is reported if a policy may hide it', async () => {
    const { open, own, restrict } = await given(`${TEAMS} alter table teams enable row level security;
      create policy own on teams using (name = current_setting('app.tenant'))`);
    await restrict();
    const factory = open(teams);
    for (const tenant of ['a', 'b']) {
      await own(`set app.tenant = '${tenant}'`);
      await factory.row.create({ name: tenant });
    }
    expect(await closing(factory)).toMatch(
      /stayed:\n {2}teams 1: it cannot be seen, and a row-level security policy[^\n]*\nGive/,
    );
    expect(await own('reset role; select name from teams')).toEqual(['a']);
  });

  test('is reported if its transaction is still open', async () => {
    const { own, other } = await given(TEAMS);
    let connection = own;
    const db = drizzle({ client: { query: (...args) => connection.client.query(...args) } });
    const factory = openScope({ row: fromTable(db, teams) });
    await own('begin');
    await factory.row.create();
    connection = other;
    expect(await closing(factory)).toMatch(/transaction that wrote it is still open/);
  });
});

describe('a cascade', () => {
  const DOCS =
    'create table docs (id serial primary key, team_id int references teams on delete cascade, hidden bool default false);';
  const POLICY = 'alter table docs enable row level security; create policy shown on docs using (not hidden);';

  test.each([
    ['a policy', POLICY, '', 'row-level security policy'],
    [
      'a missing privilege',
      '',
      'reset role; revoke all on docs from pg_monitor; set role pg_monitor',
      'SELECT privilege',
    ],
  ])('never reaches a row that %s hides, and stops no other delete', async (_, policy, revoke, cause) => {
    const { open, own, other, restrict } = await given(`${TEAMS} ${DOCS} ${policy} insert into docs default values`);
    await restrict();
    await own(revoke);
    const factory = open(teams);
    await factory.row.createMany(3);
    await other('update docs set team_id = 2, hidden = true');
    if (policy) await other('insert into docs (team_id) values (1)');
    expect(await closing(factory)).toMatch(new RegExp(`1 of 3 records.*\n.*${cause} hides\n.*private database`));
    expect([await other('select id from teams'), await other('select id from docs')]).toEqual([[2], [1]]);
  });

  test('never reaches an older row that a transaction, still open, points at ours', async () => {
    const { open, other } = await given(`${TEAMS} ${DOCS} insert into docs default values`);
    const factory = open(teams);
    await factory.row.create();
    await other('begin; update docs set team_id = 1');
    const [said] = await Promise.all([closing(factory), other('select pg_sleep(0.3); commit')]);
    expect(said).toMatch(/docs" still point/);
    expect(await other('select id from docs')).toEqual([1]);
  });

  test.each([
    ['teams', 'teams_0'],
    ['teams_0', 'teams'],
  ])('from a factory on %s is seen through a foreign key to %s', async (written, target) => {
    const { open, other } = await given(`${TEAMS.replace(';', ' partition by range (id);')}
      create table teams_0 partition of teams for values from (0) to (1000);
      ${DOCS.replace('teams', target)} insert into docs default values`);
    const factory = open(pgTable(written, { id: id(), name: name() }));
    await factory.row.createMany(2);
    await other('update docs set team_id = 1; insert into docs (team_id) values (2)');
    expect(await closing(factory)).toMatch(/1 of 2 records.*\n.*docs" still point/);
    expect(await other('select id from docs')).toEqual([1]);
  });

  test.each([{}, { dependents: true }])(
    'reaches a new row whose cached key is below an older one, with %o',
    async (options) => {
      const { open, own, other } = await given(
        `${TEAMS} ${DOCS} alter sequence docs_id_seq cache 20; insert into docs default values`,
      );
      await own('insert into docs default values');
      const factory = open(teams, options);
      await factory.row.create();
      await other('insert into docs (team_id) values (1)');
      expect(await closing(factory)).toBe('');
      expect(await other('select id from docs order by 1')).toEqual([1, 21]);
    },
  );

  test('into a table that offers no proof of age says so', async () => {
    const { open, other } = await given(`${TEAMS} ${DOCS.replace('serial', 'uuid default gen_random_uuid()')}
      insert into docs (hidden) select true from generate_series(1, 5001)`);
    const factory = open(teams);
    await factory.row.create();
    await other('insert into docs (team_id) values (1)');
    expect(await closing(factory)).toMatch(/no proof of their age: the table had over 5,000 rows[\s\S]*created_at/);
  });
});

test('rows in a deferrable cycle of NOT NULL keys go together', async () => {
  const { db, other } = await given(`create table hens (id int primary key, egg int not null);
    create table eggs (id int primary key, hen int not null references hens initially deferred);
    alter table hens add foreign key (egg) references eggs initially deferred;
    insert into hens values (1, 1), (2, 2); insert into eggs values (1, 1), (2, 2)`);
  const define = (table) => fromTable(db, pgTable(table, { id: integer().primaryKey() }));
  const factory = openScope({ hen: define('hens'), egg: define('eggs') });
  await Promise.all([factory.hen.adopt(1), factory.egg.adopt(1)]);
  expect(await closing(factory)).toBe('');
  expect(await other('select id from hens union all select id from eggs')).toEqual([2, 2]);
});

test('a connection that loses its prepared statements, as behind a pooler, goes on without', async () => {
  const { open, own, other } = await given(TEAMS);
  for (let round = 0; round < 3; round++) {
    const factory = open(teams);
    await factory.row.create();
    expect(await closing(factory)).toBe('');
    await own('deallocate all');
  }
  expect(await other('select id from teams')).toEqual([]);
});

test("a delete that is refused does not spoil the test's open transaction", async () => {
  const { open, own } = await given(`${TEAMS} create table docs (team_id int references teams)`);
  const factory = open(teams);
  await own('begin');
  await factory.row.createMany(2);
  await own('insert into docs values (2)');
  expect(await closing(factory)).toMatch(/1 of 2 records/);
  expect(await own('select id from teams')).toEqual([2]);
});

test.each([{}, { dependents: true }])("other workers' inserts and cleanups fail no test, with %o", async (options) => {
  const child = (table, columns) =>
    `create table ${table} (team int not null references teams on delete cascade, ${columns});`;
  const { schema, other } = await given(`${TEAMS} ${child('bios', 'primary key (team)')} ${child('logs', 'line text')}
    ${child('roles', 'role text, primary key (team, role)')} ${child('notes', 'id serial primary key')}
    ${child('files', 'id uuid primary key default gen_random_uuid()')}
    insert into teams (name) values ('seed'); insert into bios values (1); insert into roles values (1, 'admin')`);
  async function worker() {
    const run = await connectPostgres(url);
    await run(`set search_path = ${schema}`);
    const team = fromTable(drizzle(run.client), teams, options);
    for (let round = 0; round < 15; round++) {
      const factory = openScope({ team });
      const row = await factory.team.create();
      await run(`insert into bios values (${row.id}); insert into roles values (${row.id}, 'admin'); insert into notes values (${row.id});
        insert into logs values (${row.id}); insert into files values (${row.id}); update teams set name = 'x' where id = ${row.id}`);
      if (round % 5 === 0) await run('vacuum bios, roles, logs');
      await factory.$close();
    }
  }
  await Promise.all(Array.from({ length: 4 }, worker));
  expect(await other('select name from teams')).toEqual(['seed']);
  expect(await other('select team from bios union all select team from roles')).toEqual([1, 1]);
});

test('a row that has moved is not taken for deleted because a later row of ours had its address', async () => {
  const { open, other } = await given('create table pages (slug text primary key, name text not null)');
  const factory = open(pgTable('pages', { slug: text().primaryKey(), name: name() }));
  await factory.row.create({ slug: 'first' });
  await other("update pages set slug = 'renamed'");
  await other('vacuum (index_cleanup on) pages');
  await factory.row.create();
  expect(await closing(factory)).toMatch(/pages first: no row has this key/);
});
