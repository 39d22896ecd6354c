import { expect } from 'vitest';

/** A suite of usage checks itself: a test fails only if its title starts with "fails:". */
export function expectTitledOutcomes({ tests, output }, count) {
  const expected = Object.keys(tests).map((title) => [title, title.startsWith('fails:') ? 'failed' : 'passed']);
  expect(
    Object.entries(tests).map(([title, { status }]) => [title, status]),
    output,
  ).toEqual(expected);
  expect(expected, output).toHaveLength(count);
}
