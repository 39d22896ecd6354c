/** What a delete reaches through the database's own rules, and how an older row can come to be in its way. */
import { setTimeout as sleep } from 'node:timers/promises';
import mysql from 'mysql2/promise';
import { describe, expect, onTestFinished, test } from 'vitest';
import { fromTable } from '../../clients/src/index.ts';
import { given } from './given.js';
import { closing } from './support.js';
import { DIALECTS, openScope } from './values/support.js';

const OLDER = /rows in "notes" still point at .* would reach rows that may be older/;
const USERS = 'create table users (ID);';
const FOLDERS = `${USERS} create table folders (ID, owner int, owner -> users on delete cascade);
  create table notes (ID, owner int, folder int, owner -> users on delete cascade, folder -> folders on delete cascade);
  insert into notes (folder) values (null)`;

describe('a row points at ours as its foreign key compares them', () => {
  test.for([
    ['sqlite', 'text collate nocase', 'text', 'ada@x.io'],
    ['postgres', 'char(12)', 'text', 'Ada@x.io '],
    ['postgres', 'text collate "C"', 'varchar(20) collate "POSIX"', 'Ada@x.io'],
  ])('%s: %s and %s', async ([dialect, parent, child, value]) => {
    const { factory, open, exec, column } = await given(
      dialect,
      `create table users (email ${parent} primary key);
      create table notes (ID, email ${child} references users (email) on delete cascade);
      insert into notes (email) values (null)`,
      ['users'],
    );
    await factory.users.create({ email: 'Ada@x.io' });
    await exec(`insert into notes (email) values ('${value}')`);
    expect(await closing(factory)).toBe('');

    const again = open();
    await again.users.create({ email: 'Ada@x.io' });
    await exec(`update notes set email = '${value}'`);
    expect(await closing(again)).toMatch(OLDER);
    expect(await column('select id from notes')).toEqual([1]);
  });
});

describe.for(DIALECTS)('on %s', (dialect) => {
  const MOMENT = { postgres: 'timestamptz', mysql: 'datetime(6)', sqlite: 'datetime' }[dialect];
  const NOW = { postgres: 'now()', mysql: 'utc_timestamp(6)', sqlite: "strftime('%Y-%m-%d %H:%M:%f')" }[dialect];
  const notes = (key) =>
    `${USERS} create table notes (${key}, owner int, created_at ${MOMENT}, owner -> users on delete cascade);`;

  test.for([
    ['counts', 'ID', undefined],
    ['is given', 'id int primary key', undefined],
    ['counts, with dependents', 'ID', { dependents: true }],
  ])('an older row stays when an update renews its date, if its key %s', async ([, key, options]) => {
    const seed = "insert into notes (id, created_at) values (1, '2020-01-01');";
    const counted = dialect === 'postgres' && key === 'ID' ? "select setval('notes_id_seq', 1)" : '';
    const { factory, exec, count } = await given(dialect, notes(key) + seed + counted, ['users'], options);
    const user = await factory.users.create();
    await sleep(20);
    await exec(`update notes set owner = ${user.id}, created_at = ${NOW}`);
    await sleep(5);
    expect(await closing(factory)).toMatch(OLDER);
    expect(await count('notes')).toBe(1);
  });

  test('a date shows a row to be new when its counter is behind the keys that were there', async () => {
    const { factory, exec, count } = await given(dialect, `${notes('ID')} insert into notes (id) values (9000)`, [
      'users',
    ]);
    const user = await factory.users.create();
    await sleep(20);
    if (dialect === 'mysql') await exec('truncate notes');
    if (dialect === 'sqlite') await exec("delete from notes; delete from sqlite_sequence where name = 'notes'");
    await exec(`insert into notes (owner, created_at) values (${user.id}, ${NOW})`);
    await sleep(5);
    expect(await closing(factory)).toBe('');
    expect(await count('users')).toBe(0);
  });

  test.for(['owner', 'folder'])('an older row that gets a new %s just before the delete stays', async (link) => {
    const { factory, client, exec, count } = await given(dialect, FOLDERS, ['users']);
    const { id } = await factory.users.create();
    await exec(`insert into folders (owner) values (${id})`);
    let moved;
    const method = { postgres: 'query', mysql: 'query', sqlite: 'prepare' }[dialect];
    const send = client[method].bind(client);
    client[method] = (statement, ...rest) => {
      if (!/delete .*count\(\*\)/s.test(statement.text ?? statement.sql ?? statement)) return send(statement, ...rest);
      moved ??= exec(`update notes set ${link} = 1`);
      return dialect === 'sqlite' ? send(statement) : moved.then(() => send(statement, ...rest));
    };
    expect(await closing(factory)).toMatch(OLDER);
    expect(await count('notes')).toBe(1);
  });

  test('SET NULL does not go on, by ON UPDATE CASCADE, to an older row', async () => {
    const { factory, exec, column } = await given(
      dialect,
      `${USERS} create table cards (ID, owner int unique, owner -> users on delete set null);
      create table logs (ID, owner int, foreign key (owner) references cards (owner) on update cascade);
      insert into logs (owner) values (null)`,
      ['users'],
    );
    const [linked, free] = await factory.users.createMany(2);
    await exec(`insert into cards (owner) values (${linked.id}), (${free.id}); update logs set owner = ${linked.id}`);
    expect(await closing(factory)).toMatch(/1 of 2 records[\s\S]*rows in "logs" still point at its rows in "cards"/);
    expect(await column('select owner from logs')).toEqual([linked.id]);
  });

  // MySQL checks each row as it goes, by the names or the ages of the keys, so issues are the first by both.
  test('a link without a rule is not in the way if the cascade takes its row too', async () => {
    const link = dialect === 'sqlite' ? '' : 'alter table issues add project -> projects';
    const { factory, open, exec, count } = await given(
      dialect,
      `create table orgs (ID);
      create table issues (ID, org int, project int not null, org -> orgs on delete cascade ${link ? '' : ', project -> projects'});
      create table projects (ID, org int not null, org -> orgs on delete cascade); ${link}`,
      ['orgs', 'projects'],
    );
    const { id, org } = await factory.projects.create();
    await exec(`insert into issues (org, project) values (${org}, ${id})`);
    expect(await closing(factory)).toBe('');
    expect(await count('orgs')).toBe(0);

    const again = open();
    const kept = await again.projects.create();
    await exec(`insert into issues (project) values (${kept.id})`);
    expect(await closing(again)).toMatch(/2 of 2 records[\s\S]*rows in "issues" still point at it/);
    expect(await count('issues')).toBe(1);
  });

  test('a row that points at itself goes, and the rules apply to its new children', async () => {
    const { factory, exec, count, column } = await given(
      dialect,
      `create table users (ID, maker int not null, maker -> users);
      create table sessions (ID, owner int not null, owner -> users on delete cascade);
      create table notes (ID, owner int, owner -> users on delete set null)`,
      ['users'],
    );
    const { id } = await factory.users.create();
    await exec(`insert into sessions (owner) values (${id}); insert into notes (owner) values (${id})`);
    expect(await closing(factory)).toBe('');
    expect([await count('users'), await count('sessions'), await column('select owner from notes')]).toEqual([
      0,
      0,
      [null],
    ]);
  });

  test('a row goes that points at a new row of its own cascade', async () => {
    const link = dialect === 'sqlite' ? '' : 'alter table users add org -> orgs';
    const { factory, exec, count } = await given(
      dialect,
      `create table users (ID, org int ${link ? '' : ', org -> orgs'});
      create table orgs (ID, owner int not null, owner -> users on delete cascade); ${link}`,
      ['users'],
    );
    const { id } = await factory.users.create();
    await exec(`insert into orgs (owner) values (${id}); update users set org = 1`);
    expect(await closing(factory)).toBe('');
    expect([await count('users'), await count('orgs')]).toEqual([0, 0]);
  });

  test('a row whose key moved is deleted or reported, though another of ours took that key', async () => {
    const ddl = 'create table tags (id varchar(9) primary key, name varchar(40) not null unique)';
    const { factory, client, count } = await given(dialect, ddl, ['tags']);
    await factory.tags.create({ id: 'a' });
    await client[dialect === 'sqlite' ? 'exec' : 'query']("update tags set id = 'b'");
    await factory.tags.create({ id: 'a' });
    const said = await closing(factory);
    // Only MySQL keeps no trace of the move.
    expect([await count('tags'), /under another|not provably/.test(said)]).toEqual(
      dialect === 'mysql' ? [1, true] : [0, false],
    );
  });

  test('rows without a key that are exactly alike all go', async () => {
    const { factory, count } = await given(dialect, 'create table logs (line varchar(9) not null)', ['logs']);
    await factory.logs.createMany(5, { line: 'same' });
    expect([await closing(factory), await count('logs')]).toEqual(['', 0]);
  });

  test("create takes over a row that the parent's trigger made, and never one that it handed on", async () => {
    const body = `update seats set owner = new.id where owner is null;
      insert into seats (label, owner) select 'made', new.id from users
      where id = new.id and not exists (select 1 from seats where owner = new.id);`;
    const trigger =
      dialect === 'postgres'
        ? `create function seat() returns trigger language plpgsql as $$ begin ${body} return new; end $$;
          create trigger seat after insert on users for each row execute function seat()`
        : `create trigger seat after insert on users for each row begin ${body} end`;
    const { factory, open, column } = await given(
      dialect,
      `${USERS} create table seats (ID, label varchar(20), owner int unique, owner -> users);
      insert into seats (label) values ('older'); ${trigger}`,
      ['users', 'seats'],
    );
    const first = await factory.users.create();
    await expect(factory.seats.create({ owner: first.id, label: 'ours' })).rejects.toThrow(/unique|duplicate/i);

    const again = open();
    const second = await again.users.create();
    expect(await again.seats.create({ owner: second.id, label: 'ours' })).toMatchObject({ label: 'ours' });
    expect(await closing(again)).toBe('');
    expect(await closing(factory)).toMatch(/rows in "seats" still point at it/);
    expect(await column('select label from seats')).toEqual(['older']);
  });
});

test.for(['postgres', 'sqlite'])('on %s, a reply goes with the comment that the cascade takes', async (dialect) => {
  const { factory, exec, count } = await given(
    dialect,
    'create table posts (ID); create table comments (ID, post int, parent int, post -> posts on delete cascade, parent -> comments)',
    ['posts'],
  );
  const { id } = await factory.posts.create();
  await exec(`insert into comments (post, parent) values (${id}, null), (${id}, 1)`);
  expect(await closing(factory)).toBe('');
  expect(await count('comments')).toBe(0);
});

test.for([
  ['postgres', 'owner'],
  ['postgres', 'folder'],
  ['mysql', 'owner'],
  ['mysql', 'folder'],
])('on %s, cleanup waits for a transaction that gives an older row a new %s', async ([dialect, link]) => {
  const { factory, exec, count } = await given(dialect, FOLDERS, ['users']);
  const { id } = await factory.users.create();
  await exec(`insert into folders (owner) values (${id})`);
  await exec(`begin; update notes set ${link} = 1`);
  const [said] = await Promise.all([closing(factory), sleep(300).then(() => exec('commit'))]);
  expect(said).toMatch(OLDER);
  expect(await count('notes')).toBe(1);
});

test('on postgres, an older row stays that is moved after a vacuum, though its former parent is gone', async () => {
  const { factory, exec, count } = await given(
    'postgres',
    `${USERS} create table notes (owner int primary key, owner -> users on delete cascade);
    insert into users values (9000); insert into notes values (9000)`,
    ['users'],
  );
  const { id } = await factory.users.create();
  await exec('vacuum notes');
  await exec(`update notes set owner = ${id}; delete from users where id = 9000`);
  expect(await closing(factory)).toMatch(OLDER);
  expect(await count('notes')).toBe(1);
});

test('on sqlite, a row is reported that another connection moved, if its old key was then used and freed', async () => {
  const ddl = 'create table tags (id text primary key, name text not null unique)';
  const { factory, client, exec, count } = await given('sqlite', ddl, ['tags']);
  await factory.tags.createMany([{ id: 'a' }, { id: 'deleted' }]);
  await exec("update tags set id = 'b' where id = 'a'");
  client.exec("insert into tags values ('a', 'other'); delete from tags where id <> 'b'");
  expect((await closing(factory)).match(/tags \w+: .*/g)).toEqual([
    expect.stringMatching(/^tags a: .* under another$/),
  ]);
  expect(await count('tags')).toBe(1);
});

test('on sqlite, create does not replace a row that has its unique value', async () => {
  const { factory, column } = await given(
    'sqlite',
    `create table roles (id integer primary key on conflict replace, name text collate nocase not null unique on conflict replace);
    insert into roles values (1, 'admin')`,
    ['roles'],
  );
  await expect(factory.roles.create({ name: 'ADMIN' })).rejects.toThrow(
    /"name", and ON CONFLICT REPLACE would delete it/,
  );
  await expect(factory.roles.create({ id: 1 })).rejects.toThrow(/"id", and ON CONFLICT REPLACE/);
  await factory.roles.createMany(2);
  expect([await closing(factory), await column('select name from roles')]).toEqual(['', ['admin']]);
});

test.for(['postgres', 'mysql'])("on %s, cleanup does not wait for another's rows in small tables", async (dialect) => {
  const { table, exec, count } = await given(dialect, FOLDERS, []);
  const factory = openScope({ users: table('users') }, { cleanupTimeout: 5000 });
  const users = await factory.users.createMany(6);
  for (const { id } of users.slice(3)) await exec(`insert into folders (owner) values (${id})`);
  await exec(`begin; insert into users (id) values (100); insert into folders (id, owner) values (100, 100);
    insert into notes (owner, folder) values (100, 100)`);
  const said = await closing(factory);
  await exec('commit');
  expect([said, await count('users'), await count('folders')]).toEqual(['', 1, 1]);
});

test('on mysql, cleanup inside a transaction spares a row that was pointed at ours after its snapshot', async () => {
  const { url, exec, count } = await given('mysql', FOLDERS, []);
  const client = await mysql.createConnection(url);
  onTestFinished(() => client.end());
  const factory = openScope({ users: fromTable(client, 'users') });
  const { id } = await factory.users.create();
  await client.query('start transaction with consistent snapshot');
  await exec(`update notes set owner = ${id}`);
  expect(await closing(factory)).toMatch(/1 of 1 record/);
  await client.query('commit');
  expect(await count('notes')).toBe(1);
});

test('on mysql, a column that every update sets is no creation date', async () => {
  const renewed = 'created_at timestamp(6) not null default now(6) on update now(6)';
  const { factory, exec, count } = await given(
    'mysql',
    `create table users (ID, email varchar(80) not null unique, n int, ${renewed});
    create table notes (owner int, ${renewed}, owner -> users on delete cascade); insert into notes () values ()`,
    ['users'],
  );
  const [, pointedAt] = await factory.users.createMany(2);
  await sleep(20);
  await exec(`update users set n = 1; update notes set owner = ${pointedAt.id}`);
  expect(await closing(factory)).toMatch(/^CleanupError: 1 of 2 records/);
  expect([await count('users'), await count('notes')]).toEqual([1, 1]);
});
