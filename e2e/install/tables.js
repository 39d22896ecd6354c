/** The SQL tables of suite/stores, and a count of their rows that asks nothing of the library. */
import { freshMysqlUrl, freshPostgresUrl, withMysql, withPostgres } from '../servers/index.js';

const SERVERS = {
  postgres: {
    fresh: freshPostgresUrl,
    key: 'serial',
    query: (url, text) => withPostgres(url, async (client) => (await client.query(text)).rows),
  },
  mysql: {
    fresh: freshMysqlUrl,
    key: 'integer auto_increment',
    query: (url, text) => withMysql(url, async (connection) => (await connection.query(text))[0]),
  },
};

/**
 * A new database in which each store has a table of teams and one of users, with a row each that no test owns.
 * `count()` gives, for each table, how many rows were ever created since, and how many there are now.
 */
export async function freshTables(dialect, stores) {
  const { fresh, key, query } = SERVERS[dialect];
  const url = await fresh();
  const onEach = (statements) => stores.length > 0 && query(url, stores.map(statements).join(''));
  const addRows = (name) =>
    onEach(
      (store) => `
        insert into ${store}_teams (name) values ('${name}');
        insert into ${store}_users (name, team_id) values ('${name}', 1);`,
    );
  await onEach(
    (store) => `
      create table ${store}_teams (id ${key} primary key, name varchar(40) not null);
      create table ${store}_users (
        id ${key} primary key, name varchar(40) not null, team_id integer not null,
        foreign key (team_id) references ${store}_teams (id));`,
  );
  await addRows('before');

  async function count() {
    // The keys that lie between the first row's and this one's were handed out in the meantime.
    await addRows('after');
    const counts = {};
    for (const table of stores.flatMap((store) => [`${store}_teams`, `${store}_users`])) {
      const rows = await query(url, `select id, name from ${table} order by id`);
      counts[table] = { created: rows.at(-1).id - 2, names: rows.slice(0, -1).map(({ name }) => name) };
    }
    return counts;
  }
  return { url, count };
}
