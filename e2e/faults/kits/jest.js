// One way to write a suite for every runner. This is Jest's side of it.
import * as globals from '@jest/globals';
import { useFactories } from 'fixturesmith/jest';
import { factories } from './factories.js';
import { options } from './notes.js';

export const factory = useFactories(factories, options);
const given = (body) => () => body({ factory });

export const { afterAll, beforeAll, describe, expect } = globals;
export const test = (title, body) => globals.test(title, given(body));
export const beforeEach = (body) => globals.beforeEach(given(body));
export const afterEach = (body) => globals.afterEach(given(body));
export const outside = () => factory;
export const suiteFactory = () => factory;
export const timesOut = (title, body) => globals.test(title, given(body), 50);
export const afterEachTimesOut = (body) => globals.afterEach(body, 50);
export const fakeTimers = () => globals.jest.useFakeTimers().useRealTimers;
export const failing = (title, body) => globals.test.failing(title, given(body));

/** Jest reads the number of retries for a block after its `beforeAll`. */
export function retried(title, define) {
  describe(title, () => {
    beforeAll(() => globals.jest.retryTimes(1));
    afterAll(() => globals.jest.retryTimes(0));
    define();
  });
}
