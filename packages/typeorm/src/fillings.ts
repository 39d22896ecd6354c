/** How to make up a value for a column, in the form that the entity holds it. */

import { converted, type Filling, fillingOfType, numbered } from '@fixturesmith/sql';
import type { Column, DataSource } from './internals.ts';

/** Such as `varchar(40)` or `numeric(6, 2)`. */
export function typeOf(column: Column, normalized: string): string {
  const sizes = column.length ? [column.length] : [column.precision, column.scale].filter((size) => size != null);
  return sizes.length > 0 ? `${normalized}(${sizes.join(', ')})` : normalized;
}

/** Well-known text. */
function shapeOf(type: string, n: number): string {
  const point = `(${n} ${n})`;
  const body = /polygon/.test(type) ? `((0 0,${n} 0,0 ${n},0 0))` : /line/.test(type) ? `(0 0,${n} ${n})` : point;
  if (/^geom/.test(type)) return type === 'geometry' ? `POINT${point}` : `GEOMETRYCOLLECTION(POINT${point})`;
  return type.toUpperCase() + (/^multi(line|polygon)/.test(type) ? `(${body})` : body);
}

function itemOf({ driver, options }: DataSource, column: Column, type: string): Filling | undefined {
  if (options.type !== 'postgres' && driver.spatialTypes.includes(column.type))
    return numbered((n) => shapeOf(String(column.type), n), 90);
  if (column.enum?.length) {
    const filling: Filling = { kind: 'string', values: column.enum };
    return column.type === 'set' ? converted(filling, (item) => [item]) : filling;
  }
  if (column.type === Boolean || /^bool/.test(String(column.type))) return { kind: 'boolean' };
  if (column.type === 'uuid') return { kind: 'uuid' };
  if (/^(simple-)?jsonb?$/.test(String(column.type))) return { kind: 'json' };
  // Its items are joined with commas.
  if (column.type === 'simple-array')
    return { kind: 'string', name: '', patterns: [/^[a-z]{8}$/], convert: (item) => [item] };
  const filling = fillingOfType(type);
  if (filling?.kind === 'bigint') return converted(filling, String);
  return column.unsigned && filling ? { ...filling, min: 0 } : filling;
}

/** What the entity would hold if the column held `stored`. A transformer that decrypts or parses takes it as plain text. */
function transformed(column: Column, stored: unknown): unknown {
  try {
    return [column.transformer ?? []]
      .flat()
      .reduceRight((value, { from }, at, all) => from.call(all[at], value), stored);
  } catch {
    return stored;
  }
}

export function fillingOf(dataSource: DataSource, column: Column, type: string): Filling | undefined {
  const item = itemOf(dataSource, column, type);
  const filling = column.isArray ? converted(item, (one) => [one]) : item;
  return column.transformer ? converted(filling, (stored) => transformed(column, stored)) : filling;
}
