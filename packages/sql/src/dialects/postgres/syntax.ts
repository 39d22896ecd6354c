import type { Column, Key, RawTable, Shape } from '../../catalogue/shape.ts';
import { doubleQuote, MAX_PREPARED, param } from '../statement.ts';
import { revisionOf } from './catalogue.ts';

export const literal = (text: string): string => `E'${text.replace(/['\\]/g, '$&$&')}'`;

export const qualified = ({ schema, name }: RawTable): string => `${doubleQuote(schema)}.${doubleQuote(name)}`;

export const array = (items: readonly string[]): string => `json_build_array(${items.join(',')})`;

const listText = (texts: readonly string[]) => `{${texts.map((one) => `"${one.replace(/["\\]/g, '\\$&')}"`).join()}}`;

/** One parameter that holds a list. */
export function list(texts: readonly string[], type: string): string {
  return `${param(listText(texts))}::${type}[]`;
}

/**
 * Whether a value is one of these. A long list is a constant, which is hashed. The length of a short one is kept from
 * the planner, or it would plan a prepared statement anew each time.
 */
export function isOneOf(value: string, texts: readonly string[], type: string): string {
  if (texts.length === 1) return `${value} = ${param(texts[0] as string)}::text::${type}`;
  if (texts.length > MAX_PREPARED) return `${value} = any(${list(texts, type)})`;
  return `${value} = any((select ${param(listText(texts))}::text::${type}[])::${type}[])`;
}

export function text(alias: string, column: Column): string {
  const value = `${alias}.${doubleQuote(column.name)}`;
  // A cast to text would follow the session's DateStyle and time zone.
  if (column.family !== 'time' && column.type !== 'date') return `${value}::text`;
  if (!column.type.includes('with time')) return `(to_json(${value}) #>> '{}')`;
  return `((to_json(${value} at time zone 'UTC') #>> '{}') || 'Z')`;
}

/** Not a join: when it takes a table for empty, the planner scans it once for each key. A list is hashed. */
export function among(alias: string, columns: readonly Column[], lists: readonly Key[]): string {
  const sides = columns.map((column, at) => {
    const texts = lists.map((key) => key[at] as string);
    // There is no list of arrays.
    const isArray = column.type.endsWith(']');
    return {
      value: isArray ? text(alias, column) : `${alias}.${doubleQuote(column.name)}`,
      texts,
      type: isArray ? 'text' : column.type,
    };
  });
  const each = sides.map(({ value, texts, type }) => isOneOf(value, texts, type)).join(' and ');
  if (columns.length === 1 || lists.length === 1) return each;
  const rows = sides.map(({ texts, type }) => list(texts, type));
  return `${each} and ((${sides.map(({ value }) => value)}) in (select * from unnest(${rows}))) is true`;
}

export function isCurrent(shapes: readonly Shape[], others: readonly Shape[] = []): string {
  const all = [...new Set([...shapes.flatMap(({ wholes, parts }) => [...wholes, ...parts]), ...others])].map(
    ({ raw }) => raw,
  );
  const ids = (tables: readonly RawTable[]) => `'{${tables.map(({ id }) => id).join()}}'::oid[]`;
  const revision = all.reduce((sum, table) => sum + Number(table.revision), 0);
  const open = others.map(({ raw }) => raw).filter(({ veil }) => !veil);
  return [
    ...shapes.map(({ raw }) => `${literal(qualified(raw))}::regclass = ${raw.id}`),
    `${revisionOf(`any(${ids(all)})`)} = ${revision}`,
    ...(open.length > 0 ? [`not exists (select from unnest(${ids(open)}) o where row_security_active(o))`] : []),
  ].join(' and ');
}
