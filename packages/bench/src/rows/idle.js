/** What a plugin costs the tests that create nothing: whole runs, of one file on one worker. */

import assert from 'node:assert/strict';
import { run, scratchDir } from '../../../../e2e/support/index.js';
import { childNow, interleave, mapValues, sized, succeeded } from '../measure.js';
import { atMostTimes, count, figuresOf } from '../results.js';

const TESTS = sized(2_000, 5);

const FACTORIES = `
const store = { id: 'bench', create: (attrs) => attrs, delete() {} };
const team = defineFactory('team', { id: ({ seq }) => seq }).store(store);
const user = defineFactory('user', { id: ({ seq }) => seq, teamId: ref(team, 'id') }).store(store);
const factories = { team, user };`;

const loop = (parameter) => `
for (let at = 0; at < ${TESTS}; at++) {
  test('test ' + at, async (${parameter}) => {
    if (!factory.user) throw new Error('There is no factory.');
  });
}`;

function withFixtures(runner, plugin) {
  const suite = (setUp) => `import { test as base } from '${runner}';\n${setUp}\n${loop('{ factory }')}`;
  return {
    fixturesmith: suite(`import { defineFactory, ref } from 'fixturesmith';
      import { factoryFixtures } from 'fixturesmith/${plugin}';
      ${FACTORIES}
      const test = base.extend(factoryFixtures(factories));`),
    'an empty fixture': suite(
      'const test = base.extend({ factory: async ({}, use) => { await use({ user: {} }); } });',
    ),
  };
}

async function race(runner, suites, files, args) {
  const tool = runner.toLowerCase();
  const sampler = (suite) => {
    const dir = scratchDir({ ...files, 'idle.test.js': suite });
    return async () => {
      const started = childNow();
      const { output } = await succeeded(run(tool, dir, { args }));
      const seconds = (childNow() - started) / 1000;
      assert.ok(output.includes(` ${TESTS} passed`), output);
      return seconds;
    };
  };
  const medians = await interleave(mapValues(suites, sampler), { rounds: tool === 'playwright' ? 5 : 11, warmUp: 1 });
  const [, baseline] = Object.keys(suites);
  return {
    work: `${runner}: ${count(TESTS)} tests that take \`factory\` and create nothing`,
    figures: figuresOf(medians, 's'),
    checks: [atMostTimes(1.1, `the time with ${baseline}`, medians.fixturesmith / medians[baseline])],
  };
}

export function vitest() {
  return race('Vitest', withFixtures('vitest', 'vitest'), { 'vitest.config.js': 'export default {};' }, [
    '--maxWorkers=1',
  ]);
}

export function playwright() {
  const files = { 'playwright.config.js': "export default { workers: 1, reporter: 'dot' };" };
  return race('Playwright', withFixtures('@playwright/test', 'playwright'), files, []);
}

export function jest() {
  const suites = {
    fixturesmith: `const { defineFactory, ref } = require('fixturesmith');
      const { useFactories } = require('fixturesmith/jest');
      ${FACTORIES}
      const factory = useFactories(factories);
      ${loop('')}`,
    'an empty hook': `const factory = { user: {} };\nafterEach(() => {});\n${loop('')}`,
  };
  return race('Jest', suites, { 'package.json': { jest: { verbose: false, cacheDirectory: '.cache' } } }, []);
}
