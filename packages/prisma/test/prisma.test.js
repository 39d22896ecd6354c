import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { generatePrisma } from '../../../e2e/test/conformance/harness.js';
import { prismaOn } from '../../../e2e/test/conformance/stores/prisma.js';
import { createAndDelete, database, openScope } from '../../sql/test/support.js';
import { fromModel } from '../src/index.ts';

const TABLES = `
  create type size as enum ('s', 'l');
  create table "Shop" (id text primary key, site text not null, secret text default md5(random()::text), place point, legacy int);
  create table "Owner" ("shopId" text primary key references "Shop");
  create table "Product" (size size, day date, code char(3), price decimal(4, 2), stock smallint unique, views bigint,
    weight float, opens time(0), specs jsonb, photo bytea, sizes size[], host inet, note text, "updatedAt" timestamp(3),
    "shopId" text references "Shop", primary key (size, day, code));
  create table "Article" (id serial primary key);
  create table "Topic" (id serial primary key);
  create table "_ArticleToTopic" ("A" int references "Article" on delete cascade,
    "B" int references "Topic" on delete cascade, primary key ("A", "B"));`;

let dir;

beforeAll(async () => {
  dir = await generatePrisma(readFileSync(new URL('shop.prisma', import.meta.url), 'utf8'));
});

async function connect({ schema, ...options } = {}) {
  const inSchema = schema ? `create schema ${schema}; set search_path = ${schema};` : '';
  const place = await database('postgres', inSchema + TABLES);
  const prisma = prismaOn({ ...place, client: join(dir, 'client') }, options, { schema });
  onTestFinished(() => prisma.$disconnect());
  return { ...place, prisma };
}

test('fills every type, and deletes by a key of a mapped enum, a date and a char', async () => {
  const { prisma, count } = await connect();
  const products = await createAndDelete(fromModel(prisma, 'product'), 50);
  expect(products[0]).toMatchObject({
    note: null,
    sizes: [expect.stringMatching(/SMALL|LARGE/)],
    updatedAt: expect.any(Date),
  });
  expect([await count('"Product"'), await count('"Shop"')]).toEqual([0, 0]);
});

test("follows the adapter's schema, an extended client and a key that the client omits", async () => {
  const { prisma, count } = await connect({ schema: 'tenant', omit: { shop: { id: true, secret: true } } });
  const client = prisma.$extends({
    result: { shop: { loud: { needs: { site: true }, compute: ({ site }) => `${site}!` } } },
  });
  const factory = openScope({ shop: fromModel(client, 'shop'), owner: fromModel(client, 'owner') });
  const shop = await factory.shop.create({ site: 'a' });
  expect([shop.loud, shop.secret]).toEqual(['a!', undefined]);
  expect(await factory.owner.create({ shop: { connect: { id: shop.id } } })).toEqual({ shopId: shop.id });
  await factory.$close();
  expect(await count('tenant."Shop"')).toBe(0);
});

test('takes the rows of an implicit many-to-many relation with it', async () => {
  const { prisma, count } = await connect();
  const topic = await prisma.topic.create({ data: {} });
  const connected = fromModel(prisma, 'article').afterCreate(({ id }) =>
    prisma.article.update({ where: { id }, data: { topics: { connect: topic } } }),
  );
  await createAndDelete(connected, 2);
  expect([await count('"Article"'), await count('"_ArticleToTopic"'), await count('"Topic"')]).toEqual([0, 0, 1]);
});

test('says what is wrong with its arguments, and with a claim that uses an operator', async () => {
  const { prisma } = await connect();
  expect(() => fromModel(prisma, 'Shop')).toThrow(/Did you mean "shop"/);
  expect(() => fromModel(prisma.shop)).toThrow(/not a client/);
  const mysql = { _engineConfig: { ...prisma._engineConfig, activeProvider: 'mysql' } };
  expect(() => fromModel(mysql, 'shop')).toThrow(/not mysql[\s\S]*\.store/);
  const factory = openScope({ shop: fromModel(prisma, 'shop') });
  await expect(factory.shop.claim({ site: { contains: '' } })).rejects.toThrow(/not a plain value/);
  await expect(factory.shop.adopt('nobody')).rejects.toThrow(/has no row/);
  await factory.$close();
});
