import type { Factories, Scope, ScopeOptions } from '@fixturesmith/core';
import { checkSetUp, forwardScope } from '@fixturesmith/node';
import { Attempt, type OnTestFinished } from './attempt.ts';
import { checkIsLoading, checkRunner, mayForgetSkipped } from './internals.ts';
import { afterSkip } from './skips.ts';
import type { Task } from './task.ts';

type Fixture<Value> = (context: object, use: (value: Value) => Promise<void>) => Promise<void>;

type FactoryFixtures<F extends Factories> = {
  factory: Fixture<Scope<F>>;
  factoryContext: Fixture<unknown>;
};

interface Needs {
  task: Task;
  onTestFinished: OnTestFinished;
  factoryContext: unknown;
}

/**
 * The `factory` fixture, which deletes what a test created when the test ends, and `factoryContext`, which you
 * override to hand a value to stores and hooks.
 *
 * @example
 * export const test = base.extend(factoryFixtures(factories));
 *
 * test('an admin sees the team', async ({ factory }) => {
 *   const admin = await factory.user.with('admin').create();
 * });
 */
export function factoryFixtures<F extends Factories>(factories: F, options: ScopeOptions = {}): FactoryFixtures<F> {
  checkRunner('factoryFixtures');
  checkSetUp(factories, options);
  if (options.watch) checkIsLoading('factoryFixtures');

  // Vitest reads a fixture's dependencies from the text of its first parameter.
  async function factory({ task, onTestFinished, factoryContext }: Needs, use: (scope: Scope<F>) => Promise<void>) {
    const settings = factoryContext === undefined ? options : { ...options, context: factoryContext };
    const begin = () => new Attempt(factories, settings, task, onTestFinished);
    let attempt = begin();
    let isTornDown = false;
    const cancel = mayForgetSkipped() ? await afterSkip(task, () => attempt.conclude()) : undefined;
    if (attempt.scope.ready) await attempt.scope.ready;
    await use(
      forwardScope(factories, () => {
        // Where Vitest 3 and 4 skip this fixture's teardown, a retry gets the same value with no new set-up.
        if (!isTornDown && attempt.isPast && task.result?.state === 'run') attempt = begin();
        return attempt.use();
      }),
    );
    isTornDown = true;
    cancel?.();
    await attempt.finish();
  }

  return { factoryContext: undefined, factory } as unknown as FactoryFixtures<F>;
}
