// A database with rows that are not ours, and counts taken from outside.
import { isDeepStrictEqual } from 'node:util';
import { freshMongoUri, withMongo } from '../servers/index.js';

const COLLECTIONS = ['teams', 'users', 'posts'];

async function readRows(db) {
  const lists = await Promise.all(COLLECTIONS.map((name) => db.collection(name).find().toArray()));
  return new Map(lists.flat().map((row) => [String(row._id), row]));
}

/** `check()` gives `left`, the number of other rows by label, and `harmed`, the bystanders that changed or went. */
export async function sharedDatabase(uri = freshMongoUri()) {
  const bystanders = new Map();
  const addBystanders = (name) =>
    withMongo(uri, async (db) => {
      const add = async (collection, fields) => {
        const row = { label: 'bystander', ...fields };
        await db.collection(collection).insertOne(row);
        bystanders.set(String(row._id), row);
        return row._id;
      };
      const team = await add('teams', { name });
      await add('posts', { author: await add('users', { email: `${name}@example.com`, team }) });
    });
  await addBystanders('bystander');

  async function check() {
    const rows = await withMongo(uri, readRows);
    const left = {};
    for (const [key, { label }] of rows) if (!bystanders.has(key)) left[label] = (left[label] ?? 0) + 1;
    return {
      left,
      harmed: [...bystanders.keys()].filter((key) => !isDeepStrictEqual(bystanders.get(key), rows.get(key))),
    };
  }
  return { uri, bystanders, addBystanders, check };
}

export const CLEAN = { left: {}, harmed: [] };
