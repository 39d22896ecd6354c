/** What the tests that hold for every engine need of each: a database with a list of `notes`, and the server's databases. */

import {
  freshMongoUri,
  freshMysqlUrl,
  freshPostgresUrl,
  withMongo,
  withMysql,
  withPostgres,
} from '../../../e2e/servers/index.js';

const postgres = {
  fresh: freshPostgresUrl,
  query: (url, text) => withPostgres(url, async (client) => (await client.query(text)).rows),
};
const mysql = {
  fresh: freshMysqlUrl,
  query: (url, text) => withMysql(url, async (connection) => (await connection.query(text))[0]),
};

export const withName = (url, name) => Object.assign(new URL(url), { pathname: encodeURIComponent(name) }).href;

function sqlEngine({ query, fresh }, { key, server, list, quote }) {
  const seed = `create table notes (id ${key} primary key, body text); insert into notes (body) values ('seed')`;
  const run = (text) => query(process.env[server], text);
  return {
    query,
    async source(statements = seed) {
      const url = await fresh();
      await query(url, statements);
      return url;
    },
    async create(name) {
      await run(`create database ${quote}${name}${quote}`);
      await query(withName(process.env[server], name), seed);
    },
    drop: (name) => run(`drop database ${quote}${name}${quote}${key === 'serial' ? ' with (force)' : ''}`),
    add: (url, body) => query(url, `insert into notes (body) values ('${body}')`),
    notes: async (url) => (await query(url, 'select body from notes order by id')).map(({ body }) => body),
    databases: async () => (await run(list)).map(({ name }) => name),
  };
}

const addNote = (url, body) => withMongo(url, (db) => db.collection('notes').insertOne({ body }));
const mongoUri = (name) => withName(freshMongoUri(), name);

export const ENGINES = {
  PostgreSQL: sqlEngine(postgres, {
    key: 'serial',
    server: 'E2E_POSTGRES_SERVER',
    list: 'select datname as name from pg_database',
    quote: '"',
  }),
  MySQL: sqlEngine(mysql, {
    key: 'int auto_increment',
    server: 'E2E_MYSQL_SERVER',
    list: 'select schema_name as name from information_schema.schemata',
    quote: '`',
  }),
  MongoDB: {
    async source() {
      const uri = freshMongoUri();
      await addNote(uri, 'seed');
      return uri;
    },
    create: (name) => addNote(mongoUri(name), 'seed'),
    drop: (name) => withMongo(mongoUri(name), (db) => db.dropDatabase()),
    add: addNote,
    notes: (url) =>
      withMongo(url, (db) =>
        db
          .collection('notes')
          .find()
          .map(({ body }) => body)
          .toArray(),
      ),
    databases: () =>
      withMongo(freshMongoUri(), async (db) =>
        (await db.admin().listDatabases({ nameOnly: true })).databases.map(({ name }) => name),
      ),
  },
};

/** The databases whose names begin with the source's, other than itself and MongoDB's notes unless `all`. */
export async function madeFrom(engine, source, { all = false } = {}) {
  const prefix = `${new URL(source).pathname.slice(1)}_`;
  return (await engine.databases())
    .filter((name) => name.startsWith(prefix) && (all || !name.includes('_note_')))
    .sort();
}
