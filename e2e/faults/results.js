// The JSON reports of the runners, as `{ [title]: { status, text } }`. `text` is all that is shown of a failure.
import { readFileSync } from 'node:fs';
import { stripVTControlCharacters } from 'node:util';

const STATUSES = { pending: 'skipped', expected: 'passed', flaky: 'passed', unexpected: 'failed' };

/** Vitest's report has the format of Jest's, and so has that of project/mocha-reporter.cjs. */
const fromJest = ({ testResults }) =>
  testResults
    .flatMap((file) => file.assertionResults)
    .map(({ title, status, failureMessages }) => [title, status, status === 'failed' ? failureMessages : []]);

function fromPlaywright({ suites = [], specs = [] }) {
  const own = specs.flatMap(({ title, tests }) =>
    tests.map(({ status, results }) => {
      const { errors = [], attachments = [] } = results.at(-1) ?? {};
      const bodies = attachments.flatMap(({ body }) => (body ? Buffer.from(body, 'base64').toString() : []));
      return [title, status, [...errors.map(({ message }) => message), ...bodies]];
    }),
  );
  return [...own, ...suites.flatMap(fromPlaywright)];
}

export function readResults(runner, file) {
  const text = readFileSync(file, 'utf8');
  // A run that is killed may leave the file half written.
  if (!text.trimEnd().endsWith('}')) return {};
  const tests = (runner === 'playwright' ? fromPlaywright : fromJest)(JSON.parse(text));
  return Object.fromEntries(
    tests.map(([title, status, texts]) => [
      title,
      { status: STATUSES[status] ?? status, text: stripVTControlCharacters(texts.join('\n')) },
    ]),
  );
}
