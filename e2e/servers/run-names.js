import { randomBytes } from 'node:crypto';

/** A setting that `startServers` hands, through the environment, to the workers and children of its run. */
export function runSetting(name) {
  const value = process.env[name];
  if (!value)
    throw new Error(`${name} is not set. Run this under the root Vitest config, or call startServers() first.`);
  return value;
}

/** Every database of a run starts with this, and no other database is ever dropped. */
export const runPrefix = () => `fixturesmith_${runSetting('E2E_RUN_ID')}_`;

export const randomId = () => randomBytes(5).toString('hex');

export const freshDatabaseName = () => runPrefix() + randomId();
