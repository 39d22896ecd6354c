/** The rows that cleanup has lately deleted. Where the database leaves no trace, nothing else tells them from rows that moved. */

import { cached } from '@fixturesmith/core';
import { idOf, type Key, type Shape } from '../catalogue/shape.ts';
import type { Connection } from '../connection.ts';

/** From and to, by `clock.now`. */
export type Span = readonly [number, number];

const MAX_NOTED = 10_000;

const noted = new WeakMap<Connection, Map<string, Span>>();

/** `held` is a time throughout which the row had that key. */
export function noteHeld(connection: Connection, shape: Shape, key: Key, held: Span): void {
  const all = cached(noted, connection, () => new Map());
  all.set(`${shape.name} ${idOf(key)}`, held);
  if (all.size > MAX_NOTED) all.delete(all.keys().next().value);
}

/** Whether the row that had this key at that time is one of them. */
export function wasDeleted(connection: Connection, shape: Shape, key: Key, during: Span | undefined): boolean {
  const held = noted.get(connection)?.get(`${shape.name} ${idOf(key)}`);
  return held !== undefined && during !== undefined && held[0] <= during[0] && during[1] <= held[1];
}
