/**
 * What tells a row from another that takes its key. The server numbers the rows of a collection as they are inserted
 * (`showRecordId`), and an update keeps the number. A dropped collection comes back with another UUID; an emptied one
 * goes on counting, except that after a restart it may hand out the same numbers again.
 */

import { cached, digest, type Json, type Row } from '@fixturesmith/core';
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
}

/** The proof of a row that we may or may not have written. It matches nothing, so the row is only ever reported. */
export const UNPROVEN = 'unproven';

/** The collection's UUID, the row's number, the server's process, and a hash of the whole row. */
type Proof = readonly [uuid: string, position: number | null, boot: string, hash: string];

export function provenRow(site: Site, reading: Reading, { values, position }: Stored): MongoRow {
  const { listing, server, transaction } = reading;
  const proof: Proof = [listing?.uuid ?? '', position, server.boot, digest(textOf(values, site.driver))];
  return { key: keyOf(values._id, site.driver), proof, native: values._id, site, transaction };
}

/** Splits rows by the open transaction that alone can see them, and so that each part's keys fit into a command. */
export function partsOf<R extends MongoRow>(site: Site, rows: readonly R[]): R[][] {
  const groups = new Map<Transaction | undefined, R[]>();
  for (const row of rows) cached(groups, row.transaction?.isOpen ? row.transaction : undefined, () => []).push(row);
  return [...groups.values()].flatMap((group) => [...inParts(group, (row) => row.native, site.driver)]);
}

type Present = readonly [values: Values, proof: Json | undefined];

/** What is under each row's key at present. */
async function presentUnder<R extends MongoRow>(
  site: Site,
  name: string,
  rows: readonly R[],
): Promise<Map<R, Present>> {
  const present = new Map<R, Present>();
  for (const part of partsOf(site, rows)) {
    const reading = await read(site, name, byIds(part.map((row) => row.native)), part[0]?.transaction);
    const byKey = new Map<string, Present>();
    for (const stored of reading.rows) {
      const { key, proof } = provenRow(site, reading, stored);
      // In a time series a key can be there twice, and a delete would reach both.
      byKey.set(JSON.stringify(key), [stored.values, byKey.has(JSON.stringify(key)) ? undefined : proof]);
    }
    for (const row of part) {
      const found = byKey.get(JSON.stringify(row.key));
      if (found) present.set(row, found);
    }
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

/** A row whose insert the server has acknowledged, with what was sent. An upsert does not tell what it stored. */
export interface Written {
  readonly row: MongoRow;
  readonly values?: Values;
}

/**
 * An insert does not return a row's number, so the rows are read back, and each that is still as it was written gets
 * its proof. `keep` is given those rows, and again if their proofs change. It never rejects.
 */
export async function prove(
  site: Site,
  name: string,
  written: readonly Written[],
  keep: (rows: MongoRow[]) => void,
): Promise<void> {
  const proven: MongoRow[] = [];
  try {
    const present = await presentUnder(
      site,
      name,
      written.map(({ row }) => row),
    );
    for (const { row, values: sent } of written) {
      const [values, proof] = present.get(row) ?? [];
      if (!values || !proof || (sent && !isAsWritten(values, sent, site.driver))) continue;
      row.proof = proof;
      proven.push(row);
    }
  } catch {
    // The write itself has succeeded. A row that stays unproven is reported at cleanup.
  }
  keep(proven);
  completeAtCommit(site, name, proven, keep);
}

/** A collection that a transaction makes has no UUID to be seen until the commit. */
export function completeAtCommit(
  site: Site,
  name: string,
  proven: MongoRow[],
  keep?: (rows: MongoRow[]) => void,
): void {
  const homeless = proven.filter((row) => (row.proof as Proof)[0] === '');
  homeless[0]?.transaction?.afterCommit(async () => {
    const { uuid = '' } = (await site.run((db) => catalogueOf(db, name))).get(name) ?? {};
    const rows = homeless.filter((row) => row.transaction !== undefined);
    for (const row of rows) row.proof = (row.proof as Proof).with(0, uuid);
    keep?.(rows);
  });
}

function isSameRow(then: Json | undefined, now: Json | undefined): boolean {
  if (!Array.isArray(then) || now === undefined) return then === undefined;
  const [uuid, position, boot, hash] = now as Proof;
  if (then[0] !== uuid || (then[1] !== null && then[1] !== position)) return false;
  return then[3] === hash || (then[1] !== null && boot !== '' && then[2] === boot);
}

export interface Verdicts<R> {
  readonly ours: R[];
  /** Another row may be under the key. */
  readonly foreign: R[];
  readonly unseen: R[];
}

export async function verify<R extends MongoRow>(site: Site, name: string, rows: readonly R[]): Promise<Verdicts<R>> {
  const isCertain = (row: R) => row.proof === undefined && !row.mayBeLate;
  const doubtful = rows.filter((row) => !isCertain(row));
  const verdicts: Verdicts<R> = { ours: rows.filter(isCertain), foreign: [], unseen: [] };
  const present = await presentUnder(site, name, doubtful);
  for (const row of doubtful) {
    const now = present.get(row);
    verdicts[now === undefined ? 'unseen' : isSameRow(row.proof, now[1]) ? 'ours' : 'foreign'].push(row);
  }
  return verdicts;
}
