/**
 * Whose a database is, and whether its run lives. The proof is a note in a database of its own, where the application
 * neither sees it nor drops it. It is written before the copy, and removed after it.
 */

import { clock } from '@fixturesmith/core';
import { renamed } from '../base/names.ts';
import { openTransaction } from '../base/problems.ts';
import type { Client, Document } from './driver.ts';
import { abortTransactions, hasTransaction, isRefusal } from './transactions.ts';

const VERSION = 1;

/** Where a server cannot say who is connected, a copy counts as live for this long, in milliseconds. */
const LONGEST_RUN = 86_400_000;

const notesOf = (client: Client, name: string) => client.db(renamed(name, 'note')).collection('fixturesmith');

export function noteOf(client: Client, name: string): Promise<Document | null> {
  return notesOf(client, name).findOne({ _id: name, version: VERSION });
}

async function whoAmI(client: Client): Promise<string> {
  const status = await client
    .db('admin')
    .command<{ authInfo: { authenticatedUsers: unknown } }>({ connectionStatus: 1 });
  return JSON.stringify(status.authInfo.authenticatedUsers);
}

export async function claim(client: Client, name: string): Promise<void> {
  const note = { version: VERSION, account: await whoAmI(client), made: clock.date() };
  await notesOf(client, name).replaceOne({ _id: name }, note, { upsert: true });
}

/** A live run has a connection that bears its copy's name. Any account may list its own connections. */
export async function isLive(client: Client, name: string, { account, made }: Document): Promise<boolean> {
  const admin = client.db('admin');
  // One router of a cluster does not know another's connections.
  if ((await admin.command({ isMaster: 1 })).msg !== 'isdbgrid') {
    const $currentOp = { idleConnections: true, allUsers: account !== (await whoAmI(client)) };
    try {
      return (
        (await admin.aggregate([{ $currentOp }, { $match: { appName: name } }, { $limit: 1 }]).toArray()).length > 0
      );
    } catch (error) {
      if (!isRefusal(error)) throw error;
    }
  }
  return clock.date() - Number(made) < LONGEST_RUN;
}

/** Only for a database that has its note. */
export async function dropDatabase(client: Client, name: string): Promise<void> {
  const db = client.db(name);
  if (await hasTransaction(db)) {
    await abortTransactions(client, name);
    if (await hasTransaction(db)) throw openTransaction(undefined, '', 'dropped');
  }
  await db.command({ dropDatabase: 1 });
  await client.db(renamed(name, 'note')).command({ dropDatabase: 1 });
}
