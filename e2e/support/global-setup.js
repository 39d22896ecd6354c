import { existsSync, rmSync } from 'node:fs';
import { startServers } from '../servers/index.js';
import { buildIfStale } from './build.js';
import { scratchRoot } from './paths.js';

export default async function setup() {
  if (!process.env.SKIP_BUILD && existsSync('packages/node/src/main.ts')) buildIfStale();
  const stopServers = await startServers();
  return async () => {
    await stopServers();
    rmSync(scratchRoot(), { recursive: true, force: true, maxRetries: 3 });
  };
}
