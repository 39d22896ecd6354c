import { existsSync } from 'node:fs';
import { defineConfig } from 'tsdown';

const parts = ['vitest', 'playwright', 'jest', 'mongoose', 'drizzle', 'prisma', 'sequelize', 'factory-girl'];
const entry = Object.fromEntries(
  [['index', 'packages/node/src/main.ts'], ...parts.map((part) => [part, `packages/${part}/src/index.ts`])].filter(
    ([, file]) => existsSync(file),
  ),
);
const peers = /^(vitest|@playwright\/test|jest|@jest\/.*|mongoose|drizzle-orm|@prisma\/client|sequelize|chance)(\/|$)/;

export default defineConfig([
  { entry, format: ['esm', 'cjs'], dts: { oxc: true }, deps: { neverBundle: [peers] }, shims: true },
  { entry: { browser: 'packages/core/src/browser.ts' }, platform: 'neutral', fixedExtension: true, dts: false },
  // faker is ESM only, and Jest cannot require that. This copy is loaded, through "#faker", on first use.
  {
    entry: { faker: 'packages/core/src/english.ts' },
    format: 'cjs',
    dts: false,
    minify: true,
    deps: { alwaysBundle: [/faker/] },
  },
]);
