import { type Factories, FixturesmithError, type Scope, type ScopeOptions } from '@fixturesmith/core';
import { buildingScope, checkSetUp, timeLimitFor } from '@fixturesmith/node';
import type { Fixtures, TestInfo } from '@playwright/test';
import { hookTypeOf } from './internals.ts';
import { begin, checkRunner, conclude } from './scope.ts';
import { runningTest } from './steps.ts';

type Use<Value> = (value: Value) => Promise<void>;

/** Any value. With `unknown`, a function that overrides the fixture would get no types for its parameters. */
type Context = object | string | number | boolean | null | undefined;

const IN_BEFORE_ALL =
  'factory cannot be used in beforeAll: Playwright ends its fixtures with the hook, so the records would be gone ' +
  'before the first test.\nCall const suite = useSuiteFactory(test, factories) above the hook, and create with suite.';

/** Fixtures are set up in the order of this pattern and torn down in reverse, so records outlive every page. */
function context({ factory: _, context }: { factory: unknown; context: unknown }, use: Use<unknown>): Promise<void> {
  return use(context);
}

/**
 * The `factory` fixture, which deletes what a test created once its pages have closed, and `factoryContext`, which
 * you override to hand a value, such as `request`, to stores and hooks.
 *
 * @example
 * export const test = base.extend(factoryFixtures(factories));
 *
 * test('an admin sees the team', async ({ page, factory }) => {
 *   const admin = await factory.user.with('admin').create();
 * });
 */
export function factoryFixtures<F extends Factories>(
  factories: F,
  options: ScopeOptions = {},
): Fixtures<{ factory: Scope<F>; factoryContext: Context }> {
  checkRunner('factoryFixtures');
  checkSetUp(factories, options);
  if (options.watch && runningTest()) {
    throw new FixturesmithError(
      'factoryFixtures was called inside a test or a hook, too late for its watch to cover any test.\n' +
        'Call it while the file loads. A watch can take a function for a connection that comes later.',
    );
  }

  // Playwright reads a fixture's dependencies from the text of its first parameter.
  async function factory({ factoryContext }: { factoryContext: unknown }, use: Use<Scope<F>>, info: TestInfo) {
    const settings = { ...options, context: factoryContext ?? options.context };
    if (hookTypeOf(info) === 'beforeAll') {
      return use(buildingScope(factories, settings, { root: info.config.rootDir, file: info.file }, IN_BEFORE_ALL)());
    }
    const owner = { level: 'test', titles: info.titlePath.slice(1), repeat: info.repeatEachIndex } as const;
    const scope = begin(factories, settings, info, owner);
    if (scope.ready) await scope.ready;
    await use(scope.factory);
    await conclude(scope, info, 'fixturesmith');
  }

  // With a limit of its own, a hook that hangs cannot use up our time. The sweep and the cleanup share it.
  const timeout = Math.min(2 * timeLimitFor(options), 2 ** 31 - 1);
  const fixtures = {
    factoryContext: [undefined, { option: true }],
    // As an automatic fixture it also outlasts the pages that other fixtures open from `browser`.
    factory: [factory, { auto: true, box: 'self', timeout }],
    context: [context, { box: 'self' }],
  };
  return fixtures as Fixtures;
}
