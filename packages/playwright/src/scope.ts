/** What the scopes of tests and of suites have in common. */

import { checkVersion, type Factories, FixturesmithError, type ScopeOptions } from '@fixturesmith/core';
import {
  beginScope,
  type Identity,
  isInVitest,
  jestStateKey,
  type Outcome,
  type RunningScope,
  realProcess,
} from '@fixturesmith/node';
import type { TestInfo } from '@playwright/test';
import { version } from './internals.ts';
import { steps } from './steps.ts';

/** The terminal cuts an attachment off here. A longer report is attached as a file, and printed with the errors. */
const PRINTED_OF_ATTACHMENT = 300;

export function checkRunner(entry: string): void {
  const isJest = jestStateKey() !== undefined;
  if (isJest || isInVitest()) {
    throw new FixturesmithError(
      `${entry} from 'fixturesmith/playwright' was called in ${isJest ? 'Jest' : 'Vitest'}.\n` +
        `${isJest ? "Call useFactories from 'fixturesmith/jest'" : "Import it from 'fixturesmith/vitest'"}, ` +
        "or keep Playwright's test files out of this run.",
    );
  }
  checkVersion('Playwright', version(), '1.50.0');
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

export function hasFailed({ status, expectedStatus }: TestInfo): boolean {
  return status !== expectedStatus && status !== 'skipped' && status !== 'interrupted';
}

/** Cleans up, and shows the outcome. */
export async function conclude<F extends Factories>(
  scope: RunningScope<F>,
  info: TestInfo,
  attachment: string,
): Promise<void> {
  // After Ctrl-C the body runs on, so a claimed or dependent row may come after cleanup has looked for it.
  if (info.status === 'interrupted') scope.interrupt();
  await show(await scope.finish(hasFailed(info)), info, attachment);
}

/** Attaches the report if anything failed, and rejects if cleanup did. */
export async function show({ error, report }: Outcome, info: TestInfo, attachment: string): Promise<void> {
  const body = (hasFailed(info) || error) && report();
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
