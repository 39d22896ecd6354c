import { isAtLeast, isCopy, type Tracker, warn } from '@fixturesmith/core';
import type { Values } from '../../internals.ts';
import { completeAtCommit, type MongoRow, prove, rowOf, UNPROVEN } from '../proof/proofs.ts';
import type { Line } from '../server/line.ts';
import { transactionOf } from '../server/transactions.ts';
import { type Call, type Outcome, outcomeOf, outcomeOfError } from './outcomes.ts';

/** Makes a call that can insert. The caller gets its result only when the rows are in the journal. */
export async function observe(
  line: Line,
  name: string,
  call: Call,
  tracker: Tracker,
  proceed: (args: unknown[]) => Promise<unknown>,
): Promise<unknown> {
  const site = line.current();
  if (isCopy(site.db.databaseName)) return proceed([...call.args]);
  const transaction = transactionOf(call.options.session);
  const hold = async ({ sent, isStored, upserted }: Outcome, isAnswered: boolean) => {
    const keyed = sent.filter(({ _id }) => _id !== undefined && _id !== null);
    if (isStored && keyed.length < sent.length) {
      warn(
        `a watched insert into "${name}" left its _id to the server, so the row stays.\nTurn forceServerObjectId off in tests.`,
      );
    }
    const rowFor = (id: unknown) => rowOf(site, id, UNPROVEN, transaction);
    const written = new Map<MongoRow, Values | undefined>(isStored ? keyed.map((doc) => [rowFor(doc._id), doc]) : []);
    for (const id of upserted) written.set(rowFor(id), undefined);
    const unsure = isStored ? [] : keyed.map(({ _id }) => ({ ...rowFor(_id), mayBeLate: isAnswered }));
    const rows = [...written.keys(), ...unsure];
    if (rows.length === 0) return;
    // The ledger journals at once only if it need not wait for the identity.
    await Promise.allSettled([prove(site, name, written), line.connected() && line.identify()]);
    tracker.track(rows);
    completeAtCommit(site, name, rows, tracker);
  };
  // Only the metadata says whether `findOneAndUpdate` inserted. The driver of Mongoose 7 gives it unless told not to.
  const hasMetadata = call.options.includeResultMetadata ?? !isAtLeast(line.connection.base.version, '8');
  const addsMetadata = call.method.startsWith('findOneAnd') && !hasMetadata;
  const args = addsMetadata
    ? [...call.args.slice(0, 2), { ...call.options, includeResultMetadata: true }]
    : [...call.args];
  let result: Values | null;
  try {
    result = (await proceed(args)) as Values | null;
  } catch (error) {
    await hold(outcomeOfError(call, error), false);
    throw error;
  }
  await hold(outcomeOf(call, result ?? {}), true);
  return addsMetadata ? (result?.value ?? null) : result;
}
