import { factoryFixtures } from 'fixturesmith/vitest';
import { afterAll, test as base, beforeAll } from 'vitest';
import { connect, disconnect, factories, fail } from './factories.js';

const test = base.extend(factoryFixtures(factories));
beforeAll(connect);
afterAll(disconnect);

test('fails', async ({ factory }) => {
  await factory.book.createMany(2);
  // @ts-expect-error The types have to be real, and not `any`.
  factory.book satisfies string;
  await fail();
});
