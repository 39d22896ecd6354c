/**
 * Mocha's runner, in the shape that versions 9 to 12 share. Its public hooks are not enough: they cannot be put in last
 * place, `--require` comes before they exist, and under `--parallel` a module that is loaded once serves many runs.
 */

import { checkVersion, clock, FixturesmithError, missingInternal } from '@fixturesmith/core';
import { loadedPackage, type Outline } from '@fixturesmith/node';

export interface Suite {
  readonly title: string;
  readonly file?: string;
  readonly parent?: Suite;
  readonly suites: readonly Suite[];
  readonly tests: readonly Test[];
  readonly ctx: object;
  getHooks(name: string): readonly unknown[];
}

/** A test or a hook. */
export interface Runnable {
  readonly title: string;
  readonly file?: string;
  readonly parent: Suite;
}

export interface Test extends Runnable {
  retriedTest(): Test | undefined;
}

export interface Runner {
  readonly suite: Suite;
  readonly test: Test;
  readonly _opts?: { readonly dryRun?: boolean };
  on(event: 'fail' | 'retry', listener: (runnable: Runnable, error: Error) => void): unknown;
  fail(runnable: Runnable, error: unknown, force: boolean): void;
}

type Done = (error?: unknown) => void;
type Method = (this: never, ...args: never[]) => unknown;
type Methods = Record<string, Method>;

interface Library {
  readonly Runner: { readonly prototype: Methods };
  readonly Runnable: { readonly prototype: Methods };
  readonly Suite: { readonly prototype: Methods };
  readonly Hook: new (title: string, body: () => void) => object;
  before(body: () => void): void;
}

interface Instance {
  readonly isWorker?: boolean;
  hasGlobalSetupFixtures?(): boolean;
}

/** A step returns a promise only if Mocha must wait. Only those that begin something may reject. */
type Step = Promise<unknown> | undefined;

/** What happens in one run. */
export interface RunListener {
  beginSuite(suite: Suite): Step;
  beginTest(test: Test): Step;
  /** Calls `run` as the hook's or the test's own code. */
  around(runnable: Runnable, run: () => void): void;
  endTest(): Step;
  endSuite(suite: Suite): Step;
  endRun(): Step;
}

export interface Listener {
  /** `isPrepared`: no global set-up is still to come. Without `--parallel`, Mocha loads the files before it. */
  load<T>(load: () => Promise<T>, isPrepared: boolean): Promise<T>;
  beginRun(runner: Runner): RunListener;
  /** Calls `run` as Mocha's own code. */
  outside(run: () => void): void;
}

function wrap<Original extends Method>(holder: Methods, name: string, make: (original: Original) => Original): void {
  holder[name] = make(holder[name] as Original);
}

/** Mocha goes on from a callback of its own, so that what it throws is no rejection. */
function resume(step: Step, next: Done): void {
  if (step === undefined) next();
  else {
    step.then(
      () => clock.nextTurn(() => next()),
      (error) => clock.nextTurn(() => next(error)),
    );
  }
}

function attempt(step: () => Step): Step {
  try {
    return step();
  } catch (error) {
    return Promise.reject(error);
  }
}

/** The copy of Mocha that runs this process. */
export class Mocha {
  private readonly library: Library;
  private readonly loader: Methods | undefined;
  private readonly version: unknown;

  constructor(entry: string) {
    const found = loadedPackage('mocha');
    if (found === undefined) {
      throw new FixturesmithError(
        `${entry} from 'fixturesmith/mocha' was called outside Mocha.\n` +
          "Use 'fixturesmith/vitest', 'fixturesmith/playwright' or 'fixturesmith/jest' there, or openScope in a script.",
      );
    }
    this.version = found.version;
    checkVersion('Mocha', found.version, '9.2.0');
    this.library = found.exportsOf(/^lib\/mocha\.c?js$/) as Library;
    this.loader = found.exportsOf(/\besm-utils\.c?js$/) as Methods | undefined;
    const { Runner, Runnable, Suite, Hook } = this.library ?? {};
    const parts = {
      'Runner#hook': Runner?.prototype.hook,
      'Runner#runSuite': Runner?.prototype.runSuite,
      'Runner#fail': Runner?.prototype.fail,
      'Runnable#run': Runnable?.prototype.run,
      'Suite#getHooks': Suite?.prototype.getHooks,
      requireOrImport: this.loader?.requireOrImport,
      Hook,
    };
    for (const [name, part] of Object.entries(parts)) if (typeof part !== 'function') throw this.lacks(name);
  }

  lacks(part: string): Error {
    return missingInternal('Mocha', this.version, part);
  }

  /** The `describe` that is being defined, or the root. Nothing under `--require`. It is found by offering it a hook. */
  currentSuite(): Suite | undefined {
    const { prototype } = this.library.Suite;
    const { beforeAll } = prototype;
    let found: Suite | undefined;
    prototype.beforeAll = function (this: Suite) {
      found = this;
    };
    try {
      this.library.before(() => {});
    } catch {
      // No file has been loaded yet.
    }
    prototype.beforeAll = beforeAll as Method;
    return found;
  }

  /** A suite's context names the hook or the test that ran in it last. */
  get hasStarted(): boolean {
    const hasRun = (suite: Suite): boolean => Object.hasOwn(suite.ctx, 'test') || suite.suites.some(hasRun);
    const suite = this.currentSuite();
    return suite !== undefined && hasRun(suite);
  }

  /** Reports an error as that of a hook of ours. Unlike a real hook's, it does not stop the tests that follow. */
  fail(runner: Runner, kind: string, node: Suite | Test, error: unknown): void {
    const isSuite = 'suites' in node;
    const title = `"${kind}" hook: fixturesmith ${isSuite ? 'in' : 'for'} "${node.title || '{root}'}"`;
    const place = { parent: isSuite ? node : node.parent, file: node.file, ctx: isSuite ? {} : { currentTest: node } };
    runner.fail(Object.assign(new this.library.Hook(title, () => {}), place) as unknown as Runnable, error, true);
  }

  follow(listener: Listener): void {
    this.followLoading(listener);
    const { Runner, Runnable } = this.library;
    const runs = new WeakMap<Suite, RunListener>();
    const runOf = (suite: Suite): RunListener | undefined => (suite.parent ? runOf(suite.parent) : runs.get(suite));
    const mocha = this;

    wrap<(this: Runner, suite: Suite, done: Done) => void>(Runner.prototype, 'runSuite', (runSuite) => {
      return function (suite, done) {
        if (suite.parent || this._opts?.dryRun) return runSuite.call(this, suite, done);
        const run = listener.beginRun(this);
        runs.set(suite, run);
        runSuite.call(this, suite, (error) => resume(run.endRun(), () => done(error)));
      };
    });

    // A test's hooks begin and end with those of the root, whichever of the others fail.
    wrap<(this: Runner, name: string, done: Done) => void>(Runner.prototype, 'hook', (hook) => {
      return function (name, done) {
        const { suite, test } = this;
        const run = runOf(suite);
        const isEach = name.endsWith('Each');
        if (run === undefined || (isEach && suite.parent)) return hook.call(this, name, done);
        if (name.startsWith('after')) {
          const end = () => (isEach ? run.endTest() : run.endSuite(suite));
          return hook.call(this, name, (error) => resume(end(), () => done(error)));
        }
        const beginning = attempt(() => (isEach ? run.beginTest(test) : run.beginSuite(suite)));
        resume(beginning, (error) => {
          if (error === undefined) return hook.call(this, name, done);
          mocha.fail(this, isEach ? 'before each' : 'before all', isEach ? test : suite, error);
          done(error);
        });
      };
    });

    wrap<(this: Runnable, done: Done) => void>(Runnable.prototype, 'run', (start) => {
      return function (done) {
        const run = this.parent && runOf(this.parent);
        if (run) run.around(this, () => start.call(this, (error) => listener.outside(() => done(error))));
        else start.call(this, done);
      };
    });
  }

  private followLoading(listener: Listener): void {
    let instance: Instance | undefined;
    wrap<(this: Suite, ...args: unknown[]) => unknown>(this.library.Suite.prototype, 'emit', (emit) => {
      return function (...args) {
        if (args[0] === 'pre-require') instance = args[3] as Instance;
        return emit.apply(this, args);
      };
    });
    wrap<(...args: unknown[]) => Promise<unknown>>(this.loader as Methods, 'requireOrImport', (load) => {
      return (...args) => {
        const isPrepared = instance !== undefined && (instance.isWorker || !instance.hasGlobalSetupFixtures?.());
        return listener.load(() => load(...args), isPrepared);
      };
    });
  }
}

export function outlineOf(node: Suite | Test): Outline<Suite | Test> {
  const children = 'suites' in node ? [...node.tests, ...node.suites] : undefined;
  return node.parent
    ? { title: node.title, file: node.file ?? '', children }
    : { title: 'root hooks', file: '', children };
}

export function hasSuiteHooks(suite: Suite): boolean {
  return suite.getHooks('beforeAll').length + suite.getHooks('afterAll').length > 0;
}

export function isTest(runnable: Runnable): boolean {
  return 'retriedTest' in runnable;
}

/** Mocha runs a copy of a test for each retry. */
export function firstAttemptOf(test: Test): Test {
  return test.retriedTest() ?? test;
}
