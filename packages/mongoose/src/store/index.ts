import { cached, type Database, type Row, type Table, type Watch, type Watcher } from '@fixturesmith/core';
import type { Connection, Document, Model } from 'mongoose';

const fresh = new WeakSet<object>();
const tables = new WeakMap<object, Table>();
const databases = new WeakMap<object, Database>();

export function markFreshKey(doc: object): void {
  fresh.add(doc);
}

function tableIn(connection: Connection, name: string): Table {
  return {
    name,
    database: cached(databases, connection, () => ({
      connected: () => connection.readyState === 1,
      identify: async () => {
        await connection.asPromise();
        return `${connection.host}:${connection.port}/${connection.name}`;
      },
      table: (other) => tableIn(connection, other),
    })),
    async insert(inputs, tracker) {
      for (const [index, doc] of (inputs as Document[]).entries()) {
        const row: Row = { key: String(doc._id), native: doc._id, index };
        if (fresh.has(doc)) tracker.track([row]);
        await doc.save();
        if (!fresh.has(doc)) tracker.track([{ key: undefined, native: doc._id, index }]);
      }
      return inputs;
    },
    async remove(rows) {
      const ids = rows.map((row) => row.native ?? new connection.base.Types.ObjectId(String(row.key)));
      await connection.collection(name).deleteMany({ _id: { $in: ids as never[] } });
      return [];
    },
  };
}

export function tableOf(model: Model<object>): Table {
  return cached(tables, model, () => tableIn(model.db, model.collection.name));
}

export function watchConnection(connection: Connection): Watcher {
  const watch: Watch = {
    target: connection,
    start() {
      throw new Error('watchConnection is not available in this build.');
    },
    settled: async () => {},
  };
  return watch as unknown as Watcher;
}
