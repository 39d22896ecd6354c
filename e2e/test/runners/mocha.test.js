import { describe, expect, test } from 'vitest';
import { makeProject } from '../../faults/project.js';
import { expectTitledOutcomes } from './outcomes.js';

const project = (suites, files) => makeProject('mocha', suites, { factories: 'memory', files });

const ROOT_HOOKS = `import { factory } from './kit.js';
  import { count, rows } from './memory.js';
  import { note } from './notes.js';
  process.on('exit', () => note('left', rows.size));
  export const mochaHooks = {
    beforeAll: () => factory.team.create({ label: 'root before' }),
    beforeEach: () => factory.team.create({ label: 'root beforeEach' }),
    afterEach: () => note('root afterEach', count('root beforeEach')),
    afterAll: () => note('root after', [count('root before'), count('root beforeEach')]),
  };`;

describe.concurrent('Mocha', () => {
  test.for([
    ['by itself', []],
    ['with root hooks from --require', ['--require=./hooks.js']],
    ['with those and --parallel', ['--require=./hooks.js', '--parallel', '--jobs=2']],
  ])('%s: hooks, done, suites, skips, several sets, fake timers and factory-girl', async ([, args]) => {
    const env = { SUITE_ROOT_HOOKS: args.length > 0 ? '1' : '' };
    const result = await project(['mocha/usage.js'], { 'hooks.js': ROOT_HOOKS }).run({ args, env });
    expectTitledOutcomes(result, 21);
    const { notes, tests } = result;
    expect(notes['before a skip']).toEqual([1, 1, 1]);
    expect(tests['fails: an uncaught error'].text).toMatch(/boom[\s\S]*records, deleted/);
    expect(tests['fails: an uncaught error'].text).not.toContain('fixturesmith/dist');
    if (args.length === 0) return;
    expect([new Set(notes['root afterEach']), notes['root after']]).toEqual([new Set([1]), [[1, 0]]]);
    expect(new Set(notes.left)).toEqual(new Set([0]));
  });

  const COMMONJS = {
    'setup.cjs': `const { defineFactory } = require('fixturesmith');
      const rows = (exports.rows = new Set());
      const store = { create: (row) => rows.add(row) && row, delete: (row) => rows.delete(row) };
      exports.factory = require('fixturesmith/mocha').useFactories({ row: defineFactory('row', {}).store(store) });`,
    ...Object.fromEntries(
      ['a', 'b', 'c'].map((name) => [
        `${name}.test.cjs`,
        `const { factory, rows } = require('./setup.cjs');
        suite('${name}', () => {
          suiteSetup(() => factory.row.create());
          for (const title of ['${name}1', '${name}2']) test(title, async () => {
            await factory.row.create();
            require('node:assert').equal(rows.size, 2);
          });
        });`,
      ]),
    ),
  };

  test.for(['--file=setup.cjs', '--parallel --jobs=2'])(
    'in CommonJS with the tdd interface and %s: a module that is loaded once serves every file',
    async (args) => {
      expectTitledOutcomes(await project([], COMMONJS).run({ args: ['--ui=tdd', ...args.split(' ')] }), 6);
    },
  );

  test('refuses to be loaded first in a hook, and the fix that it names works', async () => {
    const late = project([], {
      'load.js': "import 'fixturesmith/mocha';",
      'late.test.js': `import { count } from './memory.js';
        let factory;
        before(async () => ({ factory } = await import('./kit.js')));
        it('creates', () => factory.team.create({ label: 'a' }));
        it('is clean', () => { if (count('a') > 0) throw new Error('a row is left'); });`,
    });
    const { code, output } = await late.run();
    expect([code, output]).toEqual([1, expect.stringMatching(/too late.*\n.*a setup file/)]);
    expectTitledOutcomes(await late.run({ args: ['--require=./load.js'] }), 2);
  });

  test("gives a test the same data whatever other files' sets are loaded", async () => {
    const file = (name) => `import { useFactories } from 'fixturesmith/mocha';
      import { note } from './notes.js';
      const factory = useFactories({});
      note('top of ${name}', factory.$faker.string.uuid());
      it('draws', () => note('${name}', factory.$faker.string.uuid()));`;
    const files = project([], { 'a.test.js': file('a'), 'b.test.js': file('b') });
    const [{ notes: both }, { notes: alone }] = await Promise.all([files.run(), files.run({ args: ['b.test.js'] })]);
    expect(alone).toEqual({ b: both.b, 'top of b': both['top of b'] });
    expect(both.a).not.toEqual(both.b);
  });
});
