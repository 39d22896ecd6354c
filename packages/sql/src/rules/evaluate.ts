/** Works out a constraint for a row that is not stored yet, with SQL's own treatment of null. */

import { DAY } from '@fixturesmith/core';
import { compare, type Datum, type Known, measure, PRESENT, type Time, textIn, UNKNOWN } from './datum.ts';
import { COMPARISONS, type Expr, isCondition, partsOf } from './expression.ts';
import { FUNCTIONS } from './functions.ts';

export interface Moment {
  /** The present, in epoch milliseconds. */
  readonly now: number;
  datum(column: string): Datum;
}

export type Truth = boolean | null | typeof UNKNOWN;

const CLOCKS = /^(now|curdate|current_date|localtimestamp|(current|utc|clock|statement|transaction)_timestamp)$/;

export function clockOf({ op, args: [first] }: Expr, now: number): Time | undefined {
  if (!CLOCKS.test(op) && first?.value !== 'now') return undefined;
  const isDay = op.endsWith('date');
  return { unit: isDay ? 'day' : 'moment', ms: isDay ? now - (now % DAY) : now, isClock: true };
}

/** Whether every part of it can be worked out. */
export function isUnderstood(expr: Expr): boolean {
  const isKnown = (part: Expr) =>
    ['value', 'column', 'case'].includes(part.op) ||
    isCondition(part) ||
    FUNCTIONS.has(part.op) ||
    CLOCKS.test(part.op);
  return partsOf(expr).every(isKnown);
}

export function truthOf(expr: Expr, row: Moment): Truth {
  const datum = evaluate(expr, row);
  return typeof datum === 'symbol' ? UNKNOWN : datum === null ? null : measure(datum) !== 0;
}

/** The result of a `case` that applies, or `undefined` if that cannot be told. */
export function branchOf({ args }: Expr, row: Moment): Expr | undefined {
  for (let at = 0; at + 1 < args.length; at += 2) {
    const truth = truthOf(args[at] as Expr, row);
    if (truth === UNKNOWN) return undefined;
    if (truth) return args[at + 1];
  }
  return args.at(-1);
}

function strictly({ op, args, pattern }: Expr, data: readonly Known[]): Datum {
  const [first, second] = data as [Known, Known];
  if (pattern) return pattern.test(textIn(first));
  if (!Object.hasOwn(COMPARISONS, op)) {
    const result = FUNCTIONS.get(op)?.(...data);
    return result === undefined || Number.isNaN(result) ? UNKNOWN : result;
  }
  // MySQL names JSON's types in capitals.
  const order = compare(first, args[0]?.op === 'json_type' ? textIn(second).toLowerCase() : second);
  if (Number.isNaN(order)) return args[0]?.op.endsWith('array_length') ? false : UNKNOWN;
  return op.includes(order < 0 ? '<' : order > 0 ? '>' : '=');
}

export function evaluate(expr: Expr, row: Moment): Datum {
  const { op, args } = expr;
  const first = args[0] as Expr;
  switch (op) {
    case 'value':
      return expr.value as Datum;
    case 'column':
      return row.datum(expr.column as string);
    case 'and':
    case 'or': {
      const truths = args.map((arg) => truthOf(arg, row));
      const decisive = op === 'or';
      if (truths.includes(decisive)) return decisive;
      return truths.includes(UNKNOWN) ? UNKNOWN : truths.includes(null) ? null : !decisive;
    }
    case 'not': {
      const truth = truthOf(first, row);
      return typeof truth === 'boolean' ? !truth : truth;
    }
    case 'is true':
      return truthOf(first, row) ?? false;
    case 'is null': {
      const datum = evaluate(first, row);
      return datum === UNKNOWN ? datum : datum === null;
    }
    case 'case': {
      const branch = branchOf(expr, row);
      return branch ? evaluate(branch, row) : UNKNOWN;
    }
  }
  const clock = clockOf(expr, row.now);
  if (clock) return args.length > 1 ? UNKNOWN : clock;
  const data = args.map((arg) => evaluate(arg, row));
  if (data.includes(null)) return isCondition(expr) || FUNCTIONS.has(op) ? null : UNKNOWN;
  return data.includes(UNKNOWN) || data.includes(PRESENT) ? UNKNOWN : strictly(expr, data as Known[]);
}
