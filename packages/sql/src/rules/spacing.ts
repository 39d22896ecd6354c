/** How far apart a unique column's dates must be to stay different once an index or a check has rounded them. */

import { DAY } from '@fixturesmith/core';
import { columnsOf, type Expr, partsOf } from './expression.ts';
import type { TableFacts } from './facts.ts';
import { parseExpression } from './parse.ts';

/** The longest that each unit lasts. */
const UNITS: Readonly<Record<string, number>> = {
  second: 1000,
  minute: 60_000,
  hour: 3_600_000,
  day: DAY,
  week: 7 * DAY,
  month: 31 * DAY,
  quarter: 92 * DAY,
  year: 366 * DAY,
};

/** The unit that a function rounds to. */
const ROUNDS: Readonly<Record<string, string>> = { date: 'day', datetime: 'second' };
const FORMATS: Readonly<Record<string, string>> = { H: 'hour', d: 'day', W: 'week', m: 'month', Y: 'year' };
/** The unit within which a date is moved to give one of its parts a value. */
const WHOLES: Readonly<Record<string, string>> = {
  minute: 'hour',
  dow: 'week',
  isodow: 'week',
  day: 'month',
  dayofmonth: 'month',
};

function roundingOf({ op, args }: Expr): string | undefined {
  const text = String(args.find(({ value }) => typeof value === 'string')?.value);
  if (op === 'strftime' || op === 'date_format')
    return Object.entries(FORMATS).find(([mark]) => text.includes(`%${mark}`))?.[1];
  return op === 'date_trunc' ? text : ROUNDS[op];
}

/** `checks` are those that read the column alone. Zero if any two dates will do. */
export function spacingOf(table: TableFacts, column: string, checks: readonly Expr[]): number {
  const ofIndexes = table.uniques.map(({ columns, expressions = [] }) => {
    const generated = table.columns.filter(({ name, isGenerated }) => isGenerated && columns.includes(name));
    const keys = [...generated.flatMap((one) => one.default ?? []), ...expressions];
    const parts = keys.flatMap((sql) => partsOf(parseExpression(sql, table)));
    const isWithin = (name: string, part: Expr) =>
      columnsOf(part).includes(name) || generated.some((one) => one.name === name);
    const lengths = parts.flatMap((part) => {
      if (!columnsOf(part).includes(column)) return [];
      // A range that is the whole key is made up to last a day at most, and its end may count as inside it.
      if (part.op.endsWith('range')) return columns.every((name) => isWithin(name, part)) ? 2 * DAY : [];
      return UNITS[roundingOf(part) ?? part.op] ?? [];
    });
    // In a key such as (year, month), the finest part tells the rows apart.
    return lengths.length > 0 ? Math.min(...lengths) : 0;
  });
  const ofChecks = checks.flatMap((check) =>
    partsOf(check).map((part) => UNITS[WHOLES[part.op] ?? (check.op === '=' ? roundingOf(part) : '') ?? ''] ?? 0),
  );
  return Math.max(0, ...ofIndexes, ...ofChecks);
}
