import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { CLEAN, sharedDatabase } from '../../faults/database.js';
import { makeProject, RUNNERS } from '../../faults/project.js';
import { startMongo, withMongo } from '../../servers/index.js';
import { withDatabase } from '../../servers/mongo.js';
import { scratchDir } from '../../support/index.js';

let server;
beforeAll(async () => {
  server = await startMongo();
});
afterAll(() => server.close());

/** Runs all runners at once up to their cleanup, lets `during` wrap that, and gives each run's result. */
async function cleanUpDuring(name, options, during) {
  const runs = await Promise.all(
    RUNNERS.map(async (runner) => {
      const { uri, check } = await sharedDatabase(withDatabase(server.uri, `${name}-${runner}`));
      const shared = { uri, stateDir: scratchDir() };
      // Jest and Mocha would wait for the socket of a delete that never ends.
      const args = { jest: ['--forceExit'], mocha: ['--exit'] }[runner] ?? [];
      const running = makeProject(runner, ['common/waits.js']).run({
        ...shared,
        args,
        options,
        env: { SUITE_LABEL: name },
      });
      await running.noted('waiting');
      return { runner, check, shared, running };
    }),
  );
  await during(() => {
    for (const { running } of runs) running.cue('go');
    return Promise.all(runs.map(({ running }) => running));
  });
  return Object.fromEntries(runs.map((run) => [run.runner, run]));
}

describe.each([
  {
    fault: 'the database is stopped',
    name: 'stopped',
    // Were the error not prompt, the run would be killed long before this.
    options: { cleanupTimeout: 3_600_000 },
    reason: /reach|connect/i,
    async during(cleanUp) {
      await server.stop();
      await cleanUp().finally(server.start);
    },
  },
  {
    fault: 'a delete hangs past cleanupTimeout',
    name: 'hangs',
    options: { cleanupTimeout: 1500 },
    reason: /cleanupTimeout/,
    async during(cleanUp) {
      const data = { failCommands: ['delete'], blockConnection: true, blockTimeMS: 600_000 };
      const command = { configureFailPoint: 'failCommand', mode: 'alwaysOn', data };
      await withMongo(server.uri, (db) => db.admin().command(command));
      // A restart ends the deletes that are blocked.
      await cleanUp().finally(server.restart);
    },
  },
])('when $fault', ({ name, options, reason, during }) => {
  let runs;
  beforeAll(async () => {
    runs = await cleanUpDuring(name, options, during);
  }, 300_000);

  test.for(RUNNERS)(
    '%s fails the test with what remains, and the next run sweeps it',
    { timeout: 200_000 },
    async (runner) => {
      const { running, check, shared } = runs[runner];
      const { tests, output } = await running;
      expect(tests.waits?.status, output).toBe('failed');
      expect(tests.waits.text).toContain('3 of 3 records of "holding > waits" could not be deleted');
      expect(tests.waits.text).toMatch(reason);
      expect(output).toContain('3 of 3 records of "holding" could not be deleted');
      expect(await check()).toEqual({ left: { [name]: 6 }, harmed: [] });

      expect((await makeProject(runner, ['common/sweep.js']).run(shared)).notes.found).toEqual([['bystander']]);
      expect(await check()).toEqual(CLEAN);
    },
  );
});
