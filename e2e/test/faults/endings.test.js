import { describe, expect, onTestFinished, test } from 'vitest';
import { CLEAN, sharedDatabase } from '../../faults/database.js';
import { makeProject, RUNNERS, suiteText } from '../../faults/project.js';
import { withMongo } from '../../servers/index.js';
import { scratchDir } from '../../support/index.js';

const SLOW = { timeout: 300_000 };
const PATIENT = { timeout: 100_000, interval: 100 };

const BAIL = { playwright: ['-x', '--workers=2'], mocha: ['--bail', '--parallel', '--jobs=2'] };

function start(project, options) {
  const running = project.run(options);
  onTestFinished(() => running.kill());
  return running;
}

describe.each(RUNNERS)('a run of %s that ends early', (runner) => {
  test('by a signal or process.exit is swept by the next, which spares a live run', SLOW, async () => {
    const { uri, check } = await sharedDatabase();
    const project = makeProject(runner, ['common/waits.js']);
    const stateDir = scratchDir();
    const hold = (label, then) => start(project, { uri, stateDir, env: { SUITE_LABEL: label, SUITE_THEN: then } });
    const live = hold('live');
    await live.noted('waiting');

    // Each run is also the one that sweeps up after the last.
    for (const ending of ['SIGINT', 'SIGTERM', 'exit', 'SIGKILL']) {
      const running = hold(ending, ending);
      const [labels] = await running.noted('waiting');
      expect(new Set(labels)).toEqual(new Set(['bystander', 'live', ending]));
      if (ending === 'exit') running.cue('go');
      else running.kill(ending);
      expect((await running).code).not.toBe(0);
      // Playwright tears down on both signals (its worker outlives a SIGTERM), and Vitest turns process.exit into an error.
      const isTornDown = ['playwright SIGINT', 'playwright SIGTERM', 'vitest exit'].includes(`${runner} ${ending}`);
      const left = { live: 6, ...(!isTornDown && { [ending]: 6 }) };
      await expect.poll(check, { ...PATIENT, message: ending }).toEqual({ left, harmed: [] });
    }

    const { notes } = await makeProject(runner, ['common/sweep.js']).run({ uri, stateDir });
    expect(notes.found).toEqual([['bystander', 'live']]);
    expect(await check()).toEqual({ left: { live: 6 }, harmed: [] });
    live.cue('go');
    expect((await live).code).toBe(0);
    expect(await check()).toEqual(CLEAN);
  });

  test('by bail cleans up in the other worker too', SLOW, async () => {
    const { uri, check } = await sharedDatabase();
    const other = suiteText('common/waits.js').replaceAll("'waiting'", "'other'").replace("'go'", "'later'");
    const project = makeProject(runner, ['common/waits.js'], { files: { 'other.test.js': other } });
    const args = BAIL[runner] ?? ['--bail=1', '--maxWorkers=2'];
    const env = { SUITE_LABEL: 'bail', SUITE_THEN: 'throw', SUITE_UNSWEPT: scratchDir() };
    const running = start(project, { uri, args, env });
    await Promise.all([running.noted('waiting'), running.noted('other')]);
    expect((await check()).left).toEqual({ bail: 12 });

    running.cue('go');
    await expect.poll(async () => (await check()).left.bail ?? 0, PATIENT).toBeLessThanOrEqual(6);
    // Jest, Mocha and Vitest 3 let the other worker's test run to its end.
    running.cue('later');
    expect((await running).code).toBe(1);
    await expect.poll(check, PATIENT).toEqual(CLEAN);
  });
});

test('a claimed row that lands after Playwright has torn down on Ctrl-C is swept', SLOW, async () => {
  const { uri, check } = await sharedDatabase();
  const shared = { uri, stateDir: scratchDir() };
  const running = start(makeProject('playwright', ['playwright/claims.js']), shared);
  await running.noted('claimed');
  running.kill('SIGINT');
  await running;
  await withMongo(uri, (db) => db.collection('teams').insertOne({ name: 'signed up', label: 'late' }));
  await makeProject('vitest', ['common/sweep.js']).run(shared);
  expect(await check()).toEqual(CLEAN);
});

test.for(['vitest', 'playwright'])('rows go in %s while a neighbouring fixture hangs', SLOW, async (runner) => {
  const { uri, check } = await sharedDatabase();
  const project = makeProject(runner, ['common/hanging-neighbour.js']);
  const running = start(project, { uri, options: { cleanupTimeout: runner === 'vitest' ? 3000 : undefined } });
  await running.noted('hangs');
  expect(await running.noted('neighbour hangs')).toEqual([3]);
  await expect.poll(check, PATIENT).toEqual(CLEAN);
  // Vitest itself waits for ever.
  if (runner === 'playwright') expect((await running).tests['neighbour hangs'].status).toBe('failed');
});
