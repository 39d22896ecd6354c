import { expect, test } from 'vitest';
import { countsOf, project, read, SECRET } from './support.js';

const NAMES = ['a', 'b', 'c'];

// The line of the call in "feed" is the fourth.
const suite = (setUp, parameter) => `${setUp}
describe('posts', () => {
  test('feed', async (${parameter}) => {
    await factory.post.createMany(4);
  });
  test('fails', async (${parameter}) => {
    await factory.user.create();
    throw new Error('on purpose');
  });
  test('idle', async (${parameter}) => void factory);
});`;

const withFixtures = (runner, plugin, describe) =>
  suite(
    `import * as runner from '${runner}'; import { factoryFixtures } from 'fixturesmith/${plugin}'; ` +
      `import { factories } from './factories.cjs'; const test = runner.test.extend(factoryFixtures(factories)); const describe = ${describe};`,
    '{ factory }',
  );

const VITEST = {
  source: withFixtures('vitest', 'vitest', 'runner.describe'),
  config: { 'vitest.config.js': 'export default {};' },
};

const RUNS = {
  'Vitest on forks': { ...VITEST, tool: 'vitest', args: ['--maxWorkers=2'] },
  'Vitest on threads': { ...VITEST, tool: 'vitest', args: ['--maxWorkers=2', '--pool=threads'] },
  Playwright: {
    tool: 'playwright',
    args: ['--workers=2'],
    source: withFixtures('@playwright/test', 'playwright', 'test.describe'),
    config: { 'playwright.config.js': 'export default {};' },
  },
  Jest: {
    tool: 'jest',
    // With a memory limit, Jest starts workers even for a suite this small.
    args: ['--maxWorkers=2', '--workerIdleMemoryLimit=2GB'],
    source: suite(
      "const factory = require('fixturesmith/jest').useFactories(require('./factories.cjs').factories);",
      '',
    ),
    config: { 'package.json': { jest: {} } },
  },
};

test.for(Object.keys(RUNS))('the profile merges every worker of %s', async (name) => {
  const { tool, args, source, config } = RUNS[name];
  const app = project({ ...config, ...Object.fromEntries(NAMES.map((file) => [`${file}.test.js`, source])) });
  await app.record({ 'an earlier run': 'await factory.league.create()' });
  const { output } = await app.start(tool, args, { FIXTURESMITH_PROFILE: '1' });
  expect(output).toContain('6 passed');

  const summary = await app.json('profile');
  expect(summary.workers).toBeGreaterThan(1);
  expect(summary.records).toBe(42);
  expect(countsOf(summary)).toEqual({
    post: expect.objectContaining({ asked: 12, parents: 0 }),
    user: expect.objectContaining({ asked: 3, parents: 12 }),
    team: expect.objectContaining({ asked: 0, parents: 15 }),
  });
  expect(summary.tests.map(({ file, title, records }) => `${file} ${title} ${records}`).sort()).toEqual(
    NAMES.flatMap((file) => [`${file}.test.js posts > fails 2`, `${file}.test.js posts > feed 12`]),
  );
  for (const { createMs, cleanupMs } of summary.tests) expect(Math.min(createMs, cleanupMs)).toBeGreaterThan(0);
  expect(summary.reuse.map(({ site, factory, savedRecords }) => `${site} ${factory} ${savedRecords}`).sort()).toEqual(
    NAMES.flatMap((file) => [`${file}.test.js:4 team 3`, `${file}.test.js:4 user 6`]),
  );
  expect(app.files('profile').map(read).join('')).not.toMatch(new RegExp(`${SECRET}|key-`));
  expect(await app.json('status')).toMatchObject({ records: 0, journals: [] });
});
