/**
 * The project's own driver, through Node's own `require`. So it is outside Jest's sandbox, and no runner's module mock
 * reaches it.
 */

import { FixturesmithError } from '@fixturesmith/core';
import { realProcess } from '@fixturesmith/node';

const { createRequire } = realProcess.getBuiltinModule('node:module');
const { join } = realProcess.getBuiltinModule('node:path');

// Read at once: in CommonJS it takes a `require`, which Jest refuses once a file has ended.
const here = import.meta.url;

/** The file of the last package of `chain`, each of which is a dependency of the one before. */
export function findPackage(...chain: string[]): string | undefined {
  for (const start of [join(realProcess.cwd(), 'index.js'), here]) {
    try {
      return chain.reduce((from, name) => createRequire(from).resolve(name), start);
    } catch {
      // In a monorepo the driver may be installed for only one of the two.
    }
  }
  return undefined;
}

/** Loads `name` as the file `from` would, or else that file itself. */
export function load<T>(from: string, name: string = from): T {
  return createRequire(from)(name);
}

export function noDriver(engine: string, drivers: string, install: string): FixturesmithError {
  return new FixturesmithError(
    `privateDatabase connects to ${engine} with ${drivers}, which this project lacks.\nRun: npm install --save-dev ${install}`,
  );
}
