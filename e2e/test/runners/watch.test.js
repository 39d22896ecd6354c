import { expect, test } from 'vitest';
import { CLEAN, sharedDatabase } from '../../faults/database.js';
import { makeProject, RUNNERS } from '../../faults/project.js';

test.for(RUNNERS)('%s gives watched rows to the test or the suite that runs', { timeout: 200_000 }, async (runner) => {
  const { uri, check } = await sharedDatabase();
  const { notes, output } = await makeProject(runner, ['common/watched.js']).run({ uri, options: { watch: true } });
  expect(notes.seen, output).toEqual([
    ['bystander', 'suite'],
    ['bystander', 'first', 'suite'],
    ['bystander', 'second', 'suite'],
  ]);
  expect(await check()).toEqual(CLEAN);
});
