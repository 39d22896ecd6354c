import type { Column, Key, Shape } from '../../catalogue/shape.ts';
import { doubleQuote, param } from '../statement.ts';
import { REVISION } from './catalogue.ts';

export const array = (items: readonly string[]): string => `json_array(${items.join(', ')})`;

export const collect = (item: string, from: string): string => `json((select json_group_array(${item}) from ${from}))`;

export function text(alias: string, column: Column): string {
  const value = `${alias}.${doubleQuote(column.name)}`;
  // Concatenation drops the mark that would make json_array read the text as JSON.
  return column.family === 'bytes' ? `quote(${value})` : `(${value} || '')`;
}

export const keySql = (shape: Shape, alias: string): string => array(shape.key.map((column) => text(alias, column)));

/** What is compared with the texts of these columns. A column's affinity turns the text back into a number. */
export function compared(alias: string, columns: readonly Column[]): string {
  return `(${columns.map((one) => (one.family === 'bytes' ? text(alias, one) : `${alias}.${doubleQuote(one.name)}`))})`;
}

export function among(alias: string, columns: readonly Column[], lists: readonly Key[]): string {
  const parts = columns.map((_, at) => `json_extract(value, '$[${at}]')`);
  return `${compared(alias, columns)} in (select ${parts} from json_each(${param(JSON.stringify(lists))}))`;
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
