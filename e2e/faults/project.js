// Runs suites of e2e/faults/suites in a real runner, in a folder of their own, and reads what the runner reported.
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { run, scratchDir } from '../support/index.js';
import { babelJestConfig } from '../support/jest-config.js';
import { writeFiles } from '../support/paths.js';
import { readResults } from './results.js';

export const RUNNERS = ['vitest', 'playwright', 'jest', 'mocha'];

// To try other versions: a folder where they and fixturesmith are installed, and the Node to run them with.
const { E2E_RUNNERS_DIR: otherVersions, E2E_RUNNERS_NODE: node } = process.env;

const RESULTS = "process.env.SUITE_TALK + '/results.json'";
/** Some suites wait for other runs, which may be slow on a busy machine. */
const PATIENCE = 280_000;

const CONFIGS = {
  vitest: (config) => `export default { test: { reporters: ['default', 'json'], outputFile: ${RESULTS},
    testTimeout: ${PATIENCE}, hookTimeout: ${PATIENCE}, maxWorkers: 1, ...${config} } };`,
  playwright: (config) => `export default { reporter: [['list'], ['json', { outputFile: ${RESULTS} }]],
    outputDir: process.env.SUITE_TALK + '/output', timeout: ${PATIENCE}, workers: 1, ...${config} };`,
  jest: (
    config,
  ) => `export default { ...${JSON.stringify(babelJestConfig)}, cacheDirectory: '<rootDir>/node_modules/.cache',
    testTimeout: ${PATIENCE}, maxWorkers: 1, ...${config} };`,
  mocha: (config) => JSON.stringify({ reporter: './mocha-reporter.cjs', timeout: PATIENCE, ...JSON.parse(config) }),
};

export const suiteText = (name) => readFileSync(join(import.meta.dirname, 'suites', name), 'utf8');

/** The number of the first line of a suite that holds this text. */
export const lineOf = (name, text) =>
  suiteText(name)
    .split('\n')
    .findIndex((line) => line.includes(text)) + 1;

function readNotes(talk) {
  const notes = {};
  const lines = existsSync(join(talk, 'notes')) ? readFileSync(join(talk, 'notes'), 'utf8').split('\n') : [];
  for (const [key, value] of lines.slice(0, -1).map((line) => JSON.parse(line))) {
    notes[key] = [...(notes[key] ?? []), value];
  }
  return notes;
}

/**
 * A project with these suites as test files: `common/a.js` becomes `a.test.js`. `factories` names the module of
 * project/ that the runner's kit takes its factories from.
 */
export function makeProject(runner, suites, { factories = 'world', config = {}, files = {} } = {}) {
  const dir = otherVersions ? mkdtempSync(join(otherVersions, 'project-')) : scratchDir();
  cpSync(join(import.meta.dirname, 'project'), dir, { recursive: true });
  cpSync(join(import.meta.dirname, 'kits', `${runner}.js`), join(dir, 'kit.js'));
  writeFiles(dir, {
    'package.json': { type: 'module' },
    'factories.js': `export { factories } from './${factories}.js';`,
    [runner === 'mocha' ? '.mocharc.json' : `${runner}.config.js`]: CONFIGS[runner](JSON.stringify(config)),
    ...Object.fromEntries(suites.map((name) => [name.replace(/.*\/(.*)\./, '$1.test.'), suiteText(name)])),
    ...files,
  });
  return { dir, run: (options) => runProject(runner, dir, options) };
}

/** Mocha looks for no files by itself, and reads no TypeScript. */
function mochaArgs(dir, args) {
  const files = readdirSync(dir).filter((name) => name.includes('.test.'));
  const named = args.some((arg) => files.includes(arg));
  return [...(files.some((name) => name.endsWith('.ts')) ? ['--import=tsx'] : []), ...(named ? [] : files)];
}

/**
 * Resolves as `run` does, and with `notes` (each key's values), `tests` (by title) and `talk` (the run's folder).
 * The promise also has `kill(signal)`, `noted(key)` and `cue(name)`.
 */
function runProject(runner, dir, { args = [], env = {}, uri, stateDir, options = {}, ...rest } = {}) {
  const talk = scratchDir();
  const results = join(talk, 'results.json');
  const child = run(runner, dir, {
    timeout: PATIENCE,
    ...rest,
    node,
    args: [...args, ...({ jest: ['--json', `--outputFile=${results}`], mocha: mochaArgs(dir, args) }[runner] ?? [])],
    env: {
      SUITE_RUNNER: runner,
      SUITE_TALK: talk,
      SUITE_OPTIONS: JSON.stringify(options),
      PWTEST_CACHE_DIR: join(dir, 'node_modules/.cache'),
      MONGODB_URI: uri,
      ...(stateDir && { FIXTURESMITH_DIR: stateDir }),
      ...env,
    },
  });
  const ended = child.then((result) => ({
    ...result,
    talk,
    notes: readNotes(talk),
    tests: existsSync(results) ? readResults(runner, results) : {},
  }));

  async function noted(key) {
    for (let result; !readNotes(talk)[key]; result = await Promise.race([ended, sleep(15)])) {
      if (result) throw new Error(`The run ended without noting "${key}":\n${result.output}`);
    }
    return readNotes(talk)[key];
  }
  return Object.assign(ended, { kill: child.kill, noted, cue: (name) => writeFileSync(join(talk, name), '') });
}
