// Faults of the two runners that have fixtures and a skip at run time.
import { afterAll, beforeAll, retried, skipsAfter, test } from './kit.js';
import { note } from './notes.js';
import { connect, count, disconnect, three } from './world.js';

beforeAll(connect);
afterAll(disconnect);

skipsAfter('skips', (factory) => three(factory, 'skips'));

const throwing = test.extend({
  neighbour: async ({ factory: _ }, use) => {
    await use(1);
    note('neighbour sees', await count('neighbour throws'));
    throw new Error('boom');
  },
});

retried('twice', () => {
  throwing('neighbour throws', ({ factory, neighbour: _ }) => three(factory, 'neighbour throws'));
});
