import type { Column, Key, RawTable, Shape } from '../../catalogue/shape.ts';
import { doubleQuote, param } from '../statement.ts';
import { revisionOf } from './catalogue.ts';

export const literal = (text: string): string => `E'${text.replace(/['\\]/g, '$&$&')}'`;

export const qualified = ({ schema, name }: RawTable): string => `${doubleQuote(schema)}.${doubleQuote(name)}`;

export const array = (items: readonly string[]): string => `json_build_array(${items.join(',')})`;

/** One parameter that holds a list. */
export function list(texts: readonly string[], type: string): string {
  return `${param(`{${texts.map((one) => `"${one.replace(/["\\]/g, '\\$&')}"`).join()}}`)}::${type}[]`;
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
    if (column.type.endsWith(']')) return [text(alias, column), list(texts, 'text')];
    return [`${alias}.${doubleQuote(column.name)}`, list(texts, column.type)];
  });
  const each = sides.map(([value, values]) => `${value} = any(${values})`).join(' and ');
  if (columns.length === 1 || lists.length === 1) return each;
  const [values, rows] = [0, 1].map((side) => sides.map((pair) => pair[side]).join());
  return `${each} and ((${values}) in (select * from unnest(${rows}))) is true`;
}

export function isCurrent(shape: Shape, others: readonly Shape[] = []): string {
  const all = [...new Set([...shape.wholes, ...shape.parts, ...others])].map(({ raw }) => raw);
  const ids = (tables: readonly RawTable[]) => `'{${tables.map(({ id }) => id).join()}}'::oid[]`;
  const revision = all.reduce((sum, table) => sum + Number(table.revision), 0);
  const open = others.map(({ raw }) => raw).filter(({ veil }) => !veil);
  return [
    `${literal(qualified(shape.raw))}::regclass = ${shape.raw.id}`,
    `${revisionOf(`any(${ids(all)})`)} = ${revision}`,
    ...(open.length > 0 ? [`not exists (select from unnest(${ids(open)}) o where row_security_active(o))`] : []),
  ].join(' and ');
}
