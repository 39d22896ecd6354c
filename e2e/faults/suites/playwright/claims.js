import { beforeAll, test } from './kit.js';
import { never, note } from './notes.js';
import { connect } from './world.js';

beforeAll(connect);

test('signs up', async ({ factory }) => {
  await factory.team.claim({ name: 'signed up' });
  note('claimed');
  await never();
});
