import { CleanupError, plural, showKey } from '../base/index.ts';
import type { Refusal } from '../contracts/table.ts';

/** A teardown step, other than a delete, that went wrong. */
export interface Mishap {
  readonly text: string;
  readonly fix: string;
  readonly cause?: unknown;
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
  mishaps: readonly Mishap[],
): Error | undefined {
  if (refusals.length + mishaps.length === 0) return undefined;
  const heading =
    refusals.length > 0
      ? `${refusals.length} of ${plural(total, 'record')} of "${label}" could not be deleted.`
      : `${plural(mishaps.length, 'step')} in the teardown of "${label}" failed.`;
  const general = refusals.some((refusal) => (refusal.row as { line?: number }).line !== undefined)
    ? 'Mend what the store reports; the next run tries to delete what remains.'
    : 'Mend what the store reports, and delete what remains by hand.';
  const fixes = new Set([...mishaps.map(({ fix }) => fix), ...refusals.map(({ fix }) => fix ?? general)]);
  const steps = mishaps.slice(0, MAX_LINES).map(({ text }) => `  ${text}`);
  const cause = [...refusals, ...mishaps].find((failure) => failure.cause !== undefined)?.cause;
  const message = [heading, ...refusalLines(refusals), ...steps, ...fixes].join('\n');
  return new CleanupError(message, cause === undefined ? {} : { cause });
}
