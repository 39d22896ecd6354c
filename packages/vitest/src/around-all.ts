/** Running code before a suite's first hook and after its last, whatever those hooks do. */

import { hooksOf, ownHooks } from './internals.ts';
import type { Task } from './task.ts';

export interface Around {
  before(suite: Task): Promise<void>;
  /** It may be called twice, and never rejects. */
  after(suite: Task, hasThrown: boolean): Promise<void>;
}

interface NewHooks {
  aroundAll?(hook: (run: () => Promise<void>, context: object, suite: Task) => Promise<void>, timeout: number): void;
}

export function aroundAll(test: object, around: Around, timeout: number): void {
  const hooks = test as NewHooks;
  if (hooks.aroundAll === undefined) {
    emulate(around, timeout);
    return;
  }
  // biome-ignore lint/correctness/noEmptyPattern: Vitest reads the fixtures that a hook needs from this pattern
  hooks.aroundAll(async (run, {}, suite) => {
    await around.before(suite);
    let hasThrown = true;
    try {
      await run();
      hasThrown = false;
    } finally {
      await around.after(suite, hasThrown);
    }
  }, timeout);
}

/** Before Vitest 4.1, `test` has no hooks and there is no `aroundAll`. */
function emulate({ before, after }: Around, timeout: number): void {
  const vitest = ownHooks();
  vitest.beforeAll(async (suite) => {
    const hooks = await hooksOf(suite);
    let waiting = hooks.afterAll.length;
    // The first hook that throws is the last that runs.
    hooks.afterAll = hooks.afterAll.map((hook) => async (...args) => {
      try {
        await hook(...args);
      } catch (error) {
        await after(suite, true);
        throw error;
      }
      if (--waiting === 0) await after(suite, false);
    });
    await before(suite);
  }, timeout);
  vitest.afterAll(() => {}, timeout);
}
