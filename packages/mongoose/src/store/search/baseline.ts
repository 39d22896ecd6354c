/**
 * Tells the rows that are newer than some moment from those that were there. At that moment it notes each
 * collection's last row number, which costs the same for any size of collection.
 */

import { clock, type Row, tagOf } from '@fixturesmith/core';
import type { Client, Db, ObjectId, Values } from '../../internals.ts';
import { type Reading, type Stored, storedFrom, survey } from '../proof/read.ts';
import { type Catalogue, catalogueOf, NEWEST } from '../server/catalogue.ts';
import { orElse } from '../server/errors.ts';
import { isObjectId } from '../server/keys.ts';
import type { Site } from '../server/site.ts';
import { endsSoon, openTransactions } from '../server/transactions.ts';
import { valuesAt } from './values.ts';

/** The UUID, or `null` if the collection did not exist; and its last row's number, or `null` if that is not known. */
type Mark = readonly [uuid: string | null, last: number | null];

export interface Baseline {
  /** From 2 on, a collection without a mark did not exist. The first version had no number. */
  readonly version?: 2;
  /** When it was taken, in epoch milliseconds. */
  readonly at: number;
  readonly member: string;
  readonly marks: Readonly<Record<string, Mark>>;
  /** An older transaction was open. Its rows could not be seen, and may have numbers after the marks. */
  readonly isBlurred?: boolean;
}

/** The moment from which rows count as new, as the process that was there knows it. */
export interface Start {
  readonly baseline: Baseline;
  /** In epoch milliseconds. It can be before the baseline. */
  readonly since: number;
  /** ObjectIds that were made at `since` and at the baseline. A sweep has neither. */
  readonly opening?: ObjectId;
  readonly noted?: ObjectId;
}

/** The path of the schema's creation time, if it has one. */
type CreatedAt = string | null | undefined;

const NEWEST_FIRST = { showRecordId: true, sort: { $natural: -1 }, projection: { _id: 1 } } as const;

async function lastPosition(db: Db, name: string): Promise<number | null> {
  const last = await db.collection(name).findOne({}, NEWEST_FIRST);
  return last ? storedFrom(last).position : 0;
}

/** Whether no transaction that has written, and began before `since`, is open. The server shows this user's only. */
async function hasNoOlderTransaction(client: Client, since: number): Promise<boolean> {
  const age = { 'transaction.timeOpenMicros': { $gte: (clock.date() - since - 1) * 1000 } };
  const $match = { ...age, $or: [{ active: true }, { 'locks.Global': 'w' }] };
  const admin = client.db('admin', NEWEST);
  const found = await admin
    .aggregate([{ $currentOp: {} }, { $match }])
    .toArray()
    .catch(orElse([]));
  return found.length === 0;
}

async function isBlurredAt(site: Site, since: number): Promise<boolean> {
  if (!(await site.learn()).hasTransactions) return false;
  const isClear = () => site.run((_, client) => hasNoOlderTransaction(client, since));
  // One of this process's own may well be waiting for us.
  return !(await (openTransactions(site.client).length > 0 ? isClear() : endsSoon(isClear)));
}

/** `isAlone` says that no other collection than the one named will be asked about. */
export async function takeBaseline(
  site: Site,
  names: readonly string[],
  since: number,
  isAlone: boolean,
): Promise<[Baseline, Catalogue]> {
  const isBlurred = await isBlurredAt(site, since);
  return site.run(async (db) => {
    const [[listed, server], ...positions] = await Promise.all([
      survey(db, isAlone ? names[0] : undefined),
      // A view or a time series has no order of its own.
      ...names.map((name) => lastPosition(db, name).catch(orElse(null))),
    ]);
    // Any of the others could be given the name of a collection that is not there.
    const catalogue = isAlone && listed.size === 0 ? await catalogueOf(db) : listed;
    const lastOf = (name: string) => (server.numbersRows ? (positions[names.indexOf(name)] ?? null) : null);
    const marks = Object.fromEntries([...catalogue].map(([name, { uuid }]) => [name, [uuid, lastOf(name)] as const]));
    return [{ version: 2, at: clock.date(), member: server.member, marks, isBlurred }, catalogue];
  });
}

export function markOf({ marks, version }: Baseline, name: string): Mark {
  return Object.hasOwn(marks, name) ? (marks[name] as Mark) : [version ? null : '', null];
}

/** `undefined` if row numbers cannot tell, as when the collection has been dropped since. */
export function isAfterMark(baseline: Baseline, reading: Reading, { position }: Stored): boolean | undefined {
  const [uuid, last] = markOf(baseline, reading.name);
  const now = reading.listing?.uuid;
  const yes = baseline.isBlurred ? undefined : true;
  if (uuid === null) return now && Object.values(baseline.marks).some(([older]) => older === now) ? undefined : yes;
  if (uuid !== now || baseline.member !== reading.server.member || last === null || position === null) return undefined;
  return position > last ? yes : false;
}

/** Where its number does not show that a row is new, only its own key and time can. */
export function isNew(site: Site, start: Start, reading: Reading, row: Stored, createdAt: CreatedAt): boolean {
  const { baseline, since, opening, noted } = start;
  const isAfter = isAfterMark(baseline, reading, row);
  if (isAfter || isMadeBetween(row.values, createdAt, [since, opening], [baseline.at, noted])) return true;
  if (isAfter === false || noted === undefined) return false;
  return isMadeBetween(row.values, createdAt, [baseline.at, noted], [clock.date(), new site.driver.ObjectId()]);
}

/** Whether the key is an ObjectId that was generated after the start, or in its second, and so is nobody's constant. */
export function hasNewKey(site: Site, { since, opening }: Start, { native: _id }: Row): boolean {
  return isMadeBetween({ _id }, null, [since - 1000, opening], [clock.date(), new site.driver.ObjectId()]);
}

/** The keys of the rows after the mark, read from the collection's end so that older rows cost nothing. */
export async function idsAfter(db: Db, name: string, [uuid, last]: Mark): Promise<unknown[]> {
  const ids: unknown[] = [];
  if (uuid !== null && last === null) return ids;
  for await (const found of db.collection(name).find({}, { ...NEWEST_FIRST, batchSize: 500 })) {
    if ((storedFrom(found).position ?? 0) <= (last ?? 0)) break;
    ids.push(found._id);
  }
  return ids;
}

/** The earliest and the latest time, by its writer's clock, at which the row can have been made. */
export function birthOf(values: Values, createdAt: CreatedAt): readonly [number, number] | undefined {
  const [stamp] = createdAt ? valuesAt(values, createdAt.split('.')) : [];
  const exact = tagOf(stamp) === 'Date' ? (stamp as Date).getTime() : undefined;
  if (!isObjectId(values._id)) return exact === undefined ? undefined : [exact, exact];
  const second = values._id.getTimestamp().getTime();
  // A timestamp that the key does not bear out was given by hand.
  return exact !== undefined && exact >= second && exact < second + 2000 ? [exact, exact] : [second, second + 999];
}

const COUNTER_SIZE = 2 ** 24;

/** A time in epoch milliseconds, and an ObjectId that this process made then. */
type Moment = readonly [at: number, id: ObjectId | undefined];

/** After its time, an ObjectId has five bytes for the process that made it, and then a counter that needs no clock. */
function isMadeBetween(values: Values, createdAt: CreatedAt, [from, first]: Moment, [to, last]: Moment): boolean {
  const maker = (id: ObjectId) => id.toHexString().slice(8, 18);
  const counter = (id: ObjectId) => Number.parseInt(id.toHexString().slice(18), 16);
  if (first && last && isObjectId(values._id) && maker(values._id) === maker(first)) {
    const distance = (id: ObjectId) => (counter(id) - counter(first) + COUNTER_SIZE) % COUNTER_SIZE;
    return distance(values._id) < distance(last);
  }
  const [earliest = 0] = birthOf(values, createdAt) ?? [];
  return earliest > from && earliest <= to;
}
