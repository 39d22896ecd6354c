import { openScope, ref } from 'fixturesmith';
import { fromModel, fromModels } from 'fixturesmith/prisma';
import { expectTypeOf } from 'vitest';
import type { PrismaClient, Product, Shop } from './generated/client.js';

declare const prisma: PrismaClient;

const shop = fromModel(prisma, 'shop');
const product = fromModel(prisma, 'product').fields({ shop: ref(shop), code: ({ seq }) => `${seq}` });
const factory = openScope({ shop, product, owner: fromModel(prisma, 'owner') });

expectTypeOf(await factory.product.create()).toEqualTypeOf<Product>();
expectTypeOf(await factory.shop.createMany(2)).toEqualTypeOf<Shop[]>();
expectTypeOf(shop.build().id).toEqualTypeOf<string>();
expectTypeOf(await openScope({ shop: fromModel(prisma.$extends({}), 'shop') }).shop.create()).toEqualTypeOf<Shop>();

const stored = await factory.shop.create();
await factory.product.create({
  shop: stored,
  size: 'SMALL',
  price: '1.50',
  sizes: ['LARGE'],
  specs: { a: [1] },
  note: null,
});
await factory.product.create({ shopId: ref(shop, 'id'), day: new Date(), views: 1n });
await factory.owner.create({ shop: { connect: { id: stored.id } } });
await factory.shop.has(product, 2, { via: 'shop' }).create();

// @ts-expect-error: no such model
fromModel(prisma, 'shops');
// @ts-expect-error: not a model
fromModel(prisma, '$connect');
// @ts-expect-error: misspelt
await factory.product.create({ stok: 1 });
// @ts-expect-error: not a number
await factory.product.create({ stock: '1' });
// @ts-expect-error: not of the enum
await factory.product.create({ size: 'HUGE' });
// @ts-expect-error: required
await factory.product.create({ shop: null });
// @ts-expect-error: another model
await factory.product.create({ shop: ref(product) });
// @ts-expect-error: children come from has
await factory.shop.create({ products: [] });
// @ts-expect-error: the key is on the other side
await factory.shop.create({ owner: await factory.owner.create() });
// @ts-expect-error: misspelt
await factory.shop.claim({ sight: 'a' });

const all = fromModels(prisma, { fill: 'all' });
expectTypeOf<keyof typeof all>().toEqualTypeOf<'shop' | 'owner' | 'product' | 'article' | 'topic'>();
expectTypeOf(all.shop).toEqualTypeOf(shop);
expectTypeOf(fromModel(() => prisma, 'shop')).toEqualTypeOf(shop);
expectTypeOf(await openScope(fromModels(prisma.$extends({}))).product.create()).toEqualTypeOf<Product>();

declare const later: PrismaClient | undefined;
const some = openScope(fromModels(() => later, ['article', 'topic'], { dependents: true }));
await some.article.create({ topics: [await some.topic.create()] });
await some.article.create({ topics: { connect: [{ id: 1 }] } });
// @ts-expect-error: not among the names
some.shop;
// @ts-expect-error: a function needs the names
fromModels(() => prisma);
// @ts-expect-error: Prisma has no save hooks
fromModels(prisma, { hooks: false });
