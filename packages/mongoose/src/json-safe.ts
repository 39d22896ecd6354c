import { isPlainObject } from '@fixturesmith/core';
import { isDocument, isMap } from './internals.ts';
import { dataOf } from './plain.ts';

/**
 * What `jsonSafe` makes of a `T`.
 *
 * @example
 * type Body = JsonSafe<{ _id: Types.ObjectId; at: Date }>; // { _id: string; at: string }
 */
export type JsonSafe<T> = T extends { readonly _bsontype: 'Double' | 'Int32' }
  ? number
  : T extends Date | bigint | Uint8Array | { readonly _bsontype: string }
    ? string
    : T extends readonly (infer Item)[]
      ? JsonSafe<Item>[]
      : T extends ReadonlyMap<string, infer Item>
        ? Record<string, JsonSafe<Item>>
        : T extends { toObject(): infer Data }
          ? JsonSafe<Data>
          : T extends object
            ? { [K in keyof T]: JsonSafe<T[K]> }
            : T;

function convert(value: unknown): unknown {
  if (typeof value === 'bigint') return String(value);
  if (typeof value !== 'object' || value === null) return value;
  if (isDocument(value)) return convert(dataOf(value));
  if (Array.isArray(value)) return Array.from(value, (item) => convert(item) ?? null);
  if (ArrayBuffer.isView(value))
    return Buffer.from(value.buffer, value.byteOffset, value.byteLength).toString('base64');
  if (isMap(value) || isPlainObject(value)) {
    const entries = isMap(value) ? [...value] : Object.entries(value);
    return Object.fromEntries(
      entries.filter(([, item]) => item !== undefined).map(([key, item]) => [key, convert(item)]),
    );
  }
  const { _bsontype, sub_type, toJSON } = value as { _bsontype?: string; sub_type?: number; toJSON?: () => unknown };
  if (_bsontype === 'Binary' && sub_type === 4) return String((value as { toUUID(): unknown }).toUUID());
  if (_bsontype === 'Decimal128' || _bsontype === 'Long') return String(value);
  return convert(toJSON ? toJSON.call(value) : { ...value });
}

/**
 * A copy that JSON can hold without loss: ids, decimals and bigints become strings, dates ISO strings, buffers base64
 * and maps objects.
 *
 * @example
 * await request.post('/api/orders', { data: jsonSafe(await factory.order.draft()) });
 */
export function jsonSafe<T>(value: T): JsonSafe<T> {
  return convert(value) as JsonSafe<T>;
}
