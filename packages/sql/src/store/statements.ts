/** The statements that find and delete rows. Keys travel as one JSON parameter, so no batch is too large. */

import type { Dialect } from '../dialects/dialect.ts';
import { allOf, columnList, KEYS, quote } from '../sql.ts';
import type { ForeignKey, Shape } from './catalogue.ts';
import { type Connection, checkRevision } from './connection.ts';
import { type Key, keySql, type RawStamp, type Stamp, stampReader, stampSql } from './stamp.ts';

export const ROW = 'fixturesmith_row';
export const CHILD = 'fixturesmith_child';
const DOOMED = 'fixturesmith_doomed';

export function keyColumns(shape: Shape, alias: string): string {
  return columnList(
    alias,
    shape.key.map(({ name }) => name),
  );
}

/** The rows under the statement's keys, as `ROW`. In SQLite, a cross join keeps the keys as the outer loop. */
export function byKeys(dialect: Dialect, shape: Shape, more = ''): string {
  const matches = shape.key.map((column, at) => dialect.equals(ROW, column, dialect.part(at)));
  return `${dialect.keys} cross join ${shape.sql} ${ROW}${more} where ${allOf(matches)}`;
}

export function pointsAt({ columns, references }: ForeignKey, child: string, parent: string): string {
  return allOf(columns.map((name, at) => `${child}.${quote(name)} = ${parent}.${quote(references[at] as string)}`));
}

/** Rows of `shape`, each with the position of the key that led to it. */
async function select(connection: Connection, shape: Shape, alias: string, from: string, keys: readonly Key[]) {
  if (keys.length === 0) return [];
  const { dialect } = connection;
  const [mark] = (await dialect.mark?.([shape])) ?? [];
  const item = dialect.array([`${KEYS}.at`, stampSql(dialect, shape, alias)]);
  const rows = await connection.ask<[number, RawStamp]>(`select ${dialect.result(item)} from ${from}`, keys);
  const read = stampReader(shape, mark);
  const found = rows.map(([at, raw]) => [at, read(raw)] as const);
  if (found[0]) checkRevision(shape, found[0][1].revision);
  return found;
}

/** What is under each key now. */
export async function inspect(
  connection: Connection,
  shape: Shape,
  keys: readonly Key[],
): Promise<(Stamp | undefined)[]> {
  const found = new Map(await select(connection, shape, ROW, byKeys(connection.dialect, shape), keys));
  return keys.map((_, at) => found.get(at));
}

/** The rows that point at the parents with these keys, each with its parent's position. */
export function childrenOf(
  connection: Connection,
  link: ForeignKey,
  keys: readonly Key[],
): Promise<(readonly [number, Stamp])[]> {
  const parents = byKeys(connection.dialect, link.to, `, ${link.from.sql} ${CHILD}`);
  return select(connection, link.from, CHILD, `${parents} and ${pointsAt(link, CHILD, ROW)}`, keys);
}

/** A row to delete. With an era and a version, it is deleted only if it still has them. */
export interface Target {
  readonly key: Key;
  readonly era?: string;
  readonly version?: string;
}

/**
 * Deletes rows, and returns the keys of those that went. If `isGuarded`, a row stays while any other points at it, so
 * that the database neither refuses the rest nor cascades.
 */
export async function deleteRows(
  connection: Connection,
  shape: Shape,
  targets: readonly Target[],
  isGuarded: boolean,
): Promise<Key[]> {
  if (targets.length === 0) return [];
  const { dialect } = connection;
  const next = (offset: number) => dialect.part(shape.key.length + offset);
  // The revision is the database's own digits. Compared once, not with each key, it leaves the planner's estimate alone.
  const conditions = [`${dialect.revision(shape)} = '${shape.raw.revision}'`];
  if (dialect.hasVersions) {
    // The planner cannot see into a CASE. Given the equalities, it expects one row, and scans each child table for each key.
    const isUnchanged = `${dialect.version(ROW)} = ${next(1)} and ${dialect.era(shape, ROW)} = ${next(0)}`;
    conditions.push(`case when ${next(0)} = '' then true else ${isUnchanged} end`);
  }
  const overall = [`(${keyColumns(shape, shape.alias)}) in (select * from ${DOOMED})`];
  for (const link of isGuarded ? shape.inbound : []) {
    const joined = pointsAt(link, CHILD, ROW);
    if (link.from !== shape) {
      conditions.push(`not exists (select 1 from ${link.from.sql} ${CHILD} where ${joined})`);
      continue;
    }
    // Rows of one table may point at each other, if they all go.
    const same = shape.key.map(({ name }) => `${ROW}.${quote(name)} = ${DOOMED}.${quote(name)}`);
    overall.push(`not exists (select 1 from ${DOOMED} cross join ${shape.sql} ${ROW}, ${shape.sql} ${CHILD}
      where ${allOf([...same, joined])} and (${keyColumns(shape, CHILD)}) not in (select * from ${DOOMED}))`);
  }
  const columns = shape.key.map(({ name }) => `${ROW}.${quote(name)} as ${quote(name)}`).join(', ');
  return connection.ask<Key>(
    `with ${DOOMED} as (select ${columns} from ${byKeys(dialect, shape)} and ${allOf(conditions)})
    delete from ${shape.sql} where ${allOf(overall)} returning ${dialect.result(keySql(dialect, shape, shape.alias))}`,
    targets.map(({ key, era = '', version = '' }) => [...key, era, version]),
  );
}
