import { createRequire } from 'node:module';
import { findOnPath, isExecutable } from './process.js';

const QUIET = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
];

/** CHROMIUM_PATH, or else the system's Chromium or Chrome, or else the one that Playwright has downloaded. */
export function findChromium() {
  const system = process.env.CHROMIUM_PATH || findOnPath('chromium', 'chromium-browser', 'google-chrome');
  if (system) return system;
  const downloaded = createRequire(import.meta.url)('@playwright/test').chromium.executablePath();
  return isExecutable(downloaded) ? downloaded : undefined;
}

/** For `chromium.launch`, or `use.launchOptions` in a Playwright config. */
export function chromiumLaunchOptions() {
  const executablePath = findChromium();
  if (!executablePath) throw new Error('Found no Chromium. Run `npm run setup`, or set CHROMIUM_PATH.');
  return { executablePath, args: [...QUIET] };
}
