import { createHash } from 'node:crypto';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';

export const cacheDir = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'fixturesmith-dev');

/**
 * Fills the cache's `target` from an archive of Linux x64 binaries. `fetch(dir)` puts that one file into `dir`, and
 * `unpack(bytes, path)` writes the result at `path`.
 */
export async function download(target, { sha256, fetch, unpack }) {
  if (process.platform !== 'linux' || process.arch !== 'x64') throw new Error('it is for Linux x64 only');
  mkdirSync(cacheDir, { recursive: true });
  const dir = mkdtempSync(join(cacheDir, 'download-'));
  try {
    fetch(dir);
    const archive = readFileSync(join(dir, readdirSync(dir)[0]));
    if (createHash('sha256').update(archive).digest('hex') !== sha256) throw new Error('its hash is wrong');
    await unpack(archive, join(dir, 'unpacked'));
    // Renamed into place, so that another run never sees half of it.
    renameSync(join(dir, 'unpacked'), target);
    return target;
  } finally {
    rmSync(dir, { recursive: true, force: true });
  }
}

/** The bytes of the one file of a zip archive whose name ends with `ending`. */
export async function fromZip(archive, ending) {
  const { unzipSync } = await import('fflate');
  return Object.values(unzipSync(archive, { filter: ({ name }) => name.endsWith(ending) }))[0];
}
