// 200 users on one unique index. It holds them until its cue, so that runs overlap for certain.
import { afterAll, beforeAll, outside, test } from './kit.js';
import { cue, note } from './notes.js';
import { connect, disconnect, User } from './world.js';

// As a module of fixtures would export it.
const atTheTop = outside().user.attrs();

beforeAll(connect);
afterAll(disconnect);

test('200 users', async ({ factory }) => {
  const users = await factory.$having({ label: 'many' }).user.createMany(200);
  note(
    'emails',
    [atTheTop, ...users].map(({ email }) => email),
  );
  await cue('go');
  note('still there', await User.countDocuments({ _id: users.map(({ _id }) => _id) }));
});
