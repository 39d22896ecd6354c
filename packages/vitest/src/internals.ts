/** What Vitest does not offer in public, in the shapes of versions 3 to 5. */

import { checkVersion, FixturesmithError, isAtLeast, missingInternal, shared } from '@fixturesmith/core';
import { isInVitest, realProcess, requireFrom } from '@fixturesmith/node';
import type { Task } from './task.ts';

export type Hook = (...args: unknown[]) => unknown;

export interface Hooks {
  beforeEach: Hook[];
  afterAll: Hook[];
  /** Since 4.1. */
  aroundEach?: ((run: () => Promise<void>, context: { task: Task }) => Promise<void>)[];
}

interface Worker {
  readonly filepath?: string;
  readonly current?: Task;
  readonly ctx?: { readonly worker?: string; readonly pool?: string };
  readonly config?: { readonly isolate?: boolean; readonly poolOptions?: Record<string, { isolate?: boolean }> };
  /** Since 3.2. */
  onCleanup?(listener: () => unknown): void;
}

/** The module `vitest`. Importing it instead would make the CommonJS build fail to load. */
interface Index {
  beforeAll(hook: (suite: Task) => unknown, timeout?: number): void;
  afterAll(hook: (suite: Task) => unknown, timeout: number): void;
  /** Since 4.1. */
  readonly TestRunner?: { readonly prototype: Runner; getSuiteHooks(suite: Task): Hooks };
}

type Runner = Record<string, ((...args: never[]) => unknown) | undefined>;

const globals = globalThis as { __vitest_worker__?: Worker; __vitest_index__?: Index };
const worker = () => globals.__vitest_worker__ as Worker;

/** An entry of the Vitest that is running: the worker's own file lies within it, or else the test file can see it. */
function requireOwn(entry: string): unknown {
  for (const file of [worker().ctx?.worker, realProcess.argv[1], worker().filepath]) {
    try {
      if (file) return requireFrom(file)(`vitest/${entry}`);
    } catch {
      // The next may see it.
    }
  }
  return undefined;
}

function version(): string {
  return shared('vitest.version', () => (requireOwn('package.json') as { version?: string })?.version ?? '');
}

function lacks(part: string): never {
  throw missingInternal('Vitest', version() || undefined, part);
}

export function checkRunner(entry: string): void {
  if (!isInVitest()) {
    throw new FixturesmithError(
      `${entry} from 'fixturesmith/vitest' was called outside a Vitest test file.\n` +
        "In Playwright, import from 'fixturesmith/playwright'. In Jest, call useFactories from 'fixturesmith/jest', " +
        "and in Mocha from 'fixturesmith/mocha'.",
    );
  }
  checkVersion('Vitest', version(), '3.0.0');
}

export function isRunning(): boolean {
  return worker().current?.result?.state === 'run';
}

/** Vitest accepts a hook or a fixture while tests run, and never uses it. */
export function checkIsLoading(entry: string): void {
  if (!isRunning()) return;
  throw new FixturesmithError(
    `${entry} was called inside a test or a hook, too late for its watch to cover any test.\n` +
      'Call it while the file loads. A watch can take a function for a connection that comes later.',
  );
}

/** Its path from the project's root. */
export function loadingFile(): string {
  return worker().current?.file?.name ?? '';
}

/** Vitest 3.0 and 3.1 may run no teardown for a test that skips itself. */
export function mayForgetSkipped(): boolean {
  return version() !== '' && !isAtLeast(version(), '3.2.0');
}

export function ownHooks(): Index {
  return globals.__vitest_index__ ?? lacks('a way to reach its hooks');
}

/** Before 4.1 only. */
export async function hooksOf(suite: Task): Promise<Hooks> {
  // Named at run time, because later versions lack this entry and a bundler would look for it.
  const entry = ['vitest', 'suite'].join('/');
  const tools = await import(/* @vite-ignore */ entry).catch(() => undefined);
  const hooks: Hooks | undefined = tools?.getHooks?.(suite);
  return Array.isArray(hooks?.afterAll) ? hooks : lacks("a suite's list of hooks");
}

/** Whether the worker's next file finds this file's modules, and so the application's connections, as they are. */
export function sharesModules(): boolean {
  const { config, ctx } = worker();
  return (config?.poolOptions?.[ctx?.pool ?? '']?.isolate ?? config?.isolate) === false;
}

/** False if this version does not tell. */
export function atWorkerEnd(step: () => Promise<unknown>): boolean {
  worker().onCleanup?.(step);
  return worker().onCleanup !== undefined;
}

/** The moments of a file's run that lie outside all of the user's hooks and fixtures. */
export interface Listener {
  /** Between the setup files and the test file. It fails the file if it rejects. */
  beforeImport(): Promise<void>;
  before(task: Task): Promise<void>;
  /** Before each attempt of a test, the first too. It fails the attempt if it rejects. */
  beforeAttempt(test: Task): Promise<void>;
  /** Not for a test that has skipped itself. */
  after(task: Task): Promise<void>;
  /** Also for a file that was skipped, or failed to load. */
  afterFile(): Promise<void>;
}

/**
 * A custom runner has these moments, but would take the `runner` setting. So they are added to the one in use: to its
 * class, since only its methods see the runner itself, and from there to the runner, which shadows some of them.
 * Returns what to call after each setup file, so that a runner which gets past all this fails the file.
 */
export function followRunner(listener: Listener): () => void {
  const { TestRunner } = ownHooks();
  const older = () => (requireOwn('runners') as { VitestTestRunner?: Index['TestRunner'] })?.VitestTestRunner;
  const prototype = (TestRunner ?? older())?.prototype ?? lacks('its runner');
  const runners = new WeakSet<Runner>();
  let isFollowed = false;
  let hasAroundEach = false;

  type Around = (this: Runner, proceed: () => unknown, task: Task, source: unknown) => Promise<unknown>;
  const wrap = (holder: Runner, name: string, around: Around) => {
    const original = holder[name] ?? lacks(`${name} in its runner`);
    holder[name] = function (this: Runner, ...args: never[]) {
      return around.call(this, () => original.apply(this, args), args[0] as never, args[1]);
    };
  };
  const first = (step: (task: Task) => Promise<void>) => (proceed: () => unknown, task: Task) =>
    step(task).then(proceed);
  const last = (step: (task: Task) => Promise<void>) => async (proceed: () => unknown, task: Task) => {
    await proceed();
    await step(task);
  };
  const adopt = (runner: Runner) => {
    if (runners.has(runner)) return;
    runners.add(runner);
    wrap(runner, 'onBeforeRunTask', last(listener.before));
    wrap(runner, 'onAfterRunTask', first(listener.after));
    wrap(runner, 'onAfterRunSuite', first(listener.after));
    wrap(runner, 'onAfterRunFiles', first(listener.afterFile));
    wrap(runner, 'onBeforeTryTask', async (proceed, test) => {
      if (!hasAroundEach) await listener.beforeAttempt(test);
      return proceed();
    });
    isFollowed = true;
  };

  wrap(prototype, 'importFile', async (proceed, _, source) => {
    if (source === 'collect') await listener.beforeImport();
    return proceed();
  });
  wrap(prototype, 'onBeforeRunSuite', async function (proceed, suite) {
    adopt(this);
    await proceed();
    // An attempt begins with the user's aroundEach hooks, which come before the runner hears of it.
    const hooks = suite === suite.file ? TestRunner?.getSuiteHooks(suite)?.aroundEach : undefined;
    hooks?.unshift((run, { task }) => listener.beforeAttempt(task).then(run));
    hasAroundEach ||= hooks !== undefined;
    await listener.before(suite);
  });
  return () => ownHooks().beforeAll(() => void (isFollowed || lacks('a runner that can be followed')));
}
