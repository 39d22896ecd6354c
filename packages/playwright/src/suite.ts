import { type Factories, FixturesmithError, type Scope, type ScopeOptions } from '@fixturesmith/core';
import { buildingScope, checkSetUp, forwardScope, type RunningScope, timeLimitFor } from '@fixturesmith/node';
import type { TestInfo, TestType } from '@playwright/test';
import { currentSuite, hasFixture, type Suite, surroundHooks } from './internals.ts';
import { begin, checkRunner, conclude } from './scope.ts';

const TOO_EARLY =
  'the factory of useSuiteFactory was used while the file was loading, where only build and attrs work.\n' +
  'Use it in test.beforeAll, or in a test.';

const scopeCounts = new WeakMap<Suite, number>();

/** A suite outlasts any one `factoryContext`, so it uses that of the hook or the test that is running. */
let liveContext: unknown;

async function lendContext({ factoryContext }: { factoryContext: unknown }, use: () => Promise<void>): Promise<void> {
  liveContext = factoryContext;
  await use();
  liveContext = undefined;
}

/**
 * A `factory` whose records last for the enclosing `describe`, or for the file. They are deleted after the suite's
 * last `afterAll` hook. After a failure Playwright runs `beforeAll` again in a new worker, which has new records.
 *
 * @example
 * test.describe('billing', () => {
 *   const suite = useSuiteFactory(test, factories);
 *   test.beforeAll(async () => {
 *     await suite.team.create();
 *   });
 * });
 */
export function useSuiteFactory<F extends Factories, TestArgs extends {}, WorkerArgs extends {}>(
  test: TestType<TestArgs, WorkerArgs>,
  factories: F,
  options: ScopeOptions = {},
): Scope<F> {
  checkRunner('useSuiteFactory');
  if (typeof test?.beforeAll !== 'function') {
    throw new FixturesmithError(
      "useSuiteFactory needs Playwright's test first.\nCall useSuiteFactory(test, factories).",
    );
  }
  checkSetUp(factories, options);
  const suite = currentSuite(test);
  const turn = scopeCounts.get(suite) ?? 0;
  scopeCounts.set(suite, turn + 1);
  const settings = {
    ...options,
    get context() {
      return options.context ?? liveContext;
    },
  };
  let scope: RunningScope<F> | undefined;

  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads the fixtures that a hook needs from this pattern
  async function open({}: object, info: TestInfo): Promise<void> {
    info.setTimeout(timeLimitFor(options));
    const titles = suite.titlePath().slice(1);
    scope = begin(factories, settings, info, { level: 'suite', titles, repeat: info.repeatEachIndex + 2 ** 20 * turn });
    await scope.ready;
  }

  // biome-ignore lint/correctness/noEmptyPattern: as above
  async function close({}: object, info: TestInfo): Promise<void> {
    info.setTimeout(timeLimitFor(options));
    if (scope) await conclude(scope, info, 'fixturesmith (suite)');
  }

  if (options.context === undefined && hasFixture(test, 'factoryContext')) {
    test.use({ suiteFactoryContext: [lendContext, { auto: 'all-hooks-included', box: 'self' }] } as object);
  }
  test.beforeAll('open the suite factory', open);
  test.afterAll('close the suite factory', close);
  surroundHooks(suite, open, close);

  const early = buildingScope(factories, options, { root: '', file: '' }, TOO_EARLY);
  return forwardScope(factories, () => scope?.factory ?? early());
}
