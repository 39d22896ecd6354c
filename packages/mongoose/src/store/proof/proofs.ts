/**
 * What tells a row from another that takes its key. The server numbers the rows of a collection as they are inserted
 * (`showRecordId`), and an update keeps the number. A dropped collection comes back with another UUID; an emptied one
 * goes on counting, except that after a restart it may hand out the same numbers again.
 */

import { cached, digest, type Json, type Row, type Tracker } from '@fixturesmith/core';
import type { Driver, Values } from '../../internals.ts';
import { catalogueOf } from '../server/catalogue.ts';
import { byIds, inParts, keyOf, textOf } from '../server/keys.ts';
import type { Site } from '../server/site.ts';
import type { Transaction } from '../server/transactions.ts';
import { type Reading, read, type Stored } from './read.ts';

/** A row without a proof has an ObjectId that we saw generated for it. A journal keeps none of these members. */
export interface MongoRow extends Row {
  site?: Site;
  /** The transaction that wrote it. */
  transaction?: Transaction;
  /** Its insert asked for no answer, so it may still be on its way. */
  mayBeLate?: boolean;
  /** Nobody else has had its key. That proves less than a fresh ObjectId, since we did not make the draw. */
  hasDrawnKey?: boolean;
}

/** The proof of a row that we may or may not have written. It matches nothing, so the row is only ever reported. */
export const UNPROVEN = 'unproven';

/** The collection's UUID, the row's number, the server's process, and a hash of the whole row. */
type Proof = readonly [uuid: string, position: number | null, boot: string, hash: string];

export function rowOf(site: Site, id: unknown, proof: Json | undefined, transaction?: Transaction): MongoRow {
  return { key: keyOf(id, site.driver), proof, native: id, site, transaction };
}

export function provenRow(site: Site, { listing, server, transaction }: Reading, stored: Stored): MongoRow {
  const proof: Proof = [listing?.uuid ?? '', stored.position, server.boot, digest(textOf(stored.values, site.driver))];
  return rowOf(site, stored.values._id, proof, transaction);
}

/** The UUID of the collection in which the row was proven. */
export function homeOf({ proof }: Row): string | undefined {
  return Array.isArray(proof) ? proof[0] : undefined;
}

/** Splits rows by the open transaction that alone can see them, and so that each part's keys fit into a command. */
export function partsOf(site: Site, rows: readonly MongoRow[]): MongoRow[][] {
  const groups = new Map<Transaction | undefined, MongoRow[]>();
  for (const row of rows) cached(groups, row.transaction?.isOpen ? row.transaction : undefined, () => []).push(row);
  return [...groups.values()].flatMap((group) => [...inParts(group, (row) => row.native, site.driver)]);
}

type Present = readonly [values: Values, proof: Json | undefined];

/** What is under each row's key at present. */
async function presentUnder(
  site: Site,
  name: string,
  rows: readonly MongoRow[],
): Promise<Map<MongoRow, Present | undefined>> {
  const present = new Map<MongoRow, Present | undefined>();
  for (const part of partsOf(site, rows)) {
    const reading = await read(site, name, byIds(part.map((row) => row.native)), part[0]?.transaction);
    const byKey = new Map<string, Present>();
    for (const stored of reading.rows) {
      const key = textOf(stored.values._id, site.driver);
      // In a time series a key can be there twice, and a delete would reach both.
      byKey.set(key, [stored.values, byKey.has(key) ? undefined : provenRow(site, reading, stored).proof]);
    }
    for (const row of part) present.set(row, byKey.get(JSON.stringify(row.key)));
  }
  return present;
}

/** The server may reorder the fields, and the client's settings decide whether `undefined` is sent as `null`. */
function isAsWritten(stored: Values, written: Values, driver: Driver): boolean {
  const { serialize, deserialize } = driver.BSON;
  const fieldsOf = (values: Values) =>
    Object.keys(values)
      .sort()
      .map((name) => `${name} ${textOf(values[name], driver)}`)
      .join();
  const found = fieldsOf(stored);
  return [false, true].some(
    (ignoreUndefined) => fieldsOf(deserialize(serialize(written, { ignoreUndefined }))) === found,
  );
}

/** Rows whose insert the server has acknowledged, each with what was sent. An upsert does not tell what it stored. */
export type Written = ReadonlyMap<MongoRow, Values | undefined>;

/** An insert does not return a row's number, so the rows are read back. Each that is still as written gets its proof. */
export async function prove(site: Site, name: string, written: Written): Promise<void> {
  try {
    for (const [row, [values, proof] = []] of await presentUnder(site, name, [...written.keys()])) {
      const sent = written.get(row);
      if (values && proof && (!sent || isAsWritten(values, sent, site.driver))) row.proof = proof;
    }
  } catch {
    // The write itself has succeeded. A row that stays unproven is reported at cleanup.
  }
}

/** A collection that a transaction makes has no UUID to be seen until the commit. */
export function completeAtCommit(site: Site, name: string, rows: readonly MongoRow[], tracker?: Tracker): void {
  const homeless = rows.filter((row) => homeOf(row) === '');
  homeless[0]?.transaction?.afterCommit(async () => {
    const { uuid = '' } = (await site.run((db) => catalogueOf(db, name))).get(name) ?? {};
    const undeleted = homeless.filter((row) => row.transaction !== undefined);
    for (const row of undeleted) row.proof = (row.proof as Proof).with(0, uuid);
    tracker?.track(undeleted);
  });
}

function isSameRow(then: Json | undefined, now: Json | undefined): boolean {
  if (!Array.isArray(then) || now === undefined) return then === undefined;
  const [uuid, position, boot, hash] = now as Proof;
  if (then[0] !== uuid || (then[1] !== null && then[1] !== position)) return false;
  return then[3] === hash || (then[1] !== null && boot !== '' && then[2] === boot);
}

/** Under the key of a `foreign` row there may be another. */
type Verdicts = Record<'ours' | 'foreign' | 'unseen', MongoRow[]>;

export async function verify(site: Site, name: string, rows: readonly MongoRow[]): Promise<Verdicts> {
  const isCertain = (row: MongoRow) => row.proof === undefined && !row.mayBeLate;
  const doubtful = rows.filter((row) => !isCertain(row));
  const verdicts: Verdicts = { ours: rows.filter(isCertain), foreign: [], unseen: [] };
  for (const [row, now] of await presentUnder(site, name, doubtful)) {
    verdicts[now === undefined ? 'unseen' : isSameRow(row.proof, now[1]) ? 'ours' : 'foreign'].push(row);
  }
  return verdicts;
}
