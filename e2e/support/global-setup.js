import { buildIfStale } from './build.js';
import { startSession } from './session.js';

export default function setup() {
  if (!process.env.SKIP_BUILD) buildIfStale();
  return startSession();
}
