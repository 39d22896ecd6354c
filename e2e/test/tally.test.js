import { expect, test } from 'vitest';
import { tally } from '../support/tally.js';

const file = (status, ...tests) => ({ status, assertionResults: tests.map((status) => ({ status })) });

test.for([
  ['a clean run', [file('passed', 'passed', 'passed')], 0, '2 passed, 0 failed'],
  ['failed tests', [file('failed', 'passed', 'failed', 'failed')], 1, '1 passed, 2 failed'],
  ['a file that cannot load', [file('failed'), file('failed', 'failed')], 1, '0 passed, 2 failed'],
  ['an unhandled rejection', [file('passed', 'passed')], 1, '1 passed, 1 failed'],
  ['skipped tests', [file('passed', 'passed', 'skipped')], 0, '1 passed, 0 failed, 1 skipped'],
  ['a run that was killed', undefined, null, '0 passed, 1 failed'],
])('the closing line counts %s', ([, testResults, code, line]) => {
  expect(tally(testResults && { testResults }, code)).toBe(line);
});
