import { describe, expect, test } from 'vitest';
import { makeProject, RUNNERS } from '../../faults/project.js';

const REORDERED = {
  vitest: ['--sequence.shuffle', '--sequence.seed=3', '--pool=threads'],
  playwright: ['--fully-parallel', '--workers=2'],
  jest: ['--randomize', '--seed=3'],
  mocha: ['--parallel', '--jobs=2'],
};

const once = (notes) => Object.fromEntries(Object.entries(notes).map(([key, values]) => [key, [...new Set(values)]]));

describe.each(RUNNERS)('seeds in %s', (runner) => {
  // Each run has a folder of its own, as two checkouts would.
  async function draw(args) {
    const project = makeProject(runner, ['common/seeds.js'], { factories: 'memory' });
    const { notes, code, output } = await project.run({ args, env: { FIXTURESMITH_SEED: '0@2020-02-02' } });
    expect(code, output).toBe(0);
    return once(notes);
  }

  test('differ between tests and suites, and are the same alone and reordered', { timeout: 200_000 }, async () => {
    const inOrder = await draw([]);
    const values = Object.values(inOrder).flat();
    expect(new Set(values).size).toBe(runner === 'playwright' ? 8 : 10);
    // The replay value pins the day that faker counts back from.
    for (const value of values) expect(value).toMatch(/ (2019|2020-0[12])-/);

    expect(await draw(REORDERED[runner])).toEqual(inOrder);
    expect(await draw([runner === 'playwright' || runner === 'mocha' ? '-g' : '-t', 'b.*two'])).toEqual({
      b: inOrder.b,
      'b two': inOrder['b two'],
    });
  });
});
