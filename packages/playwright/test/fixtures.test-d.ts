import { defineFactory } from '@fixturesmith/core';
import { privateDatabase } from '@fixturesmith/database';
import { databaseFixtures, factoryFixtures, useSuiteFactory } from '@fixturesmith/playwright';
import { test as base, mergeTests } from '@playwright/test';
import { expectTypeOf } from 'vitest';

const factories = { user: defineFactory<{ name: string }>('user', { name: 'Ada' }) };

const ours = base.extend(factoryFixtures(factories));
const theirs = base.extend<{ port: number }, { host: string }>({ port: 80, host: ['a', { scope: 'worker' }] });

for (const test of [mergeTests(ours, theirs), mergeTests(theirs, ours), theirs.extend(factoryFixtures(factories))]) {
  test('every fixture keeps its type', ({ factory, page, port, host }) => {
    expectTypeOf(factory.user.build()).toEqualTypeOf<{ name: string }>();
    expectTypeOf(page.url()).toEqualTypeOf<string>();
    expectTypeOf(port).toEqualTypeOf<number>();
    expectTypeOf(host).toEqualTypeOf<string>();
  });
}

const withContext = ours.extend({ factoryContext: ({ request }, use) => use({ request }) });
withContext('overriding factoryContext keeps factory', ({ factory }) => {
  expectTypeOf(factory.user.build()).toEqualTypeOf<{ name: string }>();
});

expectTypeOf(useSuiteFactory(ours, factories).user.build()).toEqualTypeOf<{ name: string }>();
// @ts-expect-error the test comes first
useSuiteFactory(factories);

const served = ours
  .extend(databaseFixtures(privateDatabase('postgres://localhost/app')))
  .extend<object, { port: number }>({
    port: [({ databaseUrl }, use) => use(databaseUrl.length), { scope: 'worker' }],
  });
served('databaseUrl is a worker fixture, beside factory', ({ databaseUrl, factory }) => {
  expectTypeOf(databaseUrl).toEqualTypeOf<string>();
  expectTypeOf(factory.user.build()).toEqualTypeOf<{ name: string }>();
});
