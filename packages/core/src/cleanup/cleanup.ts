/** The end of a scope. A step that fails or hangs never stops the ones after it. */

import { showKey, warn } from '../base/index.ts';
import type { Refusal, Row } from '../contracts/table.ts';
import type { Held, Ledger, Pending } from '../ledger/ledger.ts';
import { leave, settled } from '../ledger/watch.ts';
import { Budget } from './budget.ts';
import { cleanupError, type FailedStep, failedStep, refusalLines } from './failures.ts';
import { type PointsAt, removeAll } from './remove.ts';
import { describeSpared, RowSet, runSearches } from './search.ts';

/** Runs the user's steps, waits for the writes, and deletes. Resolves with what went wrong, if anything did. */
export async function cleanUp(ledger: Ledger, timeout: number, pointsAt: PointsAt): Promise<Error | undefined> {
  const budget = new Budget(timeout);
  // The steps before the deletes share half of the time, however many of them hang.
  const firstHalf = new Budget(timeout / 2);
  const failed: FailedStep[] = [];
  const { inFlight } = ledger;
  const step = async (name: string, run: () => unknown) => {
    const ending = await firstHalf.wait(run);
    if (ending === undefined || 'error' in ending) failed.push(failedStep(name, ending, timeout));
  };
  const waitForWrites = async () => {
    while (inFlight.size > 0) {
      if (await firstHalf.wait(() => Promise.allSettled(inFlight.keys()), 0.8)) continue;
      for (const name of inFlight.values()) failed.push(failedStep(name, undefined, timeout));
      inFlight.clear();
    }
  };

  await waitForWrites();
  for (let run = ledger.deferred.pop(); run; run = ledger.deferred.pop()) await step('a $defer step', run);
  for (const row of ledger.isKept ? [] : ledger.rows.toReversed()) {
    if (row.beforeDelete === undefined || row.state !== 'stored') continue;
    for (const hook of row.beforeDelete)
      await step(`the beforeDelete hook of ${row.factory} ${showKey(row.key)}`, hook);
  }
  await waitForWrites();
  for (const watch of ledger.watches) await step('a watched write', () => settled(watch));
  ledger.isSealed = true;
  for (const watch of ledger.watches) leave(watch, ledger);
  return deleteRows(ledger, budget, pointsAt, failed);
}

/** For rows whose write ended after their scope did. There is no test left to fail. */
export async function cleanUpLate(ledger: Ledger, timeout: number, pointsAt: PointsAt): Promise<void> {
  if (ledger.searches.length === 0 && !ledger.rows.some((row) => row.state === 'stored')) return;
  const error = await deleteRows(ledger, new Budget(timeout), pointsAt, []);
  if (error) warn(error.message);
}

async function deleteRows(ledger: Ledger, budget: Budget, pointsAt: PointsAt, failed: FailedStep[]) {
  const { host } = ledger;
  if (ledger.searches.length > 0) await search(ledger, budget, failed);
  if (ledger.isKept) ledger.keep();
  const rows = ledger.mayRepeat ? withoutRepeats(ledger, ledger.takeStored()) : ledger.takeStored();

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
  return cleanupError(host.label, rows.length + unwritten.length, remaining, failed);
}

function withoutRepeats(ledger: Ledger, rows: Held[]): Held[] {
  const seen = new RowSet();
  const proven = new RowSet();
  // Under one key, two proofs may be two rows: the test can have deleted the first.
  const isRepeat = ({ table, key, proof }: Held) => {
    const isNewProof = key !== undefined && proof !== undefined && proven.add(table, { key: [key, proof] });
    return !seen.add(table, { key }) && !isNewProof;
  };
  const repeats = new Set(rows.filter(isRepeat));
  ledger.release([...repeats]);
  return rows.filter((row) => !repeats.has(row));
}

async function search(ledger: Ledger, budget: Budget, failed: FailedStep[]): Promise<void> {
  const { searches, host } = ledger;
  const unfinished: Pending[] = [];
  const spared = await runSearches(searches, {
    budget,
    context: host.context(),
    rows: () => ledger.rows.filter((row) => row.state === 'stored'),
    taken: () => ledger.rowsOfOthers(),
    found: ({ table, rows }, by) => ledger.holdFound(table, table === by.table ? by.factory : table.name, rows),
    failed: (pending, ending) => {
      unfinished.push(pending);
      const which = pending.kind === 'claim' ? 'claimed' : 'dependents of';
      failed.push(failedStep(`the search for ${which} ${pending.factory} rows`, ending, budget.ms));
    },
  });
  ledger.finishSearches(unfinished);
  if (spared.length > 0) warn(describeSpared(spared, `"${host.label}"`));
}
