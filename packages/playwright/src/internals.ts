/** What Playwright does not offer in public. Where a version lacks one of these, records are still deleted. */

import type { TestInfo } from '@playwright/test';

export interface Suite {
  readonly _hooks: { readonly fn: unknown }[];
  titlePath(): string[];
}

interface TestTypeImpl {
  readonly fixtures?: readonly { readonly fixtures: object }[];
  _currentSuite?(location: object, title: string): Suite | undefined;
}

function implOf(test: object): TestTypeImpl | undefined {
  const key = Object.getOwnPropertySymbols(test).find((symbol) => symbol.description === 'testType');
  return key && (test as Record<symbol, TestTypeImpl>)[key];
}

/** The `describe` or the file that is being loaded. */
export function currentSuite(test: object): Suite | undefined {
  const suite = implOf(test)?._currentSuite?.({ file: '', line: 0, column: 0 }, 'useSuiteFactory()');
  return Array.isArray(suite?._hooks) ? suite : undefined;
}

export function hasFixture(test: object, name: string): boolean {
  return implOf(test)?.fixtures?.some(({ fixtures }) => name in fixtures) === true;
}

/** Playwright runs hooks in the order of their definition. This puts the two just defined around all the others. */
export function surroundHooks({ _hooks: hooks }: Suite, first: unknown, last: unknown): void {
  const indexOf = (fn: unknown) => hooks.findIndex((hook) => hook.fn === fn);
  if (indexOf(first) < 0 || indexOf(last) < 0) return;
  hooks.unshift(...hooks.splice(indexOf(first), 1));
  // By the time hooks run, the suite has been copied. So those that are still to be defined must go in their place.
  hooks.push = (...later) => {
    hooks.splice(indexOf(last), 0, ...later);
    return hooks.length;
  };
}

export function isInBeforeAll(info: TestInfo): boolean {
  return (info as { _currentHookType?(): string | undefined })._currentHookType?.() === 'beforeAll';
}
