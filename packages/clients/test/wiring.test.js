import { fromTable, fromTables } from '@fixturesmith/clients';
import { openScope } from '@fixturesmith/node';
import { MikroORM } from '@mikro-orm/postgresql';
import knex from 'knex';
import {
  CamelCasePlugin,
  DummyDriver,
  Kysely,
  MssqlAdapter,
  MssqlQueryCompiler,
  ParseJSONResultsPlugin,
  sql,
} from 'kysely';
import pg from 'pg';
import postgres from 'postgres';
import sqlite3 from 'sqlite3';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { BLOG, FRESH, knexOn, kyselyOn, migrate, mysqlOn, pgOn, postgresOn, sqliteOn } from './connections.js';

const snake = (name) => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
const camel = (name) => name.replace(/_(.)/g, (_, next) => next.toUpperCase());
const mapKeys = (row, map) => Object.fromEntries(Object.entries(row).map(([name, value]) => [map(name), value]));

function using(db) {
  onTestFinished(() => db.close());
  return db;
}

let url;
let outside;
beforeAll(async () => {
  url = await FRESH.postgres();
  outside = pgOn(url);
  await migrate(outside, 'postgres', [
    ...BLOG,
    'create schema billing',
    'create table billing.teams (id bigint generated always as identity primary key, made timestamptz, note text)',
    'create table billing.invoices ($id, payer_id bigint not null references billing.teams, team_id int not null references teams)',
  ]);
  return () => outside.close();
});

const counts = async () =>
  (await outside.run('select (select count(*)::int from teams) + (select count(*)::int from billing.teams) as n'))[0].n;

describe('a client that renames', () => {
  const mappers = {
    wrapIdentifier: (name, wrap) => wrap(snake(name)),
    postProcessResponse: (rows) => (Array.isArray(rows) ? rows.map((row) => mapKeys(row, camel)) : rows),
  };
  test.for([
    [
      'Kysely',
      'teamMembers',
      () => kyselyOn('postgres', url, { plugins: [new CamelCasePlugin(), new ParseJSONResultsPlugin()] }),
    ],
    ['Knex', 'teamMembers', () => knexOn('pg', url, mappers)],
    ['postgres', 'team_members', () => postgresOn(url, { transform: postgres.camel })],
  ])('gets its own names: %s', async ([, table, open]) => {
    const db = using(open());
    const set = fromTables(db.client, ['teams', table]);
    const factory = openScope(set);
    const team = await factory.teams.has(set[table].fields({ displayName: 'Ada' }), 1, { via: 'teamId' }).create();
    expect(await db.rows(table)).toMatchObject([{ displayName: 'Ada', teamId: team.id, address1: expect.any(String) }]);
    expect(await factory[table].create({ address1: 'Here' })).toEqual((await db.rows(table))[1]);
    await expect(factory[table].create({ display_name: 'Ada' })).rejects.toThrow(
      /no field "display_name"[\s\S]*displayName/,
    );
    await factory[table].claim({ displayName: 'Late' });
    await outside.run(`insert into team_members values (default, 'a', 'Late', default, 'b', null, ${team.id})`);
    await factory.$close();
    expect(await counts()).toBe(0);
  });

  test('also where it capitalises every name', async () => {
    const db = using(postgresOn(url, { transform: postgres.pascal }));
    const factory = openScope(fromTables(db.client, ['team_members']));
    expect([await factory.team_members.create({ DisplayName: 'Ada' })]).toEqual(await db.rows('team_members'));
    await factory.$close();
    expect(await counts()).toBe(0);
  });
});

describe('what a client does to its results', () => {
  test("pg's type parsers reach the records, and do not disturb the cleanup", async () => {
    const getTypeParser = (oid) => (oid === 20 ? BigInt : oid === 1184 ? String : pg.types.getTypeParser(oid));
    const db = using(pgOn(url, { types: { getTypeParser } }));
    const factory = openScope({ payer: fromTable(db.client, 'billing.teams') });
    expect(await factory.payer.create({ id: 2n ** 60n + 1n, made: new Date(0) })).toMatchObject({
      id: 2n ** 60n + 1n,
      made: expect.stringMatching(/^19(69|70)-/),
    });
    await factory.$close();
    expect(await counts()).toBe(0);
  });

  test("mysql2's options reach the records, and do not disturb the cleanup", async () => {
    const db = using(
      mysqlOn(await FRESH.mysql(), {
        dateStrings: true,
        supportBigNumbers: true,
        namedPlaceholders: true,
        timezone: '+02:00',
      }),
    );
    await db.run(
      'create table things (id bigint unsigned auto_increment primary key, made datetime not null) auto_increment = 9007199254740993',
    );
    const factory = openScope(fromTables(db.client, ['things']));
    expect(await factory.things.create({ made: new Date(0) })).toEqual({
      id: '9007199254740993',
      made: '1970-01-01 02:00:00',
    });
    await factory.$close();
    expect(await db.rows('things')).toEqual([]);
  });

  test('a row is deleted even if post-processing throws on it', async () => {
    const postProcessResponse = () => {
      throw new Error('unreadable');
    };
    const factory = openScope(fromTables(using(knexOn('pg', url, { postProcessResponse })).client, ['teams']));
    await expect(factory.teams.create()).rejects.toThrow(/unreadable/);
    expect(await counts()).toBe(1);
    await factory.$close();
    expect(await counts()).toBe(0);
  });

  test("a builder's own SQL can stand for a value", async () => {
    const [viaKnex, viaKysely] = [using(knexOn('pg', url)).client, using(kyselyOn('postgres', url)).client];
    const factory = openScope({ a: fromTable(viaKnex, 'billing.teams'), b: fromTable(viaKysely, 'billing.teams') });
    const records = [
      await factory.a.create({ made: viaKnex.fn.now(), note: viaKnex.raw('upper(?)', ['it?']) }),
      await factory.b.create({ made: sql`now()`, note: sql`upper(${'it?'})` }),
    ];
    expect(records).toMatchObject(Array(2).fill({ made: expect.any(Date), note: 'IT?' }));
    await factory.$close();
  });
});

test('a pool goes on after a migration changes a table that it has written to', async () => {
  const db = using(pgOn(url, { max: 1 }));
  await db.run('create table grown (id serial primary key, name text not null)');
  const factory = openScope(fromTables(db.client, ['grown']));
  await factory.grown.create();
  await db.run("alter table grown add note text default 'new'");
  expect(await factory.grown.create()).toMatchObject({ id: 2, note: 'new' });
  await factory.$close();
  expect(await db.rows('grown')).toEqual([]);
});

describe('names with a schema', () => {
  test("tell namesakes apart, and lead to the set's own parents", async () => {
    const { client } = using(pgOn(url));
    const set = fromTables(client, ['public.teams', 'billing.teams', 'billing.invoices']);
    const factory = openScope({ ...set, 'public.teams': set['public.teams'].fields({ name: 'Named' }) });
    const invoice = await factory['billing.invoices'].create();
    expect(factory['public.teams'].created).toEqual([{ id: invoice.team_id, name: 'Named' }]);
    expect(factory['billing.teams'].created).toMatchObject([{ id: invoice.payer_id }]);
    await factory.$close();
    expect(await counts()).toBe(0);
  });

  test("follow Kysely's withSchema", async () => {
    const factory = openScope(
      fromTables(using(kyselyOn('postgres', url)).client.withSchema('billing'), ['teams', 'invoices']),
    );
    const invoice = await factory.invoices.create();
    expect(factory.teams.created).toMatchObject([{ id: invoice.payer_id, note: null }]);
    await factory.$close();
    expect(await counts()).toBe(0);
  });
});

describe('a client that exists only at run time', () => {
  test('is asked for in each scope, also when it is a function itself', async () => {
    let db;
    const set = fromTables(() => db?.client, ['teams']);
    await expect(openScope(set).teams.create()).rejects.toThrow(/returned undefined/);
    for (const open of [() => knexOn('pg', url), () => postgresOn(url), () => sqliteOn(':memory:')]) {
      db = using(open());
      if (db.client.memory) await migrate(db, 'sqlite', BLOG);
      const factory = openScope(set);
      expect([await factory.teams.create()]).toEqual(await db.rows('teams'));
      await factory.$close();
      expect(await db.rows('teams')).toEqual([]);
    }
  });

  const inKnex = (db, work) => db.transaction(work);
  const inPg = async (pool, work) => {
    const client = await pool.connect();
    await client.query('begin');
    await work(client);
    await client.query('commit');
    client.release();
  };
  test.for([
    ['Knex', () => knexOn('pg', url), inKnex],
    ['Kysely', () => kyselyOn('postgres', url), (db, work) => db.transaction().execute(work)],
    ['postgres', () => postgresOn(url), (db, work) => db.begin(work)],
    ['pg', () => pgOn(url), inPg],
  ])('can be a transaction of %s', async ([, open, transact]) => {
    await transact(using(open()).client, async (trx) => {
      const factory = openScope(fromTables(() => trx, ['team_members']));
      await factory.team_members.createMany(2);
      expect(await counts()).toBe(0);
      await factory.$close();
    });
    expect(await counts()).toBe(0);
  });

  test.for([
    ['commit', 1],
    ['rollback', 0],
  ])('is cleaned up after the %s of a Knex transaction', async ([end, stored]) => {
    const trx = await using(knexOn('pg', url)).client.transaction();
    const factory = openScope(fromTables(trx, ['team_members']));
    await factory.team_members.create();
    await trx[end]();
    expect(await counts()).toBe(stored);
    await factory.$close();
    expect(await counts()).toBe(0);
  });
});

test("MikroORM's own Knex serves, and the ORM itself is pointed to it", async () => {
  const orm = await MikroORM.init({ clientUrl: url, discovery: { warnWhenNoEntities: false } });
  onTestFinished(() => orm.close());
  for (const wrong of [orm, orm.em]) expect(() => fromTable(wrong, 'teams')).toThrow(/MikroORM[\s\S]*getKnex/);
  const factory = openScope(fromTables(() => orm.em.getKnex(), ['teams', 'team_members']));
  const member = await factory.team_members.create();
  expect(await orm.em.execute('select id from teams')).toEqual([{ id: member.team_id }]);
  await factory.$close();
  expect(await counts()).toBe(0);
});

describe('refusals', () => {
  const mssql = {
    createAdapter: () => new MssqlAdapter(),
    createDriver: () => new DummyDriver(),
    createQueryCompiler: () => new MssqlQueryCompiler(),
  };
  test.for([
    [() => knex({ client: 'mssql' }), /not mssql/],
    [() => knex({ client: 'cockroachdb' }), /not cockroachdb/],
    [() => new Kysely({ dialect: mssql }), /not Mssql/],
    [() => new sqlite3.Database(':memory:'), /the sqlite3 package[\s\S]*better-sqlite3/],
    [() => new (class Oracle {})(), /an instance of Oracle[\s\S]*Knex or Kysely/],
    [() => 'postgres://me:secret@db/app', /^(?![\s\S]*secret).*a string/],
    [() => Promise.resolve(), /a promise[\s\S]*Await/],
    [() => undefined, /undefined/],
  ])('name the client: %#', ([make, message]) => {
    expect(() => fromTable(make(), 'teams')).toThrow(message);
  });

  test('name a wrong table, list or option', async () => {
    const { client } = outside;
    for (const name of ['', 'billing.', 7, 'a\0b']) expect(() => fromTable(client, name)).toThrow(/not a table's name/);
    expect(() => fromTables(client, 'teams')).toThrow(/got a string as its tables/);
    expect(() => fromTable(client, 'teams', { hooks: false })).toThrow(/hooks/);
    await expect(fromTable(client, 'team').buildAsync()).rejects.toThrow(/"team"[\s\S]*"teams"/);
  });
});
