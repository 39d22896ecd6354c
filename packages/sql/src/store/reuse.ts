/** When a row has been updated and the database has no trace of that, its key may still show that it is ours. */

import type { Sighting } from '../dialects/dialect.ts';
import type { Column, Shape } from './catalogue.ts';
import { looksRandom } from './rows.ts';

/** A column that counts, and the position in a key of the value that it gave. */
export interface Counter {
  readonly at: number;
  readonly table: Shape;
  readonly column: Column;
}

/** The table's own, or else that of a parent in its key. */
export function counterOf(shape: Shape): Counter | undefined {
  const own = shape.key.findIndex((column) => column.counts && !shape.isLink(column));
  if (shape.isKeyless) return undefined;
  if (own >= 0) return { at: own, table: shape, column: shape.key[own] as Column };
  for (const { columns, references, to } of shape.outbound) {
    for (const [at, { name }] of shape.key.entries()) {
      const column = to.column(references[columns.indexOf(name)] ?? '');
      if (column?.counts) return { at, table: to, column };
    }
  }
  return undefined;
}

/**
 * Whether a generated key may stand as the proof, if its counter shows no reset. Not in a sweep: since the journal was
 * written, there has been time for a reset and for its traces to fade.
 */
export function mayTrustKey(shape: Shape, { written, found, isLive }: Sighting): boolean {
  const isYounger = written.born !== undefined && found.born !== undefined && found.born > written.born;
  // Applications delete and insert the rows of a join table as a matter of course.
  const isCopy = written.whole === found.whole && shape.key.some((column) => shape.isLink(column));
  return isLive && written.era === found.era && !isYounger && !isCopy;
}

/** Whether the key is one that no reset would bring back: made up for this row, or holding a parent's random key. */
export function isUnrepeatable(shape: Shape, { written, key }: Sighting): boolean {
  return written.hasOwnKey === true || shape.key.some((column, at) => shape.isLink(column) && looksRandom(key[at]));
}

export function largest(numbers: readonly number[]): number {
  return numbers.reduce((a, b) => Math.max(a, b), -Infinity);
}
