// `setup.js [--no-native] [script ...arguments]` sets up, then runs the script as if Node had been given it.
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { setUp } from '../support/setup.js';

const native = process.argv[2] !== '--no-native';
await setUp({ native });
process.argv.splice(1, native ? 1 : 2);
if (process.argv[1]) {
  process.argv[1] = resolve(process.argv[1]);
  await import(pathToFileURL(process.argv[1]).href);
}
