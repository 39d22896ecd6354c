import { type Constraints, type Generate, NoValueError, SEQ_RANGE } from './constraints.ts';
import { type Glossary, meaningOf } from './names.ts';
import { between } from './random.ts';

type Usual = readonly [low: number, high: number, decimals?: number];

const USUAL: Glossary<Usual> = [
  ['lat|latitude', [-80, 80, 5]],
  // Also a valid latitude, since a geospatial index takes a pair in the order that it is stored.
  ['lng|lon|long|longitude', [-80, 80, 5]],
  ['age', [21, 65]],
  ['year', [1995, 2024]],
  ['month', [1, 12]],
  ['weekday|day of week', [1, 6]],
  ['day', [1, 28]],
  ['hour', [1, 23]],
  ['minute|second', [1, 59]],
  ['rating|star|priority|level', [1, 5]],
  // Below every price, because schemas compare the two.
  ['discount|discount(?:ed)? (?:price|amount)|sale price|tax|fee|(?:min|minimum)(?: \\w+)?', [1, 9]],
  ['(?:max|maximum)(?: \\w+)?|limit|capacity', [500, 1000]],
  ['price|cost|amount|total|subtotal|balance|budget', [10, 500, 2]],
  ['salary|income|revenue', [30_000, 120_000]],
  ['ratio|probability|opacity|confidence', [0, 1, 2]],
  ['quantity|qty|count|order|position|index|rank|version|attempt', [1, 10]],
  ['port', [1024, 49_151]],
  ['status code|http status', [200, 204]],
  ['zip|zipcode|(?:zip|postal|post) code', [10_000, 99_999]],
  ['otp|pin|pincode|pin code', [100_000, 999_999]],
  ['phone|mobile|(?:phone|mobile|contact) (?:number|no)', [2_025_550_100, 2_025_550_199]],
  ['timestamp', [1_700_000_000_000, 1_730_000_000_000]],
];

/** The allowed values, as whole multiples of 10^-decimals. */
interface Grid {
  low: number;
  high: number;
  decimals: number;
}

const LARGEST = Number.MAX_SAFE_INTEGER;

function gridOf({ min, max, precision, scale = 0 }: Constraints, decimals: number): Grid {
  const unit = 10 ** decimals;
  const [from, to] = [Number(min ?? -Infinity), Number(max ?? Infinity)];
  const limit =
    precision === undefined ? LARGEST : Math.min(LARGEST, Math.ceil(10 ** (precision - scale + decimals)) - 1);
  // Rounding first, then checking, is exact where `ceil(1.1 * 100)` is not.
  const [low, high] = [Math.round(from * unit), Math.round(to * unit)];
  return {
    low: Math.max(-limit, low / unit < from ? low + 1 : low),
    high: Math.min(limit, high / unit > to ? high - 1 : high),
    decimals,
  };
}

/** The coarsest grid that has enough values, or else the finest that has any. */
function chooseGrid(constraints: Constraints, usualDecimals: number): Grid {
  const { kind, scale, precision, unique } = constraints;
  const whole = kind === 'integer' || kind === 'bigint';
  const finest = whole ? 0 : Math.min(12, scale ?? (precision === undefined ? 12 : 0));
  let best: Grid | undefined;
  for (const start of [unique ? 0 : Math.min(usualDecimals, finest), 0]) {
    for (let decimals = start; decimals <= finest; decimals++) {
      const grid = gridOf(constraints, decimals);
      if (grid.low > grid.high) continue;
      if (!unique || grid.high - grid.low + 1 >= SEQ_RANGE) return grid;
      if (!best || grid.high - grid.low > best.high - best.low) best = grid;
    }
  }
  if (best) return best;
  throw new NoValueError(`no ${kind} lies between ${constraints.min ?? '-∞'} and ${constraints.max ?? '∞'}`);
}

function uniqueSteps({ low, high }: Grid): Generate<number> {
  // Negative numbers are a last resort: applications seldom expect them, even where a column could hold them.
  const start = high >= 100 ? Math.max(low, 0) : Math.max(low, high - SEQ_RANGE + 1);
  const count = high - start + 1;
  return ({ seq }) => start + (seq % count);
}

function usualSteps({ low, high, decimals }: Grid, [from, to]: Usual): Generate<number> {
  const unit = 10 ** decimals;
  let [first, last] = [Math.max(low, from * unit), Math.min(high, to * unit)];
  if (first > last) {
    const width = (to - from) * unit;
    [first, last] = low > to * unit ? [low, Math.min(high, low + width)] : [Math.max(low, high - width), high];
    if (first < 0 && last > 0) first = 1;
  }
  return (draw) => between(draw, first, last);
}

function stepsOf(constraints: Constraints): [steps: Generate<number>, decimals: number] {
  const usual = meaningOf(USUAL, constraints) ?? [1, 100, constraints.kind === 'decimal' ? 2 : 0];
  const grid = chooseGrid(constraints, usual[2] ?? 0);
  return [constraints.unique ? uniqueSteps(grid) : usualSteps(grid, usual), grid.decimals];
}

export function numbers(constraints: Constraints): Generate<number> {
  const { min, max, kind, unique } = constraints;
  if (kind === 'number' && min !== undefined && min === max) return () => Number(min);
  // Past 2^53 there is no grid of whole steps, but the bound itself is a value.
  if (!unique && Number(min) > LARGEST && !(Number(max) < Number(min))) return () => Number(min);
  const [steps, decimals] = stepsOf(constraints);
  const unit = 10 ** decimals;
  // Adding zero turns -0 into 0.
  return (draw) => steps(draw) / unit + 0;
}

export function decimals(constraints: Constraints): Generate<string> {
  const [steps, places] = stepsOf(constraints);
  return (draw) => {
    const value = steps(draw);
    const digits = String(Math.abs(value)).padStart(places + 1, '0');
    const point = digits.length - places;
    return `${value < 0 ? '-' : ''}${digits.slice(0, point)}${places ? '.' : ''}${digits.slice(point)}`;
  };
}

export function bigints(constraints: Constraints): Generate<bigint> {
  const exact = (bound: Constraints['min'], round: (n: number) => number) =>
    typeof bound === 'bigint' ? bound : Number.isFinite(Number(bound)) ? BigInt(round(Number(bound))) : undefined;
  const [min, max] = [exact(constraints.min, Math.ceil), exact(constraints.max, Math.floor)];
  // A range far from zero is moved next to it, where numbers are exact.
  const far = 2n ** 50n;
  const origin = min !== undefined && min > far ? min : max !== undefined && max < -far ? max : 0n;
  const moved = (bound: bigint | undefined) => (bound === undefined ? undefined : bound - origin);
  const [steps] = stepsOf({ ...constraints, min: moved(min), max: moved(max) });
  return (draw) => origin + BigInt(steps(draw));
}
