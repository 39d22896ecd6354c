import { beforeAll, test } from './kit.js';
import { never, note } from './notes.js';
import { connect, three } from './world.js';

beforeAll(connect);

const hanging = test.extend({
  neighbour: async ({ factory: _ }, use, playwright) => {
    await use(1);
    playwright?.setTimeout(1);
    note('hangs');
    await never();
  },
});

hanging('neighbour hangs', ({ factory, neighbour: _ }) => three(factory, 'neighbour hangs'));
