import { describe, expect, test } from 'vitest';
import { lineOf, makeProject } from '../../faults/project.js';
import { expectTitledOutcomes } from './outcomes.js';

const SLOW = { timeout: 200_000 };
const project = (suites, settings) => makeProject('jest', suites, { factories: 'memory', ...settings });

test.for([
  ['CommonJS', {}],
  ['CommonJS in jsdom, with no globals', { testEnvironment: 'jsdom', injectGlobals: false }],
  ['native ESM', { transform: {} }, ['--experimental-vm-modules']],
])('Jest as %s: hooks, done, concurrency, suites, several sets and fake timers', SLOW, async ([, config, nodeArgs]) => {
  const result = await project(['jest/usage.js'], { config }).run({ nodeArgs });
  expectTitledOutcomes(result, 24);
  const { notes, tests } = result;
  expect([notes.left, notes['hung rows']]).toEqual([[['stuck']], [0]]);
  expect(tests['fails: concurrent'].text).toMatch(/boom[\s\S]*1 record, deleted/);
  expect(tests['fails: concurrent cleanup'].text).toContain('the row is locked');
  expect(tests['fails: concurrent and hung'].text).toMatch(/timeout[\s\S]*1 record, deleted/);
  expect(tests['fails: a snapshot'].text).toMatch(/Snapshot[\s\S]*1 record, deleted/);
  expect(tests['fails: a count of assertions'].text).toContain('1 record, deleted');
});

test('the report has the right line under ts-jest', SLOW, async () => {
  const tsconfig = {
    allowJs: true,
    module: 'commonjs',
    target: 'es2022',
    isolatedModules: true,
    esModuleInterop: true,
  };
  const config = { transform: { '\\.[jt]s$': ['ts-jest', { tsconfig, diagnostics: false }] } };
  const { tests, output } = await project(['common/report.ts'], { config }).run({ args: ['-t', 'asserts'] });
  expect(tests.asserts?.text, output).toContain(`at report.test.ts:${lineOf('common/report.ts', '// asserts')}\n`);
});

describe('where useFactories is called', () => {
  test('a setup file serves every test file, also with fake timers from the config', SLOW, async () => {
    const file = `import { count } from './memory.js';
      test('creates', async () => expect(await factory.team.create({ label: factory.$faker.word.noun() && 'a' })).toBeDefined());
      test('is clean', () => expect(count('a')).toBe(0));`;
    const files = {
      'setup.js': "import { factory } from './kit.js';\nglobalThis.factory = factory;",
      'a.test.js': file,
      'b.test.js': file,
    };
    const config = { setupFilesAfterEnv: ['./setup.js'], fakeTimers: { enableGlobally: true }, restoreMocks: true };
    const { code, output } = await project([], { files, config }).run();
    expect([code, output]).toEqual([0, expect.stringContaining('4 passed, 4 total')]);
  });

  test('too early, or first beside concurrent tests, it fails loudly with the fix', SLOW, async () => {
    const files = {
      'late.test.js': "test('late', () => void require('./kit.js')); test.concurrent('beside', async () => {});",
    };
    const late = project([], { files });
    expect((await late.run()).tests.late.text).toMatch(/too late to clean up.*\n.*at the top of the test file/);
    const { code, output } = await late.run({ args: ['--setupFiles=./kit.js'] });
    expect([code, output]).toEqual([1, expect.stringMatching(/nothing would be cleaned up.\s+.*setupFilesAfterEnv/)]);
  });
});
