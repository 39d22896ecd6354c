// A later run. It creates nothing, and notes what its first test finds.
import { afterAll, beforeAll, test } from './kit.js';
import { note } from './notes.js';
import { connect, disconnect, Team } from './world.js';

beforeAll(connect);
afterAll(disconnect);

test('looks', async ({ factory: _ }) => {
  note('found', await Team.distinct('label'));
});
