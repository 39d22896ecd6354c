/** The operators and functions that give null for a null, under the names that they have in any dialect. */

import { DAY, isObject, type Values } from '@fixturesmith/core';
import {
  compare,
  type Datum,
  isList,
  isTime,
  jsonIn,
  type Known,
  measure,
  type Time,
  textIn,
  timeIn,
  UNKNOWN,
} from './datum.ts';

type Run = (...args: Known[]) => Datum;

const timeOf = (datum: Known) => (isTime(datum) ? datum : typeof datum === 'string' ? timeIn(datum) : undefined);
const itemsOf = (datum: Known) => (isList(datum) ? datum : [datum]) as Known[];
const holds = (list: Known, item: Known) => itemsOf(list).some((one) => one !== null && compare(one, item) === 0);

export function add(a: Known, b: Known, sign: 1 | -1): Datum {
  const [first, second] = [timeOf(a), timeOf(b)];
  if (!first && !second) return measure(a) + sign * measure(b);
  const isClock = first?.isClock || second?.isClock;
  // A plain number counts days.
  const ms = (first?.ms ?? measure(a) * DAY) + sign * (second?.ms ?? measure(b) * DAY);
  const points = [first, second].filter((time) => time && time.unit !== 'span');
  if (points.length === 2)
    return points.every((time) => time?.unit === 'day') ? ms / DAY : { unit: 'span', ms, isClock };
  return {
    unit: !first || !second ? ((first ?? second) as Time).unit : points.length ? 'moment' : 'span',
    ms,
    isClock,
  };
}

function truncated(unit: string, time: Time): Time {
  const kept = { year: 4, month: 7, day: 10, hour: 13, minute: 16 }[unit] ?? 19;
  const text = new Date(time.ms).toISOString().slice(0, kept);
  return { ...time, ms: Date.parse(text + '0000-01-01T00:00:00Z'.slice(kept)) };
}

const onTime =
  (run: (time: Time, date: Date) => Datum): Run =>
  (datum, ...more) => {
    const time = timeOf(datum);
    return more.length > 0 ? UNKNOWN : time ? run(time, new Date(time.ms)) : typeof datum === 'string' ? null : UNKNOWN;
  };
const onText =
  (run: (text: string, ...more: Known[]) => Datum): Run =>
  (datum, ...more) =>
    run(textIn(datum), ...more);
const onNumbers =
  (run: (...numbers: number[]) => number): Run =>
  (...args) =>
    run(...args.map(measure));

function member(datum: Known, key: Known): Datum {
  const path = itemsOf(key).flatMap((part) =>
    /^\$/.test(textIn(part)) ? textIn(part).split('.').slice(1) : textIn(part),
  );
  const json = path.reduce((inner, name) => (isObject(inner) ? inner[name] : undefined), jsonIn(datum));
  return json === undefined ? null : { json };
}

function scalar(datum: Datum): Datum {
  const json = isObject(datum) && 'json' in datum ? datum.json : null;
  return isObject(json) ? datum : (json as Datum);
}

function jsonType(datum: Known, path?: Known): Datum {
  const inner = path === undefined ? datum : (member(datum, path) as Known | null);
  const json = inner === null ? undefined : jsonIn(inner);
  if (json === undefined) return inner === null ? null : 'malformed';
  return json === null ? 'null' : Array.isArray(json) ? 'array' : typeof json;
}

function contains(outer: Known, inner: Known): Datum {
  if (isList(outer) && isList(inner)) return itemsOf(inner).every((item) => holds(outer, item));
  const [whole, part] = [jsonIn(outer), jsonIn(inner)];
  if (!isObject(whole) || !isObject(part)) return UNKNOWN;
  return Object.keys(part).every((key) => JSON.stringify(whole[key]) === JSON.stringify(part[key]));
}

const hasKey = (datum: Known, key: Known) => member(datum, key) !== null;

const BY_NAMES: Readonly<Record<string, Run>> = {
  '+': (a, b) => add(a, b, 1),
  '-': (a, b) => add(a, b, -1),
  '*': (a, b) => (isTime(a) || isTime(b) ? { unit: 'span', ms: measure(a) * measure(b) } : measure(a) * measure(b)),
  '/': onNumbers((a, b) => a / b),
  '% mod': onNumbers((a, b) => Number((a % b).toFixed(9)) % b),
  '&': onNumbers((a, b) => a & b),
  abs: onNumbers(Math.abs),
  'floor trunc': onNumbers((n, digits = 0) => Math.floor(n * 10 ** digits + 1e-9) / 10 ** digits),
  'ceil ceiling': onNumbers(Math.ceil),
  round: onNumbers((n, digits = 0) => Math.round(n * 10 ** digits + 1e-9) / 10 ** digits),
  'greatest max': (...args) => args.reduce((a, b) => (compare(a, b) < 0 ? b : a)),
  'least min': (...args) => args.reduce((a, b) => (compare(a, b) > 0 ? b : a)),

  'length char_length character_length octet_length': onText((text) => [...text].length),
  'lower lcase': onText((text) => (/^[[(].*,.*[\])]$/.test(text) ? UNKNOWN : text.toLowerCase())),
  'upper ucase': onText((text) => (/^[[(].*,.*[\])]$/.test(text) ? UNKNOWN : text.toUpperCase())),
  'trim btrim ltrim rtrim': onText((text) => text.trim()),
  '|| concat': (...args) => args.map(textIn).join(''),
  'substr substring': onText((text, from, count = Infinity) =>
    typeof from === 'number' ? text.slice(from > 0 ? from - 1 : from).slice(0, measure(count)) : UNKNOWN,
  ),
  left: onText((text, count) => text.slice(0, measure(count))),
  right: onText((text, count) => text.slice(-measure(count))),
  'instr strpos': onText((text, part) => text.indexOf(textIn(part)) + 1),
  starts_with: onText((text, part) => text.startsWith(textIn(part))),
  replace: onText((text, from, to) => text.replaceAll(textIn(from), () => textIn(to))),

  date: onTime((time) => ({ ...truncated('day', time), unit: 'day' })),
  datetime: onTime((time) => ({ ...truncated('second', time), unit: 'moment' })),
  date_trunc: (unit, datum) =>
    /week|quarter/.test(textIn(unit)) ? UNKNOWN : onTime((time) => truncated(textIn(unit), time))(datum),
  year: onTime((_, date) => date.getUTCFullYear()),
  month: onTime((_, date) => date.getUTCMonth() + 1),
  'day dayofmonth': onTime((_, date) => date.getUTCDate()),
  dow: onTime((_, date) => date.getUTCDay()),
  isodow: onTime((_, date) => date.getUTCDay() || 7),
  hour: onTime((_, date) => date.getUTCHours()),
  minute: onTime((_, date) => date.getUTCMinutes()),
  'epoch unix_timestamp': onTime(({ ms }) => ms / 1000),
  to_days: onTime(({ ms }) => Math.floor(ms / DAY) + 719_528),

  in: (item, list) => holds(list, item),
  array: (...items) => items,
  item: (list, at) => itemsOf(list)[measure(at) - 1] ?? null,
  cardinality: (list) => itemsOf(list).length,
  array_length: (list) => itemsOf(list).length || null,
  '@>': contains,
  '<@': (inner, outer) => contains(outer, inner),
  '&&': (a, b) => (isList(a) ? itemsOf(a).some((item) => holds(b, item)) : UNKNOWN),
  isempty: (range) => range === 'empty',

  '->': member,
  '->> #>> json_extract': (datum, key) => scalar(member(datum, key)),
  json_unquote: (datum) => datum,
  '? json_exists': hasKey,
  '?&': (datum, keys) => itemsOf(keys).every((key) => hasKey(datum, key)),
  '?|': (datum, keys) => itemsOf(keys).some((key) => hasKey(datum, key)),
  json_contains_path: (datum, mode, ...paths) =>
    paths[/all/i.test(textIn(mode)) ? 'every' : 'some']((path) => hasKey(datum, path)),
  json_valid: (datum) => jsonIn(datum) !== undefined,
  'json_type json_typeof jsonb_typeof': jsonType,
  json_length: (datum) => (isObject(jsonIn(datum)) ? Object.keys(jsonIn(datum) as Values).length : 1),
  // PostgreSQL refuses anything but an array, so that has to miss every bound.
  'json_array_length jsonb_array_length': (datum) => {
    const json = jsonIn(datum);
    return Array.isArray(json) ? json.length : 'not an array';
  },
};

export const FUNCTIONS: ReadonlyMap<string, Run> = new Map(
  Object.entries(BY_NAMES).flatMap(([names, run]) => names.split(' ').map((name) => [name, run] as const)),
);
