/** What one table held at one moment, and whether a row was among that. */

import { clock } from '@fixturesmith/core';
import { type Column, type ForeignKey, idOf, type Key, type Shape } from '../catalogue/shape.ts';
import type { Connection } from '../connection.ts';
import type { Dialect } from '../dialects/dialect.ts';
import { type Span, wasDeleted } from './deleted.ts';
import { outlineOfFormat1, shortHash } from './format-1.ts';
import { hasGeneratedKey, isMovable, loosely, ROW, type Stamp } from './stamp.ts';

/** The most rows of one table that a census lists, in memory and in the journal. */
export const MAX_LISTED = 5000;
export const MAX_SAVED = 200;
/** How long another worker's cleanup may take to get from a row to its parent, in steps of milliseconds. */
const GRACE = [5, 20, 75, 200, 400, 800];

/** A row's trail, then the text of each column of its outline. */
type Listed = readonly [string, ...(string | null)[]];

export interface Census {
  /** The highest key, where keys count up. Empty if there was no row. */
  readonly highest?: string | undefined;
  readonly rows?: readonly Listed[] | undefined;
  /** What a journal has of `rows`. */
  readonly listed?: readonly string[] | undefined;
  readonly anchor?: string | undefined;
  /** When `rows` were read. */
  readonly during?: Span;
  /** The keys that were once found to be an older row's. The evidence may go with our own deletes. */
  readonly moved?: Set<string>;
}

/** The key and, where that is only an address, the links. */
function outlineOf(shape: Shape): Column[] {
  return shape.isKeyless ? [...shape.key, ...shape.raw.columns.filter((one) => shape.isLink(one))] : [...shape.key];
}

const keyIn = (shape: Shape, row: Listed) => row.slice(1, 1 + shape.key.length) as Key;

function listSql(dialect: Dialect, shape: Shape, more: readonly string[] = []): string[] {
  const trail = hasGeneratedKey(shape) && !isMovable(shape) ? "''" : dialect.trail(shape, ROW, false);
  return [trail, ...outlineOf(shape).map((column) => dialect.text(ROW, column)), ...more];
}

/** The two values that `readCensus` takes. A list of the rows that a policy lets through would prove nothing. */
export function censusSql(dialect: Dialect, shape: Shape): [string, string] {
  const [counter] = !isMovable(shape) && shape.key.length === 1 ? shape.key.filter(({ counts }) => counts) : [];
  const isListed = !shape.raw.veil && (counter === undefined || counter.isUnordered);
  const rows = `(select ${dialect.array(listSql(dialect, shape))} as item from ${shape.sql} ${ROW} limit ${MAX_LISTED + 1}) l`;
  return [
    counter ? dialect.highest(shape, counter) : 'null',
    isListed ? dialect.collect(dialect.json('item'), rows) : 'null',
  ];
}

export function readCensus(highest: unknown, list: unknown, anchor: string | undefined, during: Span): Census {
  if (!Array.isArray(list) || list.length > MAX_LISTED)
    return { highest: (highest as string | null) ?? undefined, anchor };
  let rows: Listed[] | undefined;
  return {
    highest: (highest as string | null) ?? undefined,
    anchor,
    during,
    moved: new Set(),
    // Most are never looked at.
    get rows() {
      rows ??= list.map((item) => (typeof item === 'string' ? JSON.parse(item) : item));
      return rows;
    },
  };
}

export function hashOf(shape: Shape, row: Listed): string {
  const outline = row.slice(1);
  return isMovable(shape) ? outline.map((text) => shortHash(String(text))).join() : shortHash(idOf(outline));
}

/** The rows among these whose parents are all still there. A cleanup takes a parent too, and a move leaves it. */
async function withParents(connection: Connection, shape: Shape, rows: readonly Listed[]): Promise<readonly Listed[]> {
  const { dialect } = connection;
  const outline = outlineOf(shape);
  let left = rows;
  for (const { columns, references, to } of shape.outbound) {
    if (to.raw.veil || !columns.every((column) => outline.includes(column))) continue;
    const linkIn = (row: Listed) => columns.map((column) => row[1 + outline.indexOf(column)]) as Key;
    const isSet = (key: Key) => key.every((text) => text !== null);
    const keys = left.map(linkIn).filter(isSet);
    if (keys.length === 0) continue;
    const texts = references.map((column) => dialect.text(ROW, column));
    const found = await connection.select<Key>(texts, `${to.sql} ${ROW} where ${dialect.among(ROW, references, keys)}`);
    const present = new Set(found.map(loosely));
    left = left.filter((row) => !isSet(linkIn(row)) || present.has(loosely(linkIn(row))));
  }
  return left;
}

/** Whether each row may be one of those that have left their key since the census. */
async function haveMoved(
  connection: Connection,
  shape: Shape,
  { rows = [], anchor, during }: Census,
  stamps: readonly Stamp[],
  link: ForeignKey | undefined,
): Promise<boolean[]> {
  const { dialect, server } = connection;
  const keys = rows.map((row) => keyIn(shape, row));
  const texts = listSql(dialect, shape).slice(1);
  const now = await connection.select<Key>(texts, `${shape.sql} ${ROW} where ${dialect.among(ROW, shape.key, keys)}`);
  const present = new Set(now.map(idOf));
  // Every row is traced, because another may have taken the key that it left.
  const cases = rows.map((row, at) => ({ key: keys[at] as Key, trail: row[0], anchor }));
  const fates = await server.trace(
    shape,
    cases.map((written) => ({ written, found: undefined, isAlike: false, isLive: true })),
    0,
  );
  const ends = fates.map((fate) => (fate.is === 'present' ? fate.key : fate.is === 'unknown' && fate.mayBeAt));
  const arrivals = new Set(ends.flatMap((key) => (key ? idOf(key) : [])));

  // Where the database has lost track of a row, it may be any that differs from it only in the link.
  const rest = (key: Key) =>
    idOf(key.filter((_, at) => !shape.isKeyless && !link?.columns.includes(shape.key[at] as Column)));
  const couldBe = (row: Listed, { key, trail }: Stamp) =>
    rest(keyIn(shape, row)) === rest(key) && (dialect.couldBeOne?.(row[0], trail) ?? true);
  let lost: readonly Listed[] = rows.filter(
    (row, at) =>
      !present.has(idOf(row.slice(1))) &&
      /unknown|emptied/.test(fates[at]?.is ?? '') &&
      !wasDeleted(connection, shape, keyIn(shape, row), during) &&
      stamps.some((stamp) => couldBe(row, stamp)),
  );
  for (const pause of [0, ...GRACE]) {
    if (lost.length === 0) break;
    await clock.sleep(pause);
    lost = await withParents(connection, shape, lost);
  }
  return stamps.map((stamp) => arrivals.has(idOf(stamp.key)) || lost.some((row) => couldBe(row, stamp)));
}

/** The same from a journal's hashes, which lead nowhere: any row like it that has gone may be this one. */
async function mayHaveMoved(
  connection: Connection,
  shape: Shape,
  listed: readonly string[],
  stamps: readonly Stamp[],
  link: ForeignKey | undefined,
  isFormat1: boolean,
): Promise<boolean[]> {
  const { dialect } = connection;
  const columns = isFormat1 ? outlineOfFormat1(shape) : outlineOf(shape);
  const texts = columns.map((column) => ((isFormat1 && dialect.format1?.text) || dialect.text)(ROW, column));
  const items = isFormat1 ? texts.map((text) => dialect.format1?.summary([text]) ?? text) : texts;
  const key = dialect.array(shape.key.map((column) => dialect.text(ROW, column)));
  const rows = await connection.select<[Key, ...Key]>([key, ...items], `${shape.sql} ${ROW}`);
  const now = new Map(rows.map(([id, ...outline]) => [idOf(id), hashOf(shape, ['', ...outline])]));
  const isKept = (column: Column) => !shape.isKeyless && shape.key.includes(column) && !link?.columns.includes(column);
  const rest = (hash: string) => String(hash.split(',').filter((_, at) => isKept(columns[at] as Column)));
  const present = new Set(now.values());
  const vanished = new Set(listed.filter((hash) => !present.has(hash)).map(rest));
  return stamps.map((stamp) => {
    const hash = now.get(idOf(stamp.key)) ?? '';
    return listed.includes(hash) || vanished.has(rest(hash));
  });
}

const isAbove = ([key = '']: Key, highest: string) =>
  highest === '' || (/^-?\d+$/.test(key + highest) ? BigInt(key) > BigInt(highest) : Number(key) > Number(highest));

/** Whether each row has a key that was in use at the census, as far as that can be shown. */
export async function areCounted(
  connection: Connection,
  shape: Shape,
  { highest, rows, listed }: Census,
  stamps: readonly Stamp[],
): Promise<boolean[]> {
  if (isMovable(shape) || stamps.length === 0) return [];
  if (listed) return stamps.map(({ key }) => listed.includes(shortHash(idOf(key))));
  const before = new Set(rows?.map((row) => idOf(keyIn(shape, row))));
  if (rows || highest === undefined) return stamps.map(({ key }) => before.has(idOf(key)));
  const areLow = stamps.map(({ key }) => !isAbove(key, highest));
  // A counter that was set back, or that seed rows are ahead of, gives low keys to new rows.
  const reached = areLow.includes(true) && (await connection.server.reached(shape, shape.key[0] as Column));
  return reached && reached >= Number(highest) ? areLow : [];
}

/** Whether each row is provably not one that the census saw. `undefined` if the census cannot tell of any. */
export async function areUncounted(
  connection: Connection,
  shape: Shape,
  census: Census,
  stamps: readonly Stamp[],
  link: ForeignKey | undefined,
  isFormat1: boolean,
): Promise<boolean[] | undefined> {
  const { highest, rows, listed } = census;
  if (rows === undefined && listed === undefined)
    return highest === undefined ? undefined : stamps.map(({ key }) => isAbove(key, highest));
  if ((rows ?? listed)?.length === 0) return stamps.map(() => true);
  if (listed && isMovable(shape)) {
    return (await mayHaveMoved(connection, shape, listed, stamps, link, isFormat1)).map((is) => !is);
  }
  if (listed) return stamps.map(({ key }) => !listed.includes(shortHash(idOf(key))));
  // An address is no row's for good, so only its trail tells.
  const before = new Set(shape.isKeyless && link ? [] : rows?.map((row) => idOf(keyIn(shape, row))));
  const moved = rows?.[0]?.[0] ? await haveMoved(connection, shape, census, stamps, link) : [];
  for (const [at, { key }] of stamps.entries()) if (moved[at]) census.moved?.add(idOf(key));
  return stamps.map(({ key }) => !before.has(idOf(key)) && !census.moved?.has(idOf(key)));
}
