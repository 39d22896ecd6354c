import { cached, FixturesmithError, kindOf, shared, type Table, unlessThrown, type Watcher } from '@fixturesmith/core';
import { type Connection, checkLibrary, isModel, type Model } from '../internals.ts';
import { databaseOf, type MongoDatabase } from './database.ts';
import { ModelTable } from './model-table.ts';
import { ConnectionWatch } from './watch/watch.ts';

export { markDrawnKey, markFreshKey } from './write/entries.ts';
export { skipHooks } from './write/traits.ts';

const tables = shared('mongoose.tables', () => new WeakMap<object, Table>());

/** The table of a Mongoose model. Its `insert` takes unsaved documents. */
export function tableOf(model: object): Table {
  return cached(tables, model, () => {
    checkLibrary((model as Model).base);
    return new ModelTable(model as Model);
  });
}

/** Any Mongoose connection. It is described by its shape, so that those of every supported version fit. */
interface AnyConnection {
  useDb(name: string): unknown;
}

function databaseFrom(given: unknown): MongoDatabase {
  if (typeof (given as AnyConnection | undefined)?.useDb !== 'function') {
    throw new FixturesmithError(
      `watchConnection needs a Mongoose connection, but got ${isModel(given) ? 'a model' : kindOf(given)}.\n` +
        'Pass mongoose.connection, what mongoose.createConnection() returned, or a function that returns one.',
    );
  }
  checkLibrary((given as Connection).base);
  return databaseOf(given as Connection);
}

/**
 * Hands whatever this process inserts into the connection's database to the running test, which deletes it at the
 * end: rows from request handlers, save hooks and upserts alike. The connection need not be open yet. For one that
 * exists only at run time, pass a function that returns it.
 *
 * @example
 * const test = base.extend(factoryFixtures(factories, { watch: [watchConnection(mongoose.connection)] }));
 */
export function watchConnection(connection: AnyConnection | (() => AnyConnection | null | undefined)): Watcher {
  if (typeof connection !== 'function' || isModel(connection)) {
    return new ConnectionWatch(databaseFrom(connection)) as unknown as Watcher;
  }
  return new ConnectionWatch(undefined, () => {
    // A suite's scope opens before the hook that makes the application, when the function has nothing to read.
    const found = unlessThrown(connection);
    return found ? databaseFrom(found) : undefined;
  }) as unknown as Watcher;
}
