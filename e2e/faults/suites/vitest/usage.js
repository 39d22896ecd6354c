// Each test passes if the plugin behaves, except the one that says otherwise.
import { setTimeout as sleep } from 'node:timers/promises';
import { defineFactory } from 'fixturesmith';
import { useFactories } from 'fixturesmith/jest';
import * as playwright from 'fixturesmith/playwright';
import { factoryFixtures } from 'fixturesmith/vitest';
import { test as base } from 'vitest';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, suiteFactory, test } from './kit.js';
import { count, factories } from './memory.js';
import { gate, messageOf, note } from './notes.js';

describe('hooks', () => {
  beforeEach(({ factory }) => factory.team.create({ label: 'hooks' }));
  afterEach(({ factory }) => expect([factory.team.created.length, count('hooks')]).toEqual([2, 2]));
  test.for([1, 2])('share the scope of case %i', (_, { factory }) => factory.team.create({ label: 'hooks' }));
});

describe('overlapping tests', () => {
  const bCreated = gate();
  test.concurrent('A ends first', async ({ factory }) => {
    await factory.team.create({ label: 'A' });
    await bCreated;
  });
  test.concurrent('B keeps its rows', async ({ factory, expect }) => {
    await factory.team.create({ label: 'B' });
    bCreated.open();
    await expect.poll(() => count('A'), { timeout: 30_000 }).toBe(0);
    expect(count('B')).toBe(1);
  });
});

describe('a suite', () => {
  const outer = suiteFactory();
  beforeAll(() => outer.team.create({ label: 'outer' }).then(() => {}));
  describe('within another', () => {
    const inner = suiteFactory();
    beforeAll(() => inner.team.create({ label: 'inner' }).then(() => {}));
    test('sees the records of both', () => expect([count('outer'), count('inner')]).toEqual([1, 1]));
  });
  test('outlasts the inner one', () => expect([count('outer'), count('inner')]).toEqual([1, 0]));
});

const seen = [];
const log =
  (what) =>
  (record, { context }) => {
    seen.push(`${what} ${context.state}`);
    return record;
  };
const remote = { note: defineFactory('note', { id: 1 }).store({ create: log('create'), delete: log('delete') }) };
const overriding = {
  factoryContext: async ({ task: _ }, use) => {
    const context = { state: 'open' };
    await use(context);
    context.state = 'closed';
  },
};

for (const [way, extended] of Object.entries({
  'beside it': base.extend({ ...factoryFixtures(remote), ...overriding }),
  // Before Vitest 4.1, a fixture keeps the dependencies that it was defined with.
  'in a later extend': base
    .extend({ ...factoryFixtures(remote), ...(!base.aroundAll && overriding) })
    .extend(overriding),
})) {
  describe(`factoryContext, overridden ${way}`, () => {
    extended(`reaches the store ${way}`, ({ factory }) => factory.note.create());
    test(`is alive during cleanup ${way}`, () => expect(seen.splice(0)).toEqual(['create open', 'delete open']));
  });
}

const withOwner = test.extend({
  owner: async ({ factory }, use) => {
    await use(await factory.user.create({ label: 'owner' }));
    note('fixture sees', count('owner'));
  },
});
withOwner("a user's fixture creates with the test's factory", ({ owner, factory }) => {
  expect(factory.user.created).toEqual([owner]);
});

describe('repeats', { repeats: 1 }, () => {
  test('get other fake data', ({ factory }) => note('repeat', factory.$faker.string.uuid()));
});

describe('set-up that outlasts its test', () => {
  const [ended, answered] = [gate(), gate()];
  const slow = base.extend({ slow: ({ task: _ }, use) => ended.then(use) }).extend(factoryFixtures(factories));
  afterAll(async () => {
    ended.open();
    // Some versions never run the body.
    await Promise.race([answered, sleep(1000)]);
  });
  slow(
    'fails: times out in a fixture',
    async ({ slow: _, factory }) => {
      note('after its end', await messageOf(() => factory.team.create({ label: 'late' })));
      answered.open();
    },
    20,
  );
});

test('the other plugins name this one', () => {
  expect(() => useFactories(factories)).toThrow(/outside a Jest test file.\n.*'fixturesmith\/vitest'/);
  expect(() => playwright.factoryFixtures(factories)).toThrow(/in Vitest.\n.*'fixturesmith\/vitest'/);
});

test('nothing is left', () => {
  expect(['hooks', 'A', 'B', 'outer', 'owner', 'late'].filter(count)).toEqual([]);
});
