/**
 * The state of jest-circus, in the shape that Jest 29 and 30 share. Its public hooks are not enough: they skip
 * concurrent tests, do not tell whether a test failed, and cannot be put in last place.
 */

import { checkVersion, FixturesmithError, missingInternal } from '@fixturesmith/core';
import { isInVitest, jestStateKey, loadedPackage, type Outline } from '@fixturesmith/node';
import { type Body, isGenerator, settle } from './bodies.ts';

export type HookType = 'beforeAll' | 'afterAll' | 'beforeEach' | 'afterEach';

export interface Hook {
  readonly type: HookType;
  readonly parent: Block;
  fn: Body;
  timeout: number | undefined;
}

export interface Block {
  readonly type: 'describeBlock';
  readonly name: string;
  readonly parent?: Block;
  readonly children: (Block | Test)[];
  readonly hooks: Hook[];
}

export interface Test {
  readonly type: 'test';
  readonly name: string;
  readonly parent: Block;
  readonly concurrent: boolean;
  readonly failing: boolean;
  readonly status: string | null;
  readonly errors: unknown[];
  fn: Body;
}

interface State {
  readonly rootDescribeBlock: Block;
  readonly currentDescribeBlock: Block;
  readonly currentlyRunningTest: Test | null;
  readonly hasStarted: boolean;
  readonly testTimeout: number;
  readonly unhandledErrors: unknown[];
}

interface ExpectState {
  readonly testPath?: string;
  readonly suppressedErrors?: unknown[];
  readonly assertionCalls?: number;
  readonly expectedAssertionsNumber?: number | null;
  readonly isExpectingAssertions?: boolean;
}

const globals = globalThis as Record<symbol, unknown>;

export function lacks(part: string): Error {
  return missingInternal('Jest', loadedPackage('jest-runner')?.version, part);
}

function need(holder: object, names: readonly string[], whose: string): void {
  const missing = names.find((name) => !(name in holder));
  if (missing) throw lacks(`${missing} in ${whose}`);
}

function remove<T>(list: T[], item: T): void {
  if (list.includes(item)) list.splice(list.indexOf(item), 1);
}

function findState(entry: string): State {
  const key = jestStateKey();
  if (isInVitest() || (key === undefined && process.env.JEST_WORKER_ID === undefined)) {
    throw new FixturesmithError(
      `${entry} from 'fixturesmith/jest' was called outside a Jest test file.\n` +
        "Use 'fixturesmith/vitest', 'fixturesmith/playwright' or 'fixturesmith/mocha' there, or openScope in a script.",
    );
  }
  checkVersion('Jest', loadedPackage('jest-runner')?.version, '29.0.0');
  if (key === undefined) {
    throw new FixturesmithError(
      `${entry} cannot reach Jest's test runner, so nothing would be cleaned up.\n` +
        'Call it from a test file or setupFilesAfterEnv (setupFiles is too early), on Jest 29 or 30 with the default testRunner.',
    );
  }
  const state = globals[key] as State;
  const names = ['rootDescribeBlock', 'currentDescribeBlock', 'currentlyRunningTest', 'hasStarted', 'unhandledErrors'];
  need(state, names, "its runner's state");
  need(state.rootDescribeBlock, ['children', 'hooks'], 'its describe blocks');
  return state;
}

function expectState(): ExpectState {
  return (globals[Symbol.for('$$jest-matchers-object')] as { state?: ExpectState } | undefined)?.state ?? {};
}

/** The run of one test file. */
export class Circus {
  readonly file: string = expectState().testPath ?? '';
  readonly root: Block;
  private readonly state: State;
  /** The time that our own hooks get. */
  timeLimit: () => number = () => 0;

  constructor(entry: string) {
    this.state = findState(entry);
    this.root = this.state.rootDescribeBlock;
  }

  get hasStarted(): boolean {
    return this.state.hasStarted;
  }

  /** The `describe` that is being defined. */
  get currentBlock(): Block {
    return this.state.currentDescribeBlock;
  }

  get currentTest(): Test | undefined {
    return this.state.currentlyRunningTest ?? undefined;
  }

  /** The errors that belong to no test, such as those of `afterAll`. */
  get fileErrors(): unknown[] {
    return this.state.unhandledErrors;
  }

  onStart(listener: () => void): void {
    this.onChange('hasStarted', listener);
  }

  /** Jest lists the test's hooks just after this. */
  onTest(listener: (test: Test) => void): void {
    this.onChange('currentlyRunningTest', (test) => test && listener(test));
  }

  outlineOf(node: Block | Test): Outline<Block | Test> {
    if (node.type === 'test') need(node, ['fn', 'parent', 'concurrent', 'errors', 'status'], 'its tests');
    else for (const hook of node.hooks) need(hook, ['fn', 'parent', 'type'], 'its hooks');
    const children = node.type === 'test' ? undefined : node.children;
    return { title: node === this.root ? '' : node.name, file: this.file, children };
  }

  /** Returns the function that takes it out again. */
  addHook(block: Block, type: HookType, place: 'first' | 'last', fn: () => unknown): () => void {
    const hook = { type, fn, parent: block, timeout: 0, seenDone: false, asyncError: new Error() };
    Object.defineProperty(hook, 'timeout', { get: () => this.timeLimit() });
    block.hooks[place === 'first' ? 'unshift' : 'push'](hook);
    return () => remove(block.hooks, hook);
  }

  /**
   * Has Jest await `step` after a test or a block that it has begun. It has listed their hooks by then, but it reads
   * their siblings as it goes. So this adds one: a block with no test, which passes for having one that runs.
   * Returns the function that takes it out again.
   */
  addStepAfter(node: Block | Test, step: () => Promise<unknown>): () => void {
    const parent = node.parent ?? this.root;
    // Asked earlier, a yes would have Jest run the hooks of a parent whose tests are all skipped.
    const children = Object.assign([], { some: () => testsOf(node).every(hasRun) });
    const block: Block = { type: 'describeBlock', name: '', parent, children, hooks: [] };
    this.addHook(block, 'afterAll', 'last', step);
    parent.children.splice(node === parent ? parent.children.length : parent.children.indexOf(node) + 1, 0, block);
    return () => remove(parent.children, block);
  }

  /** Has Jest await `step` after a hook, whatever the hook does. */
  addStepTo(hook: Hook, step: () => Promise<void>): void {
    const { fn, timeout } = hook;
    Object.defineProperty(hook, 'timeout', {
      get: () => Math.min((timeout || this.state.testTimeout) + this.timeLimit(), 2 ** 31 - 1),
    });
    const run = async (self: unknown) => settle(fn, self);
    function* generate(this: unknown) {
      try {
        yield* fn.call(this) as Generator;
      } finally {
        yield step();
      }
    }
    function call(this: unknown) {
      return run(this).finally(step);
    }
    hook.fn = isGenerator(fn) ? generate : call;
  }

  /** Calls `listener` whenever Jest assigns to that field. Jest 29 offers a test file no events. */
  private onChange<Name extends keyof State>(name: Name, listener: (value: State[Name]) => void): void {
    let value = this.state[name];
    Object.defineProperty(this.state, name, {
      get: () => value,
      set(next: State[Name]) {
        value = next;
        listener(next);
      },
    });
  }
}

export function blocksIn({ children }: Block): Block[] {
  return children.filter((child) => child.type !== 'test');
}

export function testsIn({ children }: Block): Test[] {
  return children.filter((child) => child.type === 'test');
}

/** At any depth, in the order in which they run. */
export function testsOf(node: Block | Test): Test[] {
  return node.type === 'test' ? [node] : node.children.flatMap(testsOf);
}

export function hooksOf({ hooks }: Block, ...types: HookType[]): Hook[] {
  return hooks.filter(({ type }) => types.includes(type));
}

export function wrapBody(holder: Hook | Test, wrap: (body: Body) => Body): void {
  holder.fn = wrap(holder.fn);
}

/** Jest has passed it, whether it ran it or skipped it. */
export const hasRun = ({ status }: Test): boolean => status !== null;
export const isConcurrent = ({ concurrent }: Test): boolean => concurrent;
export const isMeantToFail = ({ failing }: Test): boolean => Boolean(failing);
export const errorsOf = ({ errors }: Test): unknown[] => errors;
export const titleOf = ({ name }: Block): string => name;

/** Whether the running test has a failure that Jest records only after `afterEach`: a snapshot's, or a count's. */
export function hasPendingFailure(): boolean {
  const { suppressedErrors, assertionCalls, expectedAssertionsNumber, isExpectingAssertions } = expectState();
  if (suppressedErrors?.length || (isExpectingAssertions && assertionCalls === 0)) return true;
  return typeof expectedAssertionsNumber === 'number' && expectedAssertionsNumber !== assertionCalls;
}

/** Where an error goes to be the running test's last: Jest adds a snapshot's failure to the others later. */
export function lastErrorsOf(test: Test): unknown[] {
  const { suppressedErrors } = expectState();
  return suppressedErrors?.length ? suppressedErrors : test.errors;
}
