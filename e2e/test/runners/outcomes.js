import { expect } from 'vitest';

const STATUSES = { 'fails:': 'failed', 'skips:': 'skipped' };

/** A suite of usage checks itself: a test passes unless its title starts with "fails:" or "skips:". */
export function expectTitledOutcomes({ tests, output }, count) {
  const expected = Object.keys(tests).map((title) => [title, STATUSES[title.slice(0, 6)] ?? 'passed']);
  expect(
    Object.entries(tests).map(([title, { status }]) => [title, status]),
    output,
  ).toEqual(expected);
  expect(expected, output).toHaveLength(count);
}
