/** The end of a scope. A step that fails or hangs never stops the ones after it. */

import { messageOf, showKey, warn } from '../base/index.ts';
import type { Refusal, Row } from '../contracts/table.ts';
import type { Held, Ledger } from '../ledger/ledger.ts';
import { leave, settled } from '../ledger/watch.ts';
import { Budget, type Ending } from './budget.ts';
import { cleanupError, type Mishap, refusalLines } from './failures.ts';
import { type PointsAt, removeAll } from './remove.ts';
import { describeSpared, RowSet, runSearches } from './search.ts';

export class Cleanup {
  private readonly ledger: Ledger;
  private readonly pointsAt: PointsAt;
  private readonly budget: Budget;
  /** The steps before the deletes share half of the time, however many of them hang. */
  private readonly firstHalf: Budget;
  private readonly mishaps: Mishap[] = [];

  constructor(ledger: Ledger, timeout: number, pointsAt: PointsAt) {
    this.ledger = ledger;
    this.pointsAt = pointsAt;
    this.budget = new Budget(timeout);
    this.firstHalf = new Budget(timeout / 2);
  }

  async run(): Promise<Error | undefined> {
    const { ledger } = this;
    await this.waitForWrites();
    for (let step = ledger.deferred.pop(); step; step = ledger.deferred.pop()) await this.step('a $defer step', step);
    for (const row of ledger.isKept ? [] : ledger.rows.toReversed()) {
      if (row.beforeDelete === undefined || row.state !== 'stored') continue;
      const name = `the beforeDelete hook of ${row.factory} ${showKey(row.key)}`;
      for (const hook of row.beforeDelete) await this.step(name, hook);
    }
    await this.waitForWrites();
    for (const watch of ledger.watches) await this.step('a watched write', () => settled(watch));
    ledger.isSealed = true;
    for (const watch of ledger.watches) leave(watch, ledger);
    return this.deleteRows();
  }

  /** For rows whose write ended after their scope did. There is no test left to fail. */
  async runLate(): Promise<void> {
    const { rows, searches } = this.ledger;
    if (searches.length === 0 && !rows.some((row) => row.state === 'stored')) return;
    const error = await this.deleteRows();
    if (error) warn(error.message);
  }

  private async deleteRows(): Promise<Error | undefined> {
    const { ledger, budget, pointsAt } = this;
    const { host } = ledger;
    if (ledger.searches.length > 0) await this.search();
    if (ledger.isKept) ledger.keep();
    const rows = this.withoutRepeats(ledger.takeStored());

    const release = (gone: readonly Row[]) => ledger.release(gone);
    const refusals = await removeAll(rows, { budget, context: host.context(), pointsAt, release });
    const foreign = refusals.filter((refusal) => refusal.foreign);
    if (foreign.length > 0) {
      const heading = `rows under keys of "${host.label}" are not provably its own, or cannot be deleted, and stayed:`;
      warn([heading, ...refusalLines(foreign), ...new Set(foreign.flatMap(({ fix }) => fix ?? []))].join('\n'));
    }
    const fix = 'It is deleted when its insert ends, or by the next run. Await every create, or raise cleanupTimeout.';
    const unwritten = ledger.rows.map((row): Refusal => ({ row, reason: 'its insert had not ended', fix }));
    const remaining = [...refusals.filter((refusal) => !refusal.foreign), ...unwritten];
    return cleanupError(host.label, rows.length + unwritten.length, remaining, this.mishaps);
  }

  private withoutRepeats(rows: Held[]): Held[] {
    if (!this.ledger.mayRepeat) return rows;
    const seen = new RowSet();
    const proven = new RowSet();
    // Under one key, two proofs may be two rows: the test can have deleted the first.
    const isRepeat = ({ table, key, proof }: Held) => {
      const isNewProof = key !== undefined && proof !== undefined && proven.add(table, { key: [key, proof] });
      return !seen.add(table, { key }) && !isNewProof;
    };
    const repeats = new Set(rows.filter(isRepeat));
    this.ledger.release([...repeats]);
    return rows.filter((row) => !repeats.has(row));
  }

  private async waitForWrites(): Promise<void> {
    const { inFlight } = this.ledger;
    while (inFlight.size > 0) {
      if (await this.firstHalf.wait(() => Promise.allSettled(inFlight.keys()), 0.8)) continue;
      for (const title of inFlight.values()) this.note(title, undefined);
      inFlight.clear();
    }
  }

  private async search(): Promise<void> {
    const { ledger } = this;
    const { searches, host } = ledger;
    const failed = new Set<unknown>();
    const spared = await runSearches(searches, {
      budget: this.budget,
      context: host.context(),
      rows: () => ledger.rows.filter((row) => row.state === 'stored'),
      taken: () => ledger.rowsOfOthers(),
      found: ({ table, rows }, by) => ledger.holdFound(table, table === by.table ? by.factory : table.name, rows),
      failed: (pending, ending) => {
        failed.add(pending);
        const which = pending.kind === 'claim' ? 'claimed' : 'dependents of';
        this.note(`the search for ${which} ${pending.factory} rows`, ending);
      },
    });
    // One that failed stays in the journal, for the next run.
    ledger.finish(searches.filter((pending) => !failed.has(pending)));
    ledger.searches = ledger.searches.filter((pending) => !failed.has(pending));
    if (spared.length > 0) warn(describeSpared(spared, `"${host.label}"`));
  }

  private async step(name: string, run: () => unknown): Promise<void> {
    const ending = await this.firstHalf.wait(run);
    if (ending === undefined || 'error' in ending) this.note(name, ending);
  }

  private note(name: string, ending: Ending<never>): void {
    if (ending && 'error' in ending) {
      const fix = 'Mend that step; the cause of this error has its stack.';
      this.mishaps.push({ text: `${name} failed: ${messageOf(ending.error)}`, fix, cause: ending.error });
    } else {
      const fix = `Make sure that it ends, or raise the cleanupTimeout option (now ${this.budget.ms} ms).`;
      this.mishaps.push({ text: `${name} did not end in time`, fix });
    }
  }
}
