/** A kill, acted out in the test's own process, for the stores' tests of a sweep. */
import { existsSync, mkdirSync, readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { vi } from 'vitest';
import { scratchDir } from '../../../e2e/support/index.js';
import { sweep } from '../src/main.ts';

/** The text of each journal in the test's state directory, by file name. */
export function journals() {
  const folder = join(process.env.FIXTURESMITH_DIR, 'journal');
  const names = existsSync(folder) ? readdirSync(folder) : [];
  return Object.fromEntries(names.map((name) => [name, readFileSync(join(folder, name), 'utf8')]));
}

/** What a kill at this instant would leave on disk. Returns the function that sweeps it, as a later run would. */
export function remains({ lastSeen = Date.now() } = {}) {
  const dir = scratchDir();
  mkdirSync(join(dir, 'journal'));
  for (const [name, text] of Object.entries(journals())) {
    // With another start time, the owner is a process that had this pid before.
    const file = join(dir, 'journal', name.split('-').with(4, '1').join('-'));
    writeFileSync(file, text);
    utimesSync(file, lastSeen / 1000, lastSeen / 1000);
  }
  return (factories) => {
    const own = process.env.FIXTURESMITH_DIR;
    vi.stubEnv('FIXTURESMITH_DIR', dir);
    return sweep(factories).finally(() => vi.stubEnv('FIXTURESMITH_DIR', own));
  };
}

/** Ends a scope as a kill would, with no cleanup. */
export function kill(scope, options) {
  const sweepRemains = remains(options);
  scope.$keep();
  return sweepRemains;
}
