// The installed runners, made to pass for an old version or to lack a part. `npm run versions` tries real ones.
import { describe, test } from 'vitest';
import { makeProject } from '../../faults/project.js';

/** Node's own `require`, also within Jest's sandbox. */
const REQUIRE = `const real = process.getBuiltinModule('node:vm').runInThisContext('process');
  const load = real.getBuiltinModule('node:module').createRequire(real.cwd() + '/');`;
const manifestOf = (name) => `${REQUIRE}
  const loaded = Object.keys(load.cache).find((file) => file.includes('/node_modules/${name}/'));
  load(loaded.replace(/(.*node_modules.${name}).*/, '$1/package.json'))`;
const CIRCUS =
  "globalThis[Object.getOwnPropertySymbols(globalThis).find((key) => key.description === 'JEST_STATE_SYMBOL')]";

const CASES = [
  ['vitest', `${REQUIRE} load('vitest/package.json').version = '2.1.9';`, /Vitest 2\.1\.9, and .* needs 3\.0\.0/],
  ['playwright', `${manifestOf('playwright')}.version = '1.49.1';`, /Playwright 1\.49\.1, and .* needs 1\.50\.0/],
  ['jest', `${manifestOf('jest-runner')}.version = '28.1.3';`, /Jest 28\.1\.3, and .* needs 29\.0\.0/],
  ['mocha', `${REQUIRE} load('mocha/package.json').version = '8.4.0';`, /Mocha 8\.4\.0, and .* needs 9\.2\.0/],
  ['jest', `delete ${CIRCUS}.currentlyRunningTest;`, /Jest 30\S* lacks currentlyRunningTest/],
  ['jest', `delete (test('other', () => {}), ${CIRCUS}).rootDescribeBlock.children[0].concurrent;`, /lacks concurrent/],
  ['mocha', `${REQUIRE} delete load('mocha').Suite.prototype.getHooks;`, /Mocha \S+ lacks Suite#getHooks/],
  [
    'playwright',
    `import { test } from '@playwright/test';
    const impl = test[Object.getOwnPropertySymbols(test).find((key) => key.description === 'testType')];
    Object.getPrototypeOf(impl)._currentSuite = () => ({});
    (await import('./kit.js')).suiteFactory();`,
    /Playwright \S+ lacks a suite's list of hooks/,
  ],
];

describe.concurrent.each(CASES)('%s', (runner, tamper, refusal) => {
  test(`is refused before anything is created: ${refusal}`, async ({ expect }) => {
    const files = {
      'tamper.js': tamper,
      'a.test.js': `import './tamper.js'; import { test } from './kit.js'; import { note } from './notes.js';
        test('creates', ({ factory }) => factory.team.create().then(() => note('created')));`,
    };
    const { code, output, notes } = await makeProject(runner, [], { files, factories: 'memory' }).run();
    expect({ code, output, notes }).toEqual({ code: 1, output: expect.stringMatching(refusal), notes: {} });
  });
});
