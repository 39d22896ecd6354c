import { join } from 'node:path';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { generatePrisma } from '../../../e2e/test/conformance/harness.js';
import { prismaOn } from '../../../e2e/test/conformance/stores/prisma.js';
import { createAndDelete, database, openScope } from '../../sql/test/support.js';
import { fromModel, fromModels } from '../src/index.ts';

const SCHEMA = `
  generator client {
    provider = "prisma-client-js"
    output   = "./client"
  }
  datasource db {
    provider = "mysql"
  }
  model Post {
    id    BigInt @id @default(autoincrement()) @db.UnsignedBigInt
    title String
  }
  model Shop {
    id String @id @default(cuid())
  }
  model Tag {
    id String @id @default(uuid())
  }
  model File {
    id Bytes @id @db.Binary(16)
  }
  model Tick {
    at DateTime @id
  }`;

const TABLES = `
  create table Post (id bigint unsigned auto_increment primary key, title varchar(191) not null) auto_increment = 9007199254740993;
  create table Shop (id varchar(191) primary key);
  create table Tag (id varchar(191) collate utf8mb4_bin primary key);
  create table File (id binary(16) primary key);
  create table Tick (at datetime(3) primary key)`;

let client;
beforeAll(async () => {
  client = join(await generatePrisma(SCHEMA), 'client');
});

async function connect(settings) {
  const place = await database('mysql', TABLES);
  const { hostname: host, port, username: user, password, pathname } = new URL(place.url);
  const pool = { host, port, user, password, database: pathname.slice(1), connectionLimit: 3, ...settings };
  const prisma = prismaOn({ ...place, url: pool, client });
  onTestFinished(() => prisma.$disconnect());
  return { ...place, prisma };
}

test('gives a batch its own 64-bit keys, with any increment, while the same pool inserts others', async () => {
  const { prisma, column } = await connect({ initSql: 'set auto_increment_increment = 7' });
  const factory = openScope(fromModels(prisma));
  const strangers = async () => {
    for (let at = 0; at < 10; at++) await prisma.post.createMany({ data: [{ title: 'Same' }, { title: 'Same' }] });
  };
  const given = Array.from({ length: 20 }, (_, at) => ({ title: at % 2 ? 'Same' : `Post ${at}` }));
  const [posts] = await Promise.all([factory.post.createMany(given), strangers()]);
  expect(posts).toMatchObject(given);
  expect((posts[1].id - posts[0].id) % 7n).toBe(0n);
  await factory.$close();
  const left = await column('select id from Post');
  expect(left).toHaveLength(20);
  expect(posts.filter(({ id }) => left.includes(String(id)))).toEqual([]);
});

test('deletes by keys that the client draws, by bytes and by a date', async () => {
  const { prisma, count } = await connect();
  const factory = openScope(fromModels(prisma));
  await Promise.all([factory.shop.createMany(2), factory.tag.createMany(2), factory.tick.createMany(2)]);
  await factory.file.createMany([1, 2].map((byte) => ({ id: new Uint8Array(16).fill(byte) })));
  const counts = async () => [await count('Shop'), await count('Tag'), await count('Tick'), await count('File')];
  expect(await counts()).toEqual([2, 2, 2, 2]);
  await factory.$close();
  expect(await counts()).toEqual([0, 0, 0, 0]);
});

test("takes a batch through a transaction's client, and through an extension that hides rows", async () => {
  const { prisma, count } = await connect();
  const hiding = prisma.$extends({ query: { post: { findMany: () => [] } } });
  expect(await createAndDelete(fromModel(hiding, 'post'), 2)).toHaveLength(2);
  const inside = (transaction) => createAndDelete(fromModel(transaction, 'post'), 2);
  expect(await prisma.$transaction(inside, { timeout: 60_000 })).toHaveLength(2);
  expect(await count('Post')).toBe(0);
});
