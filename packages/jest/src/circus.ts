/**
 * The state of jest-circus, in the shape that Jest 29 and 30 share. Its public hooks are not enough: they skip
 * concurrent tests, do not tell whether a test failed, and cannot be put in last place.
 */

import { FixturesmithError } from '@fixturesmith/core';

export type Body = (this: unknown, done?: (reason?: unknown) => void) => unknown;

export interface Hook {
  readonly type: 'beforeAll' | 'afterAll' | 'beforeEach' | 'afterEach';
  fn: Body;
}

export interface Block {
  readonly type: 'describeBlock';
  readonly name: string;
  readonly parent?: Block;
  readonly children: readonly (Block | Test)[];
  readonly hooks: Hook[];
}

export interface Test {
  readonly type: 'test';
  readonly name: string;
  readonly parent: Block;
  readonly concurrent: boolean;
  readonly failing: boolean;
  readonly errors: unknown[];
  fn: Body;
}

export interface State {
  readonly rootDescribeBlock: Block;
  readonly currentDescribeBlock: Block;
  readonly currentlyRunningTest: Test | null;
  readonly hasStarted: boolean;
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

export function circusState(): State {
  const key = Object.getOwnPropertySymbols(globalThis).find((symbol) => symbol.description === 'JEST_STATE_SYMBOL');
  const state = key && (globals[key] as Partial<State> | undefined);
  const isKnown =
    Array.isArray(state?.rootDescribeBlock?.hooks) &&
    typeof state.hasStarted === 'boolean' &&
    state.currentlyRunningTest !== undefined;
  if (isKnown) return state as State;
  if (process.env.JEST_WORKER_ID === undefined || '__vitest_worker__' in globalThis) {
    throw new FixturesmithError(
      "useFactories from 'fixturesmith/jest' was called outside a Jest test file.\n" +
        "Use factoryFixtures from 'fixturesmith/vitest' or 'fixturesmith/playwright', or openScope in a script.",
    );
  }
  throw new FixturesmithError(
    "useFactories cannot reach Jest's test runner, so nothing would be cleaned up.\n" +
      'Call it from a test file or setupFilesAfterEnv (setupFiles is too early), on Jest 29 or 30 with the default testRunner.',
  );
}

export function expectState(): ExpectState {
  return (globals[Symbol.for('$$jest-matchers-object')] as { state?: ExpectState } | undefined)?.state ?? {};
}

/** Calls `listener` whenever Jest assigns to that field. Jest 29 offers a test file no events. */
export function onChange<Name extends keyof State>(
  state: State,
  name: Name,
  listener: (value: State[Name]) => void,
): void {
  let value = state[name];
  Object.defineProperty(state, name, {
    get: () => value,
    set(next: State[Name]) {
      value = next;
      listener(next);
    },
  });
}

export function makeHook(parent: Block, type: Hook['type'], timeout: number, fn: () => unknown): Hook {
  const hook = { type, fn, parent, timeout, seenDone: false, asyncError: new Error() };
  return hook;
}

export function testsOf(node: Block | Test): Test[] {
  return node.type === 'test' ? [node] : node.children.flatMap(testsOf);
}

export function isWithin(node: Block | Test | undefined, block: Block): boolean {
  return node !== undefined && (node === block || isWithin(node.parent, block));
}

/** Whether the running test has a failure that Jest records only after `afterEach`: a snapshot's, or a count's. */
export function hasPendingFailure(): boolean {
  const { suppressedErrors, assertionCalls, expectedAssertionsNumber, isExpectingAssertions } = expectState();
  if (suppressedErrors?.length || (isExpectingAssertions && assertionCalls === 0)) return true;
  return typeof expectedAssertionsNumber === 'number' && expectedAssertionsNumber !== assertionCalls;
}
