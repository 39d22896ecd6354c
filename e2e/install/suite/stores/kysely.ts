import type { Scope } from 'fixturesmith';
import { fromTables } from 'fixturesmith/sql';
import { type Generated, Kysely } from 'kysely';
import { dialect } from './kysely-dialect.js';

export interface Tables {
  kysely_teams: { id: Generated<number>; name: string };
  kysely_users: { id: Generated<number>; name: string; team_id: number };
}

const db = new Kysely<Tables>({ dialect });

export const factories = fromTables(db, ['kysely_teams', 'kysely_users']);
export const open = async () => {};
export const close = () => db.destroy();

export async function createUsers(factory: Pick<Scope<typeof factories>, 'kysely_users'>) {
  const users = await factory.kysely_users.createMany(2);
  // @ts-expect-error The types have to be real, and not `any`.
  users[0].name satisfies number;
  return users.map(({ name }) => name);
}
