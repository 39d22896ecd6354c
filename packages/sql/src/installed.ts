import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { cached, unlessThrown } from '@fixturesmith/core';

const versions = new Map<string, { version?: unknown }>();

/** The version of a library whose objects do not tell it. Many packages' `exports` hide their package.json. */
export function installedVersion(library: string): unknown {
  return cached(versions, library, () => {
    for (const folder of createRequire(import.meta.url).resolve.paths(library) ?? []) {
      const manifest = unlessThrown(() => JSON.parse(readFileSync(join(folder, library, 'package.json'), 'utf8')));
      if (manifest) return { version: manifest.version };
    }
    return {};
  }).version;
}
