import { test } from './kit.js';
import { note } from './notes.js';

test('needs no browser', async ({ factory }) => {
  await factory.user.create();
  note('drawn', factory.$faker.string.uuid());
});
