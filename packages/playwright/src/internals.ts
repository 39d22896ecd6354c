/** What Playwright does not offer in public, in the shape that it has had since 1.50. */

import { missingInternal, shared } from '@fixturesmith/core';
import { loadedPackage } from '@fixturesmith/node';
import type { test as base, TestInfo } from '@playwright/test';

interface Hook {
  readonly fn: unknown;
  readonly type?: string;
  readonly title?: string;
  readonly location?: object;
}

export interface Suite {
  readonly _hooks: Hook[];
  titlePath(): string[];
}

interface TestTypeImpl {
  readonly fixtures: readonly { readonly fixtures: object }[];
  _currentSuite(location: object, title: string): Suite | undefined;
}

export function version(): unknown {
  return loadedPackage('playwright')?.version;
}

function lacks(part: string): never {
  throw missingInternal('Playwright', version(), part);
}

let test: typeof base | undefined;

/** That of the copy which is running. An import could load a second, and under another runner would fail at once. */
export function baseTest(): typeof base {
  test ??= (loadedPackage('playwright')?.exportsOf(/^lib\/index\.js$/) as { test?: typeof base } | undefined)?.test;
  return test ?? lacks('its test function');
}

function implOf(test: object): TestTypeImpl {
  const key = Object.getOwnPropertySymbols(test).find((symbol) => symbol.description === 'testType');
  const impl = key && (test as Record<symbol, Partial<TestTypeImpl>>)[key];
  const isKnown = typeof impl?._currentSuite === 'function' && Array.isArray(impl.fixtures);
  return isKnown ? (impl as TestTypeImpl) : lacks('the suite behind its test function');
}

function withHooks(suite: Suite | undefined): Suite {
  return Array.isArray(suite?._hooks) ? suite : lacks("a suite's list of hooks");
}

/** The `describe` or the file that is being loaded. Anywhere else, Playwright throws. */
export function currentSuite(test: object): Suite {
  return withHooks(implOf(test)._currentSuite({ file: '', line: 0, column: 0 }, 'useSuiteFactory()'));
}

export function hasFixture(test: object, name: string): boolean {
  return implOf(test).fixtures.some(({ fixtures }) => name in fixtures);
}

/** Playwright runs hooks in the order of their definition. This puts the two just defined around all the others. */
export function surroundHooks({ _hooks: hooks }: Suite, first: unknown, last: unknown): void {
  const indexOf = (fn: unknown) => hooks.findIndex((hook) => hook.fn === fn);
  if (indexOf(first) < 0 || indexOf(last) < 0) lacks("the functions of a suite's hooks");
  hooks.unshift(...hooks.splice(indexOf(first), 1));
  // By the time hooks run, the suite has been copied. So those that are still to be defined must go in their place.
  hooks.push = (...later) => {
    hooks.splice(indexOf(last), 0, ...later);
    return hooks.length;
  };
}

export type SuiteHook = (fixtures: object, info: TestInfo) => Promise<void>;

const surrounding = shared('playwright.suites', () => ({ isOn: false, suites: new Set<Suite>() }));

/** From here on, a suite that gets a `beforeAll` or an `afterAll` also gets these two around them. */
export function surroundSuites(title: string, hooksFor: () => [first: SuiteHook, last: SuiteHook]): void {
  const prototype: TestTypeImpl = Object.getPrototypeOf(implOf(baseTest()));
  if (surrounding.isOn) return;
  surrounding.isOn = true;
  const { _currentSuite: find } = prototype;
  prototype._currentSuite = function (location, caller) {
    const suite = find.call(this, location, caller);
    if (suite && /(before|after)All/.test(caller) && !surrounding.suites.has(suite)) {
      surrounding.suites.add(suite);
      const [first, last] = hooksFor();
      const hook = (type: string, fn: SuiteHook) => ({ type, fn, title, location });
      withHooks(suite)._hooks.push(hook('beforeAll', first), hook('afterAll', last));
      surroundHooks(suite, first, last);
    }
    return suite;
  };
}

/** Call it in a `beforeAll` or an `afterAll`. */
export function checkSurrounded(): void {
  if (surrounding.suites.size === 0) lacks('a way to learn of a beforeAll');
}

/** `beforeAll`, for instance. Nothing in a test's body. */
export function hookTypeOf(info: TestInfo): string | undefined {
  const { _currentHookType: typeOf } = info as { _currentHookType?(): string | undefined };
  return typeOf ? typeOf.call(info) : lacks('the type of the hook that is running');
}
