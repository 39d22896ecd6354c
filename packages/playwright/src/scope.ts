/** What the scopes of tests and of suites have in common. */

import { type Factories, FixturesmithError, type ScopeOptions } from '@fixturesmith/core';
import { beginScope, type Identity, type RunningScope, realProcess } from '@fixturesmith/node';
import type { TestInfo } from '@playwright/test';
import { steps } from './steps.ts';

/** The terminal cuts an attachment off here. A longer report is attached as a file, and printed with the errors. */
const PRINTED_OF_ATTACHMENT = 300;

export function checkRunner(entry: string): void {
  const isJest = Object.getOwnPropertySymbols(globalThis).some((key) => key.description === 'JEST_STATE_SYMBOL');
  if (!isJest && !('__vitest_worker__' in globalThis)) return;
  throw new FixturesmithError(
    `${entry} from 'fixturesmith/playwright' was called in ${isJest ? 'Jest' : 'Vitest'}.\n` +
      `${isJest ? "Call useFactories from 'fixturesmith/jest'" : "Import it from 'fixturesmith/vitest'"}, ` +
      "or keep Playwright's test files out of this run.",
  );
}

export function begin<F extends Factories>(
  factories: F,
  options: ScopeOptions,
  info: TestInfo,
  owner: Pick<Identity, 'level' | 'titles' | 'repeat'>,
): RunningScope<F> {
  const identity = { project: info.project.name, root: info.config.rootDir, file: info.file, ...owner };
  return beginScope(factories, options, identity, steps);
}

function saved(report: string, info: TestInfo): { path: string } {
  const path = info.outputPath(`fixturesmith-${info.attachments.length}.txt`);
  realProcess.getBuiltinModule('node:fs').writeFileSync(path, report);
  return { path };
}

/** Cleans up, attaches the report if anything failed, and rejects if cleanup did. */
export async function conclude<F extends Factories>(
  scope: RunningScope<F>,
  info: TestInfo,
  attachment: string,
): Promise<void> {
  const failed = info.status !== info.expectedStatus && info.status !== 'skipped' && info.status !== 'interrupted';
  // After Ctrl-C the body runs on, so a claimed or dependent row may come after cleanup has looked for it.
  if (info.status === 'interrupted') scope.interrupt();
  const { error, report } = await scope.finish(failed);
  const body = (failed || error) && report();
  const isLong = body && body.length > PRINTED_OF_ATTACHMENT;
  if (body) await info.attach(attachment, { contentType: 'text/plain', ...(isLong ? saved(body, info) : { body }) });
  if (error === undefined) {
    if (isLong) info.errors.push({ message: body });
    return;
  }
  if (isLong) error.message += `\n\n${body}`;
  // Under test.fail(), this error would pass for the one that is expected.
  if (info.expectedStatus === 'failed') info.expectedStatus = 'passed';
  error.stack = `${error.name}: ${error.message}`;
  throw error;
}
