import { existsSync, rmSync } from 'node:fs';
import { fromTable, fromTables } from '@fixturesmith/clients';
import pg from 'pg';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { closing, database, openScope } from '../../sql/test/support.js';
import { BLOG, CONNECTIONS, knexOn, kyselyOn, migrate, pgOn, sqliteOn } from './connections.js';

const NOTES = 'create table notes (id serial primary key, body text not null)';

describe('a client that is closed before cleanup', () => {
  test.each(CONNECTIONS.filter(({ title }) => !/Kysely|PGlite|Knex on (mysql2|better)|a mysql2 pool/.test(title)))(
    '$title',
    async ({ dialect, open }) => {
      const { url, column, count } = await database(dialect);
      const db = await open(url);
      // Keys that count would make MySQL's first insert wait.
      await migrate(db, dialect, [
        'create table teams (id varchar(36) primary key, name varchar(40) not null)',
        `create table members (id varchar(36) primary key, team_id varchar(36) not null,
        foreign key (team_id) references teams (id))`,
        "insert into teams values ('seed', 'seed')",
      ]);
      const factory = openScope(fromTables(db.client, ['members']));
      await factory.members.createMany(2);
      await db.close();
      expect(await closing(factory)).toBe('');
      expect([await column('select id from teams'), await count('members')]).toEqual([['seed'], 0]);
      await expect(db.rows('teams')).rejects.toThrow();
    },
  );

  test('is replaced where it was, whatever the environment says by now, and the replacement is closed', async () => {
    const { url, count } = await database('postgres', NOTES);
    const { hostname, port, username, password, pathname } = new URL(url);
    onTestFinished(() => vi.unstubAllEnvs());
    vi.stubEnv('PGDATABASE', pathname.slice(1));
    const pool = new pg.Pool({ host: hostname, port, user: username, password, application_name: 'suite' });
    const factory = openScope({ note: fromTable(pool, 'notes') });
    await factory.note.create();
    await pool.end();
    vi.stubEnv('PGDATABASE', 'elsewhere');
    expect([await closing(factory), await count('notes')]).toEqual(['', 0]);
    const sessions = "pg_stat_activity where application_name = 'suite' and datname = current_database()";
    await expect.poll(() => count(sessions)).toBe(0);
  });

  test('passes on its search path and its time zone', async () => {
    const { url, count } = await database(
      'postgres',
      `${NOTES}; insert into notes values (1, 'public'); create schema tenant; set search_path = tenant; ${NOTES};
      create table tags (note_id int references notes, created_at timestamp default now())`,
    );
    const client = new pg.Client(url);
    await client.connect();
    await client.query("set search_path = tenant; set timezone = 'Etc/GMT-9'");
    await client.query(`create function seen() returns trigger language plpgsql as
      $$ begin insert into tags values (null, localtimestamp); return old; end $$;
      create trigger seen after delete on notes for each row execute function seen()`);
    const factory = openScope({ note: fromTable(client, 'notes') });
    await factory.note.create();
    await client.end();
    expect(await closing(factory)).toBe('');
    const inZone = "tenant.tags where created_at > (now() at time zone 'UTC') + interval '8 hours'";
    expect([await count('public.notes'), await count('tenant.notes'), await count(inZone)]).toEqual([1, 0, 1]);
  });

  test("spares the row that took a deleted one's key on SQLite, and still cascades", async () => {
    const { url, column, count } = await database('sqlite');
    const db = knexOn('sqlite3', url);
    await migrate(db, 'sqlite', [
      'pragma foreign_keys = on',
      BLOG[0],
      'create table tags ($id, team_id integer references teams on delete cascade)',
    ]);
    const factory = openScope({ team: fromTable(db.client, 'teams') });
    await factory.team.createMany(2);
    await migrate(db, 'sqlite', [
      'insert into tags (team_id) values (1)',
      'delete from teams where id = 2',
      "insert into teams (name) values ('theirs')",
    ]);
    // Not awaited, as in many a hook.
    void db.close();
    expect(await closing(factory)).toContain('not provably');
    expect([await column('select name from teams'), await count('tags')]).toEqual([['theirs'], 0]);
  });

  test.each(['memory', 'a file that was removed'])('has taken its rows with it, in %s', async (kind) => {
    const url = kind === 'memory' ? ':memory:' : (await database('sqlite')).url;
    const db = sqliteOn(url);
    await migrate(db, 'sqlite', BLOG);
    const factory = openScope({ team: fromTable(db.client, 'teams') });
    await factory.team.create();
    await db.close();
    rmSync(url, { force: true });
    expect([await closing(factory), existsSync(url)]).toEqual(['', false]);
  });

  test('deletes nothing where its settings lead to another database', async () => {
    const table = 'create table notes (id varchar(36) primary key)';
    const [first, used] = [await database('mysql', table), await database('mysql', table)];
    const db = await CONNECTIONS.find(({ title }) => title === 'a mysql2 connection').open(first.url);
    await db.run(`use ${new URL(used.url).pathname.slice(1)}`);
    const factory = openScope({ note: fromTable(db.client, 'notes') });
    const { id } = await factory.note.create();
    await first.outside.exec(`insert into notes values ('${id}')`);
    await db.close();
    expect(await closing(factory)).toContain('closed before cleanup, and its settings lead to another database');
    expect([await first.count('notes'), await used.count('notes')]).toEqual([1, 1]);
  });

  test('names no credential if its login is refused', async () => {
    const { url, outside } = await database('postgres', NOTES);
    const username = new URL(url).pathname.slice(-20);
    await outside.exec(
      `create role "${username}" login password 'hunter2'; grant all on notes, notes_id_seq to "${username}"`,
    );
    const db = pgOn(Object.assign(new URL(url), { username, password: 'hunter2' }).href);
    const factory = openScope({ note: fromTable(db.client, 'notes') });
    await factory.note.create();
    await db.close();
    await outside.exec(`drop owned by "${username}"; drop role "${username}"`);
    const said = await closing(factory);
    expect(said).toMatch(/closed before cleanup, and a new connection failed \(28\w+\)/);
    expect(said).not.toMatch(new RegExp(`hunter2|${username}`));
  });

  test('is told how to order its hooks, if it hides its settings', async () => {
    const db = kyselyOn('postgres', (await database('postgres', NOTES)).url);
    const factory = openScope({ note: fromTable(db.client, 'notes') });
    await factory.note.create();
    await db.close();
    expect(await closing(factory)).toMatch(
      /closed before cleanup.*\n.*factory\.\$close\(\) before you close the client/,
    );
  });
});

test("Kysely's transaction that has ended is named, even in memory", async () => {
  const db = kyselyOn('sqlite', ':memory:');
  onTestFinished(db.close);
  await migrate(db, 'sqlite', BLOG);
  const [factory] = await db.client.transaction().execute(async (trx) => {
    const scope = openScope({ team: fromTable(trx, 'teams') });
    await scope.team.create();
    return [scope];
  });
  expect(await closing(factory)).toMatch(/transaction that ended before cleanup\n.*inside the transaction/);
});
