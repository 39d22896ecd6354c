/** Gives each test and `describe` of one file an owner, and closes it after the user's last hook. */

import { cached, FixturesmithError, warn } from '@fixturesmith/core';
import { type Identity, identify, isWithin, type Owner, packageOf, Registry, type Turn } from '@fixturesmith/node';
import { type Body, isGenerator, owned, settle } from './bodies.ts';
import { cleanupErrors, reports } from './failures.ts';
import {
  type Block,
  blocksIn,
  type Circus,
  errorsOf,
  type Hook,
  hasPendingFailure,
  hasRun,
  hooksOf,
  isConcurrent,
  isMeantToFail,
  lacks,
  lastErrorsOf,
  type Test,
  testsIn,
  testsOf,
  titleOf,
  wrapBody,
} from './internals.ts';

interface Suite {
  readonly owner: Owner;
  readonly errorsBefore: number;
  /** Whether its `beforeAll` hooks are over. Jest 29 starts concurrent tests without waiting for that. */
  isSetUp: boolean;
}

export class TestFile {
  readonly registry: Registry;
  private readonly circus: Circus;
  private identities: Map<Block | Test, Identity> | undefined;
  private readonly suites = new Map<Block, Suite>();
  /** The test that runs in its turn. Concurrent ones may run beside it. */
  private running: { readonly test: Test; owner?: Owner } | undefined;
  /** The hook or the body in which we were first called, if the file was running by then. */
  private joined: Turn | undefined;
  /** Ends the test in which we were first called. */
  private overdue: (() => Promise<void>) | undefined;
  /** A test waits for the sweep in a hook. Hooks are not free, so without a database only a block's first test has it. */
  private removeGate: (() => void) | undefined;
  private gatedBlock: Block | undefined;
  /** The concurrent tests whose outcome Jest has not been told. */
  private readonly concurrent = new Map<Test, Owner>();
  /** Jest forgets a test's errors when it retries. */
  private readonly beforeRetry = new Map<Test, Error[]>();

  constructor(circus: Circus) {
    this.circus = circus;
    const loading = { root: packageOf(circus.file), file: circus.file };
    this.registry = new Registry({
      beforeAll: 'beforeAll',
      hasFixedSets: true,
      block: () => circus.currentBlock,
      turn: () => this.joined ?? (this.running?.owner && { owner: this.running.owner, source: this.running.test }),
      loading: () => loading,
    });
    circus.timeLimit = () => this.registry.timeLimit;
    if (circus.hasStarted) this.join();
    else circus.onStart(() => this.start());
    circus.onTest((test) => isConcurrent(test) || this.beginTest(test));
  }

  private start(): void {
    const { circus } = this;
    this.identities = identify<Block | Test>(circus.root, (node) => circus.outlineOf(node));
    this.instrument(circus.root);
    circus.addHook(circus.root, 'afterEach', 'last', () => this.endRunningTest());
    const { marks } = this.registry;
    if (marks.isEmpty) return;
    // A setup file may have opened the copy, and no hook runs if every test is skipped.
    const cancel = circus.addStepAfter(circus.root, () => marks.close());
    circus.addHook(circus.root, 'beforeAll', 'first', cancel);
  }

  /** For a first call inside a hook or a test, as under `resetModules`. What has begun is ended by steps of its own. */
  private join(): void {
    const { circus } = this;
    const { root, currentTest } = circus;
    const ahead = testsOf(root).filter((test) => !hasRun(test));
    const next = currentTest ?? ahead[0];
    if (next === undefined || ahead.some(isConcurrent)) {
      throw new FixturesmithError(
        `useFactories was first called ${next ? 'while a file with concurrent tests was running' : 'after the last test'}, ` +
          'too late to clean up after it.\nCall it, if only as useFactories({}), at the top of the test file.',
      );
    }
    const around: Block[] = [];
    for (let block: Block | undefined = next.parent; block; block = block.parent) around.unshift(block);
    // Jest does not tell whose hook is running. Of those it can be, the outermost deletes nothing early.
    const beginning = around.find((block) => hooksOf(block, 'beforeAll').length > 0 && !testsOf(block).some(hasRun));
    const end = async (outer: Block) => {
      for (const block of [...this.suites.keys()].reverse()) if (isWithin(block, outer)) await this.endSuite(block);
    };
    const last = hooksOf(root, 'afterAll').at(-1);
    this.start();
    for (const block of around) {
      if (block === root && last) circus.addStepTo(last, () => end(root));
      else circus.addStepAfter(block, () => end(block));
    }

    const owner = currentTest ? this.newOwner(currentTest) : this.suiteOf(beginning ?? root).owner;
    this.joined = { owner, source: { parent: root } };
    this.registry.turns.enterWith(this.joined);
    if (currentTest === undefined) return;
    this.running = { test: currentTest, owner };
    this.overdue = async () => {
      if (this.overdue === undefined) return;
      this.overdue = undefined;
      if (this.running?.owner === owner) this.running = undefined;
      await this.conclude(currentTest, owner);
    };
    circus.addStepAfter(currentTest, this.overdue);
  }

  private beginTest(test: Test): void {
    if (this.identities === undefined) errorsOf(test).push(lacks('the start of a run'));
    else if (this.running?.owner && !this.overdue) errorsOf(test).push(lacks('a way to add a hook'));
    this.running = { test };
    this.joined = undefined;
    this.removeGate?.();
    const isGated = test.parent !== this.gatedBlock || !this.registry.marks.isEmpty;
    const { circus } = this;
    this.removeGate = isGated
      ? circus.addHook(circus.root, 'beforeEach', 'first', () => this.passGate(test))
      : undefined;
  }

  private passGate({ parent }: Test): Promise<unknown> | undefined {
    const ready = () => this.runningOwner().ready(isFirst);
    const isFirst = parent !== this.gatedBlock;
    this.gatedBlock = parent;
    return this.overdue ? this.overdue().then(ready) : ready();
  }

  private newOwner(node: Block | Test): Owner {
    let outer = node.parent;
    while (outer && !this.suites.get(outer)?.isSetUp) outer = outer.parent;
    return this.registry.newOwner(node, this.identities?.get(node) as Identity, outer && this.suites.get(outer)?.owner);
  }

  private suiteOf(block: Block): Suite {
    const { length: errorsBefore } = this.circus.fileErrors;
    return cached(this.suites, block, () => ({ owner: this.newOwner(block), errorsBefore, isSetUp: false }));
  }

  private runningOwner(): Owner {
    const { running } = this;
    if (running === undefined) throw lacks('the test that is running');
    running.owner ??= this.newOwner(running.test);
    return running.owner;
  }

  private instrument(block: Block): void {
    const { circus, registry } = this;
    const own = (source: Hook | Test, owner: () => Owner) =>
      wrapBody(source, (body) => owned(body, registry.turns, () => ({ owner: owner(), source })));
    const suiteHooks = hooksOf(block, 'beforeAll', 'afterAll');
    for (const hook of suiteHooks) own(hook, () => this.suiteOf(block).owner);
    for (const hook of hooksOf(block, 'beforeEach', 'afterEach')) own(hook, () => this.runningOwner());
    for (const test of testsIn(block)) {
      if (isConcurrent(test)) wrapBody(test, (body) => this.concurrentBody(test, body));
      else own(test, () => this.runningOwner());
    }
    for (const child of blocksIn(block)) this.instrument(child);
    if (testsOf(block).some(isConcurrent)) {
      circus.addHook(block, 'afterAll', 'first', () => this.endConcurrentTests(block));
    }
    const hasDatabase = !registry.marks.isEmpty;
    if (suiteHooks.length === 0 && !(hasDatabase && block === circus.root)) return;

    circus.addHook(block, 'beforeAll', 'first', () => this.suiteOf(block).owner.ready(true));
    if (hasDatabase) {
      circus.addHook(block, 'beforeAll', 'last', () => {
        this.suiteOf(block).isSetUp = true;
      });
    }
    circus.addHook(block, 'afterAll', 'last', () => this.endSuite(block));
  }

  /** No hook runs for a concurrent test, so its body cleans up. */
  private concurrentBody(test: Test, body: Body): Body {
    const { concurrent } = this;
    const { turns } = this.registry;
    const begin = () => {
      const owner = this.newOwner(test);
      concurrent.set(test, owner);
      return { owner, source: test };
    };
    if (isGenerator(body)) return owned(body, turns, begin);
    const run = async (self: unknown) => {
      const earlier = concurrent.get(test);
      if (earlier) for (const error of cleanupErrors(await earlier.finish(true))) warn(error.message);
      const turn = begin();
      let hasThrown = true;
      try {
        await turn.owner.ready(true);
        await turns.run(turn, () => settle(body, self));
        hasThrown = false;
      } finally {
        await turn.owner.finish(hasThrown !== isMeantToFail(test));
      }
    };
    return function () {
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
    const failed = hasPendingFailure() || errorsOf(test).length > 0;
    const outcomes = await owner.finish(failed);
    const errors = cleanupErrors(outcomes);
    if (errors.length > 0) this.beforeRetry.set(test, errors);
    if (failed || errors.length > 0) lastErrorsOf(test).push(...errors, ...reports(outcomes));
  }

  /** By now Jest has recorded their own errors. One that timed out has not cleaned up yet. */
  private async endConcurrentTests(block: Block): Promise<void> {
    const ending = [...this.concurrent].filter(([test]) => isWithin(test, block));
    await Promise.all(
      ending.map(async ([test, owner]) => {
        this.concurrent.delete(test);
        const outcomes = await owner.finish(errorsOf(test).length > 0);
        errorsOf(test).push(...cleanupErrors(outcomes));
        if (errorsOf(test).length > 0) errorsOf(test).push(...reports(outcomes));
      }),
    );
  }

  private async endSuite(block: Block): Promise<void> {
    const suite = this.suites.get(block);
    if (suite === undefined) return;
    this.suites.delete(block);
    const { fileErrors } = this.circus;
    const hasThrown = () => fileErrors.length > suite.errorsBefore;
    const testErrors = testsOf(block)
      .map(errorsOf)
      .find((errors) => errors.length > 0);
    const outcomes = await suite.owner.finish(testErrors !== undefined || hasThrown());
    fileErrors.push(...cleanupErrors(outcomes));
    const heading = `Records of ${block.parent ? `the suite "${titleOf(block)}"` : 'the file'}:\n`;
    (testErrors ?? (hasThrown() ? fileErrors : undefined))?.push(...reports(outcomes, heading));
  }
}
