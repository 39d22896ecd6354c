// Each test passes if the plugin behaves, except those whose title says otherwise.
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, jest, test } from '@jest/globals';
import { useFactories } from 'fixturesmith/jest';
import * as playwright from 'fixturesmith/playwright';
import * as vitest from 'fixturesmith/vitest';
import { factory } from './kit.js';
import { count, factories, rows } from './memory.js';
import { gate, messageOf, never, note } from './notes.js';

const make = (label, scope = factory) => scope.team.create({ label });

describe('hooks', () => {
  beforeEach(() => make('hooks'));
  afterEach(() => expect([factory.team.created.length, count('hooks')]).toEqual([2, 2]));
  test.each([1, 2])('share the scope of case %i', () => make('hooks'));
  test('and of a test that takes done', (done) => void make('hooks').then(() => done()));
  test('and of a generator', function* () {
    yield Promise.resolve();
    yield make('hooks');
  });
});

describe('this', () => {
  beforeEach(function () {
    this.given = 1;
  });
  test('still goes from a hook to its test', function () {
    expect(this.given).toBe(1);
  });
});

describe('a suite', () => {
  beforeAll(() => make('outer'));
  describe('within another', () => {
    beforeAll((done) => void make('inner').then(() => done()));
    test('sees the records of both', () => expect([count('outer'), count('inner')]).toEqual([1, 1]));
  });
  test('outlasts the inner one', () => expect([count('outer'), count('inner')]).toEqual([1, 0]));
});

describe('concurrent tests', () => {
  const allCreated = gate();
  let created = 0;
  test.concurrent.each([1, 2, 3])('case %i deletes only its own', async (n) => {
    await make(`case ${n}`);
    if (++created === 3) allCreated.open();
    await allCreated;
    while (count(`case ${n - 1}`) > 0) await sleep(5);
    expect([factory.team.created.length, count(`case ${n}`)]).toEqual([1, 1]);
  });
  test.concurrent('fails: concurrent', async () => {
    await make('concurrent');
    throw new Error('boom');
  });
  test.concurrent('fails: concurrent cleanup', () => make('stuck'));
  test.concurrent('fails: concurrent and hung', () => make('hung').then(never), 200);
  afterAll(() => note('hung rows', count('hung')));
});

describe('several sets', () => {
  const order = [];
  const logged = (name) => ({ team: factories.team.beforeDelete(() => order.push(name)) });
  const [first, second] = [useFactories(logged('first')), useFactories(logged('second'))];
  test('have fake data of their own', async () => {
    await make('sets', second);
    await make('sets', first);
    expect(first.$faker.string.uuid()).not.toBe(second.$faker.string.uuid());
  });
  test('are deleted in reverse order of use', () => expect(order).toEqual(['first', 'second']));

  const again = useFactories(factories);
  test('share a scope if they are the same', async () => expect([await make('sets')]).toEqual(again.team.created));
});

test('a module that is loaded again still cleans up', async () => {
  jest.resetModules();
  await make('reloaded', (await import('fixturesmith/jest')).useFactories(factories));
});

describe.each([{}, { legacyFakeTimers: true }])('fake timers %j', (config) => {
  let fired = 0;
  let fake;
  test(`do not stop cleanup ${JSON.stringify(config)}`, async () => {
    jest.useFakeTimers(config);
    fake = setTimeout;
    setTimeout(() => fired++, 1);
    await make('timers');
    factory.$defer(() => new Promise((resolve) => process.nextTick(() => setTimeout(resolve, 1))));
  });
  test(`are as the test left them ${JSON.stringify(config)}`, () => {
    expect([setTimeout === fake, jest.getTimerCount(), fired]).toEqual([true, 1, 0]);
    jest.runAllTimers();
    jest.useRealTimers();
    expect(fired).toBe(1);
  });
});

test('fails: a snapshot', async () => {
  await make('snapshot');
  expect(1).toMatchInlineSnapshot('2');
});

test('fails: a count of assertions', () => {
  expect.assertions(1);
  return make('assertions');
});

test('the other plugins name this one', async () => {
  for (const plugin of [vitest, playwright]) {
    expect(await messageOf(() => plugin.factoryFixtures(factories))).toContain("useFactories from 'fixturesmith/jest'");
  }
});

afterAll(() =>
  note(
    'left',
    [...rows.values()].map(({ label }) => label),
  ),
);
