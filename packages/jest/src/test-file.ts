/** Gives each test and `describe` of one file an owner, and closes it after the user's last hook. */

import type { AsyncLocalStorage } from 'node:async_hooks';
import { FixturesmithError, warn } from '@fixturesmith/core';
import { type Identity, realProcess } from '@fixturesmith/node';
import { isGenerator, owned, settle } from './bodies.ts';
import {
  type Block,
  expectState,
  type Hook,
  hasPendingFailure,
  isWithin,
  makeHook,
  onChange,
  type State,
  type Test,
  testsOf,
} from './circus.ts';
import { cleanupErrors, reports } from './failures.ts';
import { identify } from './identity.ts';
import { Owner, type Registration } from './owner.ts';

export class TestFile {
  private readonly state: State;
  private readonly storage: AsyncLocalStorage<Owner>;
  /** Each with the blocks in which it was made. */
  private readonly registrations = new Map<Registration, Block[]>();
  private identities = new Map<Block | Test, Identity>();
  /** The test that runs in its turn. Concurrent ones may run beside it. */
  private running: { readonly test: Test; owner?: Owner } | undefined;
  /** The hook in which a test waits for the sweep. Hooks are not free, so it runs only for the first test of a block. */
  private gate: Hook | undefined;
  private gatedBlock: Block | undefined;
  /** The concurrent tests whose outcome Jest has not been told. */
  private readonly concurrent = new Map<Test, Owner>();
  /** Jest forgets a test's errors when it retries. */
  private readonly beforeRetry = new Map<Test, Error[]>();

  constructor(state: State) {
    if (state.hasStarted) {
      throw new FixturesmithError(
        'useFactories was first called inside a test or a hook, too late to clean up after it.\n' +
          'Call it, or import the module that calls it, at the top of the test file.',
      );
    }
    this.state = state;
    this.storage = new (realProcess.getBuiltinModule('node:async_hooks').AsyncLocalStorage)();
    onChange(state, 'hasStarted', () => this.start());
    onChange(state, 'currentlyRunningTest', (test) => {
      if (test && !test.concurrent) this.beginTest(test);
    });
  }

  /** Calls with the same factories and options share their scopes. */
  register(given: Registration): Registration {
    // A module that is loaded again in a test gets a scope only where it is used.
    if (this.state.hasStarted) return given;
    const { isDeepStrictEqual } = realProcess.getBuiltinModule('node:util');
    const isSame = ({ factories, options }: Registration) =>
      factories === given.factories &&
      options.context === given.options.context &&
      isDeepStrictEqual(options, given.options);
    const registration = [...this.registrations.keys()].find(isSame) ?? given;
    const blocks = this.registrations.get(registration) ?? [];
    this.registrations.set(registration, [...blocks, this.state.currentDescribeBlock]);
    return registration;
  }

  currentOwner(): Owner {
    // A callback of something that was started while the file loaded has no owner of its own.
    const owner = this.storage.getStore() ?? this.running?.owner;
    if (owner) return owner;
    throw new FixturesmithError(
      'factory was used outside a test or a hook, where nothing would clean up after it.\n' +
        'Move the call into a test, beforeEach or beforeAll. For plain data, call build on the definition itself.',
    );
  }

  private start(): void {
    const root = this.state.rootDescribeBlock;
    this.identities = identify(root);
    this.instrument(root);
    this.gate = this.hook(root, 'beforeEach', () => this.passGate());
    root.hooks.push(this.hook(root, 'afterEach', () => this.endRunningTest()));
  }

  /** Jest lists a test's hooks just after this. */
  private beginTest(test: Test): void {
    this.running = { test };
    const { hooks } = this.state.rootDescribeBlock;
    if (hooks[0] === this.gate) hooks.shift();
    if (this.gate && test.parent !== this.gatedBlock) hooks.unshift(this.gate);
  }

  private passGate(): Promise<unknown> | undefined {
    this.gatedBlock = this.running?.test.parent;
    return this.runningOwner().ready();
  }

  private hook(block: Block, type: Hook['type'], fn: () => unknown): Hook {
    const timeout = [...this.registrations.keys()].reduce((sum, { timeLimit }) => sum + timeLimit, 0);
    return makeHook(block, type, Math.min(timeout, 2 ** 31 - 1), fn);
  }

  private newOwner(node: Block | Test): Owner {
    const applying: Registration[] = [];
    for (const [registration, blocks] of this.registrations) {
      if (blocks.some((block) => isWithin(node, block))) applying.push(registration);
    }
    return new Owner(this.identities.get(node) as Identity, applying);
  }

  private runningOwner(): Owner {
    const running = this.running as NonNullable<TestFile['running']>;
    running.owner ??= this.newOwner(running.test);
    return running.owner;
  }

  private instrument(block: Block): void {
    const { storage } = this;
    let suite: Owner | undefined;
    const suiteOwner = () => {
      suite ??= this.newOwner(block);
      return suite;
    };
    let hasSuiteHooks = false;
    for (const hook of block.hooks) {
      const isSuiteHook = hook.type === 'beforeAll' || hook.type === 'afterAll';
      hasSuiteHooks ||= isSuiteHook;
      hook.fn = owned(hook.fn, storage, isSuiteHook ? suiteOwner : () => this.runningOwner());
    }
    for (const child of block.children) {
      if (child.type !== 'test') this.instrument(child);
      else if (child.concurrent) this.instrumentConcurrent(child);
      else child.fn = owned(child.fn, storage, () => this.runningOwner());
    }
    if (testsOf(block).some((test) => test.concurrent)) {
      block.hooks.unshift(this.hook(block, 'afterAll', () => this.endConcurrentTests(block)));
    }
    if (!hasSuiteHooks) return;

    let errorsBefore = 0;
    const begin = () => {
      suite = this.newOwner(block);
      errorsBefore = this.state.unhandledErrors.length;
      return suite.ready();
    };
    block.hooks.unshift(this.hook(block, 'beforeAll', begin));
    block.hooks.push(this.hook(block, 'afterAll', () => suite && this.endSuite(block, suite, errorsBefore)));
  }

  /** No hook runs for a concurrent test, so its body cleans up. */
  private instrumentConcurrent(test: Test): void {
    const { storage, concurrent } = this;
    const body = test.fn;
    const begin = () => {
      const owner = this.newOwner(test);
      concurrent.set(test, owner);
      return owner;
    };
    if (isGenerator(body)) {
      test.fn = owned(body, storage, begin);
      return;
    }
    const run = async (self: unknown) => {
      const earlier = concurrent.get(test);
      if (earlier) for (const error of cleanupErrors(await earlier.finish(true))) warn(error.message);
      const owner = begin();
      let hasThrown = true;
      try {
        await owner.ready();
        await storage.run(owner, () => settle(body, self));
        hasThrown = false;
      } finally {
        await owner.finish(hasThrown !== Boolean(test.failing));
      }
    };
    test.fn = function () {
      return run(this);
    };
  }

  private endRunningTest(): Promise<void> | undefined {
    const { test, owner } = this.running ?? {};
    this.running = undefined;
    if (test === undefined || owner === undefined) return undefined;
    for (const error of this.beforeRetry.get(test) ?? []) warn(error.message);
    this.beforeRetry.delete(test);
    return owner.dismiss() ? undefined : this.conclude(test, owner);
  }

  private async conclude(test: Test, owner: Owner): Promise<void> {
    const isPending = hasPendingFailure();
    const failed = isPending || test.errors.length > 0;
    const outcomes = await owner.finish(failed);
    const errors = cleanupErrors(outcomes);
    if (errors.length > 0) this.beforeRetry.set(test, errors);
    if (!failed && errors.length === 0) return;
    // Jest adds a snapshot's failure to the test's errors later, and ours must follow it.
    const { suppressedErrors } = expectState();
    (suppressedErrors?.length ? suppressedErrors : test.errors).push(...errors, ...reports(outcomes));
  }

  /** By now Jest has recorded their own errors. One that timed out has not cleaned up yet. */
  private async endConcurrentTests(block: Block): Promise<void> {
    const ending = [...this.concurrent].filter(([test]) => isWithin(test, block));
    await Promise.all(
      ending.map(async ([test, owner]) => {
        this.concurrent.delete(test);
        const outcomes = await owner.finish(test.errors.length > 0);
        test.errors.push(...cleanupErrors(outcomes));
        if (test.errors.length > 0) test.errors.push(...reports(outcomes));
      }),
    );
  }

  private async endSuite(block: Block, owner: Owner, errorsBefore: number): Promise<void> {
    const { unhandledErrors } = this.state;
    const failedTest = testsOf(block).find((test) => test.errors.length > 0);
    const outcomes = await owner.finish(failedTest !== undefined || unhandledErrors.length > errorsBefore);
    unhandledErrors.push(...cleanupErrors(outcomes));
    const shownWith = failedTest?.errors ?? (unhandledErrors.length > errorsBefore ? unhandledErrors : undefined);
    shownWith?.push(...reports(outcomes, `Records of ${block.parent ? `the suite "${block.name}"` : 'the file'}:\n`));
  }
}
