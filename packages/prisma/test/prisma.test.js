import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { generatePrisma } from '../../../e2e/test/conformance/harness.js';
import { prismaOn } from '../../../e2e/test/conformance/stores/prisma.js';
import { closing, createAndDelete, database, openScope } from '../../sql/test/support.js';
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

/** The client, with some members replaced. */
const altered = (prisma, members) => Object.create(prisma, Object.getOwnPropertyDescriptors(members));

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

test.each(['commit', 'rollback'])('cleans up after the %s of an interactive transaction', async (end) => {
  const { prisma, count } = await connect();
  let factory;
  const ended = prisma.$extends({}).$transaction(async (tx) => {
    factory = openScope({ owner: fromModel(tx, 'owner') });
    await factory.owner.create();
    if (end === 'rollback') throw new Error(end);
    return end;
  });
  expect(await ended.catch(({ message }) => message)).toBe(end);
  expect([await closing(factory), await count('"Shop"')]).toEqual(['', 0]);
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
  const other = altered(prisma, { _engineConfig: { ...prisma._engineConfig, activeProvider: 'sqlserver' } });
  expect(() => fromModel(other, 'shop')).toThrow(/not sqlserver[\s\S]*\.store/);
  const factory = openScope({ shop: fromModel(prisma, 'shop') });
  await expect(factory.shop.claim({ site: { contains: '' } })).rejects.toThrow(/not a plain value/);
  await expect(factory.shop.adopt('nobody')).rejects.toThrow(/has no row/);
  await factory.$close();
});

test('refuses Prisma 5 with both versions, and a newer client that lacks a private part', async () => {
  const { prisma } = await connect();
  const use = (members) => () => fromModel(altered(prisma, members), 'shop');
  expect(use({ _clientVersion: '5.22.0' })).toThrow(/Prisma 5\.22\.0, and fixturesmith needs 6\.0\.0/);
  expect(use({ _clientVersion: '9.0.0' })).not.toThrow();
  expect(use({ _clientVersion: '9.0.0', _engineConfig: {} })).toThrow(/9\.0\.0 lacks _engineConfig\.inlineSchema/);
  expect(use({ _runtimeDataModel: undefined })).toThrow(/lacks _runtimeDataModel/);
});

/**
 * The Rust engine is a download, so this gives a client the ways in which its source shows that of Prisma 6.1 to differ:
 * no adapter, no `omit`, parameters bound as text, and another shape of error.
 */
function asOnRustEngine(prisma) {
  const raw =
    (method) =>
    (text, ...params) =>
      prisma[method](text.replace(/\$\d+/g, '($&::text)'), ...params).catch((error) => {
        const { originalCode: code, originalMessage } = error.meta.driverAdapterError.cause;
        const meta = { code, message: `ERROR: ${originalMessage}\nDETAIL: Key (id)=(secret)` };
        throw Object.assign(new Error(`Raw query failed. ${meta.message}`), { code: 'P2010', meta });
      });
  const older = (delegate) =>
    altered(delegate, {
      createManyAndReturn: (args) => delegate.createManyAndReturn(args.omit ? { unknownArgument: true } : args),
      updateManyAndReturn: undefined,
    });
  return altered(prisma, {
    _clientVersion: '6.1.0',
    _engineConfig: { ...prisma._engineConfig, adapter: undefined },
    $queryRawUnsafe: raw('$queryRawUnsafe'),
    $executeRawUnsafe: raw('$executeRawUnsafe'),
    shop: older(prisma.shop),
    product: older(prisma.product),
  });
}

test("works with a client that behaves as the Rust engine's does, in the schema of its URL", async () => {
  const { url, outside, count } = await database(
    'postgres',
    `${TABLES}; create schema tenant; set search_path = tenant; ${TABLES}`,
  );
  const place = { url: `${url}?options=-csearch_path%3Dtenant`, client: join(dir, 'client') };
  const prisma = prismaOn(place, {}, { schema: 'tenant' });
  onTestFinished(() => prisma.$disconnect());
  const client = asOnRustEngine(prisma);
  const factory = openScope({
    shop: fromModel(client, 'shop', { dependents: true }),
    product: fromModel(client, 'product'),
  });

  const [{ shopId }, kept] = await factory.product.createMany(3);
  await factory.shop.claim({ site: 'claimed' });
  await outside.exec(`
    insert into "Shop" values ('by the application', 'claimed');
    insert into public."Shop" values ('${shopId}', 'a twin');
    update "Product" set note = 'changed';
    insert into "Owner" values ('${shopId}');
    create function refuse() returns trigger language plpgsql as 'begin raise exception ''it is locked''; end';
    create trigger locked before delete on "Shop" for each row when (old.id = '${kept.shopId}') execute function refuse()`);
  const said = await closing(factory);
  expect(said).toMatch(/1 of \d records[\s\S]*: it is locked/);
  expect(said).not.toContain('secret');
  expect(await Promise.all(['"Shop"', '"Product"', '"Owner"', 'public."Shop"'].map(count))).toEqual([1, 0, 0, 1]);
});
