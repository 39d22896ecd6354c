import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const packages = fileURLToPath(new URL('packages', import.meta.url));

export default defineConfig({
  resolve: { alias: [{ find: /^@fixturesmith\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` }] },
  test: {
    include: ['packages/*/test/**/*.test.{js,ts}', 'e2e/test/**/*.test.{js,ts}'],
    globalSetup: ['e2e/support/global-setup.js'],
    maxWorkers: Math.max(2, availableParallelism() - 1),
    maxConcurrency: 3,
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
