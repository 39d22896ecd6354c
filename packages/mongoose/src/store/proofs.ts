/**
 * What tells a row from another that takes its key. The server numbers the rows of a collection as they are inserted
 * (`showRecordId`), and an update keeps the number. A dropped collection comes back with another UUID; an emptied one
 * goes on counting, except that after a restart it may hand out the same numbers again.
 */

import { digest, type Json, type Row } from '@fixturesmith/core';
import type { mongo } from 'mongoose';
import type { Db, Filter, Values } from '../internals.ts';
import { inParts, isObjectId, keyOf, textOf } from './keys.ts';
import type { Site } from './site.ts';

export interface MongoRow extends Row {
  /** Absent from a row that was read from a journal. */
  site?: Site;
}

/** The proof of a row that we may or may not have written. It matches nothing, so the row is only ever reported. */
export const UNPROVEN = 'unproven';

/** The collection's UUID, the row's number, the server's process, and a hash of the whole row. */
type Proof = readonly [uuid: string, position: number | null, boot: string, hash: string];

export interface Server {
  /** Changes when the server restarts. */
  readonly boot: string;
  /** Each member of a replica set numbers rows for itself. */
  readonly member: string;
  /** False behind mongos, where numbers come from several shards. */
  readonly numbersRows: boolean;
}

export interface Stored {
  readonly values: Values;
  readonly position: number | null;
}

/** What one query found, with what is needed to prove each row. */
export interface Reading {
  readonly uuid: string;
  readonly server: Server;
  readonly rows: readonly Stored[];
}

export const PRIMARY = { readPreference: 'primary' } as const;

export async function serverOf(db: Db): Promise<Server> {
  const { topologyVersion, me, msg } = await db.command({ hello: 1 }, PRIMARY);
  return { boot: String(topologyVersion?.processId ?? ''), member: digest(me ?? ''), numbersRows: msg !== 'isdbgrid' };
}

/** The UUIDs of all collections, or of one. */
export async function uuidsIn(db: Db, name?: string): Promise<Map<string, string>> {
  const list = await db.listCollections(name ? { name } : {}, { ...PRIMARY, nameOnly: false }).toArray();
  return new Map(list.map(({ name, info }) => [name, String(info?.uuid?.toString('hex') ?? '')]));
}

export function storedFrom({ $recordId, ...values }: Values): Stored {
  // A clustered collection gives the key itself, which proves nothing.
  const isNumber =
    typeof $recordId === 'number' || typeof $recordId === 'bigint' || Object($recordId)._bsontype === 'Long';
  return { values, position: isNumber ? Number(String($recordId)) : null };
}

function find(db: Db, name: string, filter: Filter, options?: mongo.FindOptions): Promise<Values[]> {
  return db
    .collection<Values>(name)
    .find(filter, { ...options, ...PRIMARY, showRecordId: true })
    .toArray();
}

export function read(db: Db, name: string, filter: Filter, options?: mongo.FindOptions): Promise<Reading> {
  return readingOf(db, name, find(db, name, filter, options));
}

/** For a filter that seldom matches: one command, unless it does. */
export async function readIfAny(db: Db, name: string, filter: Filter): Promise<Reading | undefined> {
  const found = await find(db, name, filter);
  return found.length > 0 ? readingOf(db, name, found) : undefined;
}

async function readingOf(db: Db, name: string, finding: Values[] | Promise<Values[]>): Promise<Reading> {
  const [found, uuids, server] = await Promise.all([finding, uuidsIn(db, name), serverOf(db)]);
  const rows = found.map((values) => storedFrom(server.numbersRows ? values : { ...values, $recordId: undefined }));
  return { uuid: uuids.get(name) ?? '', server, rows };
}

export function byIds(ids: readonly unknown[]): Filter {
  // The server needs no query plan for a bare key.
  return { _id: ids.length === 1 && isObjectId(ids[0]) ? ids[0] : { $in: ids } } as Filter;
}

export function provenRow(site: Site, { uuid, server }: Reading, { values, position }: Stored): MongoRow {
  const proof: Proof = [uuid, position, server.boot, digest(textOf(values, site.driver))];
  return { key: keyOf(values._id, site.driver), proof, native: values._id, site };
}

/** The present proofs of the rows that exist. Each row needs its `native`. */
async function proofsOf(site: Site, name: string, rows: readonly Row[], session?: unknown): Promise<Map<Row, Json>> {
  const proofs = new Map<Row, Json>();
  const options = session ? { session: session as mongo.ClientSession } : {};
  for (const part of inParts(rows, (row) => row.native, site.driver)) {
    const reading = await site.run((db) => read(db, name, byIds(part.map((row) => row.native)), options));
    const found = reading.rows.map((stored) => provenRow(site, reading, stored));
    const byKey = new Map(found.map(({ key, proof }) => [JSON.stringify(key), proof]));
    for (const row of part) {
      const proof = byKey.get(JSON.stringify(row.key));
      if (proof) proofs.set(row, proof);
    }
  }
  return proofs;
}

/** Gives rows that have just been written their proofs, and returns those that got one. It never rejects. */
export async function prove<R extends Row>(
  site: Site,
  name: string,
  rows: readonly R[],
  session: unknown,
): Promise<R[]> {
  // The write itself has succeeded. A row that stays unproven is reported at cleanup.
  const proofs = await proofsOf(site, name, rows, session).catch(() => new Map<Row, Json>());
  for (const [row, proof] of proofs) row.proof = proof;
  return rows.filter((row) => proofs.has(row));
}

function isSameRow(then: Json | undefined, now: Json): boolean {
  if (!Array.isArray(then)) return false;
  const [uuid, position, boot, hash] = now as Proof;
  if (then[0] !== uuid || then[1] !== position) return false;
  return then[3] === hash || (position !== null && boot !== '' && then[2] === boot);
}

export interface Verdicts<R> {
  readonly ours: R[];
  /** Another row may be under the key. */
  readonly foreign: R[];
  readonly gone: R[];
}

/** A row without a proof has an ObjectId that was made for it, so it is ours without asking. */
export async function verify<R extends Row>(site: Site, name: string, rows: readonly R[]): Promise<Verdicts<R>> {
  const doubtful = rows.filter((row) => row.proof !== undefined);
  const verdicts: Verdicts<R> = { ours: rows.filter((row) => row.proof === undefined), foreign: [], gone: [] };
  if (doubtful.length === 0) return verdicts;
  const proofs = await proofsOf(site, name, doubtful);
  for (const row of doubtful) {
    const now = proofs.get(row);
    if (now === undefined) verdicts.gone.push(row);
    else verdicts[isSameRow(row.proof, now) ? 'ours' : 'foreign'].push(row);
  }
  return verdicts;
}
