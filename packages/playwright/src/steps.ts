/** Creates and cleanup as steps of the report and the trace. */

import { locateInStack, type RunnerHooks, realProcess } from '@fixturesmith/node';
import type { test as base, TestInfo } from '@playwright/test';

let test: typeof base | undefined;

/** Nothing between tests, where a late cleanup may fall. */
function runningTest(): TestInfo | undefined {
  try {
    // Loaded here, so that importing this plugin under another runner gets as far as our own message.
    test ??= realProcess.getBuiltinModule('node:module').createRequire(import.meta.url)('@playwright/test').test;
    return test?.info();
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
    return test && info ? test.step(title, run, { location: locationOf(stack(), info) }) : run();
  },
};
