/** Rows as the ledger and the journal hold them. */

import { isObject, type Json, type Row } from '@fixturesmith/core';
import type { Baseline } from './age.ts';
import type { Evidence, Key } from './stamp.ts';

/** The proof of a row whose key is random, and was not given by the user: whatever is found under it is ours. */
export const RANDOM_KEY = 'random key';

export type Proof = Evidence | typeof RANDOM_KEY | undefined;

interface Native {
  readonly proof: Proof;
  readonly baseline: Baseline | undefined;
}

/** A uuid, a cuid, a ulid or a nanoid, as opposed to a padded counter. */
export function looksRandom(text: unknown): boolean {
  return typeof text === 'string' && /^[\w-]{20,}$/.test(text) && new Set(text).size > 10;
}

function toJson(proof: Proof): Json {
  if (typeof proof !== 'object') return proof ?? null;
  return [
    proof.era,
    proof.version,
    proof.address,
    Number(proof.isFound),
    proof.whole,
    proof.plain,
    proof.strong,
    proof.dated,
  ];
}

/** Gives the row its key and proof. A baseline is journalled only on request: one copy serves a whole batch. */
export function describeRow(row: Row, key: Key, proof: Proof, baseline?: Baseline, savesBaseline = false): Row {
  row.key = key.length === 1 ? (key[0] as string) : key;
  row.proof = savesBaseline && baseline ? { row: toJson(proof), baseline: baseline.saved() } : toJson(proof);
  row.native = { proof, baseline } satisfies Native;
  return row;
}

export function newRow(key: Key, proof: Proof, baseline?: Baseline): Row {
  return describeRow({ key: undefined }, key, proof, baseline, true);
}

export function keyOf({ key }: Row): Key {
  return Array.isArray(key) ? key : [String(key)];
}

export function idOf(key: Key): string {
  return JSON.stringify(key);
}

/** Whether this process wrote or found the row, rather than read it from a journal. */
export function isLive(row: Row): boolean {
  return row.native !== undefined;
}

export function proofOf(row: Row): Proof {
  if (isLive(row)) return (row.native as Native).proof;
  const saved: unknown = isObject(row.proof) && 'row' in row.proof ? row.proof.row : row.proof;
  if (!Array.isArray(saved)) return saved === RANDOM_KEY ? saved : undefined;
  const [era, version, address, isFound, whole, plain, strong, dated] = saved;
  return { era, version, address, isFound: isFound === 1, whole, plain, strong, dated };
}

export function baselineOf(row: Row): Baseline | undefined {
  return (row.native as Native | undefined)?.baseline;
}

export function savedBaselineOf({ proof }: Row): Json | undefined {
  return isObject(proof) && 'baseline' in proof ? (proof.baseline as Json) : undefined;
}
