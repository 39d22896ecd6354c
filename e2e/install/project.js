import { cpSync, mkdtempSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { freshMongoUri } from '../servers/index.js';
import { audit } from '../support/audit.js';
import { binPath, runCommand, writeFiles } from '../support/index.js';
import { PNPM } from '../support/setup.js';
import { must } from './package.js';
import { freshTables } from './tables.js';

const SUITE = join(import.meta.dirname, 'suite');

/** `args` come before the name of the test file. */
export const RUNNERS = {
  vitest: { command: 'vitest', args: ['run', '--testTimeout=60000', '--hookTimeout=60000'] },
  '@playwright/test': { command: 'playwright', args: ['test', '--timeout=60000'] },
  jest: { command: 'jest', args: ['--config={"transform":{},"testTimeout":60000}', '--runInBand'] },
  mocha: { command: 'mocha', args: ['--timeout=60000'] },
};

const DRIVERS = {
  postgres: { packages: ['pg@8', '@types/pg@8'], adapter: '@prisma/adapter-pg', provider: 'postgresql' },
  mysql: { packages: ['mysql2@3'], adapter: '@prisma/adapter-mariadb', provider: 'mysql' },
};

const INSTALLERS = {
  npm: ['npm', 'install', '--no-audit', '--no-fund', '--prefer-offline'],
  pnpm: ['npx', '--yes', PNPM, 'add', '--prefer-offline'],
};

// Prisma downloads its engines as it installs and generates, unless it is told where they are. None is ever run.
const NO_ENGINES = {
  PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
  PRISMA_QUERY_ENGINE_LIBRARY: process.execPath,
  CHECKPOINT_DISABLE: '1',
};

/** Installs `packages` as a user would, and resolves to what the package manager printed. */
export async function install(dir, packages, manager = 'npm') {
  const [command, ...args] = INSTALLERS[manager];
  const options = { env: NO_ENGINES, timeout: 600_000 };
  return (await must(runCommand(command, [...args, '--save-dev', '--save-exact', ...packages], dir, options))).output;
}

export const emptyProject = (parent, type = 'module') =>
  writeFiles(mkdtempSync(join(parent, 'project-')), { 'package.json': { private: true, type } });

export const specsOf = (versions) => Object.entries(versions).map(([name, version]) => `${name}@${version}`);

export const versionIn = (dir, name) =>
  JSON.parse(readFileSync(join(dir, 'node_modules', name, 'package.json'))).version;

export function runTestFile(dir, runner, file, { node = process.execPath, env } = {}) {
  const { command, args } = RUNNERS[runner];
  return runCommand(node, [binPath(dir, runner, command), ...args, file], dir, { env });
}

/** One of matrix.js's projects: a user's, with its own libraries and the files of suite/ that fit them. */
export class Project {
  constructor(parent, plan) {
    const { runner, libraries, type, sql = 'postgres', isFactoryGirl } = plan;
    this.plan = plan;
    this.sql = sql;
    this.dir = emptyProject(parent, type);
    [this.runner] = Object.keys(runner);
    this.testName = `${RUNNERS[this.runner].command}.test`;
    this.sqlStores = Object.keys(libraries).flatMap((name) => (name === 'mongoose' ? [] : name.replace('-orm', '')));
    this.stores = [isFactoryGirl ? 'girl' : 'mongoose', ...this.sqlStores];
    this.ambientTypes = ['node', ...(['jest', 'mocha'].includes(this.runner) ? [this.runner] : [])];
  }

  /** What the project has before it gets fixturesmith. */
  get packages() {
    const { runner, libraries } = this.plan;
    const { packages, adapter } = DRIVERS[this.sql];
    const { prisma } = libraries;
    return [
      ...specsOf({ ...runner, ...libraries, ...(prisma && { '@prisma/client': prisma, [adapter]: prisma }) }),
      ...(this.sqlStores.length > 0 ? packages : []),
      ...this.ambientTypes.map((name) => `@types/${name}@${{ node: 22, jest: 29, mocha: 10 }[name]}`),
    ];
  }

  install(packages) {
    return install(this.dir, packages, this.plan.manager);
  }

  async writeSuite() {
    const { dir, stores } = this;
    cpSync(join(SUITE, `${this.testName}.ts`), join(dir, `${this.testName}.ts`));
    for (const folder of ['stores', this.sql]) cpSync(join(SUITE, folder), join(dir, 'stores'), { recursive: true });
    writeFiles(dir, {
      'stores.ts': [
        ...stores.map((store) => `import * as ${store} from './stores/${store}.js';`),
        `export const stores = [${stores}];`,
        `export const factories = { ${stores.map((store) => `...${store}.factories`)} };`,
        `export { exercise } from './stores/exercise.js';`,
      ].join('\n'),
    });
    if (!stores.includes('prisma')) return;
    const isVersion6 = versionIn(dir, 'prisma').startsWith('6.');
    const { generator = 'prisma-client-js' } = this.plan;
    const hasTypeScript = generator === 'prisma-client';
    writeFiles(dir, {
      'stores/client.ts': `export { PrismaClient } from './generated/${hasTypeScript ? 'client' : 'index'}.js';`,
      'schema.prisma': `
        generator client {
          provider = "${generator}"
          output = "./stores/generated"
          ${hasTypeScript ? 'importFileExtension = "js"' : ''}
          ${isVersion6 ? 'engineType = "client"' : ''}
        }
        datasource db {
          provider = "${DRIVERS[this.sql].provider}"
          ${isVersion6 ? 'url = env("DATABASE_URL")' : ''}
        }
        ${readFileSync(join(SUITE, 'models.prisma'), 'utf8')}`,
    });
    await must(runCommand(process.execPath, [binPath(dir, 'prisma'), 'generate'], dir, { env: NO_ENGINES }));
  }

  /** Checks the types with the script `tsc`. With `node16` resolution it also writes the JavaScript that is run. */
  async compile(tsc, resolution = 'node16') {
    const compilerOptions = {
      strict: true,
      target: 'ES2022',
      ...(resolution === 'node16' ? { module: 'Node16' } : { module: 'ESNext', noEmit: true }),
      moduleResolution: resolution,
      types: this.ambientTypes,
      experimentalDecorators: true,
      skipLibCheck: true,
      declaration: this.plan.declaration ?? true,
    };
    writeFiles(this.dir, { 'types.json': { compilerOptions, files: [`${this.testName}.ts`] } });
    await must(runCommand(process.execPath, [tsc, '-p', 'types.json'], this.dir));
  }

  /**
   * Runs the suite, in which each store creates two users and their teams. Throws unless the databases show that
   * those were stored, and that they alone are gone. With `fails`, the test ends with an error.
   */
  async run({ node, fails = false } = {}) {
    const tables = await freshTables(this.sql, this.sqlStores);
    const env = { MONGODB_URI: freshMongoUri(), DATABASE_URL: tables.url, ...(fails && { FAIL: '1' }) };
    const { code, output, created, left } = await audit(env.MONGODB_URI, () =>
      runTestFile(this.dir, this.runner, `${this.testName}.js`, { node, env }),
    );
    const counts = await tables.count();
    const found = { code, failedOnPurpose: output.includes('Failed on purpose'), created, left, ...counts };
    const expected = { code: Number(fails), failedOnPurpose: fails, created: 4, left: [] };
    for (const table of Object.keys(counts)) expected[table] = { created: 2, names: ['before'] };
    if (isDeepStrictEqual(found, expected)) return found;
    throw new Error(`Expected ${JSON.stringify(expected)}\nbut found ${JSON.stringify(found)}\n${output}`);
  }
}
