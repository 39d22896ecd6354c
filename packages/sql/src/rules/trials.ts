/** Values worth trying for a condition that sets no limits, such as `n % 5 = 0` or `jsonb_typeof(tags) = 'array'`. */

import { DAY, isPlainObject } from '@fixturesmith/core';
import { type Datum, isList, isTime, jsonIn, type Known, measure, textIn } from './datum.ts';
import { type Expr, partsOf } from './expression.ts';
import type { Limits } from './limits.ts';

function numbers(current: number, constants: readonly number[], { min = 0, max = 2 ** 31, unique }: Limits): Known[] {
  const [low, high] = [Math.max(Number(min), 0), Number(max)];
  const multiples = constants
    .filter((step) => step > 1)
    .flatMap((step) => {
      // Different numbers must stay different.
      const steps = unique
        ? Math.ceil(low / step) + (current % Math.floor((high - low) / step))
        : Math.ceil(current / step);
      return constants.flatMap((rest) => [steps * step + rest, (steps - 1) * step + rest]);
    });
  return [...multiples, Math.round(current), current + 1, current - 1, ...constants, -current];
}

function moments(ms: number, constants: readonly number[]): Known[] {
  const text = new Date(ms).toISOString();
  const starts = [19, 16, 13, 10, 7, 4].map((kept) =>
    Date.parse(text.slice(0, kept) + '0000-01-01T00:00:00Z'.slice(kept)),
  );
  const earlier = [1, 2, 3, 4, 5, 6].map((days) => ms - days * DAY);
  const daysOfMonth = constants.flatMap((day) => (day >= 1 && day <= 31 ? new Date(ms).setUTCDate(day) : []));
  return [...starts, ...earlier, ...daysOfMonth].map((moved) => ({ unit: 'moment', ms: moved }));
}

function texts(text: string, constants: readonly string[], now: number): Known[] {
  const plain = text.replace(/[^a-z\d]/gi, '');
  const joined = constants.flatMap((other) => [text + other, other + text, plain + other + plain, other]);
  const dates = (['day', 'moment'] as const).map((unit) => textIn({ unit, ms: now - (now % DAY) - DAY }));
  return [
    text.toLowerCase(),
    text.toUpperCase(),
    plain,
    plain.toLowerCase(),
    plain.replace(/\d/g, ''),
    ...joined,
    ...dates,
  ];
}

function withMember(json: unknown, [key, ...rest]: readonly string[], content: unknown): unknown {
  const base = isPlainObject(json) ? json : {};
  return key === undefined ? content : { ...base, [key]: withMember(base[key], rest, content) };
}

function documents(current: unknown, constants: readonly Known[]): Known[] {
  const paths = constants
    .filter((one) => typeof one === 'string')
    .map((key) => (key.startsWith('$.') ? key.split('.').slice(1) : [key]));
  const near = constants.flatMap((one) => (typeof one === 'number' ? [one, one + 1, one - 1] : []));
  const lists = [1, ...near.filter((size) => size >= 0 && size <= 100)].map((length) =>
    Array.from({ length }, (_, at) => `item ${at + 1}`),
  );
  // Numbers come first, because a member may be cast, and 1 passes for a number, a boolean or a text.
  const contents = [
    1,
    ...near,
    ...constants.map((one) => (typeof one === 'object' ? jsonIn(one) : one)),
    'text',
    true,
    ...lists,
    [],
    {},
  ];
  const objects = paths.flatMap((path) => contents.map((content) => withMember(current, path, content)));
  const full = paths.reduce((json, path) => withMember(json, path, 1), current);
  // A document that is an object stays one if it can, since another check may want its keys.
  return [...objects, full, ...lists, { value: 'text' }, ...contents].map((json) => ({ json }));
}

/** Each trial is the items of an array, or else one value. */
export function trialsFor(current: Datum, limits: Limits, condition: Expr, now: number): Known[][] {
  const parts = partsOf(condition);
  const constants = parts
    .flatMap(({ value }) => (value === undefined ? [] : [value].flat()))
    .filter((one) => one !== null && typeof one !== 'symbol') as Known[];
  if (current === null || typeof current === 'symbol') return [];
  if (isList(current)) return [...constants.map((one) => [one]), constants];
  let trials: Known[];
  if (limits.kind === 'json' || parts.some(({ op }) => op.startsWith('json')))
    trials = documents(jsonIn(current), constants);
  else if (isTime(current)) trials = moments(current.ms, constants.map(measure));
  else if (typeof current === 'string') trials = texts(current, constants.map(textIn), now);
  else trials = numbers(measure(current), constants.map(measure).filter(Number.isFinite), limits);
  return trials.map((one) => [one]);
}
