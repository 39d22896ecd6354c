import { beforeAll, describe, expect, test } from 'vitest';
import { sharedDatabase } from '../../faults/database.js';
import { makeProject, RUNNERS } from '../../faults/project.js';
import { scratchDir } from '../../support/index.js';

describe.each([...RUNNERS, 'mocha --parallel --jobs=2'])('faults in one run of %s', (command) => {
  const [runner, ...args] = command.split(' ');
  const hasFixtures = runner === 'vitest' || runner === 'playwright';
  let tests, notes, output, code, left, harmed;

  beforeAll(async () => {
    const suites = ['faults', 'closed', 'timers', ...(hasFixtures ? ['neighbours'] : [])];
    const project = makeProject(
      runner,
      suites.map((name) => `common/${name}.js`),
    );
    const { uri, check } = await sharedDatabase();
    ({ tests, notes, output, code } = await project.run({
      uri,
      args,
      env: { SUITE_UNSWEPT: scratchDir() },
      timeout: 400_000,
    }));
    ({ left, harmed } = await check());
  }, 420_000);

  test('leave only the row that its store refused, and harm no other', () => {
    // Mocha's exit code is the number of failures.
    const failures = runner === 'mocha' ? 12 : 1;
    expect({ left, harmed, code }, output).toEqual({ left: { stuck: 1 }, harmed: [], code: failures });
    // Mocha's top-level hooks are those of the whole run, and under --parallel another file runs meanwhile.
    const isOfAnotherFile = (label) => runner === 'mocha' && /^(connection closed|fake timers)/.test(label);
    const found = notes['before the end'].map((labels) => labels.filter((label) => !isOfAnotherFile(label)));
    expect(found).toEqual([['bystander', 'stuck']]);
  });

  test.for([
    ['throws', 3, /boom/],
    ['times out', 3, /time(d )?out/i],
    ['afterCreate throws', 3, /afterCreate[\s\S]*boom/],
    ['beforeDelete throws', 3, /beforeDelete hook of post .* failed: boom/],
    ['beforeEach throws', 3, /boom/],
    ['afterEach throws', 3, /boom/],
    ['afterEach hangs', 3, /time(d )?out/i],
    ['claims and throws', 1, /boom/],
  ])('%s: the test fails and its rows go', ([title, rows, error]) => {
    expect(notes[title]).toEqual([rows]);
    expect(tests[title]).toEqual({ status: 'failed', text: expect.stringMatching(error) });
    expect(left[title]).toBeUndefined();
  });

  test.for([
    ['never awaits', [true, true, true]],
    ['a cycle', [3]],
    ['deletes its own', [3]],
    ['dependents', [4]],
    ['fake timers', [3]],
    ['connection closed', [3]],
    ['retried', [3, 3]],
  ])('%s: the test passes and its rows go', ([title, rows]) => {
    expect(notes[title]).toEqual(rows);
    expect(tests[title]).toEqual({ status: 'passed', text: '' });
    expect(left[title]).toBeUndefined();
  });

  test.for(['beforeAll throws', 'afterAll throws', 'fake timers (suite)', 'retried suite'])(
    "%s: the suite's rows go",
    (label) => {
      expect(new Set(notes[label])).toEqual(new Set([3]));
      expect(left[label]).toBeUndefined();
    },
  );

  test('a create after the timeout is refused, naming the test', () => {
    expect(notes['late create']).toEqual([expect.stringContaining('"a timeout > times out" has closed')]);
  });

  test('a batch that fails half-way rejects, and what it stored goes', () => {
    const [{ error, rows }] = notes['half a batch'];
    expect(error).toMatch(/duplicate|already|taken/i);
    expect(rows).toBeGreaterThan(2);
    expect(left['half a batch']).toBeUndefined();
  });

  test('a create whose key is taken rejects', () => {
    expect(notes['taken key']).toEqual([expect.stringMatching(/duplicate|already|taken/i)]);
  });

  test("the user's afterEach and afterAll still see the records", () => {
    expect([notes['afterEach sees'], notes['afterAll sees']]).toEqual([[3], [3]]);
  });

  test('a retry gets the same fake data', () => {
    const [first] = notes['retried name'];
    expect(notes['retried name']).toEqual([first, first]);
  });

  test("a failed delete is named after the test's own error, and the other rows go", () => {
    const [key] = notes['stuck key'];
    const named = new RegExp(`boom[\\s\\S]*1 of 3 records .* could not be deleted.\\s+team .*${key}.*locked`);
    expect(tests['one delete fails'].text).toMatch(named);
  });

  if (!hasFixtures) return;

  test('skips: its rows go', () => {
    expect([notes.skips, tests.skips.status, left.skips]).toEqual([[3], 'skipped', undefined]);
  });

  test('a neighbouring fixture throws in teardown: each attempt starts afresh, and its rows go', () => {
    expect(notes['neighbour throws']).toEqual([3, 3]);
    expect(notes['neighbour sees'][0]).toBe(3);
    expect(tests['neighbour throws'].status).toBe('failed');
    expect(left['neighbour throws']).toBeUndefined();
  });
});
