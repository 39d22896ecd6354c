/** Deletes rows until all are gone or nothing more can be done. A scope's cleanup and a sweep both end here. */

import { cached, messageOf } from '../base/index.ts';
import { can, copies, isCopy, type Refusal, type Row, type Table, type TableRow } from '../contracts/table.ts';
import type { Budget } from './budget.ts';

export interface Removal {
  readonly budget: Budget;
  readonly context: unknown;
  readonly pointsAt: PointsAt;
  /** Told of the rows that are gone, also when a delete ends after the budget has. */
  release(rows: readonly Row[]): void;
}

/** `rows` are oldest first. Returns the refusals that stood to the end. */
export async function removeAll(rows: readonly TableRow[], removal: Removal): Promise<Refusal[]> {
  const { budget, context } = removal;
  const left = inDeletionOrder(rows, removal.pointsAt);
  const refusals = new Map<Row, Refusal>();
  const running = new Map<Table, Promise<void>>();
  let remaining = rows.length;

  const release = (done: readonly Row[]) => {
    const fresh = done.filter((row) => left.get((row as TableRow).table)?.delete(row));
    remaining -= fresh.length;
    for (const row of refusals.size > 0 ? fresh : []) if (!refusals.get(row)?.foreign) refusals.delete(row);
    if (fresh.length > 0) removal.release(fresh);
  };
  const attempt = async (table: Table, batch: Set<Row>) => {
    const tried = [...batch];
    let refused: readonly Refusal[];
    try {
      // The rows of a private database are left to its restore.
      const isLeft = copies.size > 0 && isCopy(await table.database.identify(context));
      refused = isLeft ? [] : await table.remove(tried, context, release);
    } catch (cause) {
      refused = [...batch].map((row) => ({ row, reason: messageOf(cause), cause }));
    }
    for (const refusal of refused) refusals.set(refusal.row, refusal);
    const stay = new Set(refused.flatMap((refusal) => (refusal.foreign ? [] : [refusal.row])));
    release(stay.size === 0 ? tried : tried.filter((row) => !stay.has(row)));
  };

  const database = rows[0]?.table.database;
  if (database?.removeAtOnce && left.size > 1 && copies.size === 0) {
    const all = [...left].map(([table, batch]) => ({ table, rows: [...batch] }));
    // If it fails, the deletes that follow say why.
    if (all.every(({ table }) => table.database === database))
      await budget.wait(() => database.removeAtOnce?.(all).then(release), 0.25);
  }
  for (let hasUnlinked = false; remaining > 0; ) {
    const before = remaining;
    for (const [table, batch] of left) {
      if (batch.size === 0 || running.has(table)) continue;
      const deleting = attempt(table, batch);
      if ((await budget.wait(() => deleting)) === undefined) running.set(table, deleting);
    }
    const blocked = [...left].filter(([table, batch]) => batch.size > 0 && !running.has(table));
    if (blocked.length > 0 && remaining < before) continue;

    if (running.size > 0) {
      // A slow delete gets the rest of the time, now that it holds nothing else up.
      if ((await budget.wait(() => Promise.all(running.values()), 1)) === undefined) break;
      running.clear();
      if (remaining < before) continue;
    }
    if (hasUnlinked || !blocked.some(([table]) => can(table, 'unlink'))) break;
    hasUnlinked = true;
    const own = blocked.map(([table, batch]) => ({ table, rows: [...batch] }));
    // If a link cannot be cleared, the delete that follows says what is in the way.
    for (const { table, rows: batch } of own) {
      if (can(table, 'unlink')) await budget.wait(() => table.unlink(batch, own, context));
    }
  }

  const reason = `its delete had not ended after ${budget.ms} ms`;
  const fix = 'Check that the store answers, or raise the cleanupTimeout option.';
  for (const batch of left.values()) {
    for (const row of batch) if (!refusals.has(row)) refusals.set(row, { row, reason, fix });
  }
  return [...refusals.values()];
}

export type PointsAt = (child: Table, parent: Table) => boolean;

/**
 * One batch a table, children before parents, each with its newest row first. Where links do not decide, the table
 * that was first written later goes first. `rows` are oldest first.
 */
function inDeletionOrder(rows: readonly TableRow[], pointsAt: PointsAt): Map<Table, Set<Row>> {
  const batches = new Map<Table, Row[]>();
  for (const row of rows) cached(batches, row.table, () => []).push(row);
  const left = [...batches.keys()].reverse();
  const isChild = (child: Table, parent: Table) =>
    child !== parent && ((can(child, 'pointsAt') && child.pointsAt(parent)) || pointsAt(child, parent));
  const childrenOf = new Map(left.map((table) => [table, left.filter((other) => isChild(other, table))]));
  const ordered = new Map<Table, Set<Row>>();
  while (left.length > 0) {
    const free = left.findIndex((table) => childrenOf.get(table)?.every((child) => ordered.has(child)));
    const [table] = left.splice(Math.max(free, 0), 1) as [Table];
    ordered.set(table, new Set(batches.get(table)?.reverse()));
  }
  return ordered;
}
