import { test as base } from '@playwright/test';
import { factoryFixtures } from 'fixturesmith/playwright';
import { connect, disconnect, factories, fail } from './factories.js';

const test = base.extend(factoryFixtures(factories));
test.beforeAll(connect);
test.afterAll(disconnect);

test('fails', async ({ factory }) => {
  await factory.book.createMany(2);
  // @ts-expect-error The types have to be real, and not `any`.
  factory.book satisfies string;
  await fail();
});
