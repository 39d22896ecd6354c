/** Where a database has no lasting number for a table, one that was renamed looks like one that was dropped. */

import type { Refusal, Row } from '@fixturesmith/core';
import { idOf, type Shape } from '../catalogue/shape.ts';
import type { Connection } from '../connection.ts';
import { lensOfFormat1 } from '../ownership/format-1.ts';
import { keyOf, proofOf } from '../ownership/proof.ts';
import { lookUp, type Stamp } from '../ownership/stamp.ts';

const marksOf = ({ rare, common }: Stamp) => [...rare, ...common];

/**
 * Reports those of a table's missing rows that may be in another, which has appeared since they were written. It has a
 * row under the key and either a telling value of ours or, if our table is gone, all of its columns.
 */
export async function findRenamed(connection: Connection, table: string, missing: readonly Row[]): Promise<Refusal[]> {
  const { dialect, known, seen } = connection;
  if (missing.length === 0 || dialect.tableIn || known === undefined) return [];
  const isGone = known.named(table) === undefined;
  const columns = isGone ? seen.get(table)?.shape.raw.columns : undefined;
  const refusals = new Map<Row, Refusal>();

  const search = async (shape: Shape, rows: readonly Row[], isFormat1: boolean) => {
    const lens = isFormat1 && rows.length > 0 ? lensOfFormat1(dialect, shape) : undefined;
    const stamps = await connection.standby
      .cover(() => lookUp(connection, shape, rows.map(keyOf), lens))
      .catch(async (error) => {
        if (connection.faultOf(error) === 'schema' || (await connection.hasEnded(error))) return [];
        throw error;
      });
    const byKey = new Map(stamps.map((stamp) => [idOf(stamp.key), marksOf(stamp)]));
    const isTwin = columns?.every(({ name }) => shape.column(name));
    for (const row of rows) {
      const marks = byKey.get(idOf(keyOf(row)));
      if (!marks || !(isTwin || marksOf(proofOf(row).stamp as Stamp).some((mark) => marks.includes(mark)))) continue;
      const reason = `its table seems to have been renamed, and it may be in "${shape.name}"`;
      refusals.set(row, { row, foreign: true, reason, fix: 'Give the table its name back in factory.$defer(...).' });
    }
  };

  for (const shape of known.shapes) {
    if (shape.name === table || shape.raw.veil) continue;
    const rows = missing.filter((row) => {
      const { stamp, seenAt } = proofOf(row);
      // A sweep cannot know which tables there were.
      const isLater = seenAt === undefined ? isGone : (seen.get(shape.name)?.since ?? 0) > seenAt;
      return isLater && stamp?.key.length === shape.key.length;
    });
    for (const isFormat1 of [false, true]) {
      const some = rows.filter((row) => (proofOf(row).format === 1) === isFormat1);
      await search(shape, some, isFormat1);
    }
  }
  return [...refusals.values()];
}
