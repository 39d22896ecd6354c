/** The end of a scope. A step that fails or hangs never stops the ones after it. */

import type { Refusal, Table } from '../contracts/table.ts';
import { messageOf } from '../errors.ts';
import { cached } from '../objects.ts';
import { refsOf } from '../resolve/links.ts';
import type { Held } from '../scope/ledger.ts';
import { cleanupTimeoutOf } from '../scope/options.ts';
import type { ScopeState } from '../scope/state.ts';
import { settled } from '../scope/watch.ts';
import { showKey } from '../text.ts';
import { warn } from '../warn.ts';
import { Budget, type Ending } from './budget.ts';
import { cleanupError, type Mishap, refusalLines } from './failures.ts';
import type { PointsAt } from './order.ts';
import { removeAll } from './remove.ts';
import { describeSpared, RowSet, runSearches } from './search.ts';

class Cleanup {
  private readonly scope: ScopeState;
  private readonly budget: Budget;
  /** The steps before the deletes share half of the time, however many of them hang. */
  private readonly firstHalf: Budget;
  private readonly mishaps: Mishap[] = [];

  constructor(scope: ScopeState) {
    this.scope = scope;
    this.budget = new Budget(cleanupTimeoutOf(scope.options));
    this.firstHalf = new Budget(this.budget.ms / 2);
  }

  async teardown(): Promise<void> {
    const { scope } = this;
    await this.waitForWrites();
    for (let step = scope.deferred.pop(); step; step = scope.deferred.pop()) await this.step('a $defer step', step);
    for (const row of scope.isKept ? [] : scope.ledger.rows.toReversed()) {
      if (row.beforeDelete === undefined || row.state !== 'stored') continue;
      const name = `the beforeDelete hook of ${row.factory} ${showKey(row.key)}`;
      for (const hook of row.beforeDelete) await this.step(name, hook);
    }
    await this.waitForWrites();
    for (const watch of scope.watches) await this.step('a watched write', () => settled(watch));
    scope.seal();
  }

  async deleteRows(): Promise<Error | undefined> {
    const { ledger, host, isKept } = this.scope;
    if (ledger.searches.length > 0) await this.search();
    if (isKept) ledger.keep();
    const rows = this.withoutRepeats(ledger.takeStored());

    const refusals = await removeAll(rows, {
      budget: this.budget,
      context: this.scope.context(),
      pointsAt: this.links(),
      release: (gone) => ledger.release(gone),
    });
    const foreign = refusals.filter((refusal) => refusal.foreign);
    if (foreign.length > 0) {
      const heading = `rows under keys of "${host.label}" are not provably its own, and stayed:`;
      warn([heading, ...refusalLines(foreign)].join('\n'));
    }
    const fix = 'It is deleted when its insert ends, or by the next run. Await every create, or raise cleanupTimeout.';
    const unwritten = ledger.rows.map((row): Refusal => ({ row, reason: 'its insert had not ended', fix }));
    const remaining = [...refusals.filter((refusal) => !refusal.foreign), ...unwritten];
    return cleanupError(host.label, rows.length + unwritten.length, remaining, this.mishaps);
  }

  /** A record can be adopted twice, or be adopted although the scope has it. */
  private withoutRepeats(rows: Held[]): Held[] {
    if (!this.scope.acts.some(({ origins }) => origins[0]?.role === 'adopted')) return rows;
    const seen = new RowSet();
    const repeats = new Set(rows.filter((row) => !seen.add(row.table, row)));
    this.scope.ledger.release([...repeats]);
    return rows.filter((row) => !repeats.has(row));
  }

  private async waitForWrites(): Promise<void> {
    const { inFlight } = this.scope;
    while (inFlight.size > 0) {
      if (await this.firstHalf.wait(() => Promise.allSettled(inFlight.keys()), 0.8)) continue;
      for (const act of inFlight.values()) this.note(act.title, undefined);
      inFlight.clear();
    }
  }

  private async search(): Promise<void> {
    const { ledger, host } = this.scope;
    const { searches } = ledger;
    const failed = new Set<unknown>();
    const spared = await runSearches(searches, {
      budget: this.budget,
      context: this.scope.context(),
      rows: () => ledger.rows.filter((row) => row.state === 'stored'),
      taken: () => ledger.rowsOfOthers(),
      found: ({ table, rows }, by) => ledger.hold(table, table === by.table ? by.factory : table.name, rows, 'stored'),
      failed: (pending, ending) => {
        failed.add(pending);
        this.note(
          `the search for ${pending.kind === 'claim' ? 'claimed' : 'dependents of'} ${pending.factory} rows`,
          ending,
        );
      },
    });
    // One that failed stays in the journal, for the next run.
    ledger.finish(searches.filter((pending) => !failed.has(pending)));
    ledger.searches = ledger.searches.filter((pending) => !failed.has(pending));
    if (spared.length > 0) warn(describeSpared(spared, `"${host.label}"`));
  }

  /** Which tables point at which, from the refs of the definitions that wrote. */
  private links(): PointsAt {
    const parents = new Map<Table | undefined, Set<Table | undefined>>();
    for (const recipe of this.scope.writers) {
      const tables = cached(parents, recipe.table, () => new Set());
      try {
        for (const spec of refsOf(recipe)) tables.add(spec.target().table);
      } catch {
        // A ref that was always overridden may not resolve. The order then rests on age, and on trying again.
      }
    }
    return (child, parent) => parents.get(child)?.has(parent) === true;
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

export async function cleanUp(scope: ScopeState): Promise<Error | undefined> {
  const cleanup = new Cleanup(scope);
  await cleanup.teardown();
  return cleanup.deleteRows();
}

/** For rows whose write ended after their scope did. There is no test left to fail. */
export async function cleanUpLate(scope: ScopeState): Promise<void> {
  const { rows, searches } = scope.ledger;
  if (searches.length === 0 && !rows.some((row) => row.state === 'stored')) return;
  const error = await new Cleanup(scope).deleteRows();
  if (error) warn(error.message);
}
