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
  /** The documents that were sent to be inserted, and not refused. */
  readonly sent: readonly Values[];
  /** Whether the server said that it stored them all. */
  readonly isStored: boolean;
  /** The keys of the rows that upserts inserted. */
  readonly upserted: readonly unknown[];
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

type Result = Partial<mongo.BulkWriteResult & mongo.UpdateResult & { lastErrorObject: Values }>;

/** `refused` are the positions of the operations that failed. */
export function outcomeOf(call: Call, result: Result, refused: ReadonlySet<number> = new Set()): Outcome {
  const { acknowledged, insertedCount, upsertedId, upsertedIds = {}, lastErrorObject } = result;
  const [end] = call.options.ordered === false ? [] : refused;
  const sent = present(
    documentsSent(call)
      .slice(0, end)
      .filter((_, at) => !refused.has(at)),
  );
  // The count differs if a batch was cut short, and nothing says where; or if a `bulkWrite` asked for no answer.
  const isStored = acknowledged !== false && (insertedCount ?? sent.length) === sent.length;
  return { sent, isStored, upserted: present([upsertedId, lastErrorObject?.upserted, ...Object.values(upsertedIds)]) };
}

export function outcomeOfError(call: Call, error: unknown): Outcome {
  const { result, writeErrors = [] } = Object(error) as Partial<mongo.MongoBulkWriteError>;
  const refused = new Set([writeErrors].flat().map(({ index }) => index));
  if (result?.insertedCount !== undefined) return outcomeOf(call, result, refused);
  return { sent: wasRefused(error) ? [] : present(documentsSent(call)), isStored: false, upserted: [] };
}
