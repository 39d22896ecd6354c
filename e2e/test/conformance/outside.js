/** A connection of the test's own, which plays the application and counts what is really stored. */
import { createRequire } from 'node:module';
import { overCamelColumns, snake } from './camel-columns.js';
import { closePglite, pgliteAt } from './pglite.js';

const require = createRequire(import.meta.url);

async function sqlClient({ dialect, driver, url }) {
  if (driver === 'pglite') {
    // Past the instance's own `query`, which logs the store's statements.
    const query = async (text, values) => {
      const db = pgliteAt(url);
      return (await Object.getPrototypeOf(db).query.call(db, text, values)).rows;
    };
    return { query, exec: (text) => pgliteAt(url).exec(text), close: () => closePglite(url) };
  }
  if (dialect === 'postgres') {
    const client = new (require('pg').Client)(url);
    await client.connect();
    const query = async (text, values) => (await client.query(text, values)).rows;
    return { query, exec: query, close: () => client.end() };
  }
  if (dialect === 'mysql') {
    const options = { uri: url, multipleStatements: true, supportBigNumbers: true };
    const client = await require('mysql2/promise').createConnection(options);
    await client.query("set sql_mode = concat(@@sql_mode, ',ANSI_QUOTES')");
    const exec = async (text, values) => (await client.query(text.replace(/\$\d+/g, '?'), values))[0];
    async function query(text, values) {
      const result = await exec(text.replace(/ returning .*/, ''), values);
      return Array.isArray(result) ? result : [{ id: result.insertId || values?.[0] }];
    }
    return { query, exec, close: () => client.end() };
  }
  const db = new (require('better-sqlite3'))(url);
  db.exec('pragma foreign_keys = on; pragma synchronous = off; pragma journal_mode = memory');
  return {
    query: async (text, values = []) => db.prepare(text.replace(/\$\d+/g, '?')).all(values),
    exec: async (text) => db.exec(text),
    close: () => db.close(),
  };
}

export async function outsideSql(place) {
  const direct = await sqlClient(place);
  const client = place.orm === 'drivers' ? overCamelColumns(direct, place.dialect) : direct;
  const { query } = client;
  return {
    ...client,
    rows: (table) => query(`select * from ${table} order by 1`),
    ids: async (table) => (await query(`select id from ${table} order by 1`)).map(({ id }) => String(id)),
    async insert(table, values) {
      const names = Object.keys(values).map(snake);
      const statement = `insert into ${table} (${names}) values (${names.map((_, at) => `$${at + 1}`)}) returning *`;
      return (await query(statement, Object.values(values)))[0].id;
    },
    update(table, id, values) {
      const changes = Object.keys(values).map((name, at) => `${snake(name)} = $${at + 1}`);
      return query(`update ${table} set ${changes} where id = $${changes.length + 1} returning id`, [
        ...Object.values(values),
        id,
      ]);
    },
    delete: (table, id) => query(`delete from ${table} where id = $1 returning id`, [id]),
  };
}

export async function outsideMongo({ url }) {
  const client = await require('mongoose').mongo.MongoClient.connect(url);
  const at = (table) => client.db().collection(table);
  const rows = (table) => at(table).find().sort({ _id: 1 }).toArray();
  return {
    rows,
    ids: async (table) => (await rows(table)).map(({ _id }) => String(_id)),
    insert: async (table, values) => (await at(table).insertOne({ ...values })).insertedId,
    update: (table, _id, values) => at(table).updateOne({ _id }, { $set: values }),
    delete: (table, _id) => at(table).deleteOne({ _id }),
    clear: () => Promise.all(['teams', 'users', 'posts'].map((table) => at(table).deleteMany({}))),
    close: () => client.close(),
  };
}
