/** How to make up a value for a Drizzle column, in the mode that the column is declared with. */

import { FixturesmithError, isObject } from '@fixturesmith/core';
import { converted, type Filling, fillingOfType, numbered } from '@fixturesmith/sql';
import type { Column } from 'drizzle-orm';
import { conversionsOf } from './internals.ts';

/** Properties that only some kinds of column have. */
interface Details {
  readonly baseColumn?: Column;
  readonly size?: number;
  /** A vector's length before 1.0, and from then on the depth of an array. */
  readonly dimensions?: number;
  readonly length?: number;
  readonly mode?: string;
}

const shaped = (make: (n: number) => unknown) => numbered(make, 90);

const GEOMETRY: Readonly<Record<string, Filling>> = {
  PgPointTuple: shaped((n) => [n, n]),
  PgPointObject: shaped((n) => ({ x: n, y: n })),
  PgGeometry: shaped((n) => [n, n]),
  PgGeometryObject: shaped((n) => ({ x: n, y: n })),
  PgLine: shaped((n) => [1, -1, n]),
  PgLineABC: shaped((n) => ({ a: 1, b: -1, c: n })),
};

function attempt<T>(run: () => T): T | undefined {
  try {
    return run();
  } catch {
    return undefined;
  }
}

/**
 * What a custom type converts from is known only to the compiler. So this tries the forms that it may want, and takes
 * the one that it converts back to the column's value, or else any that it converts at all.
 */
export function decoderOf(column: Column): ((stored: unknown) => unknown) | undefined {
  const { toDriver, fromDriver } = conversionsOf(column) ?? {};
  if (toDriver === undefined && fromDriver === undefined) return undefined;
  const textOf = (value: unknown) => (isObject(value) ? JSON.stringify(value) : String(value));
  return (stored) => {
    const forms = [
      () => fromDriver?.(stored),
      () => fromDriver?.(textOf(stored)),
      () => stored,
      () => JSON.parse(stored as string),
      () => [stored],
    ];
    const tried = (toDriver ? forms.map(attempt) : [stored])
      .map((value) => ({
        value,
        written: value === undefined ? undefined : attempt(() => (toDriver ?? ((one) => one))(value)),
      }))
      .filter(
        ({ written }) =>
          written !== undefined &&
          written !== null &&
          (isObject(written) || !/undefined|NaN|\[object/.test(String(written))),
      );
    const found = tried.find(({ written }) => attempt(() => textOf(written)) === textOf(stored)) ?? tried[0];
    if (found) return found.value;
    throw new FixturesmithError(
      `its custom type takes no value that was made up for ${column.getSQLType()}.\nGive it one with .fields({ ... }).`,
    );
  };
}

/** Moments as MySQL takes them, which has no notation for a zone. */
const momentIn = (columnType: string) => (date: Date) =>
  columnType.startsWith('MySql') ? date.toISOString().replace('T', ' ').slice(0, -1) : date.toISOString();

function itemOf(column: Column): Filling | undefined {
  const { dimensions, length, mode } = column as Details;
  const { columnType, enumValues } = column;
  // From 1.0 it has two words, such as "object date" and "number int32".
  const dataType = column.dataType.replace(/^object /, '').replace(/ .*/, '');
  if (enumValues?.length) return { kind: 'string', values: enumValues };
  if (GEOMETRY[columnType]) return GEOMETRY[columnType];
  if (/^Pg(Half)?Vector$/.test(columnType))
    return shaped((n) => Array.from({ length: length ?? dimensions ?? 3 }, () => n));

  const declared = fillingOfType(column.getSQLType());
  switch (dataType) {
    case 'boolean':
    case 'json':
      return { kind: dataType };
    case 'date':
      if (declared?.kind === 'day') return converted(declared, (day: string) => new Date(day));
      return { kind: 'date', scale: mode === 'timestamp' ? 0 : declared?.scale };
    case 'bigint':
      return { kind: 'bigint', precision: declared?.precision && declared.precision - (declared.scale ?? 0) };
    case 'number':
      if (declared?.kind === 'bigint') return { kind: 'integer', min: declared.min };
      return declared?.kind === 'decimal' ? converted(declared, Number) : declared;
    case 'string':
      if (declared?.kind === 'bytes')
        return { kind: 'string', minLength: declared.minLength, maxLength: declared.maxLength };
      return declared?.kind === 'date' ? converted(declared, momentIn(columnType)) : declared;
    default: {
      // A custom type names an array's type itself, and only the database can say how to fill that.
      const decode = decoderOf(column);
      return column.getSQLType().endsWith(']') ? undefined : decode ? converted(declared, decode) : declared;
    }
  }
}

export function fillingOf(column: Column): Filling | undefined {
  const { baseColumn, size, dimensions = 0, length } = column as Details;
  if (baseColumn) return converted(fillingOf(baseColumn), (item) => Array.from({ length: size ?? 1 }, () => item));
  const isVector = /Vector$/.test(column.columnType) && length === undefined;
  let filling = itemOf(column);
  for (let depth = isVector ? 0 : dimensions; depth > 0; depth--) filling = converted(filling, (item) => [item]);
  return filling;
}
