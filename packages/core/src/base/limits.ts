import { FixturesmithError } from './errors.ts';
import { kindOf } from './text.ts';

/** Records in one call, counting the whole graph. */
export const MAX_RECORDS = 1_000_000;

/** Levels of parents, of children, or of nested objects. */
export const MAX_DEPTH = 100;

export const TOO_MANY: string =
  'this call would make more than 1,000,000 records, counting parents and children.\n' +
  'Split it into several calls, or share parents with $reuse.';

export function checkCount(count: unknown, where: string): number {
  if (typeof count !== 'number' || !Number.isInteger(count) || count < 0) {
    throw new FixturesmithError(`${where}: the count is ${kindOf(count)}.\nPass a whole number, 0 or more.`);
  }
  if (count > MAX_RECORDS) throw new FixturesmithError(`${where}: ${TOO_MANY}`);
  return count;
}
