// One way to write a suite for every runner. This is Playwright's side of it.
import { test as base } from '@playwright/test';
import { openScope } from 'fixturesmith';
import { databaseFixtures, factoryFixtures, useSuiteFactory } from 'fixturesmith/playwright';
import { factories } from './factories.js';
import { options } from './notes.js';

const withFactory = base.extend(factoryFixtures(factories, options));
// In the order that is the harder one: its restore must still come after the factory's teardown.
export const test = globalThis.database ? withFactory.extend(databaseFixtures(globalThis.database)) : withFactory;
export const { afterAll, afterEach, beforeAll, beforeEach, describe, expect, fail: failing } = test;
export const outside = () => openScope(factories);
export const suiteFactory = () => useSuiteFactory(test, factories, options);

export function retried(title, define) {
  describe(title, () => {
    describe.configure({ retries: 1 });
    define();
  });
}

export function timesOut(title, body) {
  test(title, ({ factory }) => {
    test.setTimeout(1);
    return body({ factory });
  });
}

export function afterEachTimesOut(body) {
  afterEach(() => {
    test.setTimeout(1);
    return body();
  });
}

/** Playwright fakes no timers in the test's process, but a library may. */
export async function fakeTimers() {
  const { timers } = (await import('node:test')).mock;
  timers.enable({ apis: ['setTimeout', 'setInterval', 'Date'] });
  return () => timers.reset();
}

export const skipsAfter = (title, body) => test(title, ({ factory }) => body(factory).then(() => test.skip()));
