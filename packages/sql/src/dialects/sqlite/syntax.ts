import type { Column, Key, Shape } from '../../catalogue/shape.ts';
import { doubleQuote, param, printPlain } from '../statement.ts';
import { REVISION } from './catalogue.ts';

export const array = (items: readonly string[]): string => `json_array(${items.join(', ')})`;

export const collect = (item: string, from: string): string => `json((select json_group_array(${item}) from ${from}))`;

/** Whether a column has no affinity, which would turn the text of a number back into the number. */
const isUntyped = ({ family, type }: Column) => family === 'bytes' || /^any$/i.test(type);

/**
 * Any column can hold any kind of value, so the value's own kind decides. Bytes are `X'00'`, and a text that has `X'`
 * gets a space after it, so that it never reads as bytes. Only `quote` gives all the digits of a real.
 */
export function text(alias: string, column: Column): string {
  const value = `${alias}.${doubleQuote(column.name)}`;
  if (isUntyped(column)) return `quote(${value})`;
  return `iif(typeof(${value}) in ('blob','real'),quote(${value}),replace(${value},'X''','X'' '))`;
}

export function textOfFormat1(alias: string, column: Column): string {
  const value = `${alias}.${doubleQuote(column.name)}`;
  return column.family === 'bytes' ? `quote(${value})` : `(${value} || '')`;
}

export function print(value: unknown, column: Column): string | undefined {
  if (typeof value === 'string')
    return isUntyped(column) ? `'${value.replaceAll("'", "''")}'` : value.replaceAll("X'", "X' ");
  return printPlain(typeof value === 'boolean' ? Number(value) : value, (hex) => `X'${hex.toUpperCase()}'`);
}

export const keySql = (shape: Shape, alias: string): string => array(shape.key.map((column) => text(alias, column)));

/** The JSON of the value behind a text that is not of bytes. */
function jsonOf(text: string, column: Column): string {
  if (!isUntyped(column)) return JSON.stringify(text.replaceAll("X' ", "X'"));
  if (/^-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?$/.test(text)) return text;
  return JSON.stringify(/^'.*'$/s.test(text) ? text.slice(1, -1).replaceAll("''", "'") : text);
}

/**
 * Compares the columns themselves, so that their index is used. `where` sees each list as `j.value`: its values, then
 * its own texts and any more that it has.
 */
export function among(alias: string, columns: readonly Column[], lists: readonly Key[], where?: string): string {
  // JSON holds no bytes, and `unhex` came only with 3.41. So they are cut from one literal, by start and length.
  let bytes = '';
  const encode = (one: string, column: Column) => {
    const hex = /^X'((?:[\dA-F]{2})*)'$/.exec(one)?.[1];
    if (hex === undefined) return jsonOf(one, column);
    // `substr` makes null of an empty literal.
    bytes ||= '00';
    const start = bytes.length / 2 + 1;
    bytes += hex;
    return `[${start},${hex.length / 2}]`;
  };
  const rows = lists.map((list) => {
    const values = columns.map((column, at) => encode(list[at] ?? '', column));
    return `[${where ? [...values, ...list.map((one) => JSON.stringify(one))] : values}]`;
  });
  const parts = columns.map((_, at) => {
    const item = (path = '') => `json_extract(j.value, '$[${at}]${path}')`;
    return bytes === '' ? item() : `coalesce(substr(X'${bytes}', ${item('[0]')}, ${item('[1]')}), ${item()})`;
  });
  const from = `json_each(${param(`[${rows}]`)}) j${where ? ` where ${where}` : ''}`;
  return `(${columns.map(({ name }) => `${alias}.${doubleQuote(name)}`)}) in (select ${parts} from ${from})`;
}

export function summary(texts: readonly string[]): string {
  return `(${["''", ...texts.slice(0, 200).map((one) => `quote(substr(${one}, 1, 200))`)].join(' || ')})`;
}

/** A row keeps its rowid when its key changes, unless they are the same thing. `VACUUM` may change it, and the revision. */
export function addressOf({ raw, key, isKeyless }: Shape): Column | undefined {
  return isKeyless || !key[0]?.counts ? raw.address[0] : undefined;
}

export function trailSql(shape: Shape, alias: string): string {
  const address = addressOf(shape);
  return address ? `${REVISION} || ' ' || ${text(alias, address)}` : REVISION;
}

export function readTrail(trail: string): { revision: string; address: string | undefined } {
  const [revision = '', address] = trail.split(' ');
  return { revision, address };
}
