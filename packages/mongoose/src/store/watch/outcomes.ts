/** Which rows a call of the driver inserted. */

import type { mongo } from 'mongoose';
import type { Values } from '../../internals.ts';
import { wasRefused } from '../server/errors.ts';

/** For each method that can insert, the position of its options. */
const OPTIONS_AT: Readonly<Record<string, number>> = {
  insertOne: 1,
  insertMany: 1,
  bulkWrite: 1,
  updateOne: 2,
  updateMany: 2,
  replaceOne: 2,
  findOneAndUpdate: 2,
  findOneAndReplace: 2,
};

export const WRITES: readonly string[] = Object.keys(OPTIONS_AT);

export interface Call {
  readonly method: string;
  readonly args: readonly unknown[];
  readonly options: Values;
}

export interface Outcome {
  readonly inserted: readonly Values[];
  /** The keys of the rows that upserts inserted. */
  readonly upserted: readonly unknown[];
  /** Documents that were sent without an answer on whether they were stored. */
  readonly doubtful: readonly Values[];
}

/** `undefined` unless the call can insert. */
export function callOf(method: string, args: readonly unknown[]): Call | undefined {
  const at = OPTIONS_AT[method];
  if (at === undefined) return undefined;
  const options = (args[at] ?? {}) as Values;
  return at === 1 || options.upsert ? { method, args, options } : undefined;
}

/** The document of each operation that is an insert, by position. The driver has added the keys that were missing. */
function documentsSent({ method, args: [input] }: Call): (Values | undefined)[] {
  if (method === 'insertOne') return [input as Values | undefined];
  if (OPTIONS_AT[method] !== 1 || !Array.isArray(input)) return [];
  return input.map((item) => (method === 'insertMany' ? item : (item?.insertOne?.document ?? item?.insertOne)));
}

function present<T>(items: readonly (T | null | undefined)[]): T[] {
  return items.filter((item) => item !== undefined && item !== null);
}

export function outcomeOfResult(call: Call, result: Values): Outcome {
  const sent = present(documentsSent(call));
  const bulk = result as unknown as Partial<mongo.BulkWriteResult>;
  // An unacknowledged `bulkWrite` does not say so, but counts nothing.
  if (result.acknowledged === false || (bulk.insertedCount ?? sent.length) < sent.length)
    return { inserted: [], upserted: [], doubtful: sent };
  const upserted = [
    result.upsertedId,
    (result.lastErrorObject as Values | undefined)?.upserted,
    ...Object.values(bulk.upsertedIds ?? {}),
  ];
  return { inserted: sent, upserted: present(upserted), doubtful: [] };
}

export function outcomeOfError(call: Call, error: unknown): Outcome {
  const sent = documentsSent(call);
  const { result, writeErrors = [] } = Object(error) as Partial<mongo.MongoBulkWriteError>;
  if (result?.insertedCount === undefined)
    return { inserted: [], upserted: [], doubtful: wasRefused(error) ? [] : present(sent) };
  const refused = new Set([writeErrors].flat().map(({ index }) => index));
  const [first = sent.length] = refused;
  const tried = call.options.ordered === false ? sent : sent.slice(0, first);
  const rest = present(tried.filter((_, at) => !refused.has(at)));
  const upserted = Object.values(result.upsertedIds ?? {});
  // If the server's count differs, the batch was cut short, and nothing says where.
  return rest.length === result.insertedCount
    ? { inserted: rest, upserted, doubtful: [] }
    : { inserted: [], upserted, doubtful: rest };
}
