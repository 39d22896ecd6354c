import { expect, onTestFinished, test } from 'vitest';
import { CLEAN, sharedDatabase } from '../../faults/database.js';
import { makeProject, suiteText } from '../../faults/project.js';
import { scratchDir } from '../../support/index.js';

function project(runner, count) {
  const files = Array.from({ length: count }, (_, at) => [`many${at}.test.js`, suiteText('common/many.js')]);
  return makeProject(runner, [], { files: Object.fromEntries(files) });
}

test('four runners and two shards share one unique index at once', { timeout: 300_000 }, async () => {
  const { uri, check } = await sharedDatabase();
  const stateDir = scratchDir();
  const sharded = project('playwright', 2);
  const runs = [
    project('vitest', 8).run({ uri, stateDir, args: ['--maxWorkers=4'] }),
    project('jest', 2).run({ uri, stateDir, args: ['--maxWorkers=2'] }),
    project('playwright', 2).run({ uri, stateDir, args: ['--workers=2'] }),
    project('mocha', 2).run({ uri, stateDir, args: ['--parallel', '--jobs=2'] }),
    // Each has a state directory of its own, as on two machines.
    ...[1, 2].map((shard) => sharded.run({ uri, args: [`--shard=${shard}/2`] })),
  ];
  onTestFinished(() => {
    for (const running of runs) running.kill();
  });
  await Promise.all(runs.map((running) => running.noted('emails')));

  // One at a time, so that each cleans up while the rest still hold their rows.
  const emails = [];
  for (const running of runs) {
    running.cue('go');
    const { code, output, notes } = await running;
    expect(code, output).toBe(0);
    expect(new Set(notes['still there'])).toEqual(new Set([200]));
    emails.push(...notes.emails.flat());
  }
  expect(new Set(emails).size).toBe(16 * 201);
  expect(await check()).toEqual(CLEAN);
});
