/** Finding out, in few round trips, what in a database may have changed. */

import { realProcess } from '@fixturesmith/node';
import { openTransaction, PATIENCE } from '../base/problems.ts';
import { readAll } from './documents.ts';
import { type Bson, Bytes, type Client, type Db } from './driver.ts';
import { type Definition, type Layout, readLayout } from './layout.ts';
import { hasTransaction, isBlocked, isRefusal } from './transactions.ts';

export interface Found {
  readonly definition: Definition;
  /** Of its documents. */
  readonly hash: string;
}

const DEFINING = ['name', 'viewOn', 'pipeline', 'collation', 'md.options', 'md.indexes.spec', 'md.indexes.ready'];

/**
 * Two commands make it quick: `dbHash` for the documents and `$listCatalog` for the layout. Where a server or an account
 * refuses one, the same is read collection by collection.
 */
export function surveyor(bson: Bson, client: Client, db: Db): () => Promise<Map<string, Found>> {
  let known: { stamp: Buffer | undefined; layout: Layout } | undefined;
  const refused = new Set<() => unknown>();

  async function unlessRefused<T>(ask: () => Promise<T>): Promise<T | undefined> {
    try {
      return refused.has(ask) ? undefined : await ask();
    } catch (error) {
      if (!isRefusal(error)) throw error;
      refused.add(ask);
      return undefined;
    }
  }

  async function readStamp(): Promise<Buffer> {
    const $project = Object.fromEntries(DEFINING.map((path) => [path, 1]));
    const pipeline = [{ $listCatalog: {} }, { $match: { db: db.databaseName } }, { $project }];
    return Bytes.concat(
      await client.db('admin').aggregate<Uint8Array>(pipeline, { raw: true, batchSize: 100_000 }).toArray(),
    );
  }

  async function currentLayout(): Promise<Layout> {
    const stamp = await unlessRefused(readStamp);
    if (!stamp || !known?.stamp?.equals(stamp)) known = { stamp, layout: await readLayout(db) };
    return known.layout;
  }

  /** Time runs out behind an open transaction, and also in a large database. */
  async function readHashes(): Promise<Record<string, string>> {
    const ask = (limit: object) => db.command<{ collections: Record<string, string> }>({ dbHash: 1, ...limit });
    const answer = await ask({ maxTimeMS: PATIENCE }).catch(async (error) => {
      if (!isBlocked(error)) throw error;
      if (await hasTransaction(db)) throw openTransaction(error);
      return ask({});
    });
    return answer.collections;
  }

  async function hashHere(name: string, definition: Definition): Promise<string> {
    const hash = realProcess.getBuiltinModule('node:crypto').createHash('sha256');
    for (const bytes of await readAll({ bson, db, name, definition })) hash.update(bytes);
    return hash.digest('hex');
  }

  return async () => {
    const [layout, hashes] = await Promise.all([currentLayout(), unlessRefused(readHashes)]);
    const find = async ([name, definition]: [string, Definition]): Promise<[string, Found]> => {
      const theirs =
        hashes && Object.hasOwn(hashes, name) && definition.type === 'collection' ? hashes[name] : undefined;
      return [name, { definition, hash: theirs ?? (await hashHere(name, definition)) }];
    };
    return new Map(await Promise.all([...layout].map(find)));
  };
}
