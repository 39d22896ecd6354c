/** The pieces of a statement that are the same in every dialect. */

import { isObject, tagOf } from '@fixturesmith/core';
import type { ForeignKey } from '../catalogue/shape.ts';

/** A prepared statement cannot hash its list of keys, so one with more than these is planned each time. */
export const MAX_PREPARED = 50;

/** A parameter, in its place in a statement. No name in a database, and no JSON, holds the mark around it. */
export function param(text: string): string {
  return `\0${JSON.stringify(text)}\0`;
}

/** The statement's own text, and the parameters that go between its parts. */
export function split(statement: string): [parts: string[], params: string[]] {
  const pieces = statement.split('\0');
  return [pieces.filter((_, at) => at % 2 === 0), pieces.filter((_, at) => at % 2 === 1).map((one) => JSON.parse(one))];
}

/** The standard's way to quote a name. */
export function doubleQuote(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

/** Whether the row `child` points at the row `parent`. SQLite compares by the collation on the left, as its keys do. */
export function pointsAt(quote: (name: string) => string, link: ForeignKey, child: string, parent: string): string {
  const parents = link.references.map(({ name }) => `${parent}.${quote(name)}`);
  return link.columns
    .map(({ name }, at) => `${parents[at]} = ${child}.${quote(name)}${link.casts?.[at] ?? ''}`)
    .join(' and ');
}

/** The text of one plain value. Lists, JSON and an ORM's operators have none. */
export function printPlain(value: unknown, bytes: (hex: string) => string): string | undefined {
  if (['string', 'number', 'bigint', 'boolean'].includes(typeof value)) return String(value);
  if (tagOf(value) === 'Date') return (value as Date).toISOString();
  if (ArrayBuffer.isView(value)) return bytes(Buffer.from(value as Uint8Array).toString('hex'));
  // A decimal.
  return isObject(value) && typeof value.toFixed === 'function' ? String(value.toFixed()) : undefined;
}
