/** Breaks a cycle among a scope's own rows. */

import type { Row } from '@fixturesmith/core';
import { quote } from '../sql.ts';
import type { Shape } from './catalogue.ts';
import type { Connection } from './connection.ts';
import { baselineOf, describeRow, idOf, isLive, proofOf, RANDOM_KEY, savedBaselineOf } from './rows.ts';
import { byKeys, childrenOf, inspect, keyColumns, ROW } from './statements.ts';
import { verify } from './verify.ts';

/** Notes that rows are still ours after we changed them ourselves. */
export async function restamp(
  connection: Connection,
  shape: Shape,
  rows: ReadonlyMap<Row, readonly string[]>,
): Promise<void> {
  const stamps = await inspect(connection, shape, [...rows.values()]);
  [...rows.keys()].forEach((row, at) => {
    const stamp = stamps[at];
    if (stamp === undefined || proofOf(row) === RANDOM_KEY) return;
    const [wasLive, baseline] = [isLive(row), savedBaselineOf(row)];
    describeRow(row, stamp.key, stamp, baselineOf(row));
    if (baseline !== undefined) row.proof = { row: row.proof ?? null, baseline };
    if (!wasLive) row.native = undefined;
  });
}

/** Sets to null the links from `rows` to any of `own`, which holds rows by the name of their table. */
export async function unlink(
  connection: Connection,
  shape: Shape,
  rows: readonly Row[],
  own: ReadonlyMap<string, readonly Row[]>,
): Promise<void> {
  for (const link of shape.outbound) {
    const nullable = link.columns.filter((name) => !shape.column(name)?.notNull);
    const parents = own.get(link.to.name);
    // Without a key, nothing can point back, so such a row is in no cycle.
    if (nullable.length === 0 || parents === undefined || shape.isKeyless) continue;
    const keys = [...(await verify(connection, link.to, parents)).ours.values()].map(({ key }) => key);
    const linked = new Set((await childrenOf(connection, link, keys)).map(([, { key }]) => idOf(key)));
    const { ours } = await verify(connection, shape, rows);
    const changing = new Map([...ours].flatMap(([row, { key }]) => (linked.has(idOf(key)) ? [[row, key]] : [])));
    if (changing.size === 0) continue;
    await connection.ask(
      `update ${shape.sql} set ${nullable.map((name) => `${quote(name)} = null`).join(', ')}
      where (${keyColumns(shape, shape.alias)}) in (select ${keyColumns(shape, ROW)} from ${byKeys(connection.dialect, shape)})
      returning '0' as v`,
      [...changing.values()],
    );
    await restamp(connection, shape, changing);
  }
}
