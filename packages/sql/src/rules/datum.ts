/** A value as a constraint sees it, whichever type the ORM keeps it in. */

import { DAY, isObject, isPlainObject, tagOf } from '@fixturesmith/core';
import type { ColumnFacts, Filling } from './facts.ts';

/** The result of what cannot be worked out here. It may be null. */
export const UNKNOWN: unique symbol = Symbol('unknown');
/** The same, but not null: a key that the database is going to give, for instance. */
export const PRESENT: unique symbol = Symbol('present');

export interface Time {
  /** A `span` is an interval or a time of day. */
  readonly unit: 'moment' | 'day' | 'span';
  readonly ms: number;
  /** It was counted from the present, which will have moved on when the row is written. */
  readonly isClock?: boolean | undefined;
}

export type Known = boolean | number | string | Time | Uint8Array | { readonly json: unknown } | readonly Datum[];
export type Datum = Known | null | typeof UNKNOWN | typeof PRESENT;

export const isTime = (datum: Datum): datum is Time => isObject(datum) && 'unit' in datum;
export const isList = (datum: Datum): datum is readonly Datum[] => Array.isArray(datum);

const SPANS: Readonly<Record<string, number>> = {
  y: 365.25 * DAY,
  mo: 30 * DAY,
  w: 7 * DAY,
  d: DAY,
  h: 3_600_000,
  mi: 60_000,
  s: 1000,
};

/** `'2024-05-31 13:45:00+02'`, `'2024-05-31'`, `'13:45'` or `'1 day 02:00:00'`. A moment without a zone is in UTC. */
export function timeIn(text: string): Time | undefined {
  const [, day, time, zone = 'Z'] = /^(\d{4}-\d\d-\d\d)(?:[ T]([\d:.]+) ?(Z|[-+][\d:]+)?)?$/.exec(text) ?? [];
  if (day !== undefined) {
    const ms = Date.parse(`${day}T${time ?? '00:00'}${zone.length === 3 ? `${zone}:00` : zone}`);
    return Number.isNaN(ms) ? undefined : { unit: time ? 'moment' : 'day', ms };
  }
  let ms = 0;
  const rest = text.replace(
    /([-+]?[\d.]+) ?(y|mo|w|d|h|mi|s)[a-z]*|(-?)(\d+):(\d+)(?::([\d.]+))?(\+\d\d)?/gi,
    (...part) => {
      const [, count, unit, sign, hours, minutes, seconds = 0] = part;
      ms += unit
        ? count * (SPANS[unit.toLowerCase()] as number)
        : (sign ? -1000 : 1000) * (hours * 3600 + minutes * 60 + +seconds);
      return '';
    },
  );
  return text !== '' && rest.trim() === '' ? { unit: 'span', ms } : undefined;
}

/** Its place on a scale, or NaN. */
export function measure(datum: Datum): number {
  if (isTime(datum)) return datum.ms;
  if (typeof datum === 'string') return timeIn(datum)?.ms ?? (datum.trim() === '' ? Number.NaN : Number(datum));
  return typeof datum === 'number' || typeof datum === 'boolean' ? Number(datum) : Number.NaN;
}

export function textIn(datum: Known): string {
  if (typeof datum !== 'object') return String(datum);
  if ('json' in datum) return JSON.stringify(datum.json);
  if (isList(datum)) return `{${datum.map((item) => (typeof item === 'symbol' ? '' : item))}}`;
  if (!isTime(datum)) return Buffer.from(datum).toString('latin1');
  const text = new Date(datum.ms).toISOString();
  return datum.unit === 'span'
    ? text.slice(11, 19)
    : datum.unit === 'day'
      ? text.slice(0, 10)
      : text.slice(0, 19).replace('T', ' ');
}

/** `undefined` if it is not JSON. */
export function jsonIn(datum: Known): unknown {
  try {
    return JSON.parse(textIn(datum));
  } catch {
    return undefined;
  }
}

/** Negative, zero or positive, or NaN if the two cannot be compared. */
export function compare(a: Known, b: Known): number {
  const isPlain = (datum: Known) => !isObject(datum) || isTime(datum);
  if ((typeof a === 'string' && typeof b === 'string') || !isPlain(a) || !isPlain(b)) {
    const [first, second] = [textIn(a), textIn(b)];
    return first === second ? 0 : first < second ? -1 : 1;
  }
  const gap = measure(a) - measure(b);
  // Decimals are exact in the database.
  return Math.abs(gap) < 1e-9 ? 0 : gap;
}

/** A value of the ORM's, or a literal, for a column of this type. */
export function datumOf(value: unknown, { type, filling }: Pick<ColumnFacts, 'type' | 'filling'>): Datum {
  if (value === null || value === undefined) return null;
  if (type.endsWith('[]')) {
    const items = typeof value === 'string' ? itemsIn(value) : value;
    return Array.isArray(items) ? items.map((item) => datumOf(item, { type: type.slice(0, -2), filling })) : PRESENT;
  }
  if (Array.isArray(value) || isPlainObject(value)) return { json: value };
  const kind = filling?.kind;
  if (kind === 'json' && !isObject(value))
    return { json: typeof value === 'string' ? (jsonIn(value) ?? value) : value };
  if (tagOf(value) === 'Date') {
    const ms = Number(value);
    return kind === 'day' ? { unit: kind, ms: ms - (ms % DAY) } : { unit: kind === 'time' ? 'span' : 'moment', ms };
  }
  if (ArrayBuffer.isView(value)) return value as Uint8Array;
  // Any other object but a decimal is the ORM's way to write SQL.
  if (isObject(value)) return typeof value.toFixed === 'function' ? Number(String(value)) : PRESENT;
  if (typeof value !== 'string') return typeof value === 'boolean' ? value : Number(value);
  if (/^(date|time|interval)/i.test(type)) return timeIn(value) ?? PRESENT;
  return kind !== 'string' && kind !== 'uuid' && /^-?[\d.]+$/.test(value) ? Number(value) : value;
}

/** The items of `'{a,"b c"}'`. */
function itemsIn(text: string): string[] {
  return [...text.matchAll(/"((?:[^"\\]|\\.)*)"|[^{},]+/g)].map(
    ([plain, inner]) => inner?.replace(/\\(.)/g, '$1') ?? plain,
  );
}

/** The datum as a generator of this filling would give it, or `undefined` if it has no such form. */
export function rawOf(datum: Known, { kind, scale }: Filling): unknown {
  if (kind === 'json') return isObject(datum) && 'json' in datum ? datum.json : jsonIn(datum);
  if (kind === 'string' || kind === 'uuid') return textIn(datum);
  if (kind === 'bytes') return Buffer.from(textIn(datum), 'latin1');
  const place = measure(datum);
  if (!(Math.abs(place) < 8e15)) return undefined;
  if (kind === 'date') return new Date(place);
  if (kind === 'day' || kind === 'time') return textIn({ unit: kind === 'day' ? kind : 'span', ms: place });
  if (kind === 'boolean') return place !== 0;
  if (kind === 'integer' || kind === 'bigint') return kind === 'bigint' ? BigInt(Math.round(place)) : Math.round(place);
  const rounded = Number(place.toFixed(Math.min(scale ?? 9, 9)));
  return kind === 'decimal' ? String(rounded) : rounded;
}
