// One way to write a suite for every runner. This is Mocha's side of it.
import assert from 'node:assert/strict';
import { useFactories } from 'fixturesmith/mocha';
import { factories } from './factories.js';
import { options } from './notes.js';

export const factory = useFactories(factories, options);

// Under --parallel this module is loaded once, and each file has globals of its own.
const mocha = globalThis;
const given = (body) => () => body({ factory });

export const describe = (title, define) => mocha.describe(title, define);
export const test = (title, body) => mocha.it(title, given(body));
export const beforeAll = (body) => mocha.before(body);
export const afterAll = (body) => mocha.after(body);
export const beforeEach = (body) => mocha.beforeEach(given(body));
export const afterEach = (body) => mocha.afterEach(given(body));
export const expect = (actual) => ({ toBe: (expected) => assert.equal(actual, expected) });
export const outside = () => factory;
export const suiteFactory = () => factory;
export const timesOut = (title, body) => test(title, body).timeout(50);
export const failing = (title, body) => test(title, (fixtures) => assert.rejects(body(fixtures)));

export function afterEachTimesOut(body) {
  mocha.afterEach(function () {
    this.timeout(50);
    return body();
  });
}

export function retried(title, define) {
  describe(title, function () {
    this.retries(1);
    define();
  });
}

export function skipsAfter(title, body) {
  mocha.it(title, async function () {
    await body(factory);
    this.skip();
  });
}

export async function fakeTimers() {
  const { timers } = (await import('node:test')).mock;
  timers.enable({ apis: ['setTimeout', 'setInterval', 'Date'] });
  return () => timers.reset();
}
