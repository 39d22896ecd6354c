import type { Factories, Scope } from '@fixturesmith/core';

/** Whose scope it is. All but `level` and `root` go into its seed. */
export interface Identity {
  readonly level: 'test' | 'suite';
  /** The runner's project, or `''`. */
  readonly project: string;
  /** The directory that `file` is made relative to. */
  readonly root: string;
  /** The test file's absolute path. */
  readonly file: string;
  /** The titles of the enclosing `describe` blocks, then the test's own. */
  readonly titles: readonly string[];
  readonly repeat: number;
}

/** What a runner can add to the life cycle. */
export interface RunnerHooks {
  /** Wraps each create, and a cleanup that has work to do. `stack` gives the frames of the user's call, if any. */
  step?<T>(title: string, run: () => Promise<T>, stack: () => string): Promise<T>;
  /** Turns the frames of a call into `file:line`, where the runner has to apply its own source maps. */
  locate?(stack: string): string | undefined;
}

export interface Outcome {
  /** Why cleanup was incomplete. The runner fails the test with it, after the test's own errors. */
  readonly error: Error | undefined;
  /** The failure report: the records, whether they were kept, the replay value. Nothing if the scope was unused. */
  report(): string | undefined;
}

/** A scope as a runner holds it. */
export interface RunningScope<F extends Factories> {
  readonly factory: Scope<F>;
  /** Set while the sweep of dead runs is under way: await it before the test. It never rejects. */
  readonly ready: Promise<void> | undefined;
  /** Whether `finish` has nothing to delete or wait for. */
  readonly idle: boolean;
  /** Closes the scope and cleans up. Later calls return the same promise. It never rejects. */
  finish(failed: boolean): Promise<Outcome>;
  /** Says, before `finish`, that the test's body may still be running, so the next run repeats its searches. */
  interrupt(): void;
}
