/** What an ORM's schema leaves out, and what only it knows. */
import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { relations } from 'drizzle-orm';
import { drizzle as onSqlite } from 'drizzle-orm/better-sqlite3';
import { drizzle } from 'drizzle-orm/node-postgres';
import { customType, integer, pgTable, serial, uuid } from 'drizzle-orm/pg-core';
import * as lite from 'drizzle-orm/sqlite-core';
import { DataTypes, Sequelize } from 'sequelize';
import { expect, onTestFinished, test } from 'vitest';
import { generatePrisma } from '../../../../e2e/test/conformance/harness.js';
import { prismaOn } from '../../../../e2e/test/conformance/stores/prisma.js';
import { fromTable } from '../../../drizzle/src/index.ts';
import { fromModels as fromPrisma } from '../../../prisma/src/index.ts';
import { fromModel } from '../../../sequelize/src/index.ts';
import { database, failuresOf, scoped } from './support.js';

async function connect(tables, schema) {
  const place = await database('postgres', tables);
  const statements = [];
  const db = drizzle(place.url, { schema, logger: { logQuery: (sql) => statements.push(sql) } });
  const sequelize = new Sequelize(place.url, { logging: false, define: { timestamps: false } });
  onTestFinished(() => Promise.all([db.$client.end(), sequelize.close()]));
  const counts = async (...names) => {
    const all = [];
    for (const name of names) all.push(await place.count(name));
    return all;
  };
  return { ...place, db, sequelize, statements, counts };
}

test('takes NOT NULL, keys, indexes and types from the migration, and builds without it', async () => {
  const { sequelize, counts } = await connect(`
    create schema auth; create type size as enum ('s', 'l');
    create table auth.owners (id int generated always as identity primary key, ok boolean not null, at timestamptz not null,
      tags text[] not null, data jsonb not null, secret bytea not null);
    create table barns (id serial primary key, label varchar(4) not null, token uuid not null, size size not null);
    create unique index on barns (lower(label)) where size is not null;
    create table goats (id serial primary key, barn int not null references barns, owner int not null references auth.owners);
    create table pens (id serial primary key, hidden text not null)`);
  const Barn = sequelize.define('barn', { label: DataTypes.STRING, token: DataTypes.STRING, size: DataTypes.STRING });
  const goat = fromModel(sequelize.define('goat', { barn: DataTypes.INTEGER, owner: DataTypes.INTEGER }));
  expect(goat.attrs()).toEqual({});
  await scoped({ goat, barn: fromModel(Barn) }, async (factory) => {
    await factory.goat.createMany(30);
    await factory.barn.has(goat, 2).create();
    expect(await counts('goats', 'barns', 'auth.owners')).toEqual([32, 31, 32]);
    expect(Object.keys(await factory.barn.draft())).toEqual(['label', 'token', 'size']);
    expect(factory.barn.attrs()).toEqual({});
  });
  expect(await counts('goats', 'barns', 'auth.owners')).toEqual([0, 0, 0]);

  expect((await failuresOf({ pen: fromModel(sequelize.define('pen', {})) })).pen).toMatch(
    /no field for the column "hidden". Add one/,
  );
  expect(await failuresOf({ pen: fromModel(sequelize.define('pen', { hidden: DataTypes.TEXT })) })).toEqual({});
});

test('reads the catalogue once, whatever the number of records', async () => {
  const { db, statements } = await connect(
    'create table dice (id serial primary key, n int not null check (n between 1 and 6))',
  );
  const die = fromTable(db, pgTable('dice', { id: serial().primaryKey(), n: integer().notNull() }));
  await scoped({ die }, async (factory) => {
    await factory.die.create();
    statements.length = 0;
    await factory.die.create();
    await factory.die.draft();
    expect(statements).toEqual([expect.stringMatching(/^insert/)]);
  });
});

test('makes no parent for a key whose default is null, and no mark of a soft delete', async () => {
  const { db, sequelize, count } = await connect(`create table users (id serial primary key);
    create table docs (id serial primary key, editor int default null references users, "createdAt" timestamptz, "updatedAt" timestamptz,
      "deletedAt" timestamptz, reason text, check (("deletedAt" is null) = (reason is null)))`);
  const Doc = sequelize.define('doc', { reason: DataTypes.TEXT }, { timestamps: true, paranoid: true });
  const docs = pgTable('docs', { id: serial().primaryKey(), editor: integer().default(null) });
  await scoped({ one: fromTable(db, docs), other: fromModel(Doc, { fill: 'all' }) }, async (factory) => {
    await factory.one.create();
    await factory.other.create();
    expect([await Doc.count(), await count('users')]).toEqual([2, 0]);
  });
});

test("fills Drizzle's custom types in the form that they convert from", async () => {
  const { db } = await connect(`create extension citext; create domain grade as int check (value > 900);
    create table vaults (id serial primary key, login citext unique, secret bytea, doc text, grade grade, words tsvector)`);
  const custom = (name, conversions) => customType({ dataType: () => name, ...conversions })().notNull();
  const vaults = pgTable('vaults', {
    id: serial().primaryKey(),
    login: custom('citext', { toDriver: (value) => value }),
    secret: custom('bytea', {
      toDriver: (hex) => Buffer.from(hex, 'hex'),
      fromDriver: (bytes) => bytes.toString('hex'),
    }),
    doc: custom('text', { toDriver: JSON.stringify, fromDriver: JSON.parse }),
    grade: custom('grade', { toDriver: String, fromDriver: Number }),
    words: custom('tsvector'),
  });
  const made = await scoped({ vault: fromTable(db, vaults) }, (factory) => factory.vault.createMany(20));
  expect(made[0]).toMatchObject({
    secret: expect.stringMatching(/^[\da-f]{32}$/),
    grade: expect.toSatisfy((n) => n > 900),
  });
});

test("follows Drizzle's relations(), from whichever side they are declared", async () => {
  const clubs = pgTable('clubs', { id: serial().primaryKey(), captain: integer().notNull() });
  const players = pgTable('players', { id: serial().primaryKey(), club: integer().notNull() });
  const lockers = pgTable('lockers', { id: serial().primaryKey(), player: integer().notNull().unique() });
  const ofClubs = relations(clubs, ({ one }) => ({
    head: one(players, { fields: [clubs.captain], references: [players.id] }),
  }));
  const ofPlayers = relations(players, ({ one }) => ({
    home: one(clubs, { fields: [players.club], references: [clubs.id] }),
    locker: one(lockers, { fields: [players.id], references: [lockers.player] }),
  }));
  const { db, counts } = await connect(
    `create table clubs (id serial primary key, captain int); create table lockers (id serial primary key, player int);
    create table players (id serial primary key, club int); select setval('players_id_seq', 500)`,
    { clubs, players, lockers, ofClubs, ofPlayers },
  );
  const factories = { club: fromTable(db, clubs), player: fromTable(db, players), locker: fromTable(db, lockers) };
  await scoped(factories, async (factory) => {
    await factory.locker.create();
    const joined = 'lockers l join players p on p.id = l.player join clubs c on c.id = p.club and c.captain = p.id';
    expect(await counts(joined, 'lockers', 'players')).toEqual([1, 1, 1]);
    const { id } = await factory.club.has(factories.player, 2).create();
    expect(await counts(`players where club = ${id}`)).toEqual([3]);
  });
  expect(await counts('clubs', 'players', 'lockers')).toEqual([0, 0, 0]);
});

const CYCLE = `
  create table guilds (id serial primary key, chief uuid not null);
  create table smiths (id uuid primary key default gen_random_uuid(), guild int not null references guilds);
  alter table guilds add foreign key (chief) references smiths deferrable;`;

async function expectCycles(factories, counts) {
  await scoped(factories, async (factory) => {
    await Promise.all([factory.guild.createMany(2), factory.smith.create()]);
    expect(await counts('guilds g join smiths s on s.guild = g.id and g.chief = s.id')).toEqual([3]);
  });
  expect(await counts('guilds', 'smiths')).toEqual([0, 0]);
}

test('writes a cycle of NOT NULL keys together if one is deferrable', async () => {
  const { db, sequelize, counts, outside } = await connect(CYCLE);
  const guilds = pgTable('guilds', { id: serial().primaryKey(), chief: uuid().notNull() });
  const smiths = pgTable('smiths', { id: uuid().primaryKey().defaultRandom(), guild: integer().notNull() });
  const factories = { guild: fromTable(db, guilds), smith: fromTable(db, smiths) };
  await expectCycles(factories, counts);

  const Guild = sequelize.define('guild', { chief: DataTypes.UUID }, { hooks: { beforeCreate() {} } });
  const id = { type: DataTypes.UUID, primaryKey: true, defaultValue: DataTypes.UUIDV4 };
  await expectCycles(
    { guild: fromModel(Guild), smith: fromModel(sequelize.define('smith', { id, guild: DataTypes.INTEGER })) },
    counts,
  );

  await scoped(factories, async (factory) => {
    const chief = randomUUID();
    await outside.exec(
      `with g as (insert into guilds values (900, '${chief}')) insert into smiths values ('${chief}', 900)`,
    );
    await Promise.all([factory.guild.adopt(900), factory.smith.adopt(chief)]);
    await expect(factory.guild.create({ id: 900 })).rejects.toThrow(/duplicate/);
    expect(await counts('guilds', 'smiths')).toEqual([1, 1]);
  });
  expect(await counts('guilds', 'smiths')).toEqual([0, 0]);
});

test('on SQLite, writes a deferred cycle, and makes a parent for a key with a random default', async () => {
  const { url, count } = await database(
    'sqlite',
    `create table guilds (id integer primary key, chief int not null references smiths deferrable initially deferred);
    create table smiths (id integer primary key, guild int not null references guilds);
    create table vessels (id text primary key); create table ferries (id text primary key references vessels)`,
  );
  const db = onSqlite(new Sqlite(url));
  onTestFinished(() => db.$client.close());
  const table = (name, columns) =>
    fromTable(db, lite.sqliteTable(name, { id: lite.integer().primaryKey(), ...columns }));
  const counts = (...names) => Promise.all(names.map(count));
  await expectCycles(
    { guild: table('guilds', { chief: lite.integer() }), smith: table('smiths', { guild: lite.integer() }) },
    counts,
  );
  const ferry = table('ferries', { id: lite.text().primaryKey().$defaultFn(randomUUID) });
  expect(await scoped({ ferry }, (factory) => factory.ferry.createMany(2).then(() => count('vessels')))).toBe(2);
  expect(await counts('ferries', 'vessels')).toEqual([0, 0]);
});

test("names the parent's kind in a polymorphic association of Sequelize", async () => {
  const { sequelize, counts } = await connect();
  const [Photo, Clip, Tag] = ['photo', 'clip', 'tag'].map((name) => sequelize.define(name, {}));
  const required = (type) => ({ type, allowNull: false });
  const columns = () => ({ kind: required(DataTypes.STRING), targetId: required(DataTypes.INTEGER) });
  const [Remark, Tagging] = [sequelize.define('remark', columns()), sequelize.define('tagging', columns())];
  for (const Parent of [Photo, Clip]) {
    const [loose, scope] = [{ foreignKey: 'targetId', constraints: false }, { kind: Parent.name }];
    Parent.hasMany(Remark, { ...loose, scope });
    Remark.belongsTo(Parent, loose);
    Parent.belongsToMany(Tag, { ...loose, through: { model: Tagging, unique: false, scope } });
  }
  await sequelize.sync();
  const factories = { clip: fromModel(Clip), remark: fromModel(Remark), tagging: fromModel(Tagging) };
  await scoped(factories, async (factory) => {
    const clip = await factory.clip.has(factories.remark, 2).has(factories.tagging, 1).create();
    await factory.remark.create({ clip });
    expect([await clip.countRemarks(), ...(await counts("taggings where kind = 'clip'", 'photos'))]).toEqual([3, 1, 0]);
    expect(await factory.remark.create()).toMatchObject({ kind: 'photo', targetId: 1 });
    expect(await factory.remark.create({ kind: 'clip' })).toMatchObject({ targetId: clip.id + 1 });
  });
  expect(await counts('photos', 'clips', 'remarks', 'taggings', 'tags')).toEqual([0, 0, 0, 0, 0]);
});

test("makes a parent in its child's schema, unless the tables say otherwise", async () => {
  const tables = (schema) => `create table ${schema}.depots (id serial primary key);
    create table ${schema}.vans (id serial primary key, "depotId" int not null references ${schema}.depots,
      "makeId" int not null references public.makes, "colourId" int not null);`;
  const { sequelize, counts } = await connect(`create schema east; create table makes (id serial primary key);
    create table east.makes (id serial primary key); create table colours (id serial primary key); ${tables('public')} ${tables('east')}`);
  const Van = sequelize.define('van', {});
  for (const name of ['depot', 'make', 'colour']) Van.belongsTo(sequelize.define(name, {}));
  const rows = () => counts('east.vans', 'east.depots', 'makes', 'colours', 'depots', 'east.makes');
  const stored = await scoped({ van: fromModel(Van.schema('east')) }, (factory) => factory.van.create().then(rows));
  expect([stored, await rows()]).toEqual([[1, 1, 1, 1, 0, 0], Array(6).fill(0)]);
});

test('stores through a view and over a row that a trigger made, with Sequelize', async () => {
  const { sequelize, column } = await connect(`
    create table people (id serial primary key, name text not null, age int not null default 30);
    create view patrons as select id as number, name as label, age from people where age > 70;
    create table cards (id serial primary key, person int not null unique references people on delete cascade, nick text, note text);
    create function card() returns trigger language plpgsql as $$ begin insert into cards (person, note) values (new.id, 'made'); return new; end $$;
    create trigger card after insert on people for each row execute function card();
    insert into people (name) values ('other')`);
  const number = { type: DataTypes.INTEGER, primaryKey: true, autoIncrement: true };
  const Patron = sequelize.define('patron', { number, label: DataTypes.TEXT, age: DataTypes.INTEGER });
  const Card = sequelize.define('card', { person: DataTypes.INTEGER, nick: DataTypes.TEXT, note: DataTypes.TEXT });
  await scoped({ patron: fromModel(Patron), card: fromModel(Card) }, async (factory) => {
    await factory.patron.createMany(2);
    expect(await Patron.count()).toBe(2);
    const card = await factory.card.create({ nick: 'ace' });
    expect([card.isNewRecord, card.note, (await Card.findByPk(card.id)).nick]).toEqual([false, 'made', 'ace']);
  });
  expect(await column('select name from people join cards on person = people.id')).toEqual(['other']);
});

test("links Prisma's implicit many-to-many relations, and meets a check on a mapped enum", async () => {
  const place = await database(
    'postgres',
    `${CYCLE} create type heat as enum ('lo', 'hi');
    create table "Recipe" (id serial primary key, heat heat not null check (heat <> 'lo'));
    create table "Label" (id serial primary key);
    create table "_LabelToRecipe" ("A" int references "Label" on delete cascade, "B" int references "Recipe" on delete cascade, primary key ("A", "B"));
    insert into "Label" default values`,
  );
  const dir = await generatePrisma(`generator client {\nprovider = "prisma-client-js"\noutput = "./client"\n}
    datasource db {\nprovider = "postgresql"\n}
    enum Heat {\nLOW @map("lo")\nHIGH @map("hi")\n@@map("heat")\n}
    model Recipe {\nid Int @id @default(autoincrement())\nheat Heat\nlabels Label[]\n}
    model Label {\nid Int @id @default(autoincrement())\nrecipes Recipe[]\n}
    model Guild {\nid Int @id @default(autoincrement())\nchief String @db.Uuid\n@@map("guilds")\n}
    model Smith {\nid String @id @default(uuid()) @db.Uuid\nguild Int\n@@map("smiths")\n}`);
  const prisma = prismaOn({ ...place, client: join(dir, 'client') });
  onTestFinished(() => prisma.$disconnect());
  const factories = fromPrisma(prisma);
  const labelsOf = ({ id }) => prisma.label.count({ where: { recipes: { some: { id } } } });
  await scoped(factories, async (factory) => {
    expect(await labelsOf(await factory.recipe.create({ labels: { connect: [{ id: 1 }] } }))).toBe(1);
    expect(await labelsOf(await factory.recipe.create({ labels: await factory.label.createMany(3) }))).toBe(3);
    expect(await labelsOf(await factory.recipe.has(factories.label, 2).create())).toBe(2);
    const listed = await factory.recipe.has(factories.label, 2, { into: 'labels' }).create();
    expect([listed.labels.length, await labelsOf(listed), listed.heat]).toEqual([2, 2, 'HIGH']);
  });
  expect([await prisma.recipe.count(), await prisma.label.count(), await place.count('"_LabelToRecipe"')]).toEqual([
    0, 1, 0,
  ]);
  await expectCycles(factories, async (...names) =>
    names.length > 1 ? [await prisma.guild.count(), await prisma.smith.count()] : [await place.count(names[0])],
  );
});
