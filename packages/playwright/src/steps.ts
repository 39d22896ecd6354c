/** Creates and cleanup as steps of the report and the trace. */

import { locateInStack, type RunnerHooks, realProcess } from '@fixturesmith/node';
import type { TestInfo } from '@playwright/test';
import { baseTest } from './internals.ts';

/** Nothing while files load, nor between tests, where a late cleanup may fall. */
export function runningTest(): TestInfo | undefined {
  try {
    return baseTest().info();
  } catch {
    return undefined;
  }
}

function locationOf(stack: string, { file, line, column }: TestInfo) {
  const [, path, at] = /^(.*):(\d+)$/.exec(locateInStack(stack) ?? '') ?? [];
  if (path === undefined) return { file, line, column };
  return { file: realProcess.getBuiltinModule('node:path').resolve(path), line: Number(at), column: 1 };
}

export const steps: RunnerHooks = {
  step(title, run, stack) {
    const info = runningTest();
    return info ? baseTest().step(title, run, { location: locationOf(stack(), info) }) : run();
  },
};
