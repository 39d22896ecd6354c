import { isObject, tagOf } from '@fixturesmith/core';

/** The text of one plain value. Lists, JSON and an ORM's operators have none. */
export function printPlain(value: unknown, bytes: (hex: string) => string): string | undefined {
  if (['string', 'number', 'bigint', 'boolean'].includes(typeof value)) return String(value);
  if (tagOf(value) === 'Date') return (value as Date).toISOString();
  if (ArrayBuffer.isView(value)) return bytes(Buffer.from(value as Uint8Array).toString('hex'));
  // A decimal.
  return isObject(value) && typeof value.toFixed === 'function' ? String(value.toFixed()) : undefined;
}
