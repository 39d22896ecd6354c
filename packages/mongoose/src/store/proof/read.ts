/** Reads rows with their numbers, below every hook and plugin of Mongoose. */

import { messageOf } from '@fixturesmith/core';
import type { Db, Filter, Values } from '../../internals.ts';
import { type Catalogue, catalogueOf, type Listing, type Server, serverOf } from '../server/catalogue.ts';
import type { Site } from '../server/site.ts';
import type { Transaction } from '../server/transactions.ts';

export interface Stored {
  readonly values: Values;
  readonly position: number | null;
}

export type Survey = readonly [Catalogue, Server];

/** What one query found, with what is needed to prove each row. */
export interface Reading {
  readonly name: string;
  /** Absent if there is no such collection, or only inside a transaction. */
  readonly listing: Listing | undefined;
  readonly server: Server;
  readonly transaction: Transaction | undefined;
  readonly rows: readonly Stored[];
}

export function survey(db: Db, name?: string): Promise<Survey> {
  return Promise.all([catalogueOf(db, name), serverOf(db)]);
}

export function storedFrom({ $recordId, ...values }: Values): Stored {
  // A clustered collection gives the key itself, which proves nothing.
  const isNumber =
    typeof $recordId === 'number' || typeof $recordId === 'bigint' || Object($recordId)._bsontype === 'Long';
  return { values, position: isNumber ? Number(String($recordId)) : null };
}

/** `known` is a survey that was made before. */
export function read(
  site: Site,
  name: string,
  filter: Filter,
  transaction?: Transaction,
  known?: Survey,
): Promise<Reading> {
  return site.within(transaction, async (db, options) => {
    const find = (numbers: object) =>
      db
        .collection<Values>(name)
        .find(filter, { ...options, ...numbers })
        .toArray();
    // The strict API refuses the option, and an error would abort the user's transaction.
    const finding = find(options.session && site.client.options.serverApi?.strict ? {} : { showRecordId: true }).catch(
      // A view and a time series have no numbers.
      (error) => (/showRecordId.*aggregat/.test(messageOf(error)) ? find({}) : Promise.reject(error)),
    );
    const surveying = known ?? (options.session ? site.run((outside) => survey(outside, name)) : survey(db, name));
    const [found, [catalogue, server]] = await Promise.all([finding, surveying]);
    const rows = found.map((values) => storedFrom(server.numbersRows ? values : { ...values, $recordId: undefined }));
    return { name, listing: catalogue.get(name), server, transaction: options.session && transaction, rows };
  });
}
