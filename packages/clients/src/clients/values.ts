/** The conversions that several drivers need. */

import { isObject, isPlainObject, tagOf, unlessThrown } from '@fixturesmith/core';

/** A string that is JSON already goes in as it is, because that is how these clients' own inserts take JSON. */
export function jsonText(value: unknown): string {
  if (typeof value === 'string' && unlessThrown(() => JSON.parse(value)) !== undefined) return value;
  return typeof value === 'bigint' ? String(value) : JSON.stringify(value);
}

export function isDate(value: unknown): value is Date {
  return tagOf(value) === 'Date';
}

export function bufferOf({ buffer, byteOffset, byteLength }: ArrayBufferView): Buffer {
  return Buffer.from(buffer, byteOffset, byteLength);
}

/** For a database without arrays: a primitive, a date or a buffer. */
export function scalarOf(value: unknown, isJson: boolean): unknown {
  if (isJson || Array.isArray(value) || isPlainObject(value)) return jsonText(value);
  if (ArrayBuffer.isView(value)) return bufferOf(value);
  if (!isObject(value) || isDate(value)) return value;
  // A decimal or the like. An object with no text of its own is data.
  const text = String(value);
  return text === '[object Object]' ? jsonText(value) : text;
}
