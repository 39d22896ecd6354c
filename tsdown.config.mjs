import { existsSync } from 'node:fs';
import { defineConfig } from 'tsdown';
import { esmOnlyTypes } from './e2e/scripts/bundle/esm-only-types.js';
import { lazyFaker } from './e2e/scripts/bundle/lazy-faker.js';
import { licences } from './e2e/scripts/bundle/licences.js';

const parts = ['vitest', 'playwright', 'jest', 'mongoose', 'drizzle', 'prisma', 'sequelize', 'factory-girl'];
const present = (entries) => Object.fromEntries(Object.entries(entries).filter(([, file]) => existsSync(file)));
const entry = present({
  index: 'packages/node/src/main.ts',
  ...Object.fromEntries(parts.map((part) => [part, `packages/${part}/src/index.ts`])),
});

// Dependencies and peers stay imports. Whatever else the source imports is bundled.
const node = {
  dts: { oxc: true },
  shims: true,
  deps: { neverBundle: [/^@jest\//], onlyBundle: false },
};
const checks = { legacyCjs: false, pluginTimings: false };

export default defineConfig(
  [
    {
      ...node,
      entry: { ...entry, ...present({ cli: 'packages/node/src/cli/main.ts' }) },
      plugins: [lazyFaker(), licences('licences/bundled.txt')],
    },
    {
      ...node,
      format: 'cjs',
      entry,
      plugins: [lazyFaker()],
      // The pass that writes the .d.cts files leaves out `plugins`.
      outputOptions: { exports: 'named', plugins: [esmOnlyTypes()] },
    },
    { entry: { browser: 'packages/core/src/browser.ts' }, platform: 'neutral', fixedExtension: true, dts: false },
    // faker is ESM only, and Jest cannot require that. This copy is loaded, through "#faker", on first use.
    {
      format: 'cjs',
      entry: { faker: 'packages/core/src/english.ts' },
      dts: false,
      minify: true,
      deps: { alwaysBundle: [/faker/], onlyBundle: false },
      plugins: [licences('licences/faker.txt')],
    },
  ].map((config) => ({ ...config, checks })),
);
