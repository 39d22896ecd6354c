import { cpSync, mkdtempSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { sortByTool, writeExamples } from '../docs/harness/folder.js';
import { readPage } from '../docs/harness/page.js';
import { RUN_WITH } from '../docs/harness/runners.js';
import { freePort, freshMongoUri } from '../servers/index.js';
import { audit } from '../support/audit.js';
import { rootDir, runCommand, writeFiles } from '../support/index.js';
import { PNPM } from '../support/setup.js';
import { must } from './package.js';

export const RUNNER_PACKAGES = { vitest: 'vitest', playwright: '@playwright/test', jest: 'jest' };

const INSTALLERS = {
  npm: ['npm', 'install', '--no-audit', '--no-fund', '--prefer-offline'],
  pnpm: ['npx', '--yes', PNPM, 'add', '--prefer-offline'],
};

/** Makes an empty project in `parent`, and installs `packages` there. */
export async function installInto(parent, packages, { manager = 'npm', type = 'module' } = {}) {
  const dir = writeFiles(mkdtempSync(join(parent, 'project-')), { 'package.json': { private: true, type } });
  const [command, ...args] = INSTALLERS[manager];
  await must(runCommand(command, [...args, '--save-dev', ...packages], dir, { timeout: 600_000 }));
  return dir;
}

export const versionIn = (dir, name) =>
  JSON.parse(readFileSync(join(dir, 'node_modules', name, 'package.json'))).version;

/** What Jest needs to run TypeScript, whatever it is testing. */
function jestTooling(version) {
  const major = /\d+/.exec(version)[0];
  return [`@jest/globals@${version}`, `@types/jest@${major}`, `babel-jest@${major}`].concat(
    ['core', 'preset-env', 'preset-typescript'].map((name) => `@babel/${name}@7`),
  );
}

function failureIn(label, { code, output, created, left }, expectedCode) {
  if (code !== expectedCode) return `${label} exited with ${code}:\n${output}`;
  if (created === 0) return `${label} created no record:\n${output}`;
  return left.length > 0 ? `${label} left ${left.join(', ')}:\n${output}` : undefined;
}

/**
 * A user's project: the package from `source`, one runner and Mongoose, the README's quick start, and a test that fails.
 * A Jest project is CommonJS, and the others are ESM. Each check resolves to what went wrong, or to nothing.
 */
export async function createProject(parent, { source, runner, version, mongoose, manager }) {
  const packages = [source, `${RUNNER_PACKAGES[runner]}@${version}`, `mongoose@${mongoose}`, '@types/node@22'];
  const dir = await installInto(parent, runner === 'jest' ? [...packages, ...jestTooling(version)] : packages, {
    manager,
    type: runner === 'jest' ? 'commonjs' : 'module',
  });
  const { examples, jestNodeOptions } = readPage(join(rootDir, 'README.md'));
  const quickStart = { ...sortByTool(readdirSync(writeExamples(dir, 'README.md', examples))), jestNodeOptions };
  if (quickStart.filesFor(runner).length === 0) throw new Error(`The README has no quick start for ${runner}.`);
  cpSync(join(import.meta.dirname, 'after-failure'), join(dir, 'after-failure'), { recursive: true });
  const failing = sortByTool(readdirSync(join(dir, 'after-failure')).map((name) => `after-failure/${name}`));

  async function runAudited(files, node) {
    const env = { MONGODB_URI: freshMongoUri(), PORT: String(await freePort()) };
    return audit(env.MONGODB_URI, () => RUN_WITH[runner]({ dir, env, ...files }, node));
  }

  return {
    dir,
    quickStart: async (node) => failureIn('The quick start', await runAudited(quickStart, node), 0),
    async cleanupAfterFailure(node) {
      const result = await runAudited(failing, node);
      const failedAsMeant = result.output.includes('Failed on purpose with 2 books');
      return failedAsMeant ? failureIn('The failing test', result, 1) : `The test failed otherwise:\n${result.output}`;
    },
    /** `tsc` is the compiler's script, and `resolution` is 'bundler' or 'node16'. */
    async types(tsc, resolution) {
      const compilerOptions = {
        strict: true,
        target: 'ES2022',
        module: resolution === 'bundler' ? 'ESNext' : 'Node16',
        moduleResolution: resolution,
        types: runner === 'jest' ? ['node', 'jest'] : ['node'],
        skipLibCheck: true,
        declaration: true,
        noEmit: true,
      };
      const files = [quickStart, failing].flatMap(({ filesFor }) => filesFor(runner));
      writeFiles(dir, { 'types.json': { compilerOptions, files } });
      const { code, output } = await runCommand(process.execPath, [tsc, '-p', 'types.json'], dir);
      return code === 0 ? undefined : `tsc failed, with ${resolution} resolution:\n${output}`;
    },
  };
}
