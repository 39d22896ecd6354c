import { openScope, ref } from 'fixturesmith';
import { fromModel } from 'fixturesmith/mongoose';
import { Post, Team, User } from './models.js';

const team = fromModel(Team).fields({ name: ({ seq }) => `Team ${seq}`, plan: 'free' });
const user = fromModel(User).fields({
  name: 'Grace',
  email: ({ seq }) => `user${seq}@example.com`,
  role: 'member',
  team: ref(team, '_id'),
});
const post = fromModel(Post).fields({
  title: ({ seq }) => `Post ${seq}`,
  body: 'Some words.',
  author: ref(user, '_id'),
});
export const factories = { team, user, post };

async function inScope(create) {
  const factory = openScope(factories);
  await create(factory);
  return () => factory.$close();
}

/** A contender has a function for each kind of work, which creates the rows and returns their cleanup. */
export const fixturesmith = {
  many: (count) => inScope((factory) => factory.user.createMany(count)),
  tree: () => inScope((factory) => factory.team.has(user.has(post, 10), 10).create()),
  one: () => inScope((factory) => factory.post.create()),
};
