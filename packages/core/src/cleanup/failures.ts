import { CleanupError, messageOf, plural, showKey } from '../base/index.ts';
import type { Refusal } from '../contracts/table.ts';
import type { Ending } from './budget.ts';

/** A teardown step, other than a delete, that went wrong. */
export interface FailedStep {
  readonly text: string;
  readonly fix: string;
  readonly cause?: unknown;
}

export function failedStep(name: string, ending: Ending<never>, timeout: number): FailedStep {
  if (ending && 'error' in ending) {
    const fix = 'Mend that step; the cause of this error has its stack.';
    return { text: `${name} failed: ${messageOf(ending.error)}`, fix, cause: ending.error };
  }
  const fix = `Make sure that it ends, or raise the cleanupTimeout option (now ${timeout} ms).`;
  return { text: `${name} did not end in time`, fix };
}

const MAX_LINES = 20;

/** One indented line a row: the factory, the key and the reason. */
export function refusalLines(refusals: readonly Refusal[]): string[] {
  const lines = refusals.slice(0, MAX_LINES).map(({ row, reason }) => {
    const { factory } = row as { factory?: string };
    return `  ${factory} ${showKey(row.key)}: ${reason.replace(/\s*\n\s*/g, ' ')}`;
  });
  return refusals.length > MAX_LINES ? [...lines, `  and ${refusals.length - MAX_LINES} more`] : lines;
}

export function cleanupError(
  label: string,
  total: number,
  refusals: readonly Refusal[],
  steps: readonly FailedStep[],
): Error | undefined {
  if (refusals.length + steps.length === 0) return undefined;
  const heading =
    refusals.length > 0
      ? `${refusals.length} of ${plural(total, 'record')} of "${label}" could not be deleted.`
      : `${plural(steps.length, 'step')} in the teardown of "${label}" failed.`;
  const general = refusals.some((refusal) => (refusal.row as { line?: number }).line !== undefined)
    ? 'Mend what the store reports; the next run tries to delete what remains.'
    : 'Mend what the store reports, and delete what remains by hand.';
  const fixes = new Set([...steps.map(({ fix }) => fix), ...refusals.map(({ fix }) => fix ?? general)]);
  const lines = steps.slice(0, MAX_LINES).map(({ text }) => `  ${text}`);
  const cause = [...refusals, ...steps].find((failure) => failure.cause !== undefined)?.cause;
  const message = [heading, ...refusalLines(refusals), ...lines, ...fixes].join('\n');
  return new CleanupError(message, cause === undefined ? {} : { cause });
}
