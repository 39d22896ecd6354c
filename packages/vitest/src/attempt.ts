import { cleanupTimeoutOf, clock, type Factories, type Scope, type ScopeOptions, warn } from '@fixturesmith/core';
import { beginScope, type Outcome, type RunningScope, timerHooks } from '@fixturesmith/node';
import { appendReport, fail, hasSkipped, identityOf, type Task } from './task.ts';

export type OnTestFinished = (handler: () => Promise<void>, timeout: number) => void;

/** Vitest shows nothing of a failed attempt once a retry has passed. */
const cleanupErrors = new WeakMap<Task, Error>();

function turnOf({ result }: Task): string {
  return `${result?.repeatCount} ${result?.retryCount}`;
}

/** One run of one test, and its scope. */
export class Attempt<F extends Factories> {
  readonly scope: RunningScope<F>;
  private readonly task: Task;
  private readonly turn: string;
  /** Errors pile up over retries. Those from here on are this attempt's. */
  private readonly firstError: number;
  /** Makes sure of the cleanup. It waits for the first use, so that a test that creates nothing does not pay for it. */
  private guard: (() => void) | undefined;
  private stopWatchdog: (() => void) | undefined;

  constructor(factories: F, options: ScopeOptions, task: Task, onTestFinished: OnTestFinished) {
    const { result } = task;
    this.task = task;
    this.turn = turnOf(task);
    this.firstError = result?.state === 'run' ? (result.errors?.length ?? 0) : 0;
    const earlier = cleanupErrors.get(task);
    if (earlier && cleanupErrors.delete(task)) warn(earlier.message);

    this.scope = beginScope(factories, options, identityOf(task, result?.repeatCount ?? 0), timerHooks);
    this.guard = () => {
      // After a timeout in another fixture's set-up, Vitest still runs the body, with no teardown to follow.
      if (task.result?.duration !== undefined) return void this.finish();
      // This runs also where Vitest skips the fixture's teardown. It needs no time limit: cleanup has its own.
      onTestFinished(() => this.conclude(), 0);
      this.watchTeardown(cleanupTimeoutOf(options), false);
    };
    if (!this.scope.idle) this.use();
  }

  use(): Scope<F> {
    this.guard?.();
    this.guard = undefined;
    return this.scope.factory;
  }

  /** Whether the test has gone on to a retry or a repeat. */
  get isPast(): boolean {
    return this.turn !== turnOf(this.task);
  }

  finish(): Promise<Outcome> {
    this.guard = undefined;
    this.stopWatchdog?.();
    return this.scope.finish(this.hasFailed());
  }

  private hasFailed(): boolean {
    const { result, fails } = this.task;
    return fails ? result?.state === 'pass' : result?.state === 'fail';
  }

  /** Vitest waits for ever on a fixture that hangs in its teardown, and would never come to ours. */
  private watchTeardown(patience: number, wasTearingDown: boolean): void {
    this.stopWatchdog = clock.after(patience, () => {
      const { result } = this.task;
      const isTearingDown = result?.state !== 'run' && result?.hooks?.afterEach !== 'run';
      if (isTearingDown && wasTearingDown) void this.finish();
      else this.watchTeardown(patience, isTearingDown);
    });
  }

  /** Cleans up, and shows the outcome with the test. */
  async conclude(): Promise<void> {
    const { task } = this;
    const { error, report } = await this.finish();
    if (task.fails || hasSkipped(task)) {
      // Vitest drops the errors of these tests.
      if (error) fail(task.suite ?? task.file, error);
      return;
    }
    if (error) {
      fail(task, error);
      cleanupErrors.set(task, error);
    }
    const shown = this.hasFailed() ? task.result?.errors?.[this.firstError] : undefined;
    const text = shown && report();
    if (text) appendReport(shown, text);
  }
}
