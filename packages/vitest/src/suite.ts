import { type Factories, FixturesmithError, type Scope, type ScopeOptions } from '@fixturesmith/core';
import {
  beginScope,
  buildingScope,
  checkSetUp,
  forwardScope,
  type RunningScope,
  timeLimitFor,
  timerHooks,
} from '@fixturesmith/node';
import { aroundAll } from './around-all.ts';
import { checkIsLoading, checkRunner, isRunning, loadingFile } from './internals.ts';
import { appendReport, fail, hasFailed, identityOf, type Task } from './task.ts';

const TOO_EARLY =
  'the factory of useSuiteFactory was used before its suite began, where only build and attrs work.\n' +
  'Use it in a beforeAll below the call of useSuiteFactory, or in a test.';

const TOO_LATE =
  'useSuiteFactory was called inside a test or a hook, too late to clean up after its suite.\n' +
  'Call it while the file loads. A definition can take a function for a model that comes later.';

const scopeCounts = new WeakMap<Task, number>();

/**
 * A `factory` whose records last for the enclosing `describe`, or for the file. They are deleted after the suite's
 * last `afterAll` hook. While the file loads, it only builds.
 *
 * @example
 * describe('billing', () => {
 *   const suite = useSuiteFactory(test, factories);
 *   beforeAll(async () => {
 *     await suite.team.create();
 *   });
 * });
 */
export function useSuiteFactory<F extends Factories>(
  test: { readonly extend: unknown },
  factories: F,
  options: ScopeOptions = {},
): Scope<F> {
  checkRunner('useSuiteFactory');
  if (typeof test !== 'function') {
    throw new FixturesmithError("useSuiteFactory needs Vitest's test first.\nCall useSuiteFactory(test, factories).");
  }
  checkSetUp(factories, options);
  if (options.watch) checkIsLoading('useSuiteFactory');
  const builder = (refusal: string) => buildingScope(factories, options, { root: '.', file: loadingFile() }, refusal);
  // After vi.resetModules(), a module may be loaded again for its other exports.
  if (isRunning()) return forwardScope(factories, builder(TOO_LATE));
  let scope: RunningScope<F> | undefined;
  let ending: Promise<void> | undefined;

  async function before(suite: Task): Promise<void> {
    const turn = scopeCounts.get(suite) ?? 0;
    scopeCounts.set(suite, turn + 1);
    scope = beginScope(factories, options, identityOf(suite, turn), timerHooks);
    await scope.ready;
  }

  async function after(suite: Task, hasThrown: boolean): Promise<void> {
    ending ??= scope && conclude(scope, suite, hasThrown);
    await ending;
  }

  aroundAll(test, { before, after }, timeLimitFor(options));

  const early = builder(TOO_EARLY);
  return forwardScope(factories, () => scope?.factory ?? early());
}

async function conclude<F extends Factories>(scope: RunningScope<F>, suite: Task, hasThrown: boolean): Promise<void> {
  const failed = hasThrown || hasFailed(suite);
  const { error, report } = await scope.finish(failed);
  if (error) fail(suite, error);
  const text = (failed || error) && report();
  if (!text) return;
  const shown = suite.result?.errors?.[0];
  // The errors of the suite's tests have gone to the reporters already.
  if (shown) appendReport(shown, text);
  else console.error(text);
}
