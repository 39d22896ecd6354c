/** Deletes rows that are provably ours, and nothing else through them. */

import type { Refusal, Row } from '@fixturesmith/core';
import { isAboutRow, reasonOf } from '../errors.ts';
import { baselinesOf, explain, findBlockers } from './blockers.ts';
import type { Shape } from './catalogue.ts';
import type { Connection } from './connection.ts';
import { idOf, isLive, keyOf, proofOf, RANDOM_KEY } from './rows.ts';
import { deleteRows, type Target } from './statements.ts';
import { verify } from './verify.ts';

/** How many failed deletes are spent on finding the rows that a trigger refuses. */
const MAX_FAILURES = 40;

export class Removal {
  private readonly connection: Connection;
  private readonly shape: Shape;
  private readonly refusals: Refusal[] = [];
  private readonly left: Set<Row>;
  private failures = 0;

  constructor(connection: Connection, shape: Shape, newestFirst: readonly Row[]) {
    this.connection = connection;
    this.shape = shape;
    this.left = new Set(newestFirst);
  }

  async run(): Promise<Refusal[]> {
    const { connection, shape, left } = this;
    const rows = [...left];
    // The usual case takes this one statement: rows that nobody has changed, and that nothing points at.
    await this.delete(this.unchanged(), true);
    if (left.size === 0) return this.refusals;

    const { ours, foreign } = await verify(connection, shape, [...left]);
    for (const row of foreign) {
      this.refusals.push({
        row,
        foreign: true,
        reason: 'the row under this key is not provably the one that was written',
      });
    }
    const remaining = () => [...ours].filter(([row]) => left.has(row));
    await this.delete(remaining(), true);
    if (remaining().length === 0) return this.refusals;

    const blockers = await findBlockers(connection, shape, new Map(remaining()), baselinesOf(rows));
    const explanations = new Map([...new Set(blockers.values())].map((link) => [link, explain(link, shape)]));
    for (const [row, link] of blockers) this.refuse({ row, reason: '', ...explanations.get(link) });
    await this.delete(remaining(), false);

    // Either something else deleted these in the meantime, or the database ignored the delete.
    const stayed = await verify(connection, shape, [...new Map(remaining()).keys()]);
    for (const row of stayed.ours.keys()) {
      const fix = 'Check that no trigger, rule or row policy keeps it, and that nothing still writes to it.';
      this.refuse({ row, reason: 'it was still there after its delete', fix });
    }
    return this.refusals;
  }

  /** The rows whose proof the delete itself can check. */
  private unchanged(): [Row, Target][] {
    return [...this.left].flatMap((row): [Row, Target][] => {
      const proof = isLive(row) ? proofOf(row) : undefined;
      if (proof === RANDOM_KEY) return [[row, { key: keyOf(row) }]];
      if (proof === undefined || !this.connection.dialect.hasVersions) return [];
      return [[row, { key: keyOf(row), era: proof.era, version: proof.version }]];
    });
  }

  private refuse(refusal: Refusal): void {
    this.left.delete(refusal.row);
    this.refusals.push(refusal);
  }

  private async delete(rows: readonly (readonly [Row, Target])[], isGuarded: boolean): Promise<void> {
    try {
      const targets = rows.map(([, target]) => target);
      const gone = new Set((await deleteRows(this.connection, this.shape, targets, isGuarded)).map(idOf));
      for (const [row, { key }] of rows) if (gone.has(idOf(key))) this.left.delete(row);
    } catch (cause) {
      if (!isAboutRow(cause)) throw cause;
      if (rows.length === 1 || ++this.failures > MAX_FAILURES) {
        for (const [row] of rows) this.refuse({ row, reason: reasonOf(cause), cause });
        return;
      }
      await this.delete(rows.slice(0, rows.length >> 1), isGuarded);
      await this.delete(rows.slice(rows.length >> 1), isGuarded);
    }
  }
}
