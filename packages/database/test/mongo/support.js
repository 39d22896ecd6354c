import { MongoClient } from 'mongodb';
import { onTestFinished } from 'vitest';

export async function dbOf(uri) {
  const client = await MongoClient.connect(uri);
  onTestFinished(() => client.close());
  return client.db();
}

/** Each collection's options, its indexes, and the bytes of its documents in their natural order. */
export async function dump(db) {
  const found = (await db.listCollections().toArray()).filter(({ name }) => !name.startsWith('system.'));
  const read = async ({ name, type, options }) => {
    if (type === 'view') return [name, { options }];
    const collection = db.collection(name);
    const isSeries = type === 'timeseries';
    const documents = await collection.find({}, { raw: !isSeries, ...(isSeries && { sort: 'at' }) }).toArray();
    return [
      name,
      {
        options,
        indexes: await collection.indexes(),
        documents: documents.map((each) => (isSeries ? each : Buffer.from(each).toString('latin1'))),
      },
    ];
  };
  return Object.fromEntries(await Promise.all(found.sort((a, b) => a.name.localeCompare(b.name)).map(read)));
}
