// Writes in every way that the journal covers, until it is killed.
import { fromModel } from 'fixturesmith/mongoose';
import { beforeAll, describe, suiteFactory, test } from './kit.js';
import { messageOf, never, note } from './notes.js';
import { connect, Post, Team, three, User } from './world.js';

beforeAll(async () => {
  await connect();
  note('connected', process.pid);
});

describe('busy', () => {
  const suite = suiteFactory();
  beforeAll(() => three(suite, 'suite'));

  for (let round = 1; round <= 60; round++) {
    test(`round ${round}`, async ({ factory }) => {
      const ours = factory.$having({ label: process.env.SUITE_LABEL });
      const [post] = await ours.post.createMany(20);
      const other = await Team.findOne({ label: 'bystander' });
      await messageOf(() => ours.team.create({ _id: other._id }));

      const email = `claimed-${post.id}@example.com`;
      await ours.user.claim({ email });
      await User.create({ label: `claimed, ${process.env.SUITE_LABEL}`, email, team: other._id });

      const author = await ours.$use(fromModel(User, { dependents: true })).create();
      await Post.create({ label: `dependent, ${process.env.SUITE_LABEL}`, author });
    });
  }

  test('waits for its end', never);
});
