import { defineFactory } from '@fixturesmith/core';
import { factoryFixtures, useSuiteFactory } from '@fixturesmith/vitest';
import { test as base, expectTypeOf } from 'vitest';

const factories = { user: defineFactory<{ name: string }>('user', { name: 'Ada' }) };

const test = base.extend(factoryFixtures(factories));
test('factory is typed', ({ factory }) => {
  expectTypeOf(factory.user.build()).toEqualTypeOf<{ name: string }>();
  // @ts-expect-error there is no such factory
  factory.usr;
});

test.for([1, 2])('in test.for', (_, { factory }) => {
  expectTypeOf(factory.user.build()).toEqualTypeOf<{ name: string }>();
});

const before = base.extend({ port: 80 }).extend(factoryFixtures(factories, { keep: 'failed' }));
const after = before.extend<{ name: string }>({ name: ({ factory }, use) => use(factory.user.build().name) });
after("the user's fixtures keep their types, on both sides", ({ factory, port, name }) => {
  expectTypeOf(factory.user.build()).toEqualTypeOf<{ name: string }>();
  expectTypeOf(port).toEqualTypeOf<number>();
  expectTypeOf(name).toEqualTypeOf<string>();
});

const withContext = before.extend<{ factoryContext: { port: number } }>({
  factoryContext: ({ port }, use) => use({ port }),
});
withContext('overriding factoryContext keeps factory', ({ factory }) => {
  expectTypeOf(factory.user.build()).toEqualTypeOf<{ name: string }>();
});

expectTypeOf(useSuiteFactory(test, factories).user.build()).toEqualTypeOf<{ name: string }>();
// @ts-expect-error the test comes first
useSuiteFactory(factories);
// @ts-expect-error there is no such option
factoryFixtures(factories, { kep: true });
