/** Drivers alone. They cannot rename a column, so their tables have the suite's field names: see camel-columns.js. */
import { fromTable } from 'fixturesmith/sql';
import { closePglite, pgliteAt } from '../pglite.js';
import { tableOf } from './tables.js';

/** Has a method tell `log` the text of each statement that it is given. */
function logging(object, method, log) {
  const original = object[method].bind(object);
  object[method] = (statement, ...rest) => {
    log(statement.text ?? statement.sql ?? statement);
    return original(statement, ...rest);
  };
  return object;
}

const DRIVERS = {
  async pg(url, log) {
    const pool = new (await import('pg')).Pool({ connectionString: url });
    pool.on('connect', (client) => logging(client, 'query', log));
    return { client: () => pool, run: (statement) => pool.query(statement), close: () => pool.end() };
  },

  async mysql2(uri, log) {
    const pool = logging((await import('mysql2/promise')).createPool({ uri, supportBigNumbers: true }), 'query', log);
    return { client: () => pool, run: (statement) => pool.query(statement), close: () => pool.end() };
  },

  async 'better-sqlite3'(url, log) {
    const db = new (await import('better-sqlite3')).default(url);
    db.pragma('synchronous = off');
    const prepare = db.prepare.bind(db);
    // A statement is prepared once, and run many times.
    db.prepare = (text) =>
      ['all', 'run'].reduce((ready, method) => logging(ready, method, () => log(text)), prepare(text));
    return { client: () => db, run: async (statement) => db.exec(statement), close: () => db.close() };
  },

  pglite(url, log) {
    const logged = new WeakSet();
    function client() {
      const db = pgliteAt(url);
      if (logged.has(db)) return db;
      const transaction = db.transaction.bind(db);
      db.transaction = (work) => transaction((inner) => work(logging(inner, 'query', log)));
      logged.add(logging(db, 'query', log));
      return db;
    }
    return { client, run: (statement) => client().exec(statement), close: () => closePglite(url) };
  },
};

export async function connect({ driver, dialect, url }, log) {
  const { client, ...rest } = await DRIVERS[driver](url, log);
  return { ...rest, define: (name, options) => fromTable(client(), tableOf(name, dialect), options) };
}
