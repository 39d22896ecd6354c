/** The clients that can rename columns, as the suite's field names need. The others are in drivers.js. */
import { fromTable } from 'fixturesmith/sql';
import { tableOf } from './tables.js';

const ODD = [
  ['parentId', 'Parent Id'],
  ['label', 'select'],
];
const camel = (name) =>
  ODD.find(([, column]) => column === name)?.[0] ?? name.replace(/_(.)/g, (_, next) => next.toUpperCase());
const renamed = (row) => Object.fromEntries(Object.entries(row).map(([name, value]) => [camel(name), value]));

const withBigNumbers = (dialect, url) => (dialect === 'mysql' ? { uri: url, supportBigNumbers: true } : url);

const CLIENTS = {
  async knex({ dialect, url }, log) {
    const knex = (await import('knex')).default({
      client: { postgres: 'pg', sqlite: 'better-sqlite3', mysql: 'mysql2' }[dialect],
      connection: dialect === 'sqlite' ? { filename: url } : withBigNumbers(dialect, url),
      useNullAsDefault: true,
      postProcessResponse: (result) => (Array.isArray(result) ? result.map((row) => renamed(row ?? {})) : result),
    });
    knex.on('query', ({ sql }) => log(sql));
    return { client: knex, run: (statement) => knex.raw(statement), close: () => knex.destroy() };
  },

  async kysely({ dialect, url }, log) {
    const { CamelCasePlugin, Kysely, MysqlDialect, PostgresDialect, SqliteDialect, sql } = await import('kysely');
    class Renaming extends CamelCasePlugin {
      camelCase = camel;
      snakeCase(name) {
        return name.includes(' ') ? name : super.snakeCase(name);
      }
    }
    const dialects = {
      postgres: async () => new PostgresDialect({ pool: new (await import('pg')).Pool({ connectionString: url }) }),
      sqlite: async () => new SqliteDialect({ database: new (await import('better-sqlite3')).default(url) }),
      mysql: async () => new MysqlDialect({ pool: (await import('mysql2')).createPool(withBigNumbers(dialect, url)) }),
    };
    const db = new Kysely({
      dialect: await dialects[dialect](),
      plugins: [new Renaming()],
      log: ({ query }) => log(query.sql),
    });
    return { client: db, run: (statement) => sql.raw(statement).execute(db), close: () => db.destroy() };
  },

  async postgres({ url }, log) {
    const debug = (_, statement) => log(statement);
    const sql = (await import('postgres')).default(url, {
      transform: { column: { from: camel } },
      debug,
      onnotice() {},
    });
    return { client: sql, run: (statement) => sql.unsafe(statement), close: () => sql.end() };
  },
};

export async function connect(place, log) {
  const { client, ...rest } = await CLIENTS[place.driver](place, log);
  return { ...rest, define: (name, options) => fromTable(client, tableOf(name, place.dialect), options) };
}
