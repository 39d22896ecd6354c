import { fromTable, fromTables } from '@fixturesmith/clients';
import { openScope } from '@fixturesmith/node';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { BLOG, CONNECTIONS, FRESH, migrate } from './connections.js';

const SAMPLES = {
  postgres: [
    "create type mood as enum ('calm', 'cross')",
    `create table samples ($id, data jsonb not null, doc json not null, big bigint not null, bytes bytea not null,
      seen timestamptz not null, day date not null, flag boolean not null, price numeric(6, 2) not null,
      words text[] not null, moods mood[] not null, flags boolean[] not null, times timestamptz[] not null)`,
  ],
  mysql: [
    `create table samples ($id, data json not null, doc json not null, big bigint not null, bytes blob not null,
      seen datetime(3) not null, day date not null, flag boolean not null, price numeric(6, 2) not null)`,
  ],
  sqlite: [
    `create table samples ($id, data json not null, doc json not null, big bigint not null, bytes blob not null,
      seen datetime not null, day date not null, flag boolean not null, price numeric(6, 2) not null)`,
  ],
};

const ODD_TABLE = 'odd? $1 "`:a';
const ODD_COLUMN = "it's? \\ ?? $2";
const HOSTILE = `'); drop table teams; -- $1 ? ?? :a \\ "`;

describe.for(CONNECTIONS)('$title', ({ title, dialect, open }) => {
  let db;
  let factories;
  beforeAll(async () => {
    db = await open(title === 'PGlite' ? undefined : await FRESH[dialect]());
    await migrate(db, dialect, [...BLOG, ...SAMPLES[dialect], 'create table blanks ($id)']);
    await db.run("insert into teams (name) values ('Bystanders')");
    factories = fromTables(db.client, ['teams', 'team_members', 'samples', 'blanks']);
  });
  afterAll(() => db.close());

  const rawRows = async (text) => {
    const found = await db.run(text);
    return found.rows ?? (Array.isArray(found[0]) ? found[0] : found);
  };

  test('builds only once it has read the catalogue', async () => {
    expect(() => factories.teams.build()).toThrow(/buildAsync/);
    expect(await factories.team_members.buildAsync()).toMatchObject({ email: expect.stringContaining('@') });
    expect(factories.teams.build().name).toEqual(expect.any(String));
    expect(await db.rows('team_members')).toEqual([]);
  });

  test("gives what the client's own select gives, and deletes it and nothing else", async () => {
    const factory = openScope(factories);
    const members = await factory.team_members.createMany([{}, { role: 'admin' }, { display_name: HOSTILE }]);
    expect(members).toEqual(await db.rows('team_members'));
    expect(members).toMatchObject([{ role: 'member' }, { role: 'admin' }, { display_name: HOSTILE }]);
    expect(members.map(({ team_id }) => team_id)).toEqual(factory.teams.created.map(({ id }) => id));
    expect([await factory.samples.create()]).toEqual(await db.rows('samples'));
    expect(await factory.blanks.createMany(2)).toEqual(await db.rows('blanks'));
    await db.run("update team_members set role = 'changed'");
    await factory.$close();
    for (const table of ['team_members', 'samples', 'blanks']) expect(await db.rows(table)).toEqual([]);
    expect(await db.rows('teams')).toEqual([{ id: 1, name: 'Bystanders' }]);
  });

  test('stores JSON, arrays, dates, bytes and 64-bit numbers as they are given', async () => {
    const factory = openScope(factories);
    const seen = new Date('2024-02-29T23:30:15.250Z');
    const lists = { words: ['a,b', 'say "hi" \\', null], moods: ['cross'], flags: [true, false], times: [seen] };
    const jsons = [{ list: [1, 'two'], quote: HOSTILE }, [1, { a: null }], [], [true], true, 7, 'plain text'];
    const given = { big: 2n ** 63n - 1n, bytes: new Uint8Array([0, 39, 92, 255]), seen, flag: false };
    const [record] = await factory.samples.createMany(
      jsons.map((data) => ({ ...given, data, doc: data, ...(dialect === 'postgres' && lists) })),
    );
    const text = (column) => `cast(${column} as ${dialect === 'mysql' ? 'char' : 'text'}) as ${column}`;
    const stored = await rawRows(`select ${['data', 'doc', 'big'].map(text)} from samples order by id`);
    expect(stored.map(({ data, doc }) => [JSON.parse(data), JSON.parse(doc)])).toEqual(jsons.map((one) => [one, one]));
    expect(stored[0].big).toBe('9223372036854775807');
    expect([[...record.bytes], new Date(record.seen), Number(record.flag)]).toEqual([[0, 39, 92, 255], seen, 0]);
    if (dialect === 'postgres') {
      const { moods, ...parsed } = lists;
      expect(record).toMatchObject(parsed);
      expect(await rawRows('select moods::text from samples limit 1')).toEqual([{ moods: `{${moods}}` }]);
    }
    await factory.$close();
    expect(await db.rows('samples')).toEqual([]);
  });

  test('keeps names as text, in a table that a later migration adds', async () => {
    const name = `"${ODD_TABLE.replaceAll('"', '""')}"`;
    await migrate(db, dialect, [`create table ${name} ($id, "${ODD_COLUMN}" varchar(60) not null, other varchar(9))`]);
    const factory = openScope({ odd: fromTable(db.client, ODD_TABLE) });
    const record = await factory.odd.create({ [ODD_COLUMN]: HOSTILE, other: 'x' });
    expect(record).toEqual({ id: 1, [ODD_COLUMN]: HOSTILE, other: 'x' });
    await factory.$close();
    await migrate(db, dialect, [`create view odd_rows as select id from ${name}`]);
    expect(await db.rows('odd_rows')).toEqual([]);
  });

  if (dialect !== 'mysql') {
    test('writes a cycle of deferrable keys in one transaction', async () => {
      const key = (table) => `references ${table} deferrable initially deferred`;
      const isEarly = dialect === 'sqlite';
      await migrate(db, dialect, [
        `create table hens ($id, egg_id integer not null ${isEarly ? key('eggs') : ''})`,
        `create table eggs ($id, hen_id integer not null ${key('hens')})`,
        ...(isEarly ? [] : [`alter table hens add foreign key (egg_id) ${key('eggs')}`]),
      ]);
      const factory = openScope(fromTables(db.client, ['hens', 'eggs']));
      const hen = await factory.hens.create();
      expect(await db.rows('eggs')).toEqual([{ id: hen.egg_id, hen_id: hen.id }]);
      await factory.$close();
      expect(await db.rows('eggs')).toEqual([]);
    });
  }

  test('updates a row for `into`, and quotes no value of a refused batch', async () => {
    const factory = openScope(factories);
    const member = await factory.team_members.has(factories.team_members, 1, { into: 'mentor_id' }).create();
    expect((await db.rows('team_members')).find(({ id }) => id === member.id)).toEqual(member);
    expect(member.mentor_id).toEqual(expect.any(Number));
    const error = await factory.team_members.create({ email: member.email, display_name: 'Secret' }).catch((e) => e);
    expect(error.message).toMatch(/could not be stored[\s\S]*seq/);
    expect(error.message + JSON.stringify({ ...error.cause, detail: '' })).not.toContain('Secret');
    await factory.$close();
    expect(await db.rows('team_members')).toEqual([]);
  });
});
