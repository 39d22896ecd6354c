/** What it costs to give each test the seeded database back. The test's own writes are not counted. */

import assert from 'node:assert/strict';
import { privateDatabase } from 'fixturesmith/database';
import { run, scratchDir } from '../../../../e2e/support/index.js';
import { interleave, sized, succeeded } from '../measure.js';
import * as engines from '../private/engines.js';
import { SEEDED, TABLES } from '../private/schema.js';
import { PRIVATE, suiteFiles, truncating } from '../private/suite.js';
import { atMostTimes, count, figuresOf, timesFaster } from '../results.js';

const PER_TABLE = sized(100, 3);
const seeds = (perTable) => `${TABLES.length} tables with ${count(SEEDED.length * perTable)} seed rows`;

/** Most of the work is the server's, so this is always time on the clock. */
async function elapsed(work) {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

/** Each contender gets a database of its own, and is seen to bring it back to the seed. */
async function contender(engine, perTable, isPrivate) {
  const source = await engine.source(perTable);
  const database = isPrivate ? privateDatabase(source) : undefined;
  await database?.open();
  const app = await engine.connect(database?.url ?? source, perTable);
  const seeded = await app.state();
  async function sample(afterWrites) {
    let reset = app.reset;
    const marking = await elapsed(async () => {
      if (database) reset = await database.mark();
    });
    await app.write();
    await afterWrites?.();
    return marking + (await elapsed(reset));
  }
  await sample(async () => assert.notDeepEqual(await app.state(), seeded));
  async function end() {
    assert.deepEqual(await app.state(), seeded);
    await app.end();
    await database?.close();
  }
  return { sample, end };
}

async function race(contenders, rounds) {
  const samplers = Object.entries(contenders).map(([name, { sample }]) => [name, sample]);
  const medians = await interleave(Object.fromEntries(samplers), { rounds, warmUp: 5 });
  for (const { end } of Object.values(contenders)) await end();
  return medians;
}

async function againstTheUsual(name, engine, target) {
  const medians = await race(
    {
      fixturesmith: await contender(engine, PER_TABLE, true),
      [engine.usual]: await contender(engine, PER_TABLE, false),
    },
    41,
  );
  return {
    work: `${name}, ${seeds(PER_TABLE)}: mark and restore around a test of five writes`,
    figures: figuresOf(medians, 'ms'),
    checks: [timesFaster(target, engine.usual, medians)],
  };
}

export const postgres = () => againstTheUsual('PostgreSQL', engines.postgres, 20);
export const mongo = () => againstTheUsual('MongoDB', engines.mongo, 2);
export const mysql = () => againstTheUsual('MariaDB', engines.mysql, 5);

export async function withManySeeds() {
  const [few, many] = [PER_TABLE, 100 * PER_TABLE].map((perTable) => `${count(SEEDED.length * perTable)} seed rows`);
  const medians = await race(
    {
      [few]: await contender(engines.postgres, PER_TABLE, true),
      [many]: await contender(engines.postgres, 100 * PER_TABLE, true),
    },
    301,
  );
  return {
    work: 'PostgreSQL: the same mark and restore, with 100 times the seed rows',
    figures: figuresOf(medians, 'ms'),
    // "No slower", within the noise of two runs of the same thing.
    checks: [atMostTimes(1.1, `the time with ${few}`, medians[many] / medians[few])],
  };
}

export async function suite() {
  const size = { files: sized(20, 1), tests: sized(10, 2) };
  const total = size.files * size.tests;
  const sampler = async (setup, workers) => {
    const dir = scratchDir(suiteFiles(setup, size));
    const options = {
      args: [`--maxWorkers=${workers}`],
      env: { DATABASE_URL: await engines.postgres.source(PER_TABLE) },
    };
    const runSuite = async () => {
      const { output } = await succeeded(run('vitest', dir, options));
      assert.ok(output.includes(` ${total} passed`), output);
    };
    return async () => (await elapsed(runSuite)) / 1000;
  };
  const usual = 'one worker with truncation';
  const medians = await interleave(
    { fixturesmith: await sampler(PRIVATE, 2), [usual]: await sampler(truncating(PER_TABLE), 1) },
    { rounds: 3, warmUp: 0 },
  );
  return {
    work: `PostgreSQL, ${seeds(PER_TABLE)}: a Vitest run of ${total} API tests in ${size.files} files, on 2 workers`,
    figures: figuresOf(medians, 's'),
    checks: [timesFaster(3, usual, medians)],
  };
}
