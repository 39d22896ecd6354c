/** Vitest's tasks, in the shape that versions 3 to 5 share. */

import { cached, messageOf, redact } from '@fixturesmith/core';
import type { Identity } from '@fixturesmith/node';

/** An error as Vitest keeps it: plain data, on its way to the reporters. */
export interface TaskError {
  name?: string;
  message: string;
  stack?: string;
  stackStr?: string;
  cause?: TaskError;
}

export interface Task {
  readonly name: string;
  readonly file: Task & { readonly projectName?: string | undefined };
  readonly suite?: Task;
  readonly tasks?: readonly Task[];
  readonly fails?: boolean;
  readonly mode: string;
  result?: {
    state: string;
    errors?: TaskError[];
    readonly pending?: boolean;
    readonly duration?: number;
    readonly retryCount?: number;
    readonly repeatCount?: number;
    readonly hooks?: { readonly afterEach?: string };
  };
}

export function titlesOf(task: Task | undefined): string[] {
  return task === undefined || task === task.file ? [] : [...titlesOf(task.suite), task.name];
}

const twinsByFile = new WeakMap<Task, Map<Task, number>>();

/** For each task of a file, how many with the same titles come before it. Filters and shuffling do not change that. */
function countTwins(file: Task): Map<Task, number> {
  const twins = new Map<Task, number>();
  const seen = new Map<string, number>();
  const visit = (task: Task) => {
    const key = JSON.stringify(titlesOf(task));
    const before = seen.get(key) ?? 0;
    twins.set(task, before);
    seen.set(key, before + 1);
    task.tasks?.forEach(visit);
  };
  visit(file);
  return twins;
}

/** `turn` is a test's repeat, or the place of a scope among those of one suite. */
export function identityOf(task: Task, turn: number): Identity {
  const { file } = task;
  return {
    level: task.tasks ? 'suite' : 'test',
    project: file.projectName ?? '',
    // A file's name is its path from the project's root.
    root: '.',
    file: file.name,
    titles: titlesOf(task),
    // Read only when a seed is needed.
    get repeat() {
      return turn + 2 ** 20 * (cached(twinsByFile, file, () => countTwins(file)).get(task) ?? 0);
    },
  };
}

export function hasFailed(task: Task): boolean {
  return task.result?.state === 'fail' || task.tasks?.some(hasFailed) === true;
}

/** Whether it skipped itself as it ran. Vitest leaves out some of what follows other tests. */
export function hasSkipped({ mode, result }: Task): boolean {
  return mode === 'skip' || result?.state === 'skip' || result?.pending === true;
}

/** Fails a task without throwing, which would stop other teardown. */
export function fail({ result }: Task, { name, message, cause }: Error): void {
  if (result === undefined) return;
  result.state = 'fail';
  const error: TaskError = { name, message, stack: `${name}: ${message}` };
  // Only its text: the error goes to another process, and a driver's error may hold a whole document.
  const { name: kind = 'Error', stack } = (cause ?? {}) as Partial<Error>;
  if (typeof stack === 'string') error.cause = { name: kind, message: redact(messageOf(cause)), stack: redact(stack) };
  result.errors = [...(result.errors ?? []), error];
}

export function appendReport(error: TaskError, report: string): void {
  const { message } = error;
  error.message = `${message}\n\n${report}\n`;
  // Some reporters print only the stack, and the default one prints just one of the errors whose stacks are equal.
  for (const field of ['stack', 'stackStr'] as const) {
    const stack = error[field];
    if (typeof stack !== 'string') continue;
    error[field] =
      message && stack.includes(message) ? stack.replace(message, () => error.message) : error.message + stack;
  }
}
