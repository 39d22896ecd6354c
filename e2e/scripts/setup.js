// `node e2e/scripts/setup.js [script ...arguments]` sets up, then runs the script as if Node had been given it.
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { setUp } from '../support/setup.js';

await setUp();
process.argv.splice(1, 1);
if (process.argv[1]) {
  process.argv[1] = resolve(process.argv[1]);
  await import(pathToFileURL(process.argv[1]).href);
}
