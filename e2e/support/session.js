import { rmSync } from 'node:fs';
import { constants } from 'node:os';
import { startServers } from '../servers/index.js';
import { scratchRoot } from './paths.js';
import { stopChildren } from './run.js';

/** Starts the servers. The function that it returns stops them, and deletes the run's scratch folders. */
export async function startSession(options) {
  const stopServers = await startServers(options);
  return async () => {
    await stopServers();
    rmSync(scratchRoot(), { recursive: true, force: true, maxRetries: 3 });
  };
}

/** Runs a command's `work` with the servers, and tidies up after it or after a signal. MariaDB is on request. */
export async function withSession(work, options) {
  const end = await startSession({ mysql: false, ...options });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.on(signal, async () => {
      await stopChildren();
      await end();
      process.exit(128 + constants.signals[signal]);
    });
  }
  try {
    return await work();
  } finally {
    await end();
  }
}
