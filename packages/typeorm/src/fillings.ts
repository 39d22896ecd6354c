/** How to make up a value for a column, in the form that the entity holds it. */

import { converted, type Filling, fillingOfType } from '@fixturesmith/sql';
import type { Column } from './internals.ts';

/** Such as `varchar(40)` or `numeric(6, 2)`. */
export function typeOf(column: Column, normalized: string): string {
  const sizes = column.length ? [column.length] : [column.precision, column.scale].filter((size) => size != null);
  return sizes.length > 0 ? `${normalized}(${sizes.join(', ')})` : normalized;
}

function itemOf(column: Column, type: string): Filling | undefined {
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

export function fillingOf(column: Column, type: string): Filling | undefined {
  const item = itemOf(column, type);
  const filling = column.isArray ? converted(item, (one) => [one]) : item;
  return column.transformer ? converted(filling, (stored) => transformed(column, stored)) : filling;
}
