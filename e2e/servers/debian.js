import { spawnSync } from 'node:child_process';
import { findOnPath } from './process.js';

/** Does nothing unless this is root on a machine with apt. The caller checks the result, and says what is missing. */
export function installFromDebian(packages) {
  if (process.getuid?.() !== 0 || !findOnPath('apt-get')) return;
  const options = {
    stdio: ['ignore', 'inherit', 'inherit'],
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  };
  spawnSync('apt-get', ['update', '-qq'], options);
  spawnSync('apt-get', ['install', '-qq', '--no-install-recommends', ...packages], options);
}
