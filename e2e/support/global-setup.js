import { existsSync } from 'node:fs';
import { buildIfStale } from './build.js';
import { startSession } from './session.js';

export default function setup() {
  if (!process.env.SKIP_BUILD && existsSync('packages/node/src/main.ts')) buildIfStale();
  return startSession();
}
