import { cached, FixturesmithError, kindOf, shared, type Table, type Watcher } from '@fixturesmith/core';
import type { Connection as MongooseConnection } from 'mongoose';
import type { Connection, Model } from '../internals.ts';
import { databaseOf } from './database.ts';
import { ModelTable } from './model-table.ts';
import { ConnectionWatch } from './watch/watch.ts';

export { markFreshKey } from './write/entries.ts';

const tables = shared('mongoose.tables', () => new WeakMap<object, Table>());

/** The table of a Mongoose model. Its `insert` takes unsaved documents. */
export function tableOf(model: object): Table {
  return cached(tables, model, () => new ModelTable(model as Model));
}

/**
 * Hands whatever this process inserts into the connection's database to the running test, which deletes it at the
 * end: rows from request handlers, save hooks and upserts alike. The connection need not be open yet.
 *
 * @example
 * const test = base.extend(factoryFixtures(factories, { watch: [watchConnection(mongoose.connection)] }));
 */
export function watchConnection(connection: MongooseConnection): Watcher {
  if (typeof connection?.useDb !== 'function') {
    throw new FixturesmithError(
      `watchConnection needs a Mongoose connection, but got ${kindOf(connection)}.\n` +
        'Pass mongoose.connection, or what mongoose.createConnection() returned.',
    );
  }
  return new ConnectionWatch(databaseOf(connection as unknown as Connection)) as unknown as Watcher;
}
