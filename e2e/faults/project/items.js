// An application on PostgreSQL, for the suites of a private database. Like many, it never ends its pool.
import { defineFactory } from 'fixturesmith';
import pg from 'pg';

let pool;
async function rowsOf(text, ...values) {
  pool ??= new pg.Pool({ connectionString: process.env.DATABASE_URL });
  return (await pool.query(text, values)).rows;
}

export const add = async (label) => (await rowsOf('insert into items (label) values ($1) returning *', label))[0];
export const editSeed = () => rowsOf("update items set label = 'edited' where id = 1");
export const labels = async () =>
  (await rowsOf('select label from items order by id')).map(({ label }) => label).join();
export const backend = async () => (await rowsOf('select pg_backend_pid() as pid'))[0].pid;

const store = { create: ({ label }) => add(label), delete: ({ id }) => rowsOf('delete from items where id = $1', id) };
export const factories = { item: defineFactory('item', { label: 'factory' }).store(store) };
