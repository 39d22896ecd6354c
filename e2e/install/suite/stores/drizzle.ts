import type { Scope } from 'fixturesmith';
import { fromTables } from 'fixturesmith/drizzle';
import * as schema from './drizzle-schema.js';

export const factories = fromTables(schema.db, schema);
export const open = async () => {};
export const close = () => schema.pool.end();

export async function createUsers(factory: Pick<Scope<typeof factories>, 'drizzleUsers'>) {
  const users = await factory.drizzleUsers.createMany(2);
  // @ts-expect-error The types have to be real, and not `any`.
  users[0].name satisfies number;
  return users.map(({ name }) => name);
}
