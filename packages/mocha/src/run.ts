/** Gives each test and `describe` of one run an owner, and closes it after the user's last hook. */

import { warn } from '@fixturesmith/core';
import { type Identity, identify, type Outcome, type Owner, type Registry, type Turn } from '@fixturesmith/node';
import {
  firstAttemptOf,
  hasSuiteHooks,
  isTest,
  type Mocha,
  outlineOf,
  type RunListener,
  type Runnable,
  type Runner,
  type Suite,
  type Test,
} from './internals.ts';

/** Mocha takes its own frames out of a stack, and would leave ours, which lie among them. */
const OUR_FRAMES = /\n +at (AsyncLocalStorage\.run .*|.*[\\/]fixturesmith[\\/]dist[\\/]mocha\..*)/g;

/** A test or a suite that has begun. */
interface Open<Node> {
  readonly node: Node;
  readonly owner: Owner;
  /** The first failure within it. */
  error?: Error;
  willRetry?: boolean;
}

export class Run implements RunListener {
  private readonly mocha: Mocha;
  private readonly runner: Runner;
  private readonly registry: Registry;
  private readonly root: Suite;
  private identities = new Map<Suite | Test, Identity>();
  /** Outermost first. A suite without `before` or `after` needs no owner. */
  private readonly suites: Open<Suite>[] = [];
  private test: Open<Test> | undefined;
  /** Only the first test of a suite looks for dead runs. */
  private sweptSuite: Suite | undefined;

  constructor(mocha: Mocha, runner: Runner, registry: Registry) {
    this.mocha = mocha;
    this.runner = runner;
    this.registry = registry;
    this.root = runner.suite;
    runner.on('fail', (_, error) => {
      if (typeof error.stack === 'string') Reflect.set(error, 'stack', error.stack.replace(OUR_FRAMES, ''));
      for (const open of [...this.suites, this.test]) if (open) open.error ??= error;
    });
    runner.on('retry', (_, error) => Object.assign(this.test ?? {}, { error, willRetry: true }));
  }

  /** The test that is running. */
  get turn(): Turn | undefined {
    return this.test && { owner: this.test.owner, source: this.test.node };
  }

  beginSuite(suite: Suite): Promise<unknown> | undefined {
    if (!hasSuiteHooks(suite) && (suite !== this.root || this.registry.marks.isEmpty)) return undefined;
    return this.ownerOf(suite).ready(true);
  }

  beginTest(test: Test): Promise<unknown> | undefined {
    if (this.test) throw this.mocha.lacks('the end of a test');
    const isFirst = test.parent !== this.sweptSuite;
    this.sweptSuite = test.parent;
    this.test = { node: test, owner: this.newOwner(firstAttemptOf(test)) };
    return this.test.owner.ready(isFirst);
  }

  around(source: Runnable, run: () => void): void {
    if (isTest(source) && source !== this.test?.node) throw this.mocha.lacks('the beginning of a test');
    this.registry.turns.run({ owner: this.test?.owner ?? this.ownerOf(source.parent), source }, run);
  }

  endTest(): Promise<unknown> | undefined {
    const { test } = this;
    this.test = undefined;
    return test && !test.owner.dismiss() ? this.conclude(test, 'after each', '') : undefined;
  }

  endSuite(suite: Suite): Promise<unknown> | undefined {
    // A run that is aborted may skip the end of its last test.
    if (this.test) return Promise.resolve(this.endTest()).then(() => this.endSuite(suite));
    const open = this.suites.at(-1)?.node === suite ? this.suites.pop() : undefined;
    const heading = `Records of ${suite.parent ? `the suite "${suite.title}"` : 'the root hooks'}:\n`;
    return open && this.conclude(open, 'after all', heading);
  }

  /** The root has closed the copies, unless no test was to run. */
  endRun(): Promise<unknown> | undefined {
    if (this.suites.length > 0) this.mocha.fail(this.runner, 'after all', this.root, this.mocha.lacks("a suite's end"));
    if (this.identities.size > 0 || this.registry.marks.isEmpty) return undefined;
    return this.registry.marks.close().then(({ error }) => error && warn(error.message));
  }

  private ownerOf(suite: Suite): Owner {
    if (this.suites.at(-1)?.node !== suite) this.suites.push({ node: suite, owner: this.newOwner(suite) });
    return (this.suites.at(-1) as Open<Suite>).owner;
  }

  private newOwner(node: Suite | Test): Owner {
    // A hook may add tests.
    if (!this.identities.has(node)) this.identities = identify(this.root, outlineOf);
    return this.registry.newOwner(node, this.identities.get(node) as Identity, this.suites.at(-1)?.owner);
  }

  private async conclude(open: Open<Suite | Test>, hook: string, heading: string): Promise<void> {
    const outcomes = await open.owner.finish(open.error !== undefined);
    const errors = outcomes.flatMap(({ error }) => error ?? []);
    for (const error of errors) {
      error.stack = `${error.name}: ${error.message}`;
      // Mocha shows nothing of an attempt that it retries.
      if (open.willRetry) warn(error.message);
      else this.mocha.fail(this.runner, hook, open.node, error);
    }
    const shownWith = errors.at(-1) ?? open.error;
    if (shownWith && !open.willRetry) appendReports(shownWith, outcomes, heading);
  }
}

/** Reporters print errors when the run ends. They cut a message short where they show a diff, but never the stack. */
function appendReports(error: Error, outcomes: readonly Outcome[], heading: string): void {
  const texts = outcomes.flatMap((outcome) => outcome.report() ?? []);
  if (texts.length === 0) return;
  Reflect.set(error, 'stack', `${error.stack ?? error.message}\n\n${heading}${texts.join('\n\n')}`);
}
