/** An `_id` of any BSON type as a journal holds it, and back. */

import { isObject, type Json } from '@fixturesmith/core';
import type { Driver, Filter, ObjectId, Values } from '../../internals.ts';

const HEX_ID = /^[0-9a-f]{24}$/;

export function isObjectId(value: unknown): value is ObjectId {
  return (value as ObjectId | null | undefined)?._bsontype === 'ObjectId';
}

/** The same JSON for a value as Mongoose sends it and as the driver reads it back. */
export function keyOf(value: unknown, driver: Driver): Json {
  if (isObjectId(value)) return value.toHexString();
  // Bare hexadecimal text stands for an ObjectId, which most keys are.
  if (typeof value === 'string') return HEX_ID.test(value) ? { $text: value } : value;
  if (Number.isFinite(value)) return value as number;
  const { EJSON, deserialize, serialize } = driver.BSON;
  const { stored } = deserialize(serialize({ stored: value ?? null }));
  if (Number.isFinite(stored)) return stored;
  if (stored?._bsontype === 'Binary' && stored.sub_type === 4) return { $uuid: String(stored.toUUID()) };
  return EJSON.serialize({ stored }, { relaxed: false }).stored;
}

export function idOf(key: Json | undefined, driver: Driver): unknown {
  if (typeof key === 'string' && HEX_ID.test(key)) return new driver.ObjectId(key);
  if (!isObject(key)) return key;
  return (key as Values).$text ?? driver.BSON.EJSON.deserialize({ key }, { relaxed: false }).key;
}

/** Text by which values can be compared. */
export function textOf(value: unknown, driver: Driver): string {
  return JSON.stringify(keyOf(value, driver));
}

export function byIds(ids: readonly unknown[]): Filter {
  // The server needs no query plan for a bare key.
  return { _id: ids.length === 1 && isObjectId(ids[0]) ? ids[0] : { $in: ids } } as Filter;
}

const MOST_KEYS = 20_000;
const MOST_BYTES = 4_000_000;

/** Splits a list so that the keys of each part fit into one command, which holds 16 MB, `copies` times over. */
export function* inParts<T>(
  items: readonly T[],
  idIn: (item: T) => unknown,
  driver: Driver,
  copies = 1,
): Generator<T[]> {
  let start = 0;
  let bytes = 0;
  for (let at = 0; at < items.length; at++) {
    const id = idIn(items[at] as T);
    bytes += copies * (isObjectId(id) ? 20 : driver.BSON.calculateObjectSize({ id }) + 4);
    if (at + 1 < items.length && at + 1 - start < MOST_KEYS && bytes < MOST_BYTES) continue;
    yield items.slice(start, at + 1);
    start = at + 1;
    bytes = 0;
  }
}
