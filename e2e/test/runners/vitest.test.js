import { expect, test } from 'vitest';
import { makeProject } from '../../faults/project.js';
import { expectTitledOutcomes } from './outcomes.js';

test.for([
  ['forks', []],
  ['threads', ['--no-isolate', '--sequence.hooks=list']],
  ['vmThreads', []],
])(
  'Vitest with %s: hooks, cases, concurrency, suites, factoryContext and fixtures',
  { timeout: 200_000 },
  async ([pool, args]) => {
    const project = makeProject('vitest', ['vitest/usage.js'], { factories: 'memory' });
    const result = await project.run({ args: [`--pool=${pool}`, ...args] });
    expectTitledOutcomes(result, 15);
    expect(result.notes['fixture sees']).toEqual([1]);
    expect(new Set(result.notes.repeat).size).toBe(2);
    expect(result.notes['after its end']).toEqual([expect.stringContaining('has closed')]);
  },
);
