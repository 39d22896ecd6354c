import { execFile } from 'node:child_process';
import { chmodSync, existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { findOnPath } from './process.js';

export const cacheDir = resolve(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'fixturesmith-dev');

/**
 * The folder of a conda-forge package, which is installed in `cache` on first use. An installation cannot be moved, so
 * each run makes its own, and the first to finish links it under the package's name. No run sees half of one.
 */
export async function fromCondaForge(name, version, cache = cacheDir) {
  const link = join(cache, `${name}-${version}`);
  if (existsSync(link)) return link;
  const micromamba = findOnPath('micromamba');
  if (!micromamba) throw new Error('micromamba is not on the PATH');

  console.error(`Installing ${name} ${version} from conda-forge in ${cache}, once`);
  mkdirSync(cache, { recursive: true });
  const dir = mkdtempSync(`${link}-`);
  const [prefix, downloads] = [join(dir, 'prefix'), join(dir, 'downloads')];
  try {
    // A server may run as another user.
    chmodSync(dir, 0o755);
    const args = ['create', '--yes', '--quiet', '--prefix', prefix, '--override-channels', '--channel', 'conda-forge'];
    const env = { ...process.env, CONDA_PKGS_DIRS: downloads };
    await promisify(execFile)(micromamba, [...args, `${name}==${version}`], { env });
    rmSync(downloads, { recursive: true, force: true });
    symlinkSync(prefix, link, 'junction');
  } catch (error) {
    rmSync(dir, { recursive: true, force: true });
    if (!existsSync(link)) throw error;
  }
  return link;
}
