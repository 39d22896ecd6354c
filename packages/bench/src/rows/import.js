import assert from 'node:assert/strict';
import { run, scratchDir } from '../../../../e2e/support/index.js';
import { interleave, mapValues, settings, succeeded } from '../measure.js';
import { atMostTimes, figuresOf } from '../results.js';

const START = 'starting Node';
const NOW = settings.cpu ? '(process.cpuUsage().user + process.cpuUsage().system) / 1000' : 'performance.now()';

// A runner has used Node's loaders, and these modules, before it comes to a test file.
const WARM = ['node:fs', 'node:path', 'node:os', 'node:vm', 'node:async_hooks', './empty.mjs'];

const timing = (load) => `
${WARM.map((name) => `import '${name}';`).join('\n')}
import { createRequire } from 'node:module';
const require = createRequire(import.meta.url);
require('./empty.cjs');
const started = ${NOW};
${load};
console.log(${NOW} - started);`;

/** The debugger sees every script, however it is loaded. */
const FAKER_PROBE = `
import { Session } from 'node:inspector';
const session = new Session();
let loaded = false;
session.connect();
session.on('Debugger.scriptParsed', ({ params }) => { loaded ||= /faker/.test(params.url); });
session.post('Debugger.enable');
for (const plugin of ['vitest', 'playwright', 'jest', 'mocha']) await import('fixturesmith/' + plugin);
const { defineFactory, openScope } = await import('fixturesmith');
const factory = openScope({ user: defineFactory('user', { id: ({ seq }) => seq }) });
factory.user.build();
const before = loaded;
factory.$faker.person.firstName();
console.log(JSON.stringify({ before, after: loaded }));`;

async function output(source) {
  const dir = scratchDir({ 'main.mjs': source, 'empty.mjs': '', 'empty.cjs': '' });
  return JSON.parse((await succeeded(run('node', dir, { args: ['main.mjs'] }))).stdout);
}

export async function plugins() {
  const loads = {
    'Vitest (ESM)': "await import('fixturesmith/vitest')",
    'Playwright (ESM)': "await import('fixturesmith/playwright')",
    'Playwright (CommonJS)': "require('fixturesmith/playwright')",
    'Jest (CommonJS)': "require('fixturesmith/jest')",
    'Mocha (CommonJS)': "require('fixturesmith/mocha')",
  };
  const samplers = mapValues(loads, (load) => () => output(timing(load)));
  const medians = await interleave(
    { ...samplers, [START]: () => output(`console.log(${NOW})`) },
    { rounds: 21, warmUp: 1 },
  );
  const slowest = Math.max(...Object.keys(loads).map((name) => medians[name]));
  const faker = await output(FAKER_PROBE);
  assert.ok(faker.after, 'the probe cannot see faker');
  return {
    work: 'Importing a runner plugin in a new process',
    figures: figuresOf(medians, 'ms'),
    checks: [
      atMostTimes(0.25, `the time of ${START}`, slowest / medians[START]),
      {
        target: 'faker not loaded until it is read',
        found: faker.before ? 'loaded' : 'not loaded',
        met: !faker.before,
      },
    ],
  };
}
