import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { include: ['tests/vitest/*.test.ts'], setupFiles: ['tests/vitest/setup.ts'], testTimeout: 30_000 },
});
