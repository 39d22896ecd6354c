import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readSurface, reportFile } from '../api/surface.js';

const { report, undocumented } = readSurface();

test('the public API is the one in the committed report', () => {
  expect(report, 'If the change is meant, run `npm run api`').toBe(readFileSync(reportFile, 'utf8'));
});

test('every export has a doc comment with an example', () => {
  expect(undocumented).toEqual([]);
});
