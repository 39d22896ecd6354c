import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export const e2eDir = dirname(import.meta.dirname);
export const rootDir = dirname(e2eDir);

/** Writes `{ 'relative/path': text }` into `dir`. A value that is not text is written as JSON. */
export function writeFiles(dir, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, name)), { recursive: true });
    writeFileSync(join(dir, name), typeof content === 'string' ? content : JSON.stringify(content, null, 2));
  }
  return dir;
}

/** Where this run's scratch folders are. The test set-up deletes it at the end. */
export const scratchRoot = () => join(e2eDir, 'tmp', process.env.E2E_RUN_ID ?? 'manual');

/** A new folder under e2e/, so that the files in it can import `fixturesmith` and the runners by name. */
export function scratchDir(files = {}) {
  mkdirSync(scratchRoot(), { recursive: true });
  return writeFiles(mkdtempSync(join(scratchRoot(), 'dir-')), files);
}
