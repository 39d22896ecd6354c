import { beforeAll, describe, expect, test } from 'vitest';
import { lineOf, makeProject, RUNNERS } from '../../faults/project.js';

const at = (mark) => `at report.test.ts:${lineOf('common/report.ts', `// ${mark}`)}\\b`;

describe.each(RUNNERS)('the failure report in %s', (runner) => {
  let tests, output, notes;
  beforeAll(async () => {
    ({ tests, output, notes } = await makeProject(runner, ['common/report.ts'], { factories: 'memory' }).run());
  }, 200_000);

  test('shows the tree, the line, the fate and the replay value of each failed test', () => {
    const report = new RegExp(
      `fixturesmith: 2 records, deleted.*\\s+user \\(admin\\) \\d+  ${at('asserts')}\\s+└─ team \\d+\\s+` +
        'Replay the same data with FIXTURESMITH_SEED=0@\\d{4}-\\d\\d-\\d\\d',
      'g',
    );
    expect(tests.asserts.text).toMatch(report);
    expect(new Set(output.match(report)?.map((text) => text.replace(/\s+/g, ' '))).size, output).toBe(2);
  });

  test.for(['times out', 'hook throws'])('is there when the test %s', (title) => {
    expect(tests[title].text).toMatch(new RegExp(`team \\d+  ${at(title)}`));
    expect(output).toMatch(new RegExp(at(title)));
  });

  test("shows a suite's records when one of its tests fails", () => {
    expect(output).toMatch(new RegExp(`team \\d+  ${at('suite')}`));
  });

  test('says nothing of a passing test, and no field value', () => {
    expect(tests.passes).toEqual({ status: 'passed', text: '' });
    expect(output).not.toMatch(/user \d+ {2}at/);
    expect(output).not.toContain('hunter2');
  });

  test('follows a cleanup error, which fails a test that had passed', () => {
    expect(tests['cleanup fails'].status).toBe('failed');
    expect(tests['cleanup fails'].text).toMatch(/the row is locked[\s\S]*9 records, not all of them deleted/);
    expect(output).toMatch(/9 records.*(\s+team .*){9}\s+Replay/);
  });

  test.for(['fails as expected', 'flaky > passes on its retry'])('a cleanup error is shown for "%s"', (title) => {
    expect(output).toContain(`1 of 1 record of "${title}" could not be deleted`);
  });

  test('while the file loads a factory builds, and a create names the fix', () => {
    expect(notes['built early'][0]).toEqual({ label: 'early' });
    expect(notes['too early'][0]).toMatch(
      runner === 'mocha' ? /\nMove the call into .* or before\./ : /\n(Use it in|Move the call into) .*beforeAll/,
    );
  });
});
