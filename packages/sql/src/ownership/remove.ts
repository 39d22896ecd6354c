/** Deletes rows that are provably ours, and nothing else through them. */

import { cached, clock, type Refusal, type Row, type TableRows } from '@fixturesmith/core';
import { idOf, type Key, type Shape } from '../catalogue/shape.ts';
import type { Connection } from '../connection.ts';
import { reasonOf } from '../errors.ts';
import { explain, explainUnseen, findBlockers, unseenBy } from './blockers.ts';
import { noteHeld } from './deleted.ts';
import { guardOf } from './guard.ts';
import { keyOf, proofOf } from './proof.ts';
import { isMovable, type Stamp } from './stamp.ts';
import { verify } from './verify.ts';
import { type Edge, type Visit, walk } from './walk.ts';

/** How often a row is looked at and deleted, while others write to it or hold it. */
const ROUNDS = 3;
/** How many failed deletes are spent on finding the rows that are refused. */
const MAX_FAILURES = 40;

type Doomed = Visit & { readonly row: Row };

/** The rows that this process has seen, which alone may go unexamined. */
function byStamp(rows: Iterable<Row>): Map<Stamp, Row> {
  const found = new Map<Stamp, Row>();
  for (const row of rows) {
    const { stamp, format } = proofOf(row) ?? {};
    if (stamp && format === undefined) found.set(stamp, row);
  }
  return found;
}

function noteDeleted(connection: Connection, shape: Shape, row: Row, key: Key, began: number): void {
  const { seenAt } = proofOf(row);
  if (seenAt !== undefined && isMovable(shape) && idOf(key) === idOf(keyOf(row)))
    noteHeld(connection, shape, key, [seenAt, began]);
}

/** The usual cleanup, in one statement where the database has one: see `Server.removeAtOnce`. */
export async function removeAtOnce(connection: Connection, tables: readonly TableRows[]): Promise<Row[]> {
  const began = clock.now();
  const all = tables.map(({ table, rows }) => ({ shape: connection.known?.named(table.name), rows: byStamp(rows) }));
  if (!all.every(({ shape, rows }, at) => shape && rows.size === tables[at]?.rows.length)) return [];
  const gone = new Set(
    await connection.server.removeAtOnce?.(all.map(({ shape, rows }) => [shape as Shape, [...rows.keys()]])),
  );
  return all.flatMap(({ shape, rows }) =>
    [...rows].flatMap(([stamp, row]) => {
      if (!gone.has(stamp)) return [];
      noteDeleted(connection, shape as Shape, row, stamp.key, began);
      return row;
    }),
  );
}

/** It can be run again, on a newer catalogue, and then goes on with the rows that are left. */
export class Removal {
  readonly refusals: Refusal[] = [];
  readonly deleted: Set<Row> = new Set();
  private readonly connection: Connection;
  private left: Set<Row>;
  private failures = 0;
  private readonly began = clock.now();

  constructor(connection: Connection, newestFirst: readonly Row[]) {
    this.connection = connection;
    this.left = new Set(newestFirst);
  }

  async run(shape: Shape): Promise<void> {
    const { connection } = this;
    await this.removeUntouched(shape);
    for (let round = 0; this.left.size > 0; round++) {
      const { ours, doubts } = await verify(connection, shape, [...this.left]);
      for (const doubt of doubts) this.refusals.push(doubt);
      this.left = new Set([...this.left].filter((row) => ours.has(row)));
      const roots = [...this.left].map((row) => ({
        row,
        shape,
        stamp: ours.get(row) as Stamp,
        baseline: proofOf(row).baseline,
      }));
      const edges = await walk(connection, roots, 'delete');
      const blockers = findBlockers(roots, edges);
      const explanations = new Map<string, Pick<Refusal, 'reason' | 'fix'>>();
      for (const root of roots) {
        const edge = blockers.get(root);
        const kind = edge && `${edge.link.from.name} ${edge.link.name} ${edge.doubt}`;
        if (edge)
          this.refuse(
            root.row,
            cached(explanations, kind as string, () => explain(edge, shape)),
          );
      }
      const free = roots.filter(({ row }) => this.left.has(row));
      if (round < ROUNDS) await this.delete(shape, free, edges);
      else for (const { row } of free) this.refuse(row, this.whyStill(shape));
    }
  }

  /** The usual case takes this one statement: rows that nobody has changed, and that nothing points at. */
  private async removeUntouched(shape: Shape): Promise<void> {
    const { connection } = this;
    if (connection.server.removeUntouched === undefined) return;
    const rows = byStamp(this.left);
    // The answer is a list of keys, and one of two rows that had the same may have moved.
    const keys = new Set([...rows.keys()].map(({ key }) => String(key)));
    if (keys.size < rows.size && !shape.isKeyless) return;
    try {
      for (const stamp of await connection.server.removeUntouched(shape, [...rows.keys()])) {
        this.forget(shape, rows.get(stamp) as Row, stamp);
      }
    } catch (error) {
      if (!/row|clash/.test(connection.faultOf(error) ?? '')) throw error;
    }
  }

  private forget(shape: Shape, row: Row, { key }: Stamp): void {
    this.left.delete(row);
    this.deleted.add(row);
    noteDeleted(this.connection, shape, row, key, this.began);
  }

  private refuse(row: Row, why: Omit<Refusal, 'row'>): void {
    this.left.delete(row);
    this.refusals.push({ row, ...why });
  }

  private whyStill(shape: Shape): Omit<Refusal, 'row'> {
    const unseen = unseenBy(shape, [], []);
    const fix = 'Check that no trigger, rule or row policy keeps it, and that nothing still writes to it.';
    return unseen ? explainUnseen(unseen) : { reason: 'it was still there after its delete', fix };
  }

  private async delete(shape: Shape, rows: readonly Doomed[], edges: readonly Edge[]): Promise<void> {
    if (rows.length === 0) return;
    const { connection } = this;
    const unseen = unseenBy(shape, rows, edges);
    try {
      const gone = new Set(
        await connection.server.remove(
          shape,
          rows.map(({ stamp }) => stamp),
          guardOf(connection.dialect, rows, edges),
          unseen,
        ),
      );
      for (const { row, stamp } of rows) if (gone.has(stamp)) this.forget(shape, row, stamp);
      if (!unseen || gone.size > 0 || rows.length === 1 || ++this.failures > MAX_FAILURES) return;
    } catch (cause) {
      const fault = connection.faultOf(cause);
      if (fault === 'clash') return;
      if (fault !== 'row') throw cause;
      if (rows.length === 1 || ++this.failures > MAX_FAILURES) {
        for (const { row } of rows) this.refuse(row, { reason: reasonOf(cause), cause });
        return;
      }
    }
    await this.delete(shape, rows.slice(0, rows.length >> 1), edges);
    await this.delete(shape, rows.slice(rows.length >> 1), edges);
  }
}
