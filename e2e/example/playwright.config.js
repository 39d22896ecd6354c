import { defineConfig } from '@playwright/test';
import { chromiumLaunchOptions } from '../servers/chromium.js';

const baseURL = `http://127.0.0.1:${process.env.PORT ?? 3000}`;

export default defineConfig({
  testDir: 'tests/playwright',
  workers: 2,
  reporter: 'list',
  use: { baseURL, launchOptions: chromiumLaunchOptions() },
  webServer: { command: 'node --import=tsx app/server.ts', url: `${baseURL}/sign-in` },
});
