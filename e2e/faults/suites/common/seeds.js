import { beforeAll, describe, suiteFactory, test } from './kit.js';
import { note } from './notes.js';

const draw = (key, { $faker }) => note(key, `${$faker.string.uuid()} ${$faker.date.past().toISOString()}`);

for (const group of ['a', 'b']) {
  describe(group, () => {
    const suite = suiteFactory();
    beforeAll(() => draw(group, suite));
    for (const title of ['one', 'two', 'three']) test(title, ({ factory }) => draw(`${group} ${title}`, factory));
  });
}

// Playwright refuses equal titles.
if (process.env.SUITE_RUNNER !== 'playwright') {
  for (const twin of [1, 2]) describe('twins', () => test('same', ({ factory }) => draw(`twin ${twin}`, factory)));
}
