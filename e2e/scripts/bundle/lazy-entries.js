import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';

/**
 * The libraries that are bundled apart, so that they cost nothing until they are required. A package names each in its
 * `imports`, as in `"#lazy/acorn": "acorn"`; the published package maps the same name to the bundle.
 */
export const lazyEntries = () =>
  readdirSync('packages').flatMap((name) => {
    const manifest = resolve('packages', name, 'package.json');
    const { imports = {} } = JSON.parse(readFileSync(manifest, 'utf8'));
    return Object.keys(imports).map((alias) => [alias.replace('#lazy/', ''), createRequire(manifest).resolve(alias)]);
  });
