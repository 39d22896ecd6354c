import { cached } from '../base/objects.ts';
import type { Row, Table } from '../contracts/table.ts';

export type PointsAt = (child: Table, parent: Table) => boolean;

/**
 * One batch a table, children before parents, each with its newest row first. Where links do not decide, the table
 * that was first written later goes first. `rows` are oldest first.
 */
export function inDeletionOrder<R extends Row & { table: Table }>(
  rows: readonly R[],
  pointsAt: PointsAt,
): Map<Table, R[]> {
  const batches = new Map<Table, R[]>();
  for (const row of rows) cached(batches, row.table, () => []).push(row);
  const left = [...batches.keys()].reverse();
  const childrenOf = new Map(
    left.map((table) => [
      table,
      left.filter((other) => other !== table && (other.pointsAt?.(table) || pointsAt(other, table))),
    ]),
  );
  const ordered = new Map<Table, R[]>();
  while (left.length > 0) {
    const free = left.findIndex((table) => childrenOf.get(table)?.every((child) => ordered.has(child)));
    const [table] = left.splice(Math.max(free, 0), 1) as [Table];
    ordered.set(table, (batches.get(table) as R[]).reverse());
  }
  return ordered;
}
