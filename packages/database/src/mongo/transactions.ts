import { codeOf, PATIENCE } from '../base/problems.ts';
import type { Client, Db } from './driver.ts';

const [LOCK_TIMEOUT, TIME_LIMIT] = [24, 50];

export const isBlocked = (error: unknown): boolean => codeOf(error) === TIME_LIMIT || codeOf(error) === LOCK_TIMEOUT;

/** An answer of the server's, as opposed to a lost connection. */
export const isRefusal = (error: unknown): boolean => typeof codeOf(error) === 'number' && !isBlocked(error);

/** `dbHash` needs the database to itself, even when it has nothing to hash. */
export function hasTransaction(db: Db): Promise<boolean> {
  return db
    .command({ dbHash: 1, collections: ['fixturesmith.none'], maxTimeMS: PATIENCE / 4 })
    .then(() => false, isBlocked);
}

interface Open {
  readonly lsid: { readonly id: { toString(encoding: string): string } };
}

const digitsOf = (text: string) => text.replaceAll('-', '').toLowerCase();

/** Aborts the transactions that hold a lock on a database, if the account may see them. Their connections stay. */
export async function abortTransactions(client: Client, name: string): Promise<void> {
  const admin = client.db('admin');
  try {
    const { lockInfo } = await admin.command<{ lockInfo: { resourceId: string; granted: unknown }[] }>({ lockInfo: 1 });
    const holders = digitsOf(JSON.stringify(lockInfo.filter(({ resourceId }) => resourceId.includes(name))));
    const open = await admin
      .aggregate<Open>([{ $currentOp: {} }, { $match: { transaction: { $exists: true } } }])
      .toArray();
    const killSessions = open
      .map(({ lsid }) => lsid)
      .filter(({ id }) => holders.includes(digitsOf(id.toString('hex'))));
    // An empty list would mean all of the account's sessions.
    if (killSessions.length > 0) await admin.command({ killSessions });
  } catch (error) {
    if (!isRefusal(error)) throw error;
  }
}
