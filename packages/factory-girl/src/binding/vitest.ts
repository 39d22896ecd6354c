/** Follows Vitest's tests. The scopes themselves come from its plugin, which the user hands in. */

import { AsyncLocalStorage } from 'node:async_hooks';
import type { ScopeOptions } from '@fixturesmith/core';
import type { Binding } from '../scope/owner.ts';
import { currentOf, isScope, wrongArgument } from './scope.ts';

/** The module `vitest`. */
export interface Vitest {
  readonly test: object;
  readonly beforeEach: (hook: never, timeout: number) => void;
}

/** The module `fixturesmith/vitest`. */
export interface VitestPlugin {
  factoryFixtures(factories: Record<string, never>, options: ScopeOptions): object;
  useSuiteFactory(test: never, factories: Record<string, never>, options: ScopeOptions): object;
}

interface Task {
  readonly file: Task;
  readonly suite?: Task;
  readonly tasks?: readonly Task[];
  readonly concurrent?: boolean;
  readonly result?: { readonly state: string };
}

interface Context {
  task: Task;
  onTestFinished(handler: () => void): void;
  factory?: unknown;
}

interface Hooks {
  beforeEach(hook: (context: Context) => unknown, timeout: number): void;
  aroundEach?(hook: (run: () => Promise<void>, context: object) => Promise<void>): void;
}

type Fixture = (context: Context, use: (scope: object) => Promise<void>) => Promise<void>;

/** One run of one test. */
interface Attempt {
  scope?: object;
}

const attempts = new AsyncLocalStorage<Attempt>();

const isConcurrent = (task: Task | undefined): boolean =>
  task !== undefined && (task.concurrent || isConcurrent(task.suite));

const hasConcurrentWork = ({ tasks = [] }: Task): boolean =>
  tasks.some((task) => task.result?.state === 'run' && (task.concurrent || hasConcurrentWork(task)));

export function followVitest(vitest: Vitest, plugin: VitestPlugin, options: ScopeOptions): Binding {
  const line =
    "factory.bindVitest(vitest, plugin), after import * as vitest from 'vitest' and import * as plugin from 'fixturesmith/vitest'";
  if (typeof vitest?.beforeEach !== 'function' || !vitest.test) throw wrongArgument('bindVitest', vitest, line);
  if (typeof plugin?.useSuiteFactory !== 'function') throw wrongArgument('bindVitest', plugin, line);
  const hooks = vitest as unknown as Hooks;
  const fixture = (plugin.factoryFixtures({}, options) as { factory: Fixture }).factory;
  const fileScope = plugin.useSuiteFactory(vitest.test as never, {}, options);
  const running = new Map<Task, object>();
  let file: Task | undefined;

  // Vitest reads the fixtures that a hook needs from its pattern. `in` keeps a mocked or older module from throwing.
  // biome-ignore lint/correctness/noEmptyPattern: as above
  if ('aroundEach' in hooks) hooks.aroundEach?.((run, {}) => attempts.run({}, run));

  hooks.beforeEach(({ task, onTestFinished, factory }) => {
    const attempt = attempts.getStore() ?? {};
    file = task.file;
    const ended = new Promise<void>((end) =>
      onTestFinished(() => {
        running.delete(task);
        end();
      }),
    );
    return new Promise<void>((begin, fail) => {
      const use = (scope: object) => {
        attempt.scope = scope;
        running.set(task, scope);
        begin();
        return ended;
      };
      // A test that has the plugin's fixture keeps its old and new records in that one scope.
      if (isScope(factory)) void use(factory);
      else fixture({ task, onTestFinished }, use).catch(fail);
    });
    // No time limit: this waits only for the sweep, which has its own.
  }, 0);

  /** For a call that has no async context, as all have before Vitest 4.1. */
  function onlyTest(): object | undefined {
    const [[task, scope] = []] = running;
    return isConcurrent(task) ? undefined : scope;
  }

  return {
    current: () => currentOf(attempts.getStore()?.scope ?? onlyTest() ?? fileScope),
    isShared: ({ host }) =>
      host.level === 'suite' && (running.size > 0 || (file !== undefined && hasConcurrentWork(file))),
  };
}
