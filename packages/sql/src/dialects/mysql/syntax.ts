import { tagOf } from '@fixturesmith/core';
import type { Column, Key, RawTable } from '../../catalogue/shape.ts';
import { printPlain } from '../statement.ts';

export const quote = (name: string): string => `\`${name.replaceAll('`', '``')}\``;

export const qualified = ({ schema, name }: Pick<RawTable, 'schema' | 'name'>): string =>
  `${quote(schema)}.${quote(name)}`;

/**
 * A text in hexadecimal, which means the same under every `sql_mode` and character set. A list of parameters would end
 * at 65,535, and most clients of this database only splice theirs into the statement.
 */
export const literal = (text: string): string => `_utf8mb4 x'${Buffer.from(text).toString('hex')}'`;

export const array = (items: readonly string[]): string => `json_array(${items.join(', ')})`;

/** Plain text, so that neither the server nor a driver takes it for JSON. */
export const asText = (value: string): string => `concat(convert(${value} using utf8mb4))`;

/** MariaDB cuts an aggregate short without an error. Such a list is `null`. */
export function collect(item: string, from: string): string {
  const all = `json_arrayagg(${item})`;
  return `json_extract((select if(count(*) = 0, '[]', if(json_length(${all}) = count(*), ${asText(all)}, null)) from ${from}), '$')`;
}

export interface MysqlColumn extends Column {
  /** Whether it is computed at each read, and so may change by itself. */
  readonly isVirtual?: boolean;
}

/** Rows have no address here, so in a table without a key a hash of the whole row stands in for one. */
const hashed = new WeakMap<Column, readonly Column[]>();

export function hashColumn(columns: readonly Column[]): Column {
  const column: Column = {
    name: '(the whole row)',
    type: 'hash',
    family: 'other',
    notNull: true,
    default: null,
    counts: false,
  };
  hashed.set(column, columns);
  return column;
}

/**
 * Every write pays for parsing this, so it converts only what it must. A long value is hashed first, to fit a packet.
 * `md5` would be quicker, but MySQL 9.6 has none.
 */
export function hashOf(alias: string, columns: readonly MysqlColumn[]): string {
  const parts = columns.flatMap((column) => {
    if (column.isVirtual) return [];
    const value = `${alias}.${quote(column.name)}`;
    if (/^(\w*int\b(?<!point)|decimal|date)/.test(column.type)) return value;
    return `sha2(${/^\w*(char|text)/.test(column.type) ? value : text(alias, column)},0)`;
  });
  return `left(sha2(concat_ws(',',${parts.map((part) => `ifnull(${part},'')`)}),0),16)`;
}

const isInstant = ({ type }: Column) => type.startsWith('timestamp');
/** A FLOAT prints six digits, and equals only the DOUBLE that it widens to. */
const isFloat = ({ type }: Column) => type.startsWith('float');

export function text(alias: string, column: Column): string {
  const [value, all] = [`${alias}.${quote(column.name)}`, hashed.get(column)];
  if (all) return hashOf(alias, all);
  if (column.family === 'bytes') return asText(`hex(${value})`);
  if (isFloat(column)) return asText(`${value} + 0e0`);
  // Adding zero drops the padding of ZEROFILL, and makes a number of a BIT.
  return asText(
    isInstant(column) ? `unix_timestamp(${value})` : /^bit|zerofill/.test(column.type) ? `${value} + 0` : value,
  );
}

export function print(value: unknown, column: Column): string | undefined {
  if (column.family === 'bytes' && typeof value === 'string') return Buffer.from(value).toString('hex').toUpperCase();
  if (isFloat(column) && typeof value === 'number') return String(Math.fround(value));
  const isNumeric = typeof value === 'boolean' || (tagOf(value) === 'Date' && Number.isNaN(Number(value)));
  return printPlain(isNumeric ? Number(value) : value, (hex) => hex.toUpperCase());
}

const NUMBER = /^-?\d+(\.\d+)?(e[+-]?\d+)?$/;

/** The literals that a text can mean in a column. A text that is no number would equal zero, so it means none. */
function literalsOf(value: string, column: Column): string[] {
  if (hashed.has(column)) return /^\w+$/.test(value) ? [`'${value}'`] : [];
  if (column.family === 'number') {
    const number = isFloat(column) && NUMBER.test(value) ? Math.fround(Number(value)).toExponential() : value;
    return NUMBER.test(number) ? [number] : [];
  }
  if (column.family === 'bytes') return /^([\dA-F]{2})*$/i.test(value) ? [`x'${value}'`] : [];
  if (isInstant(column) && NUMBER.test(value)) return [`from_unixtime(${value})`];
  const date = column.family === 'time' && value.endsWith('Z') ? new Date(value) : undefined;
  if (date === undefined || Number.isNaN(Number(date))) return [literal(value)];
  // A driver writes a Date in UTC or in this machine's zone.
  return [date, new Date(Number(date) - date.getTimezoneOffset() * 60_000)].map((one) =>
    literal(
      one
        .toISOString()
        .slice(0, column.type === 'date' ? 10 : -1)
        .replace('T', ' '),
    ),
  );
}

export function among(alias: string, columns: readonly Column[], lists: readonly Key[]): string {
  const tuples = lists.flatMap((list) =>
    columns.reduce<string[]>(
      (starts, column, at) =>
        starts.flatMap((start) => literalsOf(list[at] ?? '', column).map((one) => (at > 0 ? `${start}, ${one}` : one))),
      [''],
    ),
  );
  if (tuples.length === 0) return 'false';
  const values = columns.map((column) => (hashed.has(column) ? text(alias, column) : `${alias}.${quote(column.name)}`));
  if (columns.length === 1) return `${values[0]} in (${tuples.join(', ')})`;
  return `(${values.join(', ')}) in ((${tuples.join('), (')}))`;
}

/** For a list of keys, the optimiser scans a small table whatever hint it gets. */
export const apart = (keys: readonly Key[]): (readonly Key[])[] =>
  keys.length > 50 ? [keys] : keys.map((key) => [key]);

export const NOW = "(timestampdiff(microsecond, '1970-01-01', utc_timestamp(6)) / 1000)";

/** Each reading errs on the early side, which spares the row. */
export function moment(alias: string, column: Column): string {
  if (column.family !== 'time') return 'null';
  const value = `${alias}.${quote(column.name)}`;
  // A DATETIME may be in UTC or in the session's zone.
  const inUtc = `timestampdiff(microsecond, '1970-01-01', ${value}) / 1000000`;
  const seconds = isInstant(column)
    ? `unix_timestamp(${value})`
    : `least(${inUtc}, ifnull(unix_timestamp(${value}), 9999999999))`;
  // MySQL rounds a value up to fit a column of whole seconds.
  return /\([1-6]\)/.test(column.type) ? seconds : `${seconds} - 1`;
}
