import type { Scope } from 'fixturesmith';
import { fromTable } from 'fixturesmith/sql';
import knex, { type Knex } from 'knex';

const connection = process.env.DATABASE_URL as string;
// Knex 2 declares a default export that is callable under only one of the two resolutions.
const connect = knex as unknown as (config: Knex.Config) => Knex;
const db = connect({ client: connection.startsWith('mysql') ? 'mysql2' : 'pg', connection });

export const factories = { knexUser: fromTable<{ id: number; name: string; team_id: number }>(db, 'knex_users') };
export const open = async () => {};
export const close = () => db.destroy();

export async function createUsers(factory: Pick<Scope<typeof factories>, 'knexUser'>) {
  const users = await factory.knexUser.createMany(2);
  // @ts-expect-error The types have to be real, and not `any`.
  users[0].name satisfies number;
  return users.map(({ name }) => name);
}
