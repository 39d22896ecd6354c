/** For a Vitest that runs no teardown when a test skips itself: the next hook of the file does it. */

import { hooksOf } from './internals.ts';
import type { Task } from './task.ts';

const waiting = new Map<Task, Set<() => Promise<void>>>();
const hooked = new WeakSet<Task>();

async function tearDownSkipped(): Promise<void> {
  for (const [test, steps] of waiting) {
    if (test.mode !== 'skip') continue;
    waiting.delete(test);
    for (const step of [...steps].reverse()) await step();
  }
}

/** Returns what to call if the teardown does come. */
export async function afterSkip(test: Task, step: () => Promise<void>): Promise<() => void> {
  for (const suite of [test.file, test.suite ?? test.file]) {
    if (hooked.has(suite)) continue;
    hooked.add(suite);
    // New lists, since Vitest may be going through the old ones. It reads those of afterAll from either end.
    const hooks = await hooksOf(suite);
    hooks.afterAll = [tearDownSkipped, ...hooks.afterAll, tearDownSkipped];
    if (suite === test.file) hooks.beforeEach = [tearDownSkipped, ...hooks.beforeEach];
  }
  const steps = waiting.get(test) ?? new Set();
  waiting.set(test, steps.add(step));
  return () => {
    steps.delete(step);
    if (steps.size === 0) waiting.delete(test);
  };
}
