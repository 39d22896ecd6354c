/** Why a row is ours, as the ledger and the journal hold it. */

import { clock, isObject, type Json, type Row } from '@fixturesmith/core';
import type { Key, Shape } from '../catalogue/shape.ts';
import type { Dialect } from '../dialects/dialect.ts';
import { Baseline } from './baseline.ts';
import { stampOfFormat1 } from './format-1.ts';
import type { Stamp } from './stamp.ts';

/**
 * Where we saw a key, or a part of it, come from. `random`: a draw that nothing repeats. `seq`: a text that no other
 * test gets. `counter`: the database's counter. A key that was given has none.
 */
export type Origin = 'random' | 'seq' | 'counter';

export interface Proof {
  /** `Shape.name`. A stamp's trail, where it names a table, overrules it. */
  readonly table: string;
  /** `undefined` until the row has been seen. */
  readonly stamp?: Stamp | undefined;
  /** When this process took the stamp, by `clock.now`. */
  readonly seenAt?: number;
  readonly origin?: Origin | undefined;
  /** A row of ours whose key is a part of this one's. */
  readonly parent?: { readonly shape: Shape; readonly row: Row } | undefined;
  /** Of the tables that its delete would cascade to, from before it existed. */
  readonly baseline?: Baseline | undefined;
  /** For an adopted row, the date from which other rows are no older than it. */
  readonly since?: number | undefined;
  /** The format of the journal's proof that it was read from. */
  readonly format?: 1 | 2;
}

/** `row` is a trail, a hash of the whole row, and the rare or else the common marks. */
type Saved = { v: 2; random?: 1; row?: [string, string, readonly string[], (readonly string[])?]; baseline?: Json };

/** Gives the row its key and proof. A baseline is journalled only on request: one copy serves a whole batch. */
export function prove(row: Row, key: Key, proof: Proof, savesBaseline = true): Row {
  const { stamp, origin, baseline } = proof;
  const saved: Saved = { v: 2 };
  if (origin === 'random') saved.random = 1;
  if (stamp)
    saved.row =
      stamp.rare.length > 0 ? [stamp.trail, stamp.whole, stamp.rare] : [stamp.trail, stamp.whole, [], stamp.common];
  if (baseline && savesBaseline) saved.baseline = baseline.saved();
  row.key = key.length === 1 ? (key[0] as string) : key;
  row.proof = saved as Json;
  row.native = stamp ? { ...proof, seenAt: clock.now() } : proof;
  return row;
}

/** A row that the application wrote. Its counter stands behind its key as it would behind ours. */
export function rowOf(shape: Shape, stamp: Stamp, baseline?: Baseline, savesBaseline = true): Row {
  const origin = shape.key.some((column) => column.counts && !shape.isLink(column)) ? 'counter' : undefined;
  return prove({ key: undefined }, stamp.key, { table: shape.name, stamp, origin, baseline }, savesBaseline);
}

export function keyOf({ key }: Row): Key {
  return Array.isArray(key) ? key : [String(key)];
}

export function proofOf(row: Row): Proof {
  return row.native as Proof;
}

function readProof(dialect: Dialect, key: Key, saved: unknown): Omit<Proof, 'table'> {
  if (isObject(saved) && saved.v === 2) {
    const { random, row } = saved as Saved;
    const stamp = row && { key, trail: row[0], whole: row[1], rare: row[2], common: row[3] ?? [] };
    return { format: 2, stamp, origin: random && 'random' };
  }
  const old = isObject(saved) && 'row' in saved && !('v' in saved) ? saved.row : saved;
  if (old === 'random key') return { format: 2, origin: 'random' };
  return Array.isArray(old) ? { format: 1, stamp: stampOfFormat1(dialect, key, old) } : { format: 2 };
}

/** Reads the proofs of the rows that come from a journal. A later baseline can only make more rows look old. */
export function restoreProofs(dialect: Dialect, table: string, newestFirst: readonly Row[]): void {
  let baseline: Baseline | undefined;
  for (const row of newestFirst) {
    if (row.native !== undefined) continue;
    if (isObject(row.proof) && 'baseline' in row.proof) baseline = Baseline.restore(row.proof.baseline as Json);
    row.native = { table, baseline, ...readProof(dialect, keyOf(row), row.proof) } satisfies Proof;
  }
}
