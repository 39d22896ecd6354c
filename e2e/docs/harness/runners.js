import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromiumLaunchOptions } from '../../servers/index.js';
import { run, writeFiles } from '../../support/index.js';
import { babelJestConfig } from '../../support/jest-config.js';

const json = JSON.stringify;

async function failureOf(label, running) {
  const { code, output } = await running;
  return code === 0 ? [] : [`${label} failed:\n${output}`];
}

/** One Vitest run for all folders without a config of their own. Returns a function from a folder to its failures. */
export async function runSharedVitest(parent, folders) {
  const projects = folders
    .filter((folder) => !folder.configFor('vitest') && folder.filesFor('vitest').length > 0)
    .map(({ dir, env, filesFor }) => ({
      test: { name: dir, root: dir, env, include: filesFor('vitest'), testTimeout: 30_000, hookTimeout: 30_000 },
    }));
  if (projects.length === 0) return () => [];
  writeFiles(parent, { 'vitest.config.mjs': `export default ${json({ test: { projects } })};` });
  const { code, output } = await run('vitest', parent, {
    args: ['--reporter=default', '--reporter=json', '--outputFile.json=report.json', '--maxWorkers=2'],
  });
  const report = join(parent, 'report.json');
  const results = existsSync(report) ? JSON.parse(readFileSync(report, 'utf8')).testResults : [];
  const failed = results.filter(({ status }) => status !== 'passed');
  // An unhandled error belongs to no file, so every page of the run shows it.
  const unexplained = code !== 0 && failed.length === 0;
  return ({ dir }) => {
    if (!projects.some(({ test }) => test.root === dir)) return [];
    if (unexplained) return [`Vitest failed:\n${output}`];
    return failed
      .filter(({ name }) => name.startsWith(dir))
      .map(({ name, message, assertionResults }) =>
        [`${name} failed:`, message, ...assertionResults.flatMap((test) => test.failureMessages)].join('\n'),
      );
  };
}

function runVitest({ dir, env, filesFor }, node) {
  return run('vitest', dir, { args: filesFor('vitest'), env, node });
}

function runPlaywright({ dir, env, filesFor, configFor }, node) {
  const own = configFor('playwright');
  writeFiles(dir, {
    'harness.config.ts': `${own ? `import own from './${own}';` : 'const own = {};'}
      const launchOptions = ${json(chromiumLaunchOptions())};
      export default { ...own, testMatch: ${json(filesFor('playwright'))}, use: { ...own.use, launchOptions } };`,
  });
  return run('playwright', dir, { args: ['--config=harness.config.ts', '--output=test-results'], env, node });
}

function runJest({ dir, env: databases, filesFor, configFor, jestNodeOptions }, node) {
  const env = { ...databases, NODE_OPTIONS: jestNodeOptions };
  const config = configFor('jest') ?? json({ ...babelJestConfig, testTimeout: 30_000 });
  return run('jest', dir, {
    args: ['--config', config, '--runInBand', '--runTestsByPath', ...filesFor('jest')],
    env,
    node,
  });
}

/** Mocha reads a `.mocharc.json` among the page's files by itself. */
function runMocha({ dir, env, filesFor }, node) {
  return run('mocha', dir, { args: ['--import=tsx', '--timeout=30000', ...filesFor('mocha')], env, node });
}

/** Each runs a folder's files for one runner, on the given Node binary or this one. */
export const RUN_WITH = { vitest: runVitest, playwright: runPlaywright, jest: runJest, mocha: runMocha };

/** Runs, in turn, the examples of a folder that the shared Vitest run leaves. Returns the failures. */
export async function runOthers(folder) {
  const { dir, env, filesFor, configFor } = folder;
  const has = (tool) => filesFor(tool).length > 0;
  const failures = [];
  if (has('vitest') && configFor('vitest')) {
    failures.push(await failureOf('Vitest', runVitest(folder)));
  }
  if (has('playwright')) failures.push(await failureOf('Playwright', runPlaywright(folder)));
  if (has('jest')) failures.push(await failureOf('Jest', runJest(folder)));
  if (has('mocha')) failures.push(await failureOf('Mocha', runMocha(folder)));
  for (const script of filesFor('node')) {
    failures.push(await failureOf(script, run('node', dir, { args: ['--import=tsx', script], env, timeout: 60_000 })));
  }
  return failures.flat();
}
