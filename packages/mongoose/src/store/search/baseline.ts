/**
 * Tells the rows that are newer than some moment from those that were there. At that moment it notes each
 * collection's last row number, which costs the same for any size of collection.
 */

import { clock, tagOf } from '@fixturesmith/core';
import type { Db, ObjectId, Values } from '../../internals.ts';
import { isObjectId } from '../keys.ts';
import { PRIMARY, type Reading, type Stored, serverOf, storedFrom, uuidsIn } from '../proofs.ts';
import { orElse, type Site } from '../site.ts';
import { valuesAt } from './values.ts';

/** The UUID, or `null` if the collection did not exist; and its last row's number, or `null` if it has no numbers. */
export type Mark = readonly [uuid: string | null, last: number | null];

export interface Baseline {
  /** When it was taken, in epoch milliseconds. */
  readonly at: number;
  readonly member: string;
  readonly marks: Readonly<Record<string, Mark>>;
}

const NEWEST_FIRST = { ...PRIMARY, showRecordId: true, sort: { $natural: -1 } } as const;

async function lastPosition(db: Db, name: string): Promise<number | null> {
  const last = await db.collection(name).findOne({}, { ...NEWEST_FIRST, projection: { _id: 1 } });
  return last ? storedFrom(last).position : 0;
}

/** Also returns the names of all collections, unless it is asked about just one. */
export function takeBaseline(site: Site, names: readonly string[], isAlone: boolean): Promise<[Baseline, Set<string>]> {
  return site.run(async (db) => {
    const [server, uuids, ...positions] = await Promise.all([
      serverOf(db),
      uuidsIn(db, isAlone ? names[0] : undefined),
      // A view or a time series has no order of its own.
      ...names.map((name) => lastPosition(db, name).catch(orElse(null))),
    ]);
    const marks = names.map((name, at) => [name, [uuids.get(name) ?? null, server.numbersRows ? positions[at] : null]]);
    return [{ at: clock.date(), member: server.member, marks: Object.fromEntries(marks) }, new Set(uuids.keys())];
  });
}

export function markOf({ marks }: Baseline, name: string): Mark | undefined {
  return Object.hasOwn(marks, name) ? marks[name] : undefined;
}

/** `undefined` if row numbers cannot tell, as when the collection has been dropped since. */
export function isAfterMark(baseline: Baseline, name: string, reading: Reading, row: Stored): boolean | undefined {
  const [uuid, last] = markOf(baseline, name) ?? ['', null];
  if (uuid === null) return true;
  if (uuid !== reading.uuid || baseline.member !== reading.server.member) return undefined;
  return last === null || row.position === null ? undefined : row.position > last;
}

/** The keys of the rows after the mark, read from the collection's end so that older rows cost nothing. */
export async function idsAfter(db: Db, name: string, last: number): Promise<unknown[]> {
  const ids: unknown[] = [];
  for await (const found of db.collection(name).find({}, { ...NEWEST_FIRST, projection: { _id: 1 }, batchSize: 500 })) {
    if ((storedFrom(found).position ?? 0) <= last) break;
    ids.push(found._id);
  }
  return ids;
}

/** The earliest and the latest time, by its writer's clock, at which the row can have been made. */
export function birthOf(values: Values, createdAt: string | null | undefined): readonly [number, number] | undefined {
  const [stamp] = createdAt ? valuesAt(values, createdAt.split('.')) : [];
  const exact = tagOf(stamp) === 'Date' ? (stamp as Date).getTime() : undefined;
  if (!isObjectId(values._id)) return exact === undefined ? undefined : [exact, exact];
  const second = values._id.getTimestamp().getTime();
  // A timestamp that the key does not bear out was given by hand.
  return exact !== undefined && exact >= second && exact < second + 2000 ? [exact, exact] : [second, second + 999];
}

/** Whether the row's own times put its making after `from`, and not after `to`. */
export function isBornBetween(values: Values, createdAt: string | null | undefined, from: number, to: number): boolean {
  const [earliest] = birthOf(values, createdAt) ?? [];
  return earliest !== undefined && earliest > from && earliest <= to;
}

const COUNTER_SIZE = 2 ** 24;

/** After its time, an ObjectId has five bytes for the process that made it, and then a counter. */
export function isSameMaker(id: unknown, other: ObjectId): id is ObjectId {
  return isObjectId(id) && id.toHexString().slice(8, 18) === other.toHexString().slice(8, 18);
}

/** Whether this process made the ObjectId between those two. */
export function isMadeBetween(id: unknown, first: ObjectId, last: ObjectId): boolean {
  const counter = (of: ObjectId) => Number.parseInt(of.toHexString().slice(18), 16);
  const distance = (to: ObjectId) => (counter(to) - counter(first) + COUNTER_SIZE) % COUNTER_SIZE;
  return isSameMaker(id, first) && distance(id) < distance(last);
}
