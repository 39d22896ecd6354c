import type { Copy } from '../base/engine.ts';
import { notOurs } from '../base/problems.ts';
import { claim, dropDatabase, noteOf } from './databases.ts';
import type { Bson, Client, Db } from './driver.ts';
import { drop, readLayout } from './layout.ts';
import { clone, restoreSnapshot, type Snapshot, takeSnapshot } from './snapshot.ts';
import { surveyor } from './survey.ts';
import { abortTransactions } from './transactions.ts';

/** Any write makes a MongoDB database, so one that comes after close() brings a part of the last copy back. */
async function clearTheWay(db: Db, isAgain: boolean): Promise<void> {
  for (const [name, { type }] of await readLayout(db)) {
    if (type === 'view' || !(await db.collection(name).findOne({}))) continue;
    if (!isAgain) throw notOurs(db.databaseName);
    await drop(db, name);
  }
}

export async function makeCopy(
  bson: Bson,
  client: Client,
  source: string,
  name: string,
  isAgain: boolean,
): Promise<Copy> {
  async function cloneInto(from: string, to: string): Promise<void> {
    await claim(client, to);
    try {
      await clone(bson, client.db(from), client.db(to));
    } catch (error) {
      await dropDatabase(client, to).catch(() => {});
      throw error;
    }
  }

  const db = client.db(name);
  await clearTheWay(db, isAgain);
  await cloneInto(source, name);
  const survey = surveyor(bson, client, db);
  let last: Snapshot = new Map();
  return {
    async mark() {
      const snapshot = await takeSnapshot(bson, db, await survey(), last);
      last = snapshot;
      return async (force) => {
        if (force) await abortTransactions(client, name);
        await restoreSnapshot(bson, db, await survey(), snapshot);
        last = snapshot;
      };
    },
    keep: (kept) => cloneInto(name, kept),
    async drop() {
      try {
        if (!(await noteOf(client, name))) throw notOurs(name);
        await dropDatabase(client, name);
      } finally {
        await client.close();
      }
    },
  };
}
