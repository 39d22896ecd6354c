import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { e2eDir, rootDir } from './paths.js';
import { binPath } from './run.js';

// A real folder and not a link: the runners transform a linked package as if it were the user's own source.
const installed = join(e2eDir, 'node_modules/fixturesmith');
const stamp = join(installed, '.sources');

function hashSources() {
  const sources = readdirSync(join(rootDir, 'packages'))
    .map((name) => join(rootDir, 'packages', name, 'src'))
    .concat(join(e2eDir, 'scripts/bundle'))
    .filter((dir) => existsSync(dir))
    .flatMap((dir) => readdirSync(dir, { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  const settings = ['package.json', 'pnpm-lock.yaml', 'tsdown.config.mjs'].map((name) => join(rootDir, name));
  const hash = createHash('sha256');
  for (const file of [...sources, ...settings]) hash.update(file).update(readFileSync(file));
  return hash.digest('hex');
}

/** Builds dist/, and installs it under e2e/ by the package's name. */
export function build() {
  const sources = hashSources();
  execFileSync(process.execPath, [binPath(rootDir, 'tsdown'), '--logLevel', 'warn'], {
    cwd: rootDir,
    stdio: 'inherit',
  });
  rmSync(installed, { recursive: true, force: true });
  for (const name of ['dist', 'package.json']) cpSync(join(rootDir, name), join(installed, name), { recursive: true });
  writeFileSync(stamp, sources);
}

export function buildIfStale() {
  const fresh = existsSync(join(rootDir, 'dist')) && existsSync(stamp) && readFileSync(stamp, 'utf8') === hashSources();
  if (!fresh) build();
}
