/** How to make up a value for a Drizzle column, in the mode that the column is declared with. */

import { converted, type Filling, fillingOfType } from '@fixturesmith/sql';
import type { Column } from 'drizzle-orm';

/** Properties that only some kinds of column have. */
interface Details {
  readonly baseColumn?: Column;
  readonly size?: number;
  readonly dimensions?: number;
  readonly mode?: string;
  readonly mapTo?: unknown;
}

const shaped = (make: (n: number) => unknown): Filling => ({
  kind: 'integer',
  name: '',
  min: 1,
  max: 90,
  convert: make,
});

const GEOMETRY: Readonly<Record<string, Filling>> = {
  PgPointTuple: shaped((n) => [n, n]),
  PgPointObject: shaped((n) => ({ x: n, y: n })),
  PgLine: shaped((n) => [1, -1, n]),
  PgLineABC: shaped((n) => ({ a: 1, b: -1, c: n })),
};

export function fillingOf(column: Column): Filling | undefined {
  const { baseColumn, size, dimensions, mode, mapTo } = column as Details;
  const { columnType, dataType, enumValues } = column;
  if (baseColumn) return converted(fillingOf(baseColumn), (item) => Array.from({ length: size ?? 1 }, () => item));
  if (enumValues?.length) return { kind: 'string', values: enumValues };
  if (GEOMETRY[columnType]) return GEOMETRY[columnType];
  if (dataType === 'array' && dimensions) return shaped((n) => Array.from({ length: dimensions }, () => n));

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
      if (declared?.kind === 'bigint') return { kind: 'integer' };
      return declared?.kind === 'decimal' ? converted(declared, Number) : declared;
    case 'string':
      return declared?.kind === 'date' ? converted(declared, (date: Date) => date.toISOString()) : declared;
    default:
      // What a custom type converts from is known only to the compiler.
      return mapTo === undefined ? declared : undefined;
  }
}
