import { expect, test } from 'vitest';
import { sharedDatabase } from '../../faults/database.js';
import { makeProject, RUNNERS } from '../../faults/project.js';
import { scratchDir } from '../../support/index.js';

test.for(RUNNERS)('%s keeps records until a run without FIXTURESMITH_KEEP', { timeout: 300_000 }, async (runner) => {
  const { uri, check } = await sharedDatabase();
  const shared = { uri, stateDir: scratchDir() };
  const project = makeProject(runner, ['common/keep.js']);

  const { tests } = await project.run({ ...shared, env: { FIXTURESMITH_KEEP: 'failed' } });
  expect(tests.fails.text).toContain('3 records, kept until the next run');
  expect(await check()).toEqual({ left: { fails: 3, 'suite that fails': 3, 'for good': 3 }, harmed: [] });

  await project.run({ ...shared, options: { keep: 'failed' }, env: { FIXTURESMITH_KEEP: 'all' } });
  const all = { fails: 6, 'suite that fails': 6, 'for good': 6, passes: 3, 'suite that passes': 3 };
  expect(await check()).toEqual({ left: all, harmed: [] });

  await makeProject(runner, ['common/sweep.js']).run(shared);
  expect(await check()).toEqual({ left: { 'for good': 6 }, harmed: [] });
});
