/** The keys of a user's store: how they are read from a record, journalled, and turned back into a record. */

import { FixturesmithError, isObject, isPlainObject, type Json, quoted, type Values } from '../base/index.ts';
import type { Row } from '../contracts/table.ts';

export type KeyOption = readonly string[] | ((record: unknown) => unknown) | undefined;

/** The key's fields by name, or the record itself where the store returns nothing but a key. */
export function keyOf(record: unknown, option: KeyOption): Json | undefined {
  if (!isObject(record)) return encode(record);
  const entries = fieldsOf(record, option).map((name) => [name, encode(record[name])] as const);
  const isWhole = entries.length > 0 && entries.every(([, value]) => value !== undefined);
  return isWhole ? Object.fromEntries(entries as never) : undefined;
}

function fieldsOf(record: Values, option: KeyOption): readonly string[] {
  if (option === undefined) return [record.id === undefined ? '_id' : 'id'];
  if (typeof option !== 'function') return option;
  // A sweep has to rebuild what the function reads, so those fields are the key.
  const read = new Set<string>();
  const spy = new Proxy(record, {
    get(target, name) {
      if (typeof name === 'string') read.add(name);
      return Reflect.get(target, name);
    },
  });
  try {
    option(spy);
  } catch {
    return [];
  }
  return [...read];
}

function encode(value: unknown): Json | undefined {
  if (typeof value === 'string' || typeof value === 'number') return value;
  if (typeof value === 'bigint') return [String(value)];
  const printsItself =
    isObject(value) &&
    !Array.isArray(value) &&
    typeof value.toString === 'function' &&
    !String(value).startsWith('[object ');
  return printsItself ? String(value) : undefined;
}

function decode(key: Json): unknown {
  if (!isObject(key)) return key;
  if (Array.isArray(key)) return BigInt(key[0]);
  return Object.fromEntries(Object.entries(key).map(([name, value]) => [name, decode(value as Json)]));
}

/** The key's fields as they are now, in the store's own types. */
export function keyValuesOf(record: unknown, key: Json | undefined): Values | undefined {
  if (!isObject(record) || !isObject(key)) return undefined;
  return Object.fromEntries(Object.keys(key).map((name) => [name, record[name]]));
}

/** The row's record, with the key that it was stored under: a test that changes its copy must not redirect the delete. */
export function recordOf(row: Row): Values {
  const { record, native: key } = row as { record?: Values; native?: Values };
  if (record === undefined) return key ?? (keyOnly(decode(row.key as Json)) as Values);
  if (!key || Object.keys(key).every((name) => record[name] === key[name])) return record;
  if (isPlainObject(record)) return { ...record, ...key };
  for (const name of Object.keys(key)) Reflect.set(record, name, key[name]);
  return record;
}

/** Names that `await`, printers and assertion libraries probe. */
const PROBED = /^(then|toJSON|asymmetricMatch|nodeType|tagName|length|\$\$.*|@@.*|__.*)$/;

/**
 * A record of which only the key is known. Reading any other field throws: as `undefined` in a filter, it could
 * delete every row.
 */
export function keyOnly(fields: unknown): unknown {
  if (!isObject(fields)) return fields;
  return new Proxy(fields, {
    get(target, name) {
      if (typeof name === 'symbol' || name in target || PROBED.test(name)) return Reflect.get(target, name);
      throw new FixturesmithError(
        `the store read "${name}" of a record of which only ${quoted(Object.keys(target))} is known.\nList that field in the store's key.`,
      );
    },
  });
}
