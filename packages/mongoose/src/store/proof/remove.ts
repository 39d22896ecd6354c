import { FixturesmithError, isOurs, messageOf, type Refusal, type Row } from '@fixturesmith/core';
import type { Values } from '../../internals.ts';
import { byIds } from '../server/keys.ts';
import { ifGone, type Site } from '../server/site.ts';
import { openTransactions } from '../server/transactions.ts';
import { newNamesOf } from './homes.ts';
import { type MongoRow, partsOf, UNPROVEN, verify } from './proofs.ts';

/** How long a delete waits for a row's lock when the holder may be the very test that is waiting for the delete. */
const LOCK_WAIT = 2_000;
const TIMED_OUT = 50;

const REASONS = {
  taken: 'the row under its key is not provably the one that was written',
  unconfirmed: 'its insert was never confirmed by a read, so the row under its key may be another',
  late: 'its insert was never confirmed (w: 0), and may still arrive',
  series: 'it is in a time-series collection, from which MongoDB before 7 cannot delete by _id',
};
const WAYS_OUT =
  'Delete them by hand or in factory.$defer(...) if they are test data, or give the tests a private database (fixturesmith/database), which needs no proof.';

/** Deletes through the driver, so that no plugin or hook can soften, widen or refuse it. */
export async function removeRows(
  site: Site,
  name: string,
  rows: readonly MongoRow[],
  gone: ((rows: readonly Row[]) => void) | undefined,
): Promise<Refusal[]> {
  const refusals: Refusal[] = [];
  const parts = partsOf(site, rows);
  for (const [at, part] of parts.entries()) {
    try {
      const spared = await removeWherever(site, name, part).catch(ifGone(new Map<MongoRow, string>()));
      for (const [row, reason] of spared) refusals.push({ row, reason, fix: WAYS_OUT, foreign: true });
      for (const row of part) if (row.transaction) row.transaction = undefined;
      if (parts.length > 1) gone?.(part.filter((row) => !spared.has(row)));
    } catch (cause) {
      const [reason = '', fix] = isOurs(cause) ? cause.message.split('\n') : [messageOf(cause)];
      return refusals.concat(parts.slice(at).flatMap((rest) => rest.map((row) => ({ row, reason, fix, cause }))));
    }
  }
  return refusals;
}

/** Returns the rows that have to be reported, each with its reason. */
async function removeWherever(site: Site, name: string, rows: readonly MongoRow[]): Promise<Map<MongoRow, string>> {
  const spared = new Map<MongoRow, string>();
  let left = await removeFrom(site, name, rows, spared);
  for (const other of left.length > 0 ? await newNamesOf(site, name, left) : []) {
    left = await removeFrom(site, other, left, spared);
  }
  return spared;
}

/** Returns the rows that were not seen to be deleted, and keeps `spared` up to date. */
async function removeFrom(site: Site, name: string, rows: readonly MongoRow[], spared: Map<MongoRow, string>) {
  const { ours, foreign, unseen } = await verify(site, name, rows);
  // A key that went from one of our rows to another, as when a transaction is tried again, is nothing to report.
  const keys = new Set(foreign.length > 0 ? ours.map(({ key }) => JSON.stringify(key)) : []);
  for (const row of foreign) {
    if (!keys.has(JSON.stringify(row.key)))
      spared.set(row, row.proof === UNPROVEN ? REASONS.unconfirmed : REASONS.taken);
  }
  for (const row of unseen) if (row.mayBeLate) spared.set(row, REASONS.late);
  try {
    if (ours.length > 0 && (await deleteByIds(site, name, ours)) < ours.length) return rows;
  } catch (error) {
    if (!/time-series/.test(messageOf(error))) throw error;
    for (const row of ours) spared.set(row, REASONS.series);
    return rows;
  }
  for (const row of ours) spared.delete(row);
  return [...foreign, ...unseen];
}

function deleteByIds(site: Site, name: string, rows: readonly MongoRow[]): Promise<number> {
  const filter = byIds(rows.map((row) => row.native));
  return site.within(rows[0]?.transaction, async (db, options) => {
    const mayBeLocked = !options.session && openTransactions(site.client).length > 0;
    try {
      const deleting = db.collection<Values>(name).deleteMany(filter, mayBeLocked ? { maxTimeMS: LOCK_WAIT } : options);
      return (await deleting).deletedCount;
    } catch (cause) {
      if (!mayBeLocked || Object(cause).code !== TIMED_OUT) throw cause;
      throw new FixturesmithError(
        'a transaction that is still open has changed it, or a row that goes with it\n' +
          'Commit or abort the transaction before the test ends; the next run deletes what remains.',
        { cause },
      );
    }
  });
}
