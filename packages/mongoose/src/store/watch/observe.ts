import { isAtLeast, isCopy, type Tracker, warn } from '@fixturesmith/core';
import type { Values } from '../../internals.ts';
import { type MongoRow, prove, UNPROVEN } from '../proof/proofs.ts';
import { keyOf } from '../server/keys.ts';
import type { Line } from '../server/line.ts';
import { transactionOf } from '../server/transactions.ts';
import { type Call, type Outcome, outcomeOfError, outcomeOfResult } from './outcomes.ts';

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
  const rowFor = (id: unknown): MongoRow => ({
    key: keyOf(id, site.driver),
    proof: UNPROVEN,
    native: id,
    site,
    transaction,
  });
  const hold = async ({ inserted, upserted, doubtful }: Outcome, isAnswered: boolean) => {
    const hasKey = ({ _id }: Values) => _id !== undefined && _id !== null;
    if (!inserted.every(hasKey)) {
      warn(
        `a watched insert into "${name}" left its _id to the server, so the row stays.\nTurn forceServerObjectId off in tests.`,
      );
    }
    const written = [
      ...inserted.filter(hasKey).map((values) => ({ row: rowFor(values._id), values })),
      ...upserted.map((id) => ({ row: rowFor(id) })),
    ];
    const unsure = doubtful.filter(hasKey).map(({ _id }) => ({ ...rowFor(_id), mayBeLate: isAnswered }));
    if (written.length + unsure.length === 0) return;
    let isHeld = false;
    const proving = prove(site, name, written, (rows) => isHeld && tracker.track(rows));
    // The ledger journals at once only if it need not wait for the identity.
    await Promise.allSettled([proving, line.connected() && line.identify()]);
    tracker.track([...written.map(({ row }) => row), ...unsure]);
    isHeld = true;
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
  await hold(outcomeOfResult(call, result ?? {}), true);
  return addsMetadata ? (result?.value ?? null) : result;
}
