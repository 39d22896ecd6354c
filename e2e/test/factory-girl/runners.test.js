import { expect, test } from 'vitest';
import { freshMongoUri, withMongo } from '../../servers/index.js';
import { audit } from '../../support/audit.js';
import { run, scratchDir } from '../../support/index.js';
import { app } from './app.js';

/** Runs a suite against a database that holds a row of somebody else's. */
async function runSuite(tool, files, args) {
  const env = { MONGODB_URI: freshMongoUri() };
  await withMongo(env.MONGODB_URI, (db) => db.collection('teams').insertOne({ name: 'a bystander' }));
  const result = await audit(env.MONGODB_URI, () => run(tool, scratchDir({ ...app, ...files }), { env, args }));
  expect(result, result.output).toMatchObject({ left: [], harmed: [] });
  return result;
}

const NAMES = '{ factory, User, Team, signal, connect, disconnect, tags, create, untilGone }';

/** The same in every runner. `each` is where the runner keeps its hooks. */
const lifeCycle = (each = '') => `
  ${each}describe('a suite', () => {
    ${each}beforeAll(() => create('suite'));
    ${each}beforeEach(() => create('hook'));
    ${each}afterAll(async () => {
      expect(await tags()).toEqual(['suite']);
      await factory.cleanUp();
      expect(await tags()).toEqual([]);
    });
    test('owns what it and its hooks create', async () => {
      await create('first');
      expect(await tags()).toEqual(['first', 'hook', 'suite']);
    });
    test('cleans up early, and spares the suite', async () => {
      expect(await User.countDocuments()).toBe(2);
      await factory.cleanUp();
      expect(await tags()).toEqual(['suite']);
      await create('after cleanUp');
    });
  });`;

/** More tests than the runner starts at once. Each checks its record after an earlier one has been cleaned up. */
const concurrent = `
  describe('concurrent tests', () => {
    for (let n = 0; n < 7; n++) {
      test.concurrent('number ' + n, async () => {
        await create('concurrent ' + n);
        signal('made ' + n).fire();
        if (n < 6) await signal('made ' + (n + 1));
        if (n > 0) await untilGone('concurrent ' + (n - 1));
        expect(await tags()).toContain('concurrent ' + n);
        if (n % 2) await factory.cleanUp();
      });
    }
  });`;

const late = `
  describe('a timeout', () => {
    let outcome;
    test('times out', async () => {
      await signal('next test');
      outcome = create('late').then(() => 'created', (error) => error.message);
      signal('tried').fire();
    }, 50);
    test('does not inherit the late create', async () => {
      signal('next test').fire();
      await signal('tried');
      expect(await outcome).toContain('the scope of "a timeout > times out" has closed');
    });
  });`;

const failing = `
  test('fails', async () => {
    const { fake } = await create('failing');
    throw new Error('on purpose, with ' + fake);
  });`;

const fakeIn = ({ output }) => /on purpose, with ([\da-f-]{36})/.exec(output)[1];

test.concurrent('Vitest: one line in a set-up file', async () => {
  const setUp = (hooks, options) => `
    import * as plugin from 'fixturesmith/vitest';
    import * as vitest from 'vitest';
    import { factory } from 'fixturesmith/factory-girl';
    import app from './app.cjs';
    await app.connect();
    factory.bindVitest(${hooks}, plugin, ${options});`;
  const head = `import app from './app.cjs'; const ${NAMES} = app;`;
  const project = (name) => ({
    test: { name, globals: true, setupFiles: `./${name}.setup.js`, include: [`${name}.test.js`] },
  });
  const { output } = await runSuite(
    'vitest',
    {
      'vitest.config.js': `export default ${JSON.stringify({ test: { fileParallelism: false, projects: [project('new'), project('old')] } })};`,
      'new.setup.js': setUp('vitest', '{ uniqueSequences: true }'),
      'new.test.js': `${head}
        import { fromModel } from 'fixturesmith/mongoose';
        import { factoryFixtures } from 'fixturesmith/vitest';
        ${lifeCycle()} ${concurrent} ${late} ${failing}
        let tries = 0;
        test('starts a retry afresh', { retry: 1 }, async () => {
          await create('retry');
          expect([await User.countDocuments(), ++tries]).toEqual([1, 2]);
        });
        test.extend(factoryFixtures({ user: fromModel(User) }))('shares the scope of the fixture', async ({ factory: own }) => {
          await create('old');
          await own.$close();
          expect(await tags()).toEqual([]);
        });
        describe('without cleanUp', () => {
          beforeAll(() => create('until the end of the file'));
          test('has the record', async () => expect(await User.countDocuments()).toBe(1));
        });`,
      // Before 4.1, Vitest has no aroundEach.
      'old.setup.js': setUp('{ test: vitest.test, beforeEach: vitest.beforeEach }', '{}'),
      'old.test.js': `${head} ${lifeCycle()}
        describe.concurrent('tests that cannot be told apart', () => {
          afterEach(() => factory.cleanUp());
          test('ends first', async ({ onTestFinished }) => {
            onTestFinished(() => signal('ended').fire());
            await Promise.all([create('first'), signal('made')]);
          });
          test('keeps its record', async () => {
            await create('second');
            signal('made').fire();
            await signal('ended');
            expect(await tags()).toEqual(['first', 'second']);
          });
        });`,
    },
    ['--reporter=verbose'],
  );
  expect(output).toContain('Tests  2 failed | 17 passed (19)');
  expect(output).toContain('Test Files  1 failed | 1 passed (2)');
  expect(output).not.toMatch(/Failed Suites|Unhandled/);
  expect(output).toMatch(
    /on purpose.*\n\nfixturesmith: 2 records, deleted.*\n {2}user [\da-f]{24} {2}at app.cjs:\d+\n/,
  );
});

test.concurrent('Jest: one line in a set-up file', async () => {
  const files = {
    // A test's seed depends on its file's path within the package.
    'package.json': {},
    'jest.config.json': { transform: {}, setupFilesAfterEnv: ['./setup.cjs'], testMatch: ['**/*.test.cjs'] },
    'setup.cjs': `
      const { useFactories } = require('fixturesmith/jest');
      const { factory, connect, disconnect } = require('./app.cjs');
      factory.bind(useFactories({}));
      beforeAll(connect);
      afterAll(disconnect);`,
    'a.test.cjs': `const ${NAMES} = require('./app.cjs');
      ${lifeCycle()} ${concurrent} ${late} ${failing}
      describe('after a reset of the modules', () => {
        const destroyed = [];
        test('the definitions load again', async () => {
          jest.resetModules();
          const { factory } = require('fixturesmith/factory-girl');
          factory.define('user', class { save() {} destroy() { destroyed.push(this); } }, {});
          await factory.create('user');
        });
        test('and are still cleaned up', () => expect(destroyed).toHaveLength(1));
      });`,
  };
  const whole = await runSuite('jest', files, ['--runInBand']);
  expect(whole.output).toContain('2 failed, 12 passed, 14 total');
  expect(whole.output).not.toContain('failed to run');
  expect(whole.output).toContain('fixturesmith: 2 records, deleted.');
  expect(fakeIn(await runSuite('jest', files, ['--runInBand', '-t', '^fails$']))).toBe(fakeIn(whole));
});

test.concurrent.for([['--file'], ['--require', '--parallel']])(
  'Mocha: one line in a %s file',
  async ([option, ...more]) => {
    const head = `const ${NAMES} = require('./app.cjs');
    const { deepStrictEqual } = require('node:assert');
    const expect = (actual) => Object.fromEntries(['toBe', 'toEqual'].map((name) => [name, (wanted) => deepStrictEqual(actual, wanted)]));
    const [test, beforeAll, afterAll] = [it, before, after];
    before(connect);
    after(disconnect);`;
    const files = {
      'setup.cjs': `require('./app.cjs').factory.bind(require('fixturesmith/mocha').useFactories({}), { uniqueSequences: true });`,
      'a.cjs': `${head} ${lifeCycle()} ${failing}`,
    };
    const { output } = await runSuite('mocha', files, [option, './setup.cjs', ...more, '--timeout=30000', 'a.cjs']);
    expect(output).toMatch(/2 passing.*\n {2}1 failing/);
    expect(output).toContain('fixturesmith: 2 records, deleted.');
  },
);

test.concurrent('Playwright: one line where test is extended', async () => {
  const { output } = await runSuite('playwright', {
    'playwright.config.cjs': "module.exports = { workers: 1, reporter: 'list' };",
    'a.spec.cjs': `const ${NAMES} = require('./app.cjs');
      const { test: base, expect } = require('@playwright/test');
      const { factoryFixtures } = require('fixturesmith/playwright');
      const test = factory.bindPlaywright(base.extend(factoryFixtures({})), { uniqueSequences: true });
      test.beforeAll(connect);
      ${lifeCycle('test.')}
      test.describe('without cleanUp', () => {
        test.beforeAll(() => create('until the worker ends'));
        test('times out while it goes on creating', async () => {
          await create('in time');
          test.setTimeout(1);
          for (;;) await create('late');
        });
      });`,
  });
  expect(output).toMatch(/1 failed\n.*times out while.*\n {2}2 passed/);
  expect(output).not.toContain('not a part of any test');
});
