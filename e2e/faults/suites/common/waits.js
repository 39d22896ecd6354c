// Holds six rows until its cue. SUITE_THEN says what it does then.
import { afterAll, beforeAll, describe, suiteFactory, test } from './kit.js';
import { cue, note } from './notes.js';
import { connect, disconnect, Team, three } from './world.js';

const { SUITE_LABEL: label, SUITE_THEN: then } = process.env;

beforeAll(connect);
afterAll(disconnect);

describe('holding', () => {
  const suite = suiteFactory();
  beforeAll(async () => {
    await three(suite, label);
  });

  test('waits', async ({ factory }) => {
    await three(factory, label);
    note('waiting', await Team.distinct('label'));
    await cue('go');
    if (then === 'exit') process.exit(3);
    if (then === 'throw') throw new Error('boom');
  });
});
