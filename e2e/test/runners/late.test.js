// Set-ups in which a plugin is first called, or called again, while tests are running.
import { describe, test } from 'vitest';
import { CLEAN, sharedDatabase } from '../../faults/database.js';
import { makeProject } from '../../faults/project.js';
import { expectTitledOutcomes } from './outcomes.js';

/** Its rows outlive `resetModules`. Each delete is slow, so that one which Jest did not wait for is seen. */
const RELOADED = `const { defineFactory } = require('fixturesmith');
  const { note } = require('./notes.js');
  const store = {
    create: (row) => rows.add(row) && row,
    async delete(row) {
      await new Promise((resolve) => setTimeout(resolve, 5));
      rows.delete(row);
      note(expect.getState().testPath.match(/(\\w+).test.js$/)[1], row.label);
    },
  };
  module.exports = require('fixturesmith/jest').useFactories({ row: defineFactory('row', { label: '' }).store(store) });`;

const FIRST_CALLS = {
  beforeEach: `beforeEach(() => make('each'));
    afterEach(() => has('each', 'body'));
    for (const n of [1, 2]) describe('', () => test('in beforeEach ' + n, () => make('body')));`,
  body: "test.each([1, 2])('in a body %i', () => make('body').then(() => has('body')));",
  last: "test('before it', () => {}); test('fails: in the last body', () => make('body').then(() => has()));",
  retry: `jest.retryTimes(1, { retryImmediately: true });
    let tries = 0;
    test('in a body that is retried', () => make('body').then(() => [has('body'), expect(++tries).toBe(2)]));`,
  file: `beforeAll(() => make('file'));
    afterAll((done) => void setTimeout(() => done(has('file'))));
    test.each([1, 2])('in the beforeAll of a file %i', () => make('body').then(() => has('file', 'body')));`,
  suite: `describe('', () => {
      beforeAll(() => make('suite'));
      afterAll(() => has('suite'));
      test.each([1, 2])('in that of a suite %i', () => has('suite'));
      describe('', () => { beforeAll(() => make('never')); test.skip('skips: within it', () => {}); });
    });
    test('after that suite', () => has());`,
};

describe.concurrent('under resetModules', () => {
  test('Jest cleans up wherever the module of factories is first loaded', async ({ expect }) => {
    const helpers = `globalThis.rows = new Set();
      const make = (label) => require('./reloaded.js').row.create({ label });
      const has = (...labels) => expect([...rows].map(({ label }) => label)).toEqual(labels);`;
    const tests = Object.entries(FIRST_CALLS).map(([name, text]) => [`${name}.test.js`, `${helpers}\n${text}`]);
    const files = { 'reloaded.js': RELOADED, ...Object.fromEntries(tests) };
    const config = { resetModules: true, resetMocks: true, restoreMocks: true };
    const result = await makeProject('jest', [], { files, config }).run();
    expectTitledOutcomes(result, 13);
    expect(result.output).toContain('Test Suites: 1 failed, 5 passed');
    expect(result.tests['fails: in the last body'].text).toContain('1 record, deleted');
    expect(result.notes).toEqual({
      beforeEach: ['body', 'each', 'body', 'each'],
      body: ['body', 'body'],
      last: ['body'],
      retry: ['body', 'body'],
      file: ['body', 'body', 'file'],
      suite: ['suite'],
    });
  });
});

describe.concurrent('a watch that a hook registers', () => {
  const watching = (runner, hook, more) => `import { useFactories } from 'fixturesmith/${runner}';
    import { watchConnection } from 'fixturesmith/mongoose';
    import { note } from './notes.js';
    import { connect, disconnect, factories, Team } from './world.js';
    const [first, last] = globalThis.before ? [before, after] : [beforeAll, afterAll];
    const insert = (label) => Team.create({ name: label, label });
    describe('', () => {
      first(connect);
      last(disconnect);
      describe('', () => {
        ${hook}(async () => {
          const factory = useFactories({ ...factories }, { watch: [watchConnection(Team.db)] });
          ${more}
        });
        for (const n of [1, 2, 3]) it('writes', async () => { await insert('app'); note('app', await Team.countDocuments({ label: 'app' })); });
      });
      describe('', () => {
        it('is outside that describe', () => insert('unwatched'));
        last(async () => note('unwatched', (await Team.deleteMany({ label: 'unwatched' })).deletedCount));
      });
    });`;

  test.for(['jest', 'mocha'])("covers the rest of that hook's describe in %s", async (runner, { expect }) => {
    const { uri, check } = await sharedDatabase();
    const early = runner === 'jest' ? '\nuseFactories({});' : '';
    const files = {
      'all.test.js': watching(runner, 'first', '') + early,
      'used.test.js': watching(runner, 'first', "await factory.team.create(); await insert('suite');") + early,
      'each.test.js': watching(runner, 'beforeEach', '') + early,
    };
    const { notes, code, output } = await makeProject(runner, [], { files }).run({ uri });
    expect({ code, ...notes }, output).toEqual({ code: 0, app: Array(9).fill(1), unwatched: [1, 1, 1] });
    expect(await check()).toEqual(CLEAN);
  });

  test.for([
    ['vitest', "import { test } from 'vitest';", /useSuiteFactory was called inside a test or a hook, too late/],
    ['playwright', "import { test } from '@playwright/test';", /did not expect useSuiteFactory\(\) to be called here/],
  ])('is refused in %s', async ([runner, imports, refusal], { expect }) => {
    const text = `${imports} import { factoryFixtures, useSuiteFactory } from 'fixturesmith/${runner}';
      import { messageOf, note } from './notes.js';
      test('registers', async () => {
        note('suite', await messageOf(() => useSuiteFactory(test, {}, { watch: [] })));
        note('unwatched', await messageOf(() => useSuiteFactory(test, {}).$defer(() => {})));
        note('test', await messageOf(() => factoryFixtures({}, { watch: [] })));
      });`;
    const { notes, output } = await makeProject(runner, [], { files: { 'a.test.js': text } }).run();
    expect(notes, output).toEqual({
      suite: [expect.stringMatching(refusal)],
      unwatched: [expect.stringMatching(refusal)],
      test: [expect.stringContaining('too late for its watch to cover any test')],
    });
  });
});
