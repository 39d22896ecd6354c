/** What is noted about a row, so that it can later be told from another under the same key. */

import { cached, hash32 } from '@fixturesmith/core';
import { type Column, drawsRandom, type Key, type Shape } from '../catalogue/shape.ts';
import type { Connection } from '../connection.ts';
import type { Dialect, Sighting } from '../dialects/dialect.ts';
import { MAX_PREPARED, pointsAt } from '../dialects/statement.ts';

/** The database's own numbers, and hashes. No field's value is in it but the key and `born`. */
export interface Stamp extends Sighting {
  readonly whole: string;
  /** Of each value that no other row would have: a unique one, a random default, a precise moment. */
  readonly rare: readonly string[];
  /** Of the row's texts, each with its creation column if it has one. They count only for a row with nothing rare. */
  readonly common: readonly string[];
  /** When the row says that it was created, in epoch milliseconds. */
  readonly born?: number | undefined;
}

/** A way to take stamps: what to select of a row, and how to read that. */
export interface Lens {
  items(alias: string, isInsert?: boolean): string[];
  read(values: readonly unknown[], isInsert?: boolean): Stamp;
}

export const ROW = 'fixturesmith_row';
export const MAX_WITNESSES = 6;

export const isMoment = (shape: Shape, column: Column): boolean => column.family === 'time' || column === shape.birth;
const contents = (shape: Shape) => shape.raw.columns.filter((one) => !shape.key.includes(one) && !shape.isLink(one));

export function rareColumns(shape: Shape): Column[] {
  const isUnique = ({ name }: Column) => shape.raw.uniques.some((one) => one.length === 1 && one[0] === name);
  const rank = (column: Column) => Number(isUnique(column) || column === shape.birth);
  return contents(shape)
    .filter((column) => isUnique(column) || isMoment(shape, column) || /uuid|random/i.test(column.default ?? ''))
    .sort((a, b) => rank(b) - rank(a))
    .slice(0, MAX_WITNESSES);
}

/** Columns that may be null are often filled in later, so they count only if there are no others. */
export function textColumns(shape: Shape): Column[] {
  const texts = contents(shape).filter((column) => column.family === 'text' && column.default === null);
  return texts.some((column) => column.notNull) ? texts.filter((column) => column.notNull) : texts;
}

/** Whether pointing a row at another parent can change its key. */
export function isMovable(shape: Shape): boolean {
  return shape.isKeyless || shape.key.some((column) => shape.isLink(column));
}

/** A row that is only links can be written again exactly. Where rows have no version, its parents' text describes it. */
export function borrowedTexts(dialect: Dialect, shape: Shape, alias: string): string[] {
  if (dialect.tableIn || !isMovable(shape) || textColumns(shape).length > 0) return [];
  return shape.outbound.flatMap((link) => {
    const [column] = [...rareColumns(link.to), ...textColumns(link.to)];
    const from = `${link.to.sql} fixturesmith_parent where ${pointsAt(dialect.quote, link, alias, 'fixturesmith_parent')}`;
    return column ? [`(select ${dialect.text('fixturesmith_parent', column)} from ${from})`] : [];
  });
}

/** Epoch milliseconds, from those, from epoch seconds, or from text that is in UTC unless it says otherwise. */
export function momentOf(value: unknown): number | undefined {
  if (typeof value !== 'string' && typeof value !== 'number') return undefined;
  const number = Number(value);
  if (Number.isFinite(number)) return number < 1e11 ? Math.round(number * 1e6) / 1000 : number;
  const text = String(value).replace(' ', 'T').replace(' ', '');
  return Date.parse(/(Z|[+-]\d\d:\d\d|^.{10})$/.test(text) ? text : `${text}Z`) || undefined;
}

const hash = (text: string) => hash32(text).toString(36);

function newLens(dialect: Dialect, shape: Shape): Lens {
  const [rare, texts] = [rareColumns(shape), textColumns(shape).slice(0, MAX_WITNESSES)];
  const columns = [...new Set([...rare, ...texts, ...(shape.birth ? [shape.birth] : [])])];
  const start = 2 + shape.key.length;
  const at = (column: Column) => start + columns.indexOf(column);
  const [rareAt, textsAt, birthAt] = [rare.map(at), texts.map(at), shape.birth && at(shape.birth)];
  const witness = (alias: string, column: Column) =>
    isMoment(shape, column) ? dialect.moment(alias, column) : `substr(${dialect.text(alias, column)},1,200)`;
  return {
    items: (alias, isInsert = false) => [
      dialect.trail(shape, alias, isInsert),
      dialect.whole?.(shape, alias) ?? 'null',
      ...shape.key.map((column) => dialect.text(alias, column)),
      ...columns.map((column) => witness(alias, column)),
      ...borrowedTexts(dialect, shape, alias),
    ],
    read(values, isInsert) {
      const born = birthAt ? momentOf(values[birthAt]) : undefined;
      const marks: string[] = [];
      rare.forEach((column, index) => {
        const value = values[rareAt[index] as number];
        // Many rows share a whole second, or a short value.
        const isRare = isMoment(shape, column) ? (momentOf(value) ?? 0) % 1000 !== 0 : String(value ?? '').length > 5;
        if (isRare) marks.push(hash(`${column.name} ${value}`));
      });
      let common: string[] = [];
      if (!isInsert || marks.length === 0) {
        const all = [...textsAt.map((index) => values[index]), ...values.slice(start + columns.length)];
        if (born !== undefined)
          common = all.flatMap((text, index) => (text === null ? [] : hash(`${born} ${index} ${text}`)));
        else if (all.some((text) => text !== null)) common = [hash(JSON.stringify(all))];
      }
      const key = values.slice(2, start) as Key;
      const trail = values[0] as string;
      return { key, trail, whole: hash(String(values[1] ?? trail.split(' ')[0])), rare: marks, common, born };
    },
  };
}

const lenses = new WeakMap<Shape, Lens>();

export function lensOf(dialect: Dialect, shape: Shape): Lens {
  return cached(lenses, shape, () => newLens(dialect, shape));
}

/** The rows, as `ROW`, that meet a condition. */
export async function look(
  connection: Connection,
  shape: Shape,
  where: string,
  lens?: Lens,
  repeats = false,
): Promise<Stamp[]> {
  const { items, read } = lens ?? lensOf(connection.dialect, shape);
  const rows = await connection.select<unknown[]>(items(ROW), `${shape.sql} ${ROW} where ${where}`, repeats);
  return rows.map((values) => read(values));
}

/** The rows that are under these keys now, in no order. */
export async function lookUp(
  connection: Connection,
  shape: Shape,
  keys: readonly Key[],
  lens?: Lens,
): Promise<Stamp[]> {
  return keys.length === 0
    ? []
    : look(connection, shape, connection.dialect.among(ROW, shape.key, keys), lens, keys.length <= MAX_PREPARED);
}

/** Whether the database or the ORM is expected to choose the table's keys, so that nobody has a reason to change one. */
export function hasGeneratedKey(shape: Shape): boolean {
  return !shape.isKeyless && shape.key.every((one) => one.counts || drawsRandom(one) || one.type === 'uuid');
}

/** The same for the texts of one value that came by different ways, such as the ORM's and the database's. */
export function loosely(texts: readonly (string | null)[]): string {
  const plain = (text: string) => {
    if (/^\d{4}-\d\d-\d\d/.test(text)) return momentOf(text) ?? text;
    return /^-?\d+\.\d+$/.test(text) ? text.replace(/\.?0*$/, '') : text.trimEnd().toLowerCase();
  };
  return JSON.stringify(texts.map((text) => text && plain(text)));
}
