// This runs on a fresh clone, so neither it nor its imports may need an installed package.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { findChromium } from '../servers/chromium.js';
import { installFromDebian } from '../servers/debian.js';
import { findMongod } from '../servers/mongod-binary.js';
import { findMariadb, MARIADB_PACKAGES } from '../servers/mysql-binaries.js';
import { buildIfStale } from './build.js';
import { e2eDir, rootDir } from './paths.js';
import { binPath } from './run.js';

export const PNPM = 'pnpm@10.34.9';

function succeeds(command, args, env) {
  const options = { cwd: rootDir, stdio: ['ignore', 'inherit', 'inherit'], env: { ...process.env, ...env } };
  // On Windows npx is a batch file.
  return (
    spawnSync(command, args, { ...options, shell: process.platform === 'win32' && command === 'npx' }).status === 0
  );
}

function installPackages(native) {
  // A native module with no prebuilt binary then compiles against this Node's headers, and downloads none.
  const prefix = dirname(dirname(process.execPath));
  const headers = existsSync(join(prefix, 'include/node/node.h')) && { npm_config_nodedir: prefix };
  // Optimising SQLite would take most of the set-up's time.
  const env = { ...headers, JOBS: 'max', CFLAGS: '-O0', CXXFLAGS: '-O0' };
  const pnpm = (...args) => succeeds('npx', ['--yes', PNPM, ...args], env);
  const installed =
    pnpm('install', '--frozen-lockfile', '--prod=false', '--ignore-scripts', '--config.confirmModulesPurge=false') &&
    (!native || pnpm('rebuild', '--recursive', '--pending'));
  if (!installed) throw new Error('pnpm could not install the dependencies. Its output is above.');
}

function installChromium() {
  installFromDebian(['chromium']);
  if (!findChromium()) {
    succeeds(process.execPath, [binPath(e2eDir, '@playwright/test', 'playwright'), 'install', 'chromium']);
  }
  if (!findChromium()) throw new Error('Could not install Chromium. Install it, or set CHROMIUM_PATH.');
}

/**
 * Everything that the project's commands need: packages, the build, MongoDB and a browser. Quick once done. `native`
 * adds what only the tests and benchmarks need: MariaDB, and SQLite's install scripts, which can take a compiler.
 */
export async function setUp({ native }) {
  installPackages(native);
  buildIfStale();
  if (!process.env.MONGODB_URI) await findMongod();
  if (native && !process.env.MYSQL_URL && !findMariadb()) installFromDebian(MARIADB_PACKAGES);
  if (!findChromium()) installChromium();
}
