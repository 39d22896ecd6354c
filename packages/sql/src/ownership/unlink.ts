/** Breaks a cycle among a scope's own rows. */

import { cached, isObject, type Row } from '@fixturesmith/core';
import { deletes, type ForeignKey, idOf, type Key, type Shape } from '../catalogue/shape.ts';
import type { Connection } from '../connection.ts';
import { findBlockers, requiredLoop, unseenBy } from './blockers.ts';
import { proofOf, prove } from './proof.ts';
import { lookUp, type Stamp } from './stamp.ts';
import { verify } from './verify.ts';
import { childrenOf, type Visit, walk } from './walk.ts';

/** Notes that the rows under these keys are still ours, after we changed them ourselves. */
export async function restamp(connection: Connection, shape: Shape, rows: ReadonlyMap<Row, Key>): Promise<void> {
  const stamps = new Map((await lookUp(connection, shape, [...rows.values()])).map((one) => [idOf(one.key), one]));
  const [anchor] = (await connection.server.watch?.([shape])) ?? [];
  for (const [row, key] of rows) {
    const [stamp, proof] = [stamps.get(idOf(key)), proofOf(row)];
    const savesBaseline = isObject(row.proof) && 'baseline' in row.proof;
    if (stamp) prove(row, key, { ...proof, stamp: { ...stamp, anchor }, format: proof.format && 2 }, savesBaseline);
  }
}

/** Rows whose links cannot be cleared go in one step, unless something else is in their way. */
async function removeLoop(
  connection: Connection,
  loop: readonly Shape[],
  own: ReadonlyMap<string, readonly Row[]>,
): Promise<void> {
  const roots: Visit[] = [];
  for (const shape of new Set(loop)) {
    const { ours } = await verify(connection, shape, own.get(shape.name) ?? []);
    if (unseenBy(shape, [], [])) return;
    for (const [row, stamp] of ours) roots.push({ shape, stamp, baseline: proofOf(row).baseline });
  }
  const blockers = findBlockers(roots, await walk(connection, roots, 'delete'));
  const tables = new Map<Shape, Stamp[]>();
  for (const root of roots) if (!blockers.has(root)) cached(tables, root.shape, () => []).push(root.stamp);
  if (tables.size > 0) await connection.server.removeTogether?.(tables);
}

async function rowsPointingAt(
  connection: Connection,
  link: ForeignKey,
  parents: readonly Row[] = [],
): Promise<Set<string>> {
  const keys = [...(await verify(connection, link.to, parents)).ours.values()].map(({ key }) => key);
  const children = keys.length === 0 ? [] : await childrenOf(connection, link.to, link, keys);
  return new Set(children.map(([, { key }]) => idOf(key)));
}

/** Sets to null the links from `rows` to any of `own`, which holds rows by table, and those that close a cascade. */
export async function unlink(
  connection: Connection,
  shape: Shape,
  rows: readonly Row[],
  own: ReadonlyMap<string, readonly Row[]>,
): Promise<void> {
  const { dialect } = connection;
  for (const link of shape.outbound) {
    const nullable = link.columns.filter(({ notNull }) => !notNull);
    const parents = own.get(link.to.name);
    const loop = link.isDeferrable && parents && requiredLoop(link);
    if (loop) await removeLoop(connection, loop, own);
    // Without a key, nothing can point back, so such a row is in no cycle.
    if (nullable.length === 0 || shape.isKeyless) continue;
    // InnoDB will not cascade to a row that the one being deleted points at.
    const leadsBack = link.to !== shape && shape.descendants(deletes).has(link.to);
    const linked = leadsBack ? undefined : await rowsPointingAt(connection, link, parents);
    if (linked?.size === 0) continue;
    const { ours } = await verify(connection, shape, rows);
    const changing = new Map(
      [...ours].flatMap(([row, { key }]) => ((linked?.has(idOf(key)) ?? true) ? [[row, key]] : [])),
    );
    if (changing.size === 0) continue;
    const changes = nullable.map(({ name }) => `${dialect.quote(name)} = null`);
    const where = dialect.among(dialect.quote(shape.raw.name), shape.key, [...changing.values()]);
    await connection.run(`update ${shape.sql} set ${changes.join(', ')} where ${where}`);
    await restamp(connection, shape, changing);
  }
}
