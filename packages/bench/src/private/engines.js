/** For each engine: a seeded source, and on a connection the five writes, the usual reset, and a reading of the state. */

import { createConnection } from 'mysql2/promise';
import pg from 'pg';
import {
  freshMongoUri,
  freshMysqlUrl,
  freshPostgresUrl,
  withMongo,
  withMysql,
  withPostgres,
} from '../../../../e2e/servers/index.js';
import { createTables, FIVE_WRITES, insertSeeds, SEEDED, seedRows, TABLES, TRUNCATE_POSTGRES } from './schema.js';

const STATE = TABLES.map(
  (table) => `select count(*) as count, sum(id) as ids, sum(amount) as amounts from ${table}`,
).join(' union all ');

async function writeFive(connection) {
  for (const statement of FIVE_WRITES) await connection.query(statement);
}

export const postgres = {
  usual: 'truncating and seeding',
  async source(perTable) {
    const url = await freshPostgresUrl();
    await withPostgres(url, (client) => client.query(`${createTables('serial')}; ${insertSeeds(perTable)}; analyze`));
    return url;
  },
  async connect(url, perTable) {
    const client = new pg.Client(url);
    await client.connect();
    const reset = `${TRUNCATE_POSTGRES}; ${insertSeeds(perTable)}`;
    return {
      write: () => writeFive(client),
      reset: () => client.query(reset),
      state: async () => (await client.query(STATE)).rows,
      end: () => client.end(),
    };
  },
};

export const mysql = {
  usual: 'truncating and seeding',
  async source(perTable) {
    const url = await freshMysqlUrl();
    await withMysql(url, (connection) =>
      connection.query(`${createTables('int auto_increment')}; ${insertSeeds(perTable)}`),
    );
    return url;
  },
  async connect(uri, perTable) {
    const connection = await createConnection({ uri, multipleStatements: true });
    const truncate = TABLES.map((table) => `truncate ${table}`).join(';');
    const reset = `set foreign_key_checks = 0; ${truncate}; set foreign_key_checks = 1; ${insertSeeds(perTable)}`;
    return {
      write: () => writeFive(connection),
      reset: () => connection.query(reset),
      state: async () => (await connection.query(STATE))[0],
      end: () => connection.end(),
    };
  },
};

const seedMongo = (db, perTable) =>
  Promise.all(
    SEEDED.map((name) =>
      db.collection(name).insertMany(seedRows(perTable).map((row, at) => ({ _id: at + 1, ...row }))),
    ),
  );

export const mongo = {
  usual: '`deleteMany` and seeding',
  async source(perTable) {
    const uri = freshMongoUri();
    await withMongo(uri, async (db) => {
      for (const name of TABLES) await db.collection(name).createIndex({ name: 1 }, { unique: true });
      await seedMongo(db, perTable);
    });
    return uri;
  },
  async connect(uri, perTable) {
    const { default: mongoose } = await import('mongoose');
    const client = await mongoose.mongo.MongoClient.connect(uri);
    const db = client.db();
    return {
      async write() {
        for (const name of ['t0', 't20', 't30']) await db.collection(name).insertOne({ name: 'new' });
        await db.collection('t1').updateOne({ _id: 2 }, { $set: { amount: -1 } });
        await db.collection('t10').deleteOne({ _id: 3 });
      },
      async reset() {
        await Promise.all(TABLES.map((name) => db.collection(name).deleteMany({})));
        await seedMongo(db, perTable);
      },
      state: () => Promise.all(TABLES.map((name) => db.collection(name).find().sort('_id').toArray())),
      end: () => client.close(),
    };
  },
};
