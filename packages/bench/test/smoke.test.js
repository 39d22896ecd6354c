import { expect, test } from 'vitest';
import { freshMongoUri } from '../../../e2e/servers/index.js';
import { run } from '../../../e2e/support/index.js';
import { interleave } from '../src/measure.js';
import { atMostTimes, timesFaster } from '../src/results.js';
import { ROWS } from '../src/rows.js';

const bench = (...args) =>
  run('node', import.meta.dirname, { args: ['../src/main.js', ...args], env: { MONGODB_URI: freshMongoUri() } });

test('every row runs, with its contenders doing the same work', { timeout: 180_000 }, async () => {
  const { code, stdout, stderr, output } = await bench('--quick', '--markdown');
  expect(code, output).toBe(0);
  expect(stdout).toMatch(/^Hardware: .* MongoDB \d/);
  expect([...stdout.matchAll(/^\| `([\w-]+)` .*\d.* \|$/gm)].map(([, row]) => row)).toEqual(Object.keys(ROWS));
  // Progress shows each row with the verdict on its targets.
  expect([...stderr.matchAll(/^\[([\w-]+)\] .*\n(?: {4}.*\n)+ {2}(met|MISSED) /gm)].map(([, row]) => row)).toEqual(
    Object.keys(ROWS),
  );
  expect(output).not.toMatch(/NaN|undefined/);
});

test('an unknown row is refused', async () => {
  expect(await bench('biuld')).toMatchObject({ code: 2, stderr: expect.stringContaining('There is no row "biuld"') });
});

test('medians leave out the warm-up', async () => {
  const samples = [900, 5, 1, 3];
  expect(await interleave({ a: () => samples.shift() }, { rounds: 3, warmUp: 1 })).toEqual({ a: 3 });
});

test('a near miss is not rounded into a hit', () => {
  expect(timesFaster(3, 'peer', { peer: 2.999, fixturesmith: 1 })).toMatchObject({ found: '2.99×', met: false });
  expect(timesFaster(3, 'peer', { peer: 3, fixturesmith: 1 }).met).toBe(true);
  expect(atMostTimes(1.1, 'it', 1.101)).toMatchObject({ found: '1.11×', met: false });
  expect(atMostTimes(1.1, 'it', 1.1)).toMatchObject({ found: '1.10×', met: true });
});
