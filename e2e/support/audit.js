import { isDeepStrictEqual } from 'node:util';
import { withMongo } from '../servers/index.js';

async function readRows(db) {
  const rows = new Map();
  for (const collection of await db.collections()) {
    const name = collection.collectionName;
    if (name.startsWith('system.')) continue;
    for await (const row of collection.find()) rows.set(`${name} ${row._id}`, row);
  }
  return rows;
}

/** False where the server or the user's role allows no profiler. */
async function startProfiler(db) {
  try {
    await db.createCollection('system.profile', { capped: true, size: 2 ** 26 });
    await db.command({ profile: 2 });
    return true;
  } catch {
    return false;
  }
}

async function countWrites(db) {
  const sums = { _id: null, created: { $sum: '$ninserted' }, deleted: { $sum: '$ndeleted' } };
  const [{ created = 0, deleted = 0 } = {}] = await db
    .collection('system.profile')
    .aggregate([{ $group: sums }])
    .toArray();
  await db.command({ profile: 0 });
  return { created, deleted };
}

async function listCopies(db) {
  const { databases } = await db.admin().listDatabases({ nameOnly: true, authorizedDatabases: true });
  return databases.map(({ name }) => name).filter((name) => name.startsWith(`${db.databaseName}_`));
}

/**
 * Watches a database from outside while `work` runs; nothing here is the library's own account. `created` and `deleted`
 * come from the server's profiler. `left` names the new rows that remain, and `harmed` the earlier rows that were
 * changed or deleted. `copies` names the private databases that remain.
 */
export function audit(uri, work) {
  return withMongo(uri, async (db) => {
    const before = await readRows(db);
    const profiled = await startProfiler(db);
    const result = await work();
    const after = await readRows(db);
    return {
      ...result,
      ...(profiled && (await countWrites(db))),
      copies: await listCopies(db),
      bystanders: before.size,
      left: [...after.keys()].filter((key) => !before.has(key)),
      harmed: [...before.keys()].filter((key) => !isDeepStrictEqual(before.get(key), after.get(key))),
    };
  });
}
