/** What a server says of itself and of its collections. */

import { digest, FixturesmithError } from '@fixturesmith/core';
import type { mongo } from 'mongoose';
import type { Db } from '../../internals.ts';

/** Whatever the application's settings, we read the newest data. */
export const NEWEST = { readPreference: 'primary', readConcern: { level: 'local' }, raw: false } as mongo.DbOptions;

export interface Listing {
  /** It survives a rename, and not a drop. A view and a time series have none. */
  readonly uuid: string;
  readonly type: 'collection' | 'capped' | 'view' | 'timeseries';
}

export type Catalogue = ReadonlyMap<string, Listing>;

export interface Server {
  /** Changes when the server restarts. */
  readonly boot: string;
  /** Each member of a replica set numbers rows for itself. */
  readonly member: string;
  /** False behind mongos, where numbers come from several shards. */
  readonly numbersRows: boolean;
}

/** All collections, or one. */
export async function catalogueOf(db: Db, name?: string): Promise<Catalogue> {
  const list = await db.listCollections(name ? { name } : {}, { nameOnly: false }).toArray();
  return new Map(
    list.map(({ name, type = 'collection', options, info }) => [
      name,
      { uuid: String(info?.uuid?.toString('hex') ?? ''), type: options?.capped ? 'capped' : type } as Listing,
    ]),
  );
}

export async function serverOf(db: Db): Promise<Server> {
  const { topologyVersion, me, msg } = await db.command({ hello: 1 });
  return { boot: String(topologyVersion?.processId ?? ''), member: digest(me ?? ''), numbersRows: msg !== 'isdbgrid' };
}

export function refuseView(name: string, listing: Listing | undefined): void {
  if (listing?.type !== 'view') return;
  throw new FixturesmithError(
    `"${name}" is a view, from which nothing can be deleted.\nUse the factory of the collection that it shows.`,
  );
}
