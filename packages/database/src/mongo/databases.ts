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

/** The names of the connected applications, or `undefined` if the server hides idle connections from this account. */
async function appNames(client: Client, allUsers: boolean): Promise<unknown[] | undefined> {
  const $currentOp = { idleConnections: true, idleSessions: false, allUsers };
  const found = await client
    .db('admin')
    .aggregate([{ $currentOp }, { $project: { appName: 1, active: 1 } }])
    .toArray()
    .catch((error) => (isRefusal(error) ? [] : Promise.reject(error)));
  return found.some(({ active }) => !active) ? found.map(({ appName }) => appName) : undefined;
}

/** A live run has a connection that bears its copy's name. MongoDB 8.0 shows an account its own idle ones; 8.3 does not. */
export async function isLive(client: Client, name: string, { account, made }: Document): Promise<boolean> {
  // Two commands at once take two connections, so this account has an idle one to be shown.
  const [{ msg }, me] = await Promise.all([client.db('admin').command({ isMaster: 1 }), whoAmI(client)]);
  // One router of a cluster does not know another's connections.
  if (msg !== 'isdbgrid') {
    const names = (await appNames(client, true)) ?? (account === me ? await appNames(client, false) : undefined);
    if (names) return names.includes(name);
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
