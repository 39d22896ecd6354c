/** The values of each SQL type, by its name in any of the dialects. */

import { DAY } from '@fixturesmith/core';
import type { Filling } from './facts.ts';

/** Values that are written from one whole number. */
export function numbered(convert: (n: number) => unknown, max: number = 2 ** 31 - 1): Filling {
  return { kind: 'integer', name: '', min: 1, max, convert };
}

const network = (text: (parts: number[]) => string) =>
  numbered((n) => text([n >> 16, (n >> 8) & 255, n & 255]), 2 ** 24 - 1);
const hex = (parts: number[]) => parts.map((part) => part.toString(16).padStart(2, '0')).join(':');
const whole = (bits: number) => (_size?: number, _scale?: number, isUnsigned?: boolean) =>
  ({ kind: 'integer', min: 1 - 2 ** (bits - 1), max: 2 ** (isUnsigned ? bits : bits - 1) - 1 }) as const;
const bytes = (minLength?: number, maxLength?: number): Filling => ({
  kind: 'bytes',
  minLength,
  maxLength,
  convert: (value: Uint8Array) => Buffer.from(value),
});
const written = (convert: (text: string) => string): Filling => ({
  kind: 'string',
  name: '',
  patterns: [/^[a-z][a-z0-9]*$/],
  convert,
});

/** Ranges that do not overlap, since an exclusion constraint usually guards them. */
const range = (bound: (n: number) => unknown, max?: number) => () =>
  numbered((n) => `[${bound(n)},${bound(n + 1)})`, max);
const after2024 = (ms: number) => new Date(Date.UTC(2024, 0) + ms).toISOString();

const BY_TYPE: readonly [RegExp, (size?: number, scale?: number, isUnsigned?: boolean) => Filling][] = [
  [/^(int[48]|num)range/, range((n) => n, 2 ** 31 - 2)],
  [/^ts(tz)?range/, range((n) => after2024(n * 60_000))],
  [/^daterange/, range((n) => after2024(n * DAY).slice(0, 10), 2 ** 21)],
  [/^tinyint/, whole(8)],
  [/^(smallint|smallserial|int2\b)/, whole(16)],
  [/^mediumint/, whole(24)],
  [/^(bigint|bigserial|int8\b)/, () => ({ kind: 'bigint' })],
  [/^interval/, () => numbered((n) => `${n} minutes`, 9_999_999)],
  [/^(int(eger|4)?\b|serial|oid)/, whole(32)],
  [/^year/, () => ({ kind: 'integer', name: 'year', min: 1901, max: 2155 })],
  [
    /^(numeric|decimal|money)/,
    (precision, scale) => ({ kind: 'decimal', precision, scale: scale ?? (precision && 0) }),
  ],
  // A larger whole number is not exact in four bytes.
  [/^(real|float4)/, () => ({ kind: 'number', min: -(2 ** 24), max: 2 ** 24 })],
  [/^(double|float)/, (precision, scale) => ({ kind: 'number', ...(scale !== undefined && { precision, scale }) })],
  [/^bool/, () => ({ kind: 'boolean' })],
  [/^uuid/, () => ({ kind: 'uuid' })],
  [/^jsonpath/, () => written((text) => `$.${text}`)],
  [/^json/, () => ({ kind: 'json' })],
  [
    /^(timestamp|datetime)/,
    (digits) => ({ kind: 'date', scale: digits === undefined ? undefined : Math.min(digits, 3) }),
  ],
  [/^date\b/, () => ({ kind: 'day' })],
  [/^time/, () => ({ kind: 'time' })],
  [/^(bytea|\w*blob)/, () => bytes()],
  [/^binary/, (length = 1) => bytes(length, length)],
  [/^varbinary/, (length) => bytes(undefined, length)],
  [/^tinytext/, () => ({ kind: 'string', maxLength: 255 })],
  [/^(n?varchar|character varying|\w*text|bpchar|clob|string)/, (maxLength) => ({ kind: 'string', maxLength })],
  [/^name$/, () => ({ kind: 'string', maxLength: 63 })],
  // A shorter value would come back padded.
  [/^[n"]?char/, (length = 1) => ({ kind: 'string', minLength: length, maxLength: length })],
  [/^(var)?bit/, (length = 1) => ({ kind: 'string', name: '', patterns: [new RegExp(`^[01]{${length}}$`)] })],
  [/^inet6/, () => network((parts) => `fd00::${hex(parts)}`)],
  [/^inet/, () => network((parts) => `10.${parts.join('.')}`)],
  [/^cidr/, () => network((parts) => `10.${parts.join('.')}/32`)],
  [/^macaddr8/, () => network((parts) => `02:00:00:00:00:${hex(parts)}`)],
  [/^macaddr/, () => network((parts) => `02:00:00:${hex(parts)}`)],
  [/^(tsvector|tsquery|ltree|lquery)/, () => written((text) => text)],
  [/^hstore/, () => written((text) => `key=>${text}`)],
  [/^xml/, () => written((text) => `<value>${text}</value>`)],
  [/^(vector|halfvec)/, (length = 3) => numbered((n) => `[${Array(length).fill(n)}]`, 2048)],
];

/** How to fill a column of a type such as `varchar(40)`, `numeric(6, 2)` or `int unsigned`. */
export function fillingOfType(type: string): Filling | undefined {
  const [size, scale] = /\(([\d, ]+)\)/.exec(type)?.[1]?.split(',').map(Number) ?? [];
  const isUnsigned = /unsigned/i.test(type);
  const name = type.toLowerCase().replace(/^unsigned ?/, '');
  const filling = BY_TYPE.find(([pattern]) => pattern.test(name))?.[1](size, scale, isUnsigned);
  return filling && isUnsigned ? { ...filling, min: 0 } : filling;
}

/** The same values, passed through one more conversion. */
export function converted<T>(filling: Filling | undefined, convert: (value: T) => unknown): Filling | undefined {
  const first = filling?.convert;
  return filling && { ...filling, convert: (value) => convert((first ? first(value) : value) as T) };
}

/** Not every driver binds a `bigint`, and what is made up is small. */
export function withoutBigints(filling: Filling | undefined): Filling | undefined {
  return filling?.kind === 'bigint' ? converted(filling, Number) : filling;
}
