/** 50 tables, of which the first 11 are seeded. Every table but the first points at a seeded one. */

export const TABLES = Array.from({ length: 50 }, (_, at) => `t${at}`);
export const SEEDED = TABLES.slice(0, 11);

export const seedRows = (perTable) => Array.from({ length: perTable }, (_, at) => ({ name: `seed ${at}`, amount: at }));

/** `key` is the dialect's type for a generated key. */
export const createTables = (key) =>
  TABLES.map(
    (
      table,
      at,
    ) => `create table ${table} (id ${key} primary key, name varchar(80) not null unique, amount int, parent_id int,
      made timestamp default current_timestamp${at > 0 ? `, foreign key (parent_id) references t${Math.floor((at - 1) / 5)} (id)` : ''})`,
  ).join(';');

/** One statement a table, as the fastest hand-written seed would be. */
export function insertSeeds(perTable) {
  const values = seedRows(perTable).map(({ name, amount }) => `('${name}', ${amount})`);
  return SEEDED.map((table) => `insert into ${table} (name, amount) values ${values}`).join(';');
}

export const TRUNCATE_POSTGRES = `truncate ${TABLES} restart identity`;

/** Three inserts, an update of a seed row and a delete of one. */
export const FIVE_WRITES = [
  "insert into t0 (name) values ('new')",
  "insert into t20 (name, parent_id) values ('new', 1)",
  "insert into t30 (name, parent_id) values ('new', 1)",
  'update t1 set amount = -1 where id = 2',
  'delete from t10 where id = 3',
];
