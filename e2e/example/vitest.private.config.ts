import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/private/*.test.ts'],
    setupFiles: ['tests/private/setup.ts', 'tests/vitest/setup.ts'],
    testTimeout: 30_000,
  },
});
