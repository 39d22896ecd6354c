/** A cycle is written and deleted all or none, on a connection that the application is writing on too. */
import Sqlite from 'better-sqlite3';
import { drizzle as onSqlite } from 'drizzle-orm/better-sqlite3';
import { drizzle } from 'drizzle-orm/node-postgres';
import * as pgCore from 'drizzle-orm/pg-core';
import * as sqliteCore from 'drizzle-orm/sqlite-core';
import { openScope } from 'fixturesmith';
import { fromTable as fromDrizzle } from 'fixturesmith/drizzle';
import { fromModel as fromPrisma } from 'fixturesmith/prisma';
import { fromModel as fromSequelize } from 'fixturesmith/sequelize';
import { fromTable } from 'fixturesmith/sql';
import { fromEntity } from 'fixturesmith/typeorm';
import knex from 'knex';
import pg from 'pg';
import { DataTypes, Sequelize } from 'sequelize';
import { DataSource, EntitySchema } from 'typeorm';
import { describe, expect, onTestFinished, test } from 'vitest';
import { closing, database } from '../../../packages/sql/test/support.js';
import { generatePrisma } from '../conformance/harness.js';
import { prismaOn } from '../conformance/stores/prisma.js';

const later = (table) => `references ${table} deferrable initially deferred`;
const REST = `code int not null unique, farm int ${later('farms')}`;
const TABLES = {
  sqlite: `create table farms (id integer primary key); create table logs (n int);
    create table hens (id integer primary key, other int not null ${later('eggs')}, ${REST});
    create table eggs (id integer primary key, other int not null references hens on delete restrict, ${REST})`,
  postgres: `create table farms (id int primary key); create table logs (n int);
    create table hens (id serial primary key, other int not null, ${REST});
    create table eggs (id serial primary key, other int not null references hens, ${REST});
    alter table hens add foreign key (other) ${later('eggs')}`,
};
const columns = (id, required, optional) => ({ id, other: required(), code: required(), farm: optional });
const drizzleTable = (table, { integer }, id, name) =>
  table(
    name,
    columns(id.primaryKey(), () => integer().notNull(), integer()),
  );

async function onPg(url, define, first = 'select') {
  const client = new pg.Client(url);
  await client.connect();
  await client.query(first);
  onTestFinished(() => client.end());
  return { define: define(client), run: async (text) => (await client.query(text)).rows };
}

function onHandle(url, define) {
  const db = new Sqlite(url);
  return { define: define(db), run: async (text) => db.prepare(text)[text.startsWith('select') ? 'all' : 'run']() };
}

const plain = (client) => (name) => fromTable(client, name);
const pgDrizzle = (client, db = drizzle(client)) => {
  return (name) => fromDrizzle(db, drizzleTable(pgCore.pgTable, pgCore, pgCore.serial(), name));
};

const CLIENTS = {
  'postgres: a pg client': (url) => onPg(url, plain),
  'postgres: a pg client in a transaction': (url) => onPg(url, plain, 'begin'),
  'postgres: Drizzle on a pg client': (url) => onPg(url, pgDrizzle),
  'postgres: Drizzle on a pg client in a transaction': (url) => onPg(url, pgDrizzle, 'begin'),
  'sqlite: better-sqlite3': (url) => onHandle(url, plain),
  'sqlite: Drizzle': (url) =>
    onHandle(url, (client, db = onSqlite(client)) => {
      return (name) => fromDrizzle(db, drizzleTable(sqliteCore.sqliteTable, sqliteCore, sqliteCore.integer(), name));
    }),
  async 'sqlite: a transaction of Knex'(filename) {
    const db = knex({ client: 'better-sqlite3', connection: { filename }, useNullAsDefault: true });
    const trx = await db.transaction();
    onTestFinished(() => trx.commit().then(() => db.destroy()));
    return { define: plain(trx), run: (text) => trx.raw(text) };
  },
  async 'sqlite: TypeORM'(url) {
    const all = columns({ type: Number, primary: true, generated: true }, () => ({ type: Number }), {
      type: Number,
      nullable: true,
    });
    const entities = ['hens', 'eggs'].map((name) => new EntitySchema({ name, columns: all }));
    const source = await new DataSource({ type: 'better-sqlite3', database: url, entities }).initialize();
    onTestFinished(() => source.destroy());
    return {
      define: (name) => fromEntity(source, entities[Number(name === 'eggs')]),
      run: (text) => source.query(text),
    };
  },
  async 'sqlite: Sequelize in memory'() {
    const sequelize = new Sequelize({ dialect: 'sqlite', logging: false, define: { timestamps: false } });
    for (const statement of TABLES.sqlite.split(';')) await sequelize.query(statement.trim());
    const type = DataTypes.INTEGER;
    const all = () =>
      columns({ type, primaryKey: true, autoIncrement: true }, () => ({ type, allowNull: false }), type);
    return {
      define: (name) => fromSequelize(sequelize.define(name, all())),
      run: async (text) => (await sequelize.query(text))[0],
    };
  },
  async 'sqlite: Prisma'(url) {
    const model = (name) =>
      `model ${name} {\nid Int @id @default(autoincrement())\nother Int\ncode Int\nfarm Int?\n}\n`;
    const dir = await generatePrisma(`generator client {\nprovider = "prisma-client-js"\noutput = "./client"\n}
      datasource db {\nprovider = "sqlite"\n}\n${model('hens')}${model('eggs')}`);
    const prisma = prismaOn({ dialect: 'sqlite', url, client: `${dir}/client` });
    onTestFinished(() => prisma.$disconnect());
    return { define: (name) => fromPrisma(prisma, name), run: (text) => prisma.$queryRawUnsafe(text) };
  },
};

/** Runs the work while the application inserts as often as it can. Gives its outcome, and how many inserts were lost. */
async function amidWrites(run, work) {
  await run('delete from logs');
  let [isDone, written] = [false, 0];
  const writing = (async () => {
    for (; !isDone && written < 2000; written++) await run('insert into logs values (1)');
  })();
  const outcome = await work().catch(({ message }) => message);
  isDone = true;
  await writing;
  return [outcome, written - (await run('select n from logs')).length];
}

describe.for(Object.keys(CLIENTS))('on %s', (title) => {
  test('a cycle that is refused leaves none of its rows, and all of the application', async () => {
    const [dialect] = title.split(':');
    const { define, run } = await CLIENTS[title]((await database(dialect, TABLES[dialect])).url);
    if (dialect === 'sqlite') await run('pragma synchronous = off').catch(() => {});
    const factory = openScope({ hen: define('hens'), egg: define('eggs') });
    const rows = () => run('select code from hens union all select code from eggs');
    const refused = async (create, reason) => {
      expect(await amidWrites(run, create)).toEqual([expect.stringMatching(reason), 0]);
      expect(await rows()).toHaveLength(2);
    };
    await factory.hen.create({ code: 1 });
    await run('update eggs set code = 1');
    await refused(() => factory.hen.create({ code: 1 }), /unique/i);
    await refused(() => factory.egg.create({ code: 1 }), /unique/i);
    // Within the user's transaction, only its commit checks.
    if (!/postgres.*transaction/.test(title)) await refused(() => factory.hen.create({ farm: 404 }), /foreign key/i);
    expect(await amidWrites(run, () => closing(factory))).toEqual(['', 0]);
    expect(await rows()).toEqual([]);
  });
});

test("on SQLite, a cycle whose delete is refused stays whole, as do the application's rows", async () => {
  const { url, count } = await database(
    'sqlite',
    `${TABLES.sqlite}; create trigger keep before delete on hens begin select raise(abort, 'kept'); end`,
  );
  const { define, run } = onHandle(url, plain);
  await run('pragma synchronous = off');
  const factory = openScope({ hen: define('hens') });
  await factory.hen.create();
  expect(await amidWrites(run, () => closing(factory))).toEqual([expect.stringContaining('2 of 2 records'), 0]);
  expect([await count('hens'), await count('eggs')]).toEqual([1, 1]);
});
