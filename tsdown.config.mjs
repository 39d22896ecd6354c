import { defineConfig } from 'tsdown';
import { esmOnlyTypes } from './e2e/scripts/bundle/esm-only-types.js';
import { lazyEntries } from './e2e/scripts/bundle/lazy-entries.js';
import { lazyFaker } from './e2e/scripts/bundle/lazy-faker.js';
import { licences } from './e2e/scripts/bundle/licences.js';
import { nameableTypes } from './e2e/scripts/bundle/nameable-types.js';
import { optionalTypes } from './e2e/scripts/bundle/optional-types.js';

const runners = ['vitest', 'playwright', 'jest', 'mocha'];
const stores = ['mongoose', 'drizzle', 'prisma', 'sequelize', 'typeorm', 'sql'];
const parts = [...runners, ...stores, 'database', 'factory-girl'];

// packages/sql is what every SQL store shares. `fixturesmith/sql` is the store for clients without an ORM.
const folderOf = (part) => (part === 'sql' ? 'clients' : part);

// Every file costs a test run time to load, so a runner's plugin is three: its own, and these two.
const groups = ['core', 'node'].map((name) => ({
  name,
  test: new RegExp(`packages.${name}.src.(?!main\\.ts|.*\\.d\\.ts)`),
}));
const outputOptions = { codeSplitting: { groups }, comments: { jsdoc: false } };

// Dependencies and peers stay imports. Whatever else the source imports is bundled.
const library = {
  entry: {
    index: 'packages/node/src/main.ts',
    ...Object.fromEntries(parts.map((part) => [part, `packages/${folderOf(part)}/src/index.ts`])),
  },
  dts: { oxc: { stripInternal: true } },
  shims: true,
  deps: { neverBundle: [/^@jest\//], onlyBundle: false },
};

const builds = [
  {
    ...library,
    outputOptions,
    plugins: [lazyFaker(), licences('licences/bundled.txt'), nameableTypes(parts), optionalTypes()],
  },
  {
    ...library,
    format: 'cjs',
    plugins: [lazyFaker()],
    // The pass that writes the .d.cts files leaves out the `plugins` above.
    outputOptions: {
      ...outputOptions,
      exports: 'named',
      plugins: [esmOnlyTypes(), nameableTypes(parts), optionalTypes()],
    },
  },
  { entry: { cli: 'packages/node/src/cli/main.ts' }, dts: false, plugins: [lazyFaker()] },
  { entry: { browser: 'packages/core/src/entries/browser.ts' }, platform: 'neutral', fixedExtension: true, dts: false },
  // faker is ESM only, and Jest cannot require that. This copy is loaded, through "#faker", on first use.
  {
    entry: { faker: 'packages/core/src/base/english.ts' },
    format: 'cjs',
    dts: false,
    minify: true,
    deps: { alwaysBundle: [/faker/], onlyBundle: false },
    plugins: [licences('licences/faker.txt')],
  },
  ...lazyEntries().map(([name, file]) => ({
    entry: { [`lazy/${name}`]: file },
    format: 'cjs',
    dts: false,
    minify: true,
    deps: { onlyBundle: false },
    plugins: [licences(`licences/${name}.txt`)],
  })),
];

export default defineConfig(builds.map((build) => ({ ...build, checks: { legacyCjs: false, pluginTimings: false } })));
