import {
  Binary,
  BSONRegExp,
  BSONSymbol,
  Code,
  Decimal128,
  Double,
  Long,
  MaxKey,
  MinKey,
  ObjectId,
  Timestamp,
  UUID,
} from 'mongodb';
import { expect, onTestFinished, test } from 'vitest';
import { freshMongoUri, startMongo, withMongo } from '../../../../e2e/servers/index.js';
import { privateDatabase } from '../../src/index.ts';
import { checkExactness, copyOf, nameOf } from '../support.js';
import { dbOf, dump } from './support.js';

const upTo = (count, make) => Array.from({ length: count }, (_, at) => make(at + 1));

const KINDS = {
  ...{ double: new Double(1), zero: new Double(-0), nan: Number.NaN, long: Long.fromInt(1), huge: Long.MAX_VALUE },
  ...{ decimal: new Decimal128('1.10'), text: 'a\0😀', none: null, yes: true, id: new ObjectId(), uuid: new UUID() },
  ...{
    bytes: new Binary(Buffer.from('ab'), 128),
    old: new Binary(Buffer.from('ab'), 2),
    stamp: new Timestamp({ t: 1, i: 2 }),
  },
  ...{
    pattern: new BSONRegExp('(?i)a', 'sx'),
    code: new Code('f'),
    scoped: new Code('f', { a: 1 }),
    symbol: new BSONSymbol('s'),
  },
  ...{
    min: new MinKey(),
    max: new MaxKey(),
    date: new Date(-1),
    list: [1, [new Double(2)], {}],
    'dot.ted': { $dollar: 1 },
  },
};
const AWKWARD = {
  years: new Map([
    ['b', 1],
    ['2024', 2],
    ['2023', 3],
  ]),
  link: new Map([
    ['$ref', 'other.users'],
    ['$id', 1],
  ]),
  far: Object.assign(new Date(0), { getTime: () => 9e15 }),
};

async function seed(db) {
  await db.createCollection('users', { collation: { locale: 'en', strength: 2 } });
  await db.collection('users').createIndexes([
    { key: { email: 1 }, unique: true },
    { key: { name: 1 }, collation: { locale: 'simple' }, partialFilterExpression: { age: { $gt: 1 } } },
    { key: { seen: 1 }, expireAfterSeconds: 9e8 },
  ]);
  await db.collection('users').insertMany(upTo(6, (n) => ({ _id: n, email: `u${n}`, age: n })));
  const ids = [null, 'text', { a: 1 }, new Double(1.5), new ObjectId(), new Date(5)];
  await db.collection('kinds').insertMany(
    ids.map((_id, at) => ({ _id, n: at, ...KINDS, ...(at % 2 && AWKWARD) })),
    { forceServerObjectId: true },
  );
  await db.collection('checked').insertMany(upTo(5, (n) => ({ n })));
  await db.command({ collMod: 'checked', validator: { $jsonSchema: { required: ['name'] } } });
  await db.collection('checked').createIndex({ name: 'text' });
  await db.createCollection('empty');
  await db.createCollection('ring', { capped: true, size: 4096, max: 3 });
  await db.collection('ring').insertMany(upTo(3, (n) => ({ n })));
  await db.createCollection('clustered', { clusteredIndex: { key: { _id: 1 }, unique: true } });
  await db.createCollection('readings', { timeseries: { timeField: 'at', metaField: 'of' } });
  await db.collection('readings').insertMany(upTo(3, (n) => ({ at: new Date(n), of: 'a', n })));
  await db.createCollection('adults', { viewOn: 'users', pipeline: [{ $match: { age: { $gt: 2 } } }] });
}

let instant = 10;
const WRITES = {
  insert: (db, n) => db.collection('users').insertMany(upTo(n, () => ({ email: String(new ObjectId()) }))),
  update: (db, n) => db.collection('users').updateMany({ age: { $lte: n } }, { $inc: { age: 1 } }),
  retype: (db, n) => db.collection('kinds').updateOne({ n }, { $set: { double: 1, long: 1 } }),
  remove: (db, n) => db.collection('users').deleteOne({ _id: n }),
  removeKinds: (db, n) => db.collection('kinds').deleteMany({ n: { $lt: n } }),
  upsert: (db, n) => db.collection('clustered').updateOne({ _id: n }, { $inc: { n } }, { upsert: true }),
  swap: (db, n) =>
    db.collection('users').bulkWrite(
      [
        [n, 'x'],
        [n + 1, `u${n}`],
        [n, `u${n + 1}`],
      ].map(([_id, email]) => ({ updateOne: { filter: { _id }, update: { $set: { email } } } })),
    ),
  reorder: async (db, n) => db.collection('users').insertOne(await db.collection('users').findOneAndDelete({ _id: n })),
  invalid: (db, n) => db.collection('checked').deleteOne({ n }),
  mend: (db, n) => db.collection('checked').updateOne({ n }, { $set: { name: 'a' } }),
  capped: (db, n) => db.collection('ring').insertOne({ n }),
  series: (db, n) => db.collection('readings').insertOne({ at: new Date(instant++), of: 'a', n }),
  newCollection: (db, n) => db.collection(`new${n}`).insertOne({}),
  dropCollection: (db, n) => db.dropCollection(['empty', 'users', 'checked', 'adults', 'kinds'][n - 1]),
  rename: (db) => db.renameCollection('kinds', 'empty', { dropTarget: true }),
  newIndex: (db) => db.collection('checked').createIndex({ n: 1 }, { unique: true }),
  dropIndex: (db) => db.collection('users').dropIndex('email_1'),
  expiry: (db, n) => db.command({ collMod: 'users', index: { name: 'seen_1', expireAfterSeconds: n } }),
  validator: (db, n) => db.command({ collMod: 'empty', validator: { n } }),
  view: (db, n) => db.command({ collMod: 'adults', viewOn: 'users', pipeline: [{ $limit: n }] }),
};

async function checkOn(source, { rounds, seed: start, more }) {
  await withMongo(source, seed);
  const original = await withMongo(source, dump);
  const database = await copyOf(source);
  const dbs = await Promise.all([0, 1, 2].map(() => dbOf(database.url)));
  expect(await dump(dbs[0])).toEqual(original);
  const writes = Object.fromEntries(
    Object.entries({ ...WRITES, ...more }).map(([name, write]) => [name, (n, at) => write(dbs[at], n)]),
  );
  await checkExactness({ database, dump: () => dump(dbs[0]), writes, rounds, seed: start });
  const restore = await database.mark();
  await dbs[0].dropDatabase();
  await restore();
  expect([await dump(dbs[0]), await withMongo(source, dump)]).toEqual([original, original]);
  return { database, db: dbs[0] };
}

test('on a standalone server, a restore gives the dump of its mark', () =>
  checkOn(freshMongoUri(), { rounds: 40, seed: 1 }));

test('on a replica set too, where a transaction left open is reported and then aborted', async () => {
  const server = await startMongo({ replicaSet: true });
  onTestFinished(server.close);
  const transaction = (db, n) =>
    db.client.withSession(async (session) => {
      session.startTransaction();
      await db.collection('users').deleteMany({}, { session });
      await (n > 2 ? session.commitTransaction() : session.abortTransaction());
    });
  const { database, db } = await checkOn(server.uri, { rounds: 24, seed: 2, more: { transaction } });

  const [before, restore] = [await dump(db), await database.mark()];
  const leaveOpen = () => {
    const session = db.client.startSession();
    session.startTransaction();
    return db.collection('users').deleteMany({}, { session });
  };
  await db.collection('empty').insertOne({});
  await leaveOpen();
  await expect(restore()).rejects.toThrow(/a transaction is still open.*\nCommit it/);
  await restore();
  expect(await dump(db)).toEqual(before);
  await leaveOpen();
  await database.close();
  expect(JSON.stringify(await db.admin().listDatabases())).not.toMatch(/_copy_|_note_/);
});

test('where the server refuses the quick commands, it is as exact', async () => {
  const server = await startMongo();
  onTestFinished(server.close);
  const data = { failCommands: ['dbHash', 'aggregate'], errorCode: 13 };
  await withMongo(server.uri, (db) =>
    db.admin().command({ configureFailPoint: 'failCommand', mode: 'alwaysOn', data }),
  );
  await checkOn(server.uri, { rounds: 24, seed: 3 });
});

test('in a long collection, only the documents that differ are written', async () => {
  const source = freshMongoUri();
  await withMongo(source, (db) => db.collection('rows').insertMany(upTo(300, (n) => ({ _id: n }))));
  const database = await copyOf(source);
  const rows = (await dbOf(database.url)).collection('rows');
  const restore = await database.mark();
  await rows.bulkWrite([
    { deleteOne: { filter: { _id: 1 } } },
    { updateOne: { filter: { _id: 2 }, update: { $set: { a: 1 } } } },
    { insertOne: { document: {} } },
  ]);
  await restore();
  expect(await rows.find().toArray()).toEqual([...upTo(299, (n) => ({ _id: n + 1 })), { _id: 1 }]);
});

test('collections and indexes that the application made before open() stay', async () => {
  const source = freshMongoUri();
  await withMongo(source, async (db) => {
    await db.createCollection('checked', { validator: { n: 1 } });
    await db.collection('checked').insertOne({ _id: 1, n: 1 });
  });
  const db = await dbOf(privateDatabase(source).url);
  for (const name of ['checked', 'early']) await db.collection(name).createIndex({ n: 1 });
  const database = await copyOf(source);
  const indexes = [expect.anything(), expect.objectContaining({ name: 'n_1' })];
  expect(await dump(db)).toMatchObject({
    checked: { options: { validator: { n: 1 } }, indexes, documents: [expect.anything()] },
    early: { indexes },
  });

  await database.close();
  await db.collection('late').insertOne({});
  await database.open();
  expect(Object.keys(await dump(db))).toEqual(['checked']);
  expect(db.databaseName).toBe(nameOf(database.url));
});
