import { existsSync, readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { rootDir } from '../support/index.js';
import { typeErrors } from '../support/type-errors.js';

const files = readdirSync(join(rootDir, 'packages'))
  .map((name) => join(rootDir, 'packages', name, 'test'))
  .filter((dir) => existsSync(dir))
  .flatMap((dir) => readdirSync(dir).map((name) => join(dir, name)))
  .filter((file) => file.endsWith('.test-d.ts'));

let errorsIn;
beforeAll(async () => {
  errorsIn = await typeErrors(rootDir, 'tsconfig.type-tests.json', files);
}, 180_000);

test.for(files.map((file) => relative(rootDir, file)))('the types hold in %s', (file) => {
  expect(errorsIn(join(rootDir, file))).toEqual([]);
});
