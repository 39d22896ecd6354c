import { RUNNER_PACKAGES } from './project.js';

/** The oldest and the newest version of each alternative in a range such as `^8.0.0 || ^9.0.0`. */
const endsOf = (range) => range.split('||').flatMap((part) => [part.trim().slice(1), part.trim()]);

/**
 * The projects that prove the peer ranges. Every runner meets both ends of every Mongoose major, and every major of a
 * runner meets two Mongoose majors and both package managers. TypeScript 5 is slow, so its two ends and the two
 * resolutions take turns.
 */
export function planProjects(peers) {
  const [oldest8, newest8, oldest9, newest9] = endsOf(peers.mongoose);
  const mongooses = [oldest8, newest9, oldest9, newest8];
  return Object.entries(RUNNER_PACKAGES).flatMap(([runner, name], offset) => {
    const versions = endsOf(peers[name]);
    return Array.from({ length: Math.max(versions.length, mongooses.length) }, (_, index) => ({
      runner,
      version: versions[index % versions.length],
      mongoose: mongooses[index % mongooses.length],
      manager: (index + (index >> 1) + offset) % 2 === 0 ? 'npm' : 'pnpm',
      typescript5: { isOldest: (index & 2) === 0, resolution: (index + offset) % 2 === 0 ? 'node16' : 'bundler' },
    }));
  });
}
