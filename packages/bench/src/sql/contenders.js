/** Each way of creating resolves with the function that cleans up. */
import { eq, inArray } from 'drizzle-orm';
import { openScope } from 'fixturesmith';
import { fromTable } from 'fixturesmith/drizzle';
import { posts, teams, users } from './schema.js';

export function fixturesmith(db, options) {
  const define = (table) => fromTable(db, table, options);
  const factories = { team: define(teams), user: define(users), post: define(posts) };
  async function inScope(create) {
    const factory = openScope(factories, { cleanupTimeout: 120_000 });
    await create(factory);
    return () => factory.$close();
  }
  return {
    one: () => inScope((factory) => factory.post.create()),
    many: (count) => inScope((factory) => factory.user.createMany(count)),
  };
}

export function byHand(db) {
  let serial = 0;
  const insert = (table, values) => db.insert(table).values(values).returning();
  const newTeam = () => ({ name: `Team ${++serial}` });
  const newUser = (team) => ({ email: `someone.${++serial}@example.com`, teamId: team.id });
  const idsOf = (rows) => rows.map(({ id }) => id);
  return {
    async one() {
      const [team] = await insert(teams, newTeam());
      const [user] = await insert(users, newUser(team));
      const [post] = await insert(posts, { title: `Post ${++serial}`, userId: user.id });
      return async () => {
        await db.delete(posts).where(eq(posts.id, post.id));
        await db.delete(users).where(eq(users.id, user.id));
        await db.delete(teams).where(eq(teams.id, team.id));
      };
    },
    async many(count) {
      const newTeams = await insert(teams, Array.from({ length: count }, newTeam));
      const newUsers = await insert(users, newTeams.map(newUser));
      return async () => {
        await db.delete(users).where(inArray(users.id, idsOf(newUsers)));
        await db.delete(teams).where(inArray(teams.id, idsOf(newTeams)));
      };
    },
  };
}
