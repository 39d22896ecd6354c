import { shared, warn } from '@fixturesmith/core';
import { type Copy, Marks, type Span } from '@fixturesmith/node';
import { atWorkerEnd, checkRunner, followRunner, isRunning, type Listener, sharesModules } from './internals.ts';
import { appendReport, fail, hasSkipped, type Task, titlesOf } from './task.ts';

/** Follows the files of one worker. */
function follow(marks: Marks): Listener {
  const spans = new Map<Task, Span>();
  const attempted = new WeakSet<Task>();
  const close = async () => {
    const { error } = await marks.close();
    if (error) warn(error.message);
  };
  // Without isolation the application's connections serve the next file too, so the copy lasts as long as they do.
  const outlivesFiles = atWorkerEnd(close) && sharesModules();

  const enter = (task: Task): Span => {
    const outer = spans.get(task.suite ?? task.file) ?? spans.get(task.file);
    const span = outer?.enter() ?? (outlivesFiles ? marks.begin().enter() : marks.begin());
    spans.set(task, span);
    return span;
  };

  async function leave(task: Task, failed: boolean): Promise<void> {
    const span = spans.get(task);
    spans.delete(task);
    // Leaving the outermost span drops the copy, and that is for when the file has been reported.
    if (span === undefined || (task === task.file && !outlivesFiles)) return;
    const { error, report } = await span.leave(task.tasks ? undefined : { failed, test: titlesOf(task).join(' > ') });
    if (error) fail(hasSkipped(task) ? task.file : task, error);
    const text = report();
    const shown = task.result?.errors?.at(-1);
    if (text && shown) appendReport(shown, text);
  }

  async function leaveSkipped(): Promise<void> {
    for (const task of spans.keys()) if (!task.tasks && task.mode === 'skip') await leave(task, false);
  }

  return {
    beforeImport: () => marks.open(),
    async before(task) {
      await leaveSkipped();
      if ((task.mode !== 'run' && task.mode !== 'queued') || task.result?.state === 'fail') return;
      // A test fails with its attempt. A suite that has failed before it begins is not run.
      await enter(task).ready.catch(async (error) => {
        if (!task.tasks) return;
        task.result = { state: 'fail' };
        fail(task, error);
        await leave(task, false);
      });
    },
    async beforeAttempt(test) {
      if (attempted.has(test)) {
        await leave(test, false);
        enter(test);
      }
      attempted.add(test);
      await spans.get(test)?.ready;
    },
    async after(task) {
      await leaveSkipped();
      await leave(task, task.result?.state === 'fail');
    },
    async afterFile() {
      // Vitest 3 says nothing of the end of a suite that it skips after a bail.
      for (const task of [...spans.keys()].reverse()) await leave(task, false);
      if (!outlivesFiles) await close();
    },
  };
}

/**
 * Runs every test on a private database, which is restored after each test. What a `beforeAll` writes lasts for its
 * `describe`. Call it in one of `setupFiles`.
 *
 * @example
 * const database = privateDatabase(process.env.DATABASE_URL);
 * process.env.DATABASE_URL = database.url;
 * useDatabase(database);
 */
export function useDatabase(database: Copy): void {
  checkRunner('useDatabase');
  // On the global object, because a setup file runs again for each test file, perhaps with this module loaded anew.
  const marks = shared('vitest.marks', () => new Marks());
  marks.add(database, isRunning());
  const guard = shared('vitest.runner', () => followRunner(follow(marks)));
  if (!isRunning()) guard();
}
