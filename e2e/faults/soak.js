// `npm run soak -- [runs] [seed] [histories]`: checks seeded histories, shared among the four databases, against the
// models of ownership. Then it kills runs at seeded random moments on one shared database, lets one more run sweep, and
// counts from outside what is left of ours and what was lost of others'.
import { rmSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { startMongo, startServers } from '../servers/index.js';
import { scratchDir, scratchRoot } from '../support/paths.js';
import { runHistories } from '../test/mongoose/histories.js';
import { sharedDatabase } from './database.js';
import { soakSql } from './histories.js';
import { makeProject, RUNNERS } from './project.js';

const AT_ONCE = 3;
const SIGNALS = ['SIGKILL', 'SIGKILL', 'SIGINT', 'SIGTERM'];
/** In milliseconds after a run has connected, which is just before its own sweep. */
const LATEST_KILL = 1500;

const [runs = 200, seed = 1, histories = 10_000] = process.argv.slice(2).map(Number);
if (![runs, seed, histories].every((value) => Number.isInteger(value) && value > 0)) {
  console.error('The runs, the seed and the histories are whole numbers above 0: npm run soak -- 200 1 10000');
  process.exit(2);
}

let state = seed;
function below(limit) {
  state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
  return Math.floor((state / 2 ** 32) * limit);
}

const plan = Array.from({ length: runs }, (_, at) => ({
  number: at + 1,
  runner: RUNNERS[at % RUNNERS.length],
  signal: SIGNALS[below(SIGNALS.length)],
  delay: below(LATEST_KILL),
}));
const total = ({ left }) => Object.values(left).reduce((sum, count) => sum + count, 0);

/** Playwright's worker survives a SIGTERM, and tears down by itself. */
async function endOf(pid) {
  for (let waited = 0; waited < 40_000; waited += 25) {
    try {
      process.kill(pid, 0);
    } catch {
      return;
    }
    await sleep(25);
  }
}

async function soakMongo() {
  const mongo = await startMongo({ replicaSet: true });
  try {
    console.log('Histories on MongoDB:', await runHistories({ uri: mongo.uri, count: Math.ceil(histories / 4), seed }));
  } finally {
    await mongo.close();
  }
}

const stopServers = await startServers();
try {
  process.env.FIXTURESMITH_DIR = scratchDir();
  await soakSql(Math.ceil(histories / 4), seed);
  await soakMongo();

  const database = await sharedDatabase();
  const shared = { uri: database.uri, stateDir: scratchDir() };
  const projects = Object.fromEntries(RUNNERS.map((runner) => [runner, makeProject(runner, ['common/busy.js'])]));
  let mostLeft = 0;

  async function work() {
    for (let next = plan.shift(); next; next = plan.shift()) {
      const running = projects[next.runner].run({ ...shared, env: { SUITE_LABEL: `${next.runner} ${next.signal}` } });
      const [worker] = await running.noted('connected');
      await Promise.all([sleep(next.delay), database.addBystanders(`bystander-${next.number}`)]);
      running.kill(next.signal);
      await running;
      await endOf(worker);
      mostLeft = Math.max(mostLeft, total(await database.check()));
      if (next.number % 10 === 0) console.log(`${next.number} of ${runs} runs killed`);
    }
  }
  await Promise.all(Array.from({ length: AT_ONCE }, work));

  const beforeSweep = total(await database.check());
  const last = await makeProject('vitest', ['common/sweep.js']).run(shared);
  const after = await database.check();
  console.log(`${runs} runs killed (seed ${seed}); up to ${mostLeft} of our rows at a time, ${beforeSweep} at the end`);
  console.log(
    `After the sweep: ${total(after)} of our rows left, ${after.harmed.length} of ${database.bystanders.size} others lost`,
  );
  if (last.code !== 0 || total(after) + after.harmed.length > 0 || mostLeft === 0) {
    console.log(after, last.output);
    process.exitCode = 1;
  }
} finally {
  await stopServers();
  rmSync(scratchRoot(), { recursive: true, force: true });
}
