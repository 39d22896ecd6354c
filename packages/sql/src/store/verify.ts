/** A key is no proof of ownership: after a reset, it goes to somebody else's row. */

import type { Row } from '@fixturesmith/core';
import type { Continuity, Sighting } from '../dialects/dialect.ts';
import type { Shape } from './catalogue.ts';
import type { Connection } from './connection.ts';
import { counterOf, isUnrepeatable, largest, mayTrustKey } from './reuse.ts';
import { idOf, isLive, keyOf, proofOf, RANDOM_KEY } from './rows.ts';
import type { Stamp } from './stamp.ts';
import { inspect } from './statements.ts';

export interface Verified {
  /** The rows that are still there, as they are now. */
  readonly ours: Map<Row, Stamp>;
  /** Rows whose key is held by one that is not provably the same. Rows in neither list are gone. */
  readonly foreign: Row[];
}

/** Where the database cannot say whether the row was updated or replaced, its values must. */
function isSameRow(shape: Shape, sighting: Sighting, continuity: Continuity): boolean {
  const { written, found } = sighting;
  if (continuity === 'same' || continuity === 'replaced') return continuity === 'same';
  if (mayTrustKey(shape, sighting) && isUnrepeatable(shape, sighting)) return true;
  if (written.strong.length > 0) return written.strong.some((hash) => found.strong.includes(hash));
  if (continuity === 'doubtful') return false;
  if (written.dated.some((hash) => found.dated.includes(hash))) return true;
  return written.plain !== '' && written.plain === found.plain;
}

export async function verify(connection: Connection, shape: Shape, rows: readonly Row[]): Promise<Verified> {
  const { dialect } = connection;
  // A journal may be older than the table's present key.
  const fitting = rows.filter((row) => keyOf(row).length === shape.key.length);
  const moved = shape.isKeyless ? await dialect.relocate?.(shape, fitting.flatMap(keyOf)) : undefined;
  const stamps = await inspect(connection, shape, moved?.map((address) => [address]) ?? fitting.map(keyOf));

  const ours = new Map<Row, Stamp>();
  const sightings: (Sighting & { row: Row })[] = [];
  fitting.forEach((row, at) => {
    const [found, written] = [stamps[at], proofOf(row)];
    if (found === undefined || written === undefined) return;
    if (written === RANDOM_KEY) ours.set(row, found);
    else sightings.push({ row, key: found.key, written, found, isLive: isLive(row) });
  });
  const counter = counterOf(shape);
  const highest = counter ? largest(fitting.map((row) => Number(keyOf(row)[counter.at]))) : 0;
  const verdicts = sightings.length > 0 ? await dialect.continuity(shape, sightings, highest) : [];
  sightings.forEach((sighting, at) => {
    if (isSameRow(shape, sighting, verdicts[at] as Continuity)) ours.set(sighting.row, sighting.found);
  });

  // A key that went from one of our rows to another is nothing to report.
  const held = new Set([...ours.values()].map(({ key }) => idOf(key)));
  return { ours, foreign: fitting.filter((_, at) => stamps[at] !== undefined && !held.has(idOf(stamps[at].key))) };
}
