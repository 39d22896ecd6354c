// The application inserts by itself, and no factory is called.
import { afterAll, beforeAll, describe, suiteFactory, test } from './kit.js';
import { note } from './notes.js';
import { connect, disconnect, Team } from './world.js';

const insert = async (label) => {
  await Team.create({ name: label, label });
  note('seen', await Team.distinct('label'));
};

beforeAll(connect);
afterAll(disconnect);

describe('watched', () => {
  suiteFactory();
  beforeAll(() => insert('suite'));
  for (const label of ['first', 'second']) test(label, ({ factory: _ }) => insert(label));
});
