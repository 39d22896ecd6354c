/** The links that `relations()` or `defineRelations()` declare, with or without a foreign key behind them. */

import type { Values } from '@fixturesmith/core';
import { getTableColumns, type Table } from 'drizzle-orm';
import { type Db, type End, joinsOf } from './internals.ts';

export interface Keys {
  readonly primaryKey: readonly string[];
  readonly uniques: readonly (readonly string[])[];
}

export interface Pointer {
  readonly from: End;
  readonly to: End;
  readonly scope: Values | undefined;
}

/** A relation may be declared from either end, so which end holds the other's key is told from the keys. */
function pointsAt(from: End, to: End, keysOf: (table: Table) => Keys): boolean {
  const rankOf = ({ table, fields }: End) => {
    const { primaryKey, uniques } = keysOf(table);
    const isIt = (names: readonly string[]) =>
      names.length === fields.length && names.every((name) => fields.includes(name));
    const isGenerated = fields.every((name) => getTableColumns(table)[name]?.hasDefault);
    return isIt(primaryKey) ? (isGenerated ? 3 : 2) : uniques.some(isIt) ? 1 : 0;
  };
  return rankOf(from) < rankOf(to);
}

/** One for each table that some columns of this table point at. */
export function pointersOf(db: Db, table: Table, keysOf: (table: Table) => Keys): Pointer[] {
  const all = joinsOf(db).flatMap(({ source, target, where }) =>
    [
      { from: source, to: target, scope: undefined },
      { from: target, to: source, scope: where },
    ].filter(({ from, to }) => from.table === table && pointsAt(from, to, keysOf)),
  );
  const isOn = (a: Pointer, b: Pointer) => `${a.from.fields}` === `${b.from.fields}`;
  const distinct = all.flatMap((one) => {
    const same = all.filter((other) => isOn(one, other) && other.to.table === one.to.table);
    return same[0] === one ? [same.find(({ scope }) => scope) ?? one] : [];
  });
  // A filter names the kind of the parent only where there are several kinds.
  return distinct.map((one) =>
    distinct.some((other) => other !== one && isOn(one, other)) ? one : { ...one, scope: undefined },
  );
}
