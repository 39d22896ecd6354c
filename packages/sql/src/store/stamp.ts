/** What is noted about a row, so that it can later be told from another under the same key. */

import { digest } from '@fixturesmith/core';
import type { Dialect } from '../dialects/dialect.ts';
import { allOf, quote } from '../sql.ts';
import type { Column, Shape } from './catalogue.ts';

/** The text of each column of the key. */
export type Key = readonly string[];

/** Hashes and the database's own numbers. No field's value is in it. */
export interface Evidence {
  readonly era: string;
  readonly version: string;
  readonly address: string;
  /** Whether the row was there before its `version` was marked, as an adopted one is. */
  readonly isFound: boolean;
  readonly whole: string;
  /** Of the text that the row was given, and its creation column. Empty if it has no text. */
  readonly plain: string;
  /** Of each value that no other row would have: a unique one, a random default, a precise moment. */
  readonly strong: readonly string[];
  /** Of each text together with the creation column: a whole second is not rare enough by itself. */
  readonly dated: readonly string[];
  /** When the row was seen, by the database's clock. A journal holds nothing from here on. */
  readonly seen?: number;
  readonly born?: number | undefined;
  /** Whether a text in the key was made up with `seq`, which no other test gets. */
  readonly hasOwnKey?: boolean;
}

export interface Stamp extends Evidence {
  readonly key: Key;
  /** The table's revision when the row was seen. */
  readonly revision: string;
  /** When the row says that it was created, in epoch milliseconds. */
  readonly born: number | undefined;
  /** A hash of each of `steadyColumns`, if a new link can change the row's key. */
  readonly outline: readonly string[];
}

export type RawStamp = [
  Key,
  string,
  string,
  string,
  string,
  string,
  string,
  (string | null)[],
  unknown,
  string[],
  string[],
  number,
];

const MAX_WITNESSES = 6;
const RANDOM = /uuid|random/i;

const isMoment = (shape: Shape, column: Column) => column.family === 'time' || column === shape.birth;
const isUnique = (shape: Shape, { name }: Column) =>
  shape.raw.uniques.some((one) => one.length === 1 && one[0] === name);
const contents = (shape: Shape) => shape.raw.columns.filter((one) => !shape.key.includes(one) && !shape.isLink(one));

function witnesses(shape: Shape): Column[] {
  return contents(shape)
    .filter((column) => isUnique(shape, column) || isMoment(shape, column) || RANDOM.test(column.default ?? ''))
    .sort((a, b) => Number(isUnique(shape, b) || b === shape.birth) - Number(isUnique(shape, a) || a === shape.birth))
    .slice(0, MAX_WITNESSES);
}

/** Columns that may be null are often filled in later, so they count only if there are no others. */
function plainColumns(shape: Shape): Column[] {
  const texts = contents(shape).filter((column) => column.family === 'text' && column.default === null);
  return texts.some((column) => column.notNull) ? texts.filter((column) => column.notNull) : texts;
}

/** Whether pointing a row at another parent can change its key. */
export function isMovable(shape: Shape): boolean {
  return shape.isKeyless || shape.key.some((column) => shape.isLink(column));
}

export function steadyColumns(shape: Shape): Column[] {
  return shape.raw.columns.filter((column) => !isMoment(shape, column) && !/updated/i.test(column.name)).slice(0, 50);
}

export function keySql(dialect: Dialect, shape: Shape, alias: string): string {
  return dialect.array(shape.key.map((column) => dialect.text(alias, column)));
}

export function outlineSql(dialect: Dialect, shape: Shape, alias: string): string {
  const columns = isMovable(shape) ? steadyColumns(shape) : [];
  return dialect.array(columns.map((column) => dialect.summary([dialect.text(alias, column)])));
}

/** A row without text of its own is described by that of the parents in its key. */
function plainTexts(dialect: Dialect, shape: Shape, alias: string): string[] {
  const own = plainColumns(shape).map((column) => dialect.text(alias, column));
  if (own.length > 0 || dialect.hasVersions || !isMovable(shape)) return own;
  return shape.outbound.flatMap(({ to, columns, references }) => {
    const [column] = [...witnesses(to), ...plainColumns(to)];
    const joins = columns.map(
      (name, at) => `fixturesmith_parent.${quote(references[at] as string)} = ${alias}.${quote(name)}`,
    );
    const text = column && dialect.text('fixturesmith_parent', column);
    return text ? [`(select ${text} from ${to.sql} fixturesmith_parent where ${allOf(joins)})`] : [];
  });
}

export function stampSql(dialect: Dialect, shape: Shape, alias: string): string {
  const plain = plainTexts(dialect, shape, alias);
  const dated = shape.birth
    ? plainColumns(shape)
        .filter((column) => column.notNull)
        .slice(0, MAX_WITNESSES)
    : [];
  const hasPlain = plain.map((text) => `${text} is not null`).join(' or ');
  return dialect.array([
    keySql(dialect, shape, alias),
    dialect.revision(shape),
    dialect.era(shape, alias),
    dialect.version(alias),
    dialect.address(alias),
    dialect.summary(shape.raw.columns.map((column) => dialect.text(alias, column))),
    hasPlain ? `case when ${hasPlain} then ${dialect.summary(plain)} else '' end` : "''",
    dialect.array(witnesses(shape).map((column) => `substr(${dialect.text(alias, column)}, 1, 200)`)),
    shape.birth ? dialect.moment(alias, shape.birth) : 'null',
    outlineSql(dialect, shape, alias),
    dialect.array(dated.map((column) => dialect.summary([dialect.text(alias, column)]))),
    dialect.now,
  ]);
}

export function shortHash(text: string): string {
  return digest(text).slice(0, 10);
}

/** Epoch milliseconds, from those, from epoch seconds, or from text that is in UTC unless it says otherwise. */
function momentOf(value: unknown): number | undefined {
  if (typeof value !== 'string' && typeof value !== 'number') return undefined;
  const number = Number(value);
  if (Number.isFinite(number)) return number < 1e11 ? number * 1000 : number;
  const text = String(value).replace(' ', 'T').replace(' ', '');
  return Date.parse(/(Z|[+-]\d\d:\d\d)$/.test(text) ? text : `${text}Z`) || undefined;
}

/** A reader for the rows of one statement. `mark` stands in for the version where the database keeps none. */
export function stampReader(shape: Shape, mark?: string, isFound = true): (raw: RawStamp) => Stamp {
  const columns = witnesses(shape).map((column) => ({
    name: column.name,
    // Many rows share a whole second, or a short value.
    pattern: isMoment(shape, column) ? /\.\d*[1-9]|^\d{10}(?!000)\d{3}$/ : /.{6}/s,
  }));
  return ([key, revision, era, version, address, whole, plain, values, born, outline, texts, seen]) => ({
    key,
    revision,
    era,
    version: mark ?? version,
    address,
    isFound,
    seen,
    whole: shortHash(whole),
    plain: plain && shortHash(`${born} ${plain}`),
    strong: columns.flatMap(({ name, pattern }, at) =>
      pattern.test(values[at] ?? '') ? [shortHash(`${name} ${values[at]}`)] : [],
    ),
    dated: born === null ? [] : texts.map((text, at) => shortHash(`${born} ${at} ${text}`)),
    born: momentOf(born),
    outline: outline.map(shortHash),
  });
}
