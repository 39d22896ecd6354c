// One way to write a suite for every runner. This is Vitest's side of it.
import { openScope } from 'fixturesmith';
import { factoryFixtures, useSuiteFactory } from 'fixturesmith/vitest';
import { afterEach, test as base, describe, vi } from 'vitest';
import { factories } from './factories.js';
import { options } from './notes.js';

export { afterAll, afterEach, beforeAll, beforeEach, describe, expect } from 'vitest';

export const test = base.extend(factoryFixtures(factories, options));
export const outside = () => openScope(factories);
export const suiteFactory = () => useSuiteFactory(test, factories, options);
export const retried = (title, define) => describe(title, { retry: 1 }, define);
export const timesOut = (title, body) => test(title, body, 50);
export const afterEachTimesOut = (body) => afterEach(body, 50);
export const fakeTimers = () => vi.useFakeTimers().useRealTimers;
export const failing = test.fails;
export const skipsAfter = (title, body) => test(title, ({ factory, skip }) => body(factory).then(() => skip()));
