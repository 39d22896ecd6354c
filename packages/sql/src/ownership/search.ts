/** Rows that the application writes: those that match a claim, and those that point at a scope's rows. */

import { cached, clock, digest, FixturesmithError, type Json, type Row, showKey, warn } from '@fixturesmith/core';
import { type Column, idOf, type Key, type Shape } from '../catalogue/shape.ts';
import type { Connection } from '../connection.ts';
import { Baseline } from './baseline.ts';
import { keyOf, proofOf, rowOf } from './proof.ts';
import { look, lookUp, loosely, ROW, type Stamp } from './stamp.ts';
import { verify } from './verify.ts';
import { type Visit, walk } from './walk.ts';

export interface Matches {
  readonly shape: Shape;
  readonly owned: Row[];
  readonly spared: Row[];
}

/** The rows that a search has just gone on from. The next search of the same cleanup need not start from them. */
const searched = new WeakMap<Connection, Set<string>>();
const nameOf = (shape: Shape, key: Key) => `${shape.name} ${idOf(key)}`;

export function forgetSearches(connection: Connection): void {
  searched.delete(connection);
}

/** Children come before their parents. The search goes no further than a row that is spared. */
export async function findDependents(
  connection: Connection,
  shape: Shape,
  own: readonly Row[],
  baseline: Baseline,
): Promise<Matches[]> {
  if (shape.inbound.length === 0) return [];
  const done = searched.get(connection) ?? new Set();
  const rows = own.filter((row) => !done.has(nameOf(shape, keyOf(row))));
  if (rows.length === 0) return [];
  const { ours } = await verify(connection, shape, rows);
  const roots = [...ours].map(([row, stamp]) => ({ shape, stamp, baseline: baseline.from(proofOf(row).since) }));
  const edges = await walk(connection, roots, 'search');
  const owned = new Set(edges.flatMap(({ child, doubt }) => (doubt ? [] : child)));
  for (const visit of owned) done.add(nameOf(visit.shape, visit.stamp.key));
  searched.set(connection, done);
  clock.nextTurn(() => forgetSearches(connection));
  const seen = new Set<Visit>(roots);
  const matches = new Map<Shape, Matches>();
  for (const { child } of edges) {
    if (seen.size === seen.add(child).size) continue;
    const found = cached(matches, child.shape, () => ({ shape: child.shape, owned: [], spared: [] }));
    (owned.has(child) ? found.owned : found.spared).push(rowOf(child.shape, child.stamp, child.baseline, false));
  }
  return [...matches.values()].reverse();
}

/** A column, and the text that it must equal, or `null`. */
export type Condition = readonly [column: string, text: string | null];

/** A `seq` or a random id, which no later run and no person would use again. */
const UNREPEATABLE = /\d{7}|[0-9a-f]{8}-[0-9a-f]{4}-/i;

/** `hash` is of the texts as the client gave them. `spelt` are the two of `spellings`, which format 1 lacks. */
type Saved = { columns: string[]; hash: string; spelt?: string[]; isUnrepeatable: boolean; baseline: Json };

/** Hashes of a row's values: one for all that are equal to them, and one for all that a collation may take for equal. */
function spellings(columns: readonly Column[], texts: readonly (string | null)[]): string[] {
  const isText = (at: number) => columns[at]?.family === 'text' && columns[at].type !== 'uuid';
  const equal = texts.map((text, at) => (isText(at) ? text : loosely([text])));
  return [digest(JSON.stringify(equal)), digest(loosely(texts))];
}

function columnOf(shape: Shape, name: string): Column {
  const column = shape.column(name);
  if (column) return column;
  throw new Error(`"${shape.name}" no longer has the column "${name}"`);
}

function matching(
  connection: Connection,
  shape: Shape,
  conditions: readonly Condition[],
  limit = '',
): Promise<Stamp[]> {
  const { dialect } = connection;
  const tests = conditions.map(([name, text]) =>
    text === null ? `${ROW}.${dialect.quote(name)} is null` : dialect.among(ROW, [columnOf(shape, name)], [[text]]),
  );
  return look(connection, shape, tests.join(' and ') + limit);
}

async function sort(
  connection: Connection,
  shape: Shape,
  stamps: readonly Stamp[],
  baseline: Baseline,
  mayGo: (stamp: Stamp) => boolean,
): Promise<Matches> {
  const doubts = stamps.length === 0 ? [] : await baseline.doubts(connection, shape, stamps);
  const matches: Matches = { shape, owned: [], spared: [] };
  stamps.forEach((stamp, at) => {
    (!doubts[at] && mayGo(stamp) ? matches.owned : matches.spared).push(rowOf(shape, stamp, baseline));
  });
  return matches;
}

export interface Claim {
  readonly saved: Json;
  find(shape: Shape): Promise<Matches>;
}

export async function openClaim(
  connection: Connection,
  shape: Shape,
  conditions: readonly Condition[],
): Promise<Claim> {
  const texts = conditions.map(([, text]) => text);
  if (texts.every((text) => text === null)) {
    throw new FixturesmithError(
      "the filter of claim holds only null, and could match others' rows.\nAdd a value that only this test uses.",
    );
  }
  const baseline = (await Baseline.take(connection, shape, 'claim')) as Baseline;
  const [existing] = await matching(connection, shape, conditions, ' limit 1');
  if (existing) {
    throw new FixturesmithError(
      `the filter of claim already matches ${showKey(existing.key)}.\nClaim before the application creates the record, with a value that is unique to this test.`,
    );
  }
  const saved: Saved = {
    columns: conditions.map(([name]) => name),
    hash: digest(JSON.stringify(texts)),
    spelt: spellings(
      conditions.map(([name]) => columnOf(shape, name)),
      texts,
    ),
    isUnrepeatable: texts.some((text) => UNREPEATABLE.test(text ?? '')),
    baseline: baseline.saved(),
  };
  return {
    saved,
    async find(now) {
      const stamps = await matching(connection, now, conditions);
      if (stamps.length === 0 && now.raw.veil === 'policy') {
        const fix = 'If the application created one, give the factory a client whose role bypasses the policy.';
        warn(`a claim on "${now.name}" found no row, and a row-level security policy may be hiding it.\n${fix}`);
      }
      return sort(connection, now, stamps, baseline, () => true);
    },
  };
}

/** The journal has only a hash of the claimed values, so each row's are hashed and compared. */
export async function findClaimed(connection: Connection, shape: Shape, saved: Json, until: number): Promise<Matches> {
  const { dialect } = connection;
  const { columns, hash, spelt = [], isUnrepeatable, baseline } = saved as Saved;
  const claimed = columns.map((name) => columnOf(shape, name));
  const items = [shape.key, claimed].map((list) => dialect.array(list.map((column) => dialect.text(ROW, column))));
  const keys: Key[] = [];
  const equal = new Set<string>();
  for (const [key, texts] of await connection.select<[Key, Key]>(items, `${shape.sql} ${ROW}`)) {
    const [exact, loose] = spellings(claimed, texts);
    if (exact === spelt[0] || digest(JSON.stringify(texts)) === hash) equal.add(idOf(key));
    if (loose === spelt[1] || equal.has(idOf(key))) keys.push(key);
  }
  const isOurs = ({ key, born }: Stamp) =>
    equal.has(idOf(key)) && (born === undefined ? isUnrepeatable : born <= until);
  return sort(connection, shape, await lookUp(connection, shape, keys), Baseline.restore(baseline), isOurs);
}
