/** From a condition to the limits on one column's values that would meet it, with the other columns as they are. */

import { DAY, today } from '@fixturesmith/core';
import { type Datum, isList, isTime, type Known, measure, rawOf, textIn } from './datum.ts';
import { branchOf, evaluate, type Moment } from './evaluate.ts';
import { COMPARISONS, type Expr } from './expression.ts';
import type { Filling } from './facts.ts';
import { add, FUNCTIONS } from './functions.ts';
import { complementOf, escaped } from './patterns.ts';

/** The limits of an array's items, with how many there are. */
export interface Limits extends Filling {
  readonly count?: number | undefined;
  /** The milliseconds between one unique date and the next. */
  readonly spacing?: number | undefined;
}

/** What a condition asks of a column. `about` is the value itself, its length, or its number of items. */
export interface Demand {
  readonly column: string;
  readonly about: 'value' | 'length' | 'count';
  /** A comparison, `in`, `matches` or `casing`. */
  readonly op: string;
  readonly bound: Known | RegExp;
}

/** Functions that leave a made-up value as it is, or nearly. */
const TRANSPARENT = /^(lower|lcase|upper|ucase|[blr]?trim|abs|round|date|datetime|item)$/;

/** For a function of a moment that only ever rises, the moment at which it reaches a number. */
const INVERSES: Readonly<Record<string, (n: number) => number>> = {
  year: (n) => Date.UTC(n, 6),
  to_days: (n) => (n - 719_528) * DAY,
  unix_timestamp: (n) => n * 1000,
};

const isKnown = (datum: Datum | undefined): datum is Known =>
  datum !== null && datum !== undefined && typeof datum !== 'symbol';
const mirrored = (op: string) => COMPARISONS[op]?.[1] ?? op;

function* demandsOn(
  expr: Expr,
  op: string,
  bound: Datum | RegExp,
  row: Moment,
  about: Demand['about'] = 'value',
): Generator<Demand> {
  const [first, second] = expr.args as [Expr, Expr];
  if (!(bound instanceof RegExp) && !isKnown(bound)) return;
  const inner = expr.op === 'case' ? branchOf(expr, row) : TRANSPARENT.test(expr.op) ? first : undefined;
  if (expr.column !== undefined) yield { column: expr.column, about, op, bound };
  else if (inner) yield* demandsOn(inner, op, bound, row, about);
  else if (bound instanceof RegExp || about !== 'value') return;
  else if (/^(cardinality|array_length)$/.test(expr.op)) yield* demandsOn(first, op, bound, row, 'count');
  else if (/^(\w+_)?length$/.test(expr.op)) yield* demandsOn(first, op, bound, row, 'length');
  else if (op === 'in') return;
  else if (expr.op === 'floor')
    yield* demandsOn(first, op === '>' ? '>=' : op, measure(bound) + Number(op === '>'), row);
  else if (Object.hasOwn(INVERSES, expr.op)) {
    const ms = INVERSES[expr.op]?.(measure(bound) + (op === '<' ? -1 : op === '>' ? 1 : 0)) as number;
    yield* demandsOn(first, op, { unit: 'moment', ms }, row);
  } else if (op === '=' && (expr.op === 'left' || (expr.op.startsWith('substr') && second.value === 1))) {
    yield* demandsOn(first, 'matches', new RegExp(`^${escaped(textIn(bound))}`), row);
  } else if (/^[-+*/]$/.test(expr.op)) {
    const [left, right]: [Datum, Datum] = [evaluate(first, row), evaluate(second, row)];
    const undo = { '+': '-', '-': '+', '*': '/', '/': '*' }[expr.op] as string;
    const sided = (other: Known) => (/[*/]/.test(undo) && measure(other) < 0 ? mirrored(op) : op);
    if (isKnown(right)) yield* demandsOn(first, sided(right), FUNCTIONS.get(undo)?.(bound, right) ?? null, row);
    if (!isKnown(left) || expr.op === '/') return;
    if (expr.op === '-') yield* demandsOn(second, mirrored(op), add(left, bound, -1), row);
    else yield* demandsOn(second, sided(left), FUNCTIONS.get(undo)?.(bound, left) ?? null, row);
  }
}

/** The ways to give a condition this truth by limiting one column. A column that stands alone on its side comes first. */
export function* demandsOf(expr: Expr, truth: boolean, row: Moment): Generator<Demand> {
  const [left, right] = expr.args as [Expr, Expr];
  const opposite = Object.hasOwn(COMPARISONS, expr.op) ? COMPARISONS[expr.op]?.[0] : undefined;
  if (opposite !== undefined) {
    const op = truth ? expr.op : opposite;
    const sides = [[left, op, right] as const, [right, mirrored(op), left] as const];
    for (const [side, towards, other] of left.column === undefined && right.column ? sides.reverse() : sides) {
      const isCasing =
        op === '=' &&
        side.column &&
        other.args[0]?.column === side.column &&
        /^(lower|lcase|upper|ucase)$/.test(other.op);
      if (isCasing) yield* demandsOn(side, 'casing', other.op.startsWith('l') ? 'lower' : 'upper', row);
      else if (op !== '<>') yield* demandsOn(side, towards, evaluate(other, row), row);
    }
  } else if (expr.op === 'not') yield* demandsOf(left, !truth, row);
  else if (expr.pattern)
    yield* demandsOn(left, 'matches', truth ? expr.pattern : (complementOf(expr.pattern) ?? null), row);
  else if (truth && ['in', '<@', '&&'].includes(expr.op)) yield* demandsOn(left, 'in', evaluate(right, row), row);
}

const highest = (a: unknown, b: number) => (a === undefined ? b : Math.max(Number(a), b));
const lowest = (a: unknown, b: number) => (a === undefined ? b : Math.min(Number(a), b));

/** The least and the greatest values that stand so to a bound, among multiples of `step` if that is whole. */
function rangeOf(op: string, bound: number, step: number): [number, number] {
  const above = step >= 1 ? (Math.floor(bound / step) + 1) * step : bound + step;
  const below = step >= 1 ? (Math.ceil(bound / step) - 1) * step : bound - step;
  return [
    op === '>' ? above : op.startsWith('<') ? -Infinity : bound,
    op === '<' ? below : op.startsWith('>') ? Infinity : bound,
  ];
}

/**
 * The limits with one more demand, or `undefined` if they cannot express it. A bound that moves with the clock is kept
 * whole days clear of, so that a replay gets the same values; or, if `isTight`, a minute.
 */
export function limited(limits: Limits, { about, op, bound }: Demand, isTight = false): Limits | undefined {
  const { kind, scale } = limits;
  if (bound instanceof RegExp)
    return kind === 'string' ? { ...limits, patterns: [...(limits.patterns ?? []), bound] } : undefined;
  if (op === 'casing') return { ...limits, casing: bound as 'lower' | 'upper' };
  if (about !== 'value') {
    const [least, most] = rangeOf(op === 'in' ? '=' : op, measure(isList(bound) ? (bound[0] ?? null) : bound), 1);
    if (about === 'count') return { ...limits, count: Math.min(most, Math.max(least, limits.count ?? 1)) };
    return {
      ...limits,
      minLength: highest(limits.minLength, Math.max(least, 0)),
      maxLength: lowest(limits.maxLength, most),
    };
  }
  if (op === 'in' || op === '=') {
    const values = (op === 'in' && isList(bound) ? bound : [bound]).filter(isKnown).map((one) => rawOf(one, limits));
    return values.length > 0 && !values.includes(undefined) ? { ...limits, values } : undefined;
  }

  const isDate = kind === 'date' || kind === 'day';
  // An interval is made up as a number of minutes.
  const place = measure(bound) / (isTime(bound) && bound.unit === 'span' && kind === 'integer' ? 60_000 : 1);
  if (Number.isNaN(place) || ['string', 'uuid', 'bytes', 'json', 'boolean'].includes(kind)) return undefined;
  // A range is made up from a whole number too, which has nothing to do with its ends.
  if (isTime(bound) && bound.unit !== 'span' && !isDate) return undefined;
  const step =
    kind === 'day'
      ? DAY
      : isDate || kind === 'time'
        ? 1000
        : kind === 'integer' || kind === 'bigint'
          ? 1
          : 10 ** -Math.min(scale ?? 6, 6);
  let [min, max] = rangeOf(op, place, step);
  if (isDate && isTime(bound) && bound.isClock) {
    [min, max] = isTight
      ? [min + 60_000, max - 60_000]
      : [min > 0 ? today(min) + 2 * DAY : min, max < Infinity ? today(max) - DAY : max];
  }
  return {
    ...limits,
    ...(min > -Infinity && { min: highest(limits.min, min) }),
    ...(max < Infinity && { max: lowest(limits.max, max) }),
  };
}
