import { ref } from 'fixturesmith';
import { fromModel } from 'fixturesmith/mongoose';
import { Comment, Post, Team, User } from '../app/models.js';

export const PASSWORD = 'correct horse';

// Required fields that are not named here are filled from the schemas.
const team = fromModel(Team).fields({ name: ({ faker }) => faker.company.name(), slug: ({ seq }) => `team-${seq}` });

const user = fromModel(User)
  .fields({ email: ({ seq }) => `user${seq}@example.com`, password: PASSWORD, team: ref(team) })
  .trait('admin', { role: 'admin' });

// With `dependents`, the comments that the application adds to a test's post are deleted with it.
const post = fromModel(Post, { dependents: true })
  .fields({ author: ref(user) })
  .trait('draft', { status: 'draft' });

const comment = fromModel(Comment).fields({ post: ref(post), author: ref(user) });

export const factories = { team, user, post: post.trait('discussed', (base) => base.has(comment, 3)), comment };
