import type { Filling } from '../model.ts';

const network = (text: (parts: number[]) => string): Filling => ({
  kind: 'integer',
  name: '',
  min: 1,
  max: 2 ** 24 - 1,
  convert: (n: number) => text([n >> 16, (n >> 8) & 255, n & 255]),
});
const hex = (parts: number[]) => parts.map((part) => part.toString(16).padStart(2, '0')).join(':');
const whole = (max: number): Filling => ({ kind: 'integer', min: -max, max });

const BY_TYPE: readonly [RegExp, (size?: number, scale?: number) => Filling][] = [
  [/^tinyint/, () => whole(127)],
  [/^(smallint|smallserial|int2)/, () => whole(2 ** 15 - 1)],
  [/^(bigint|bigserial|int8)/, () => ({ kind: 'bigint' })],
  [/^interval/, () => ({ kind: 'integer', name: '', min: 1, max: 9999, convert: (n: number) => `${n} minutes` })],
  [/^(int(eger|4)?\b|mediumint|serial|oid)/, () => whole(2 ** 31 - 1)],
  [
    /^(numeric|decimal|money)/,
    (precision, scale) => ({ kind: 'decimal', precision, scale: scale ?? (precision && 0) }),
  ],
  // A larger whole number is not exact in four bytes.
  [/^(real|float4)/, () => ({ kind: 'number', min: -(2 ** 24), max: 2 ** 24 })],
  [/^(double|float)/, () => ({ kind: 'number' })],
  [/^bool/, () => ({ kind: 'boolean' })],
  [/^uuid/, () => ({ kind: 'uuid' })],
  [/^json/, () => ({ kind: 'json' })],
  [
    /^(timestamp|datetime)/,
    (digits) => ({ kind: 'date', scale: digits === undefined ? undefined : Math.min(digits, 3) }),
  ],
  [/^date\b/, () => ({ kind: 'day' })],
  [/^time/, () => ({ kind: 'time' })],
  [/^(bytea|\w*blob)/, () => ({ kind: 'bytes', convert: (bytes: Uint8Array) => Buffer.from(bytes) })],
  [/^(varchar|character varying|\w*text)/, (maxLength) => ({ kind: 'string', maxLength })],
  // A shorter value would come back padded.
  [/^char/, (length = 1) => ({ kind: 'string', minLength: length, maxLength: length })],
  [/^(var)?bit/, (length = 1) => ({ kind: 'string', name: '', patterns: [new RegExp(`^[01]{${length}}$`)] })],
  [/^inet/, () => network((parts) => `10.${parts.join('.')}`)],
  [/^cidr/, () => network((parts) => `10.${parts.join('.')}/32`)],
  [/^macaddr8/, () => network((parts) => `02:00:00:00:00:${hex(parts)}`)],
  [/^macaddr/, () => network((parts) => `02:00:00:${hex(parts)}`)],
];

/** How to fill a column of a type such as `varchar(40)` or `numeric(6, 2)`. */
export function fillingOfType(type: string): Filling | undefined {
  const [size, scale] = /\(([\d, ]+)\)/.exec(type)?.[1]?.split(',').map(Number) ?? [];
  return BY_TYPE.find(([pattern]) => pattern.test(type.toLowerCase()))?.[1](size, scale);
}

/** The same values, passed through one more conversion. */
export function converted<T>(filling: Filling | undefined, convert: (value: T) => unknown): Filling | undefined {
  const first = filling?.convert;
  return filling && { ...filling, convert: (value) => convert((first ? first(value) : value) as T) };
}
