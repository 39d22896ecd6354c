/** Documents are held as the server's own bytes. The driver writes only objects, so these make one that gives the same bytes. */

import { FixturesmithError } from '@fixturesmith/core';
import { type Bson, Bytes, TYPED } from './driver.ts';

export type Raw = Buffer;

const [DOCUMENT, ARRAY, BINARY, UNDEFINED, DATE, REGEX, POINTER, CODE_WITH_SCOPE] = [3, 4, 5, 6, 9, 11, 12, 15];

/** By type, the size of a value. The other types, but for a regular expression, begin with a length. */
const SIZES: Record<number, number> = {
  1: 8,
  6: 0,
  7: 12,
  8: 1,
  9: 8,
  10: 0,
  16: 4,
  17: 8,
  18: 8,
  19: 16,
  127: 0,
  255: 0,
};

function sizeOf(type: number, bytes: Raw, at: number): number {
  if (type === REGEX) return bytes.indexOf(0, bytes.indexOf(0, at) + 1) + 1 - at;
  if (type === DOCUMENT || type === ARRAY || type === CODE_WITH_SCOPE) return bytes.readInt32LE(at);
  return SIZES[type] ?? bytes.readInt32LE(at) + (type === BINARY ? 5 : type === POINTER ? 16 : 4);
}

function* fieldsOf(bytes: Raw): Generator<{ type: number; name: string; value: Raw }> {
  for (let at = 4; at < bytes.length - 1; ) {
    const type = bytes[at] as number;
    const start = bytes.indexOf(0, at + 1) + 1;
    const end = start + sizeOf(type, bytes, start);
    yield { type, name: bytes.toString('utf8', at + 1, start - 1), value: bytes.subarray(start, end) };
    at = end;
  }
}

/** A text that is the same for documents with the same `_id`. */
export function idOf(bytes: Raw): string {
  for (const { type, name, value } of fieldsOf(bytes)) if (name === '_id') return `${type} ${value.toString('latin1')}`;
  return '';
}

function fromBytes(bson: Bson, type: number, value: Raw): unknown {
  if (type === UNDEFINED || type === POINTER) {
    throw new FixturesmithError(
      'A document holds one of the obsolete BSON types undefined and DBPointer, which the driver cannot write.\nReplace that value in the source.',
    );
  }
  if (type === DOCUMENT) return inOrder(bson, value);
  if (type === ARRAY) return [...inOrder(bson, value).values()];
  const alone = Bytes.concat([Bytes.from('\0\0\0\0'), Bytes.of(type), Bytes.from('v\0'), value, Bytes.of(0)]);
  alone.writeInt32LE(alone.length);
  const { v } = bson.deserialize(alone, TYPED);
  // BSON has dates that JavaScript lacks.
  return type === DATE ? Object.assign(v as Date, { getTime: () => Number(value.readBigInt64LE()) }) : v;
}

/** An object would put fields with names such as "2024" first, and would turn `{ $ref, $id }` into a DBRef. */
function inOrder(bson: Bson, bytes: Raw): Map<string, unknown> {
  return new Map([...fieldsOf(bytes)].map(({ type, name, value }) => [name, fromBytes(bson, type, value)]));
}

export function writable(bson: Bson, bytes: Raw): object {
  try {
    const plain = bson.deserialize(bytes, TYPED);
    if (bytes.equals(bson.serialize(plain))) return plain;
  } catch {
    // The driver takes an object with a field named _bsontype for a value of its own.
  }
  return inOrder(bson, bytes);
}

/** The `_id` of a document, for a filter. */
export function keyOf(bson: Bson, bytes: Raw): unknown {
  for (const { type, name, value } of fieldsOf(bytes)) if (name === '_id') return fromBytes(bson, type, value);
  return null;
}
