import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { drizzle } from 'drizzle-orm/node-postgres';
import pg from 'pg';
import { freshPostgresUrl, withPostgres } from '../../../../e2e/servers/index.js';
import { interleave, mapValues, sized, timed } from '../measure.js';
import { amount, atMostTimes, count } from '../results.js';
import { byHand, fixturesmith } from '../sql/contenders.js';
import { withLatency as delayed } from '../sql/proxy.js';
import { ddl, TABLES } from '../sql/schema.js';

const CASCADE = 'on delete cascade';

/** Runs `work` with both contenders on one connection to a new database, and a way to measure a turn of either. */
async function onDatabase({ rule, tables, options, latency }, work) {
  const url = await freshPostgresUrl();
  return withPostgres(url, async (outside) => {
    await outside.query(ddl(rule, tables));
    const proxy = latency && (await delayed(url, latency));
    const client = new pg.Client(proxy?.url ?? url);
    await client.connect();
    const { stream } = client.connection;
    let statements = 0;
    client.connection.on('readyForQuery', () => statements++);
    const counts = async () => {
      const text = `select ${['teams', 'users', 'posts'].map((table) => `(select count(*)::int from ${table})`)}`;
      return (await outside.query({ text, rowMode: 'array' })).rows[0];
    };
    async function turn(create) {
      const [before, sent] = [statements, stream.bytesWritten];
      const ms = await timed(async () => (await create())());
      const sample = { ms, statements: statements - before, bytes: stream.bytesWritten - sent };
      assert.deepEqual(await counts(), [0, 0, 0], 'rows were left');
      return sample;
    }
    const db = drizzle(client);
    const contenders = { fixturesmith: fixturesmith(db, options), 'by hand': byHand(db) };
    try {
      return await work({ contenders, turn, counts, run: (statement) => outside.query(statement) });
    } finally {
      await client.end();
      await proxy?.close();
    }
  });
}

/** The medians of each contender, once both have been seen to store `stored` teams, users and posts. */
function race(setting, create, stored, plan) {
  return onDatabase(setting, async ({ contenders, turn, counts, run }) => {
    for (const [name, contender] of Object.entries(contenders)) {
      const cleanUp = await create(contender);
      assert.deepEqual(await counts(), stored, `${name} stores other rows`);
      const journals = readdirSync(join(process.env.FIXTURESMITH_DIR, 'journal'));
      assert.equal(journals.length, name === 'fixturesmith' ? 1 : 0, 'the journal is not on');
      await cleanUp();
    }
    const sampler = (contender) => async () => {
      for (const statement of setting.before ?? []) await run(statement);
      return turn(() => create(contender));
    };
    return interleave(mapValues(contenders, sampler), plan);
  });
}

const figure = (name, { ms, statements, bytes }) =>
  `${name} ${amount(ms, 'ms')}, ${statements} statements, ${amount(bytes / 1000, 'KB')} sent`;
const figuresOf = (medians, suffix = '') => Object.entries(medians).map(([name, one]) => figure(name + suffix, one));
const ratioOf = (medians) => medians.fixturesmith.ms / medians['by hand'].ms;

const racePost = (setting, plan = { rounds: 501, warmUp: 1000 }) =>
  race(setting, (contender) => contender.one(), [1, 1, 1], plan);

function result(work, medians, target) {
  return {
    work: `PostgreSQL with ${TABLES} tables, through Drizzle, created and cleaned: ${work}`,
    figures: figuresOf(medians),
    checks: [atMostTimes(target, 'the time by hand', ratioOf(medians))],
  };
}

const POST = 'one post with its user and team';

export const one = async () => result(POST, await racePost({}), 1.25);

export const withLatency = async () =>
  result(`${POST}, with 2 ms of latency`, await racePost({ latency: 2 }, { rounds: 101, warmUp: 50 }), 1.25);

export const withCascades = async () =>
  result(`${POST}, from which ${TABLES - 3} tables cascade`, await racePost({ rule: CASCADE }), 2);

export async function withDependents() {
  const options = { dependents: true };
  const medians = await racePost({ rule: CASCADE, options }, { rounds: 301, warmUp: 300 });
  const few = await racePost({ rule: CASCADE, options, tables: 6 }, { rounds: 1, warmUp: 0 });
  const row = result(`${POST}, from which ${TABLES - 3} tables cascade, with \`dependents\``, medians, 3);
  row.checks.push(
    atMostTimes(1, 'the statements with 6 tables', medians.fixturesmith.statements / few.fixturesmith.statements),
  );
  return row;
}

const USERS = sized(1_000, 10);
const raceUsers = (before) =>
  race({ before }, (contender) => contender.many(USERS), [USERS, USERS, 0], { rounds: 7, warmUp: 2 });

export const many = async () => result(`${count(USERS)} users with a team each`, await raceUsers([]), 1.25);

export async function afterAnalyze() {
  const states = { analysed: ['analyze teams, users'], 'vacuumed and analysed': ['vacuum analyze teams, users'] };
  const row = { work: 'The same, once the emptied tables have been analysed', figures: [], checks: [] };
  for (const [state, before] of Object.entries(states)) {
    const medians = await raceUsers(before);
    row.figures.push(...figuresOf(medians, `, ${state},`));
    row.checks.push(atMostTimes(1.25, `the time by hand, ${state}`, ratioOf(medians)));
  }
  return row;
}

export function scale() {
  return onDatabase({}, async ({ contenders, turn, run }) => {
    const sampler = (size) => async () => {
      await run('vacuum analyze teams, users');
      return turn(() => contenders.fixturesmith.many(size));
    };
    const [small, large] = [USERS, USERS * 10].map((size) => `${count(size)} users`);
    const medians = await interleave(
      { [small]: sampler(USERS), [large]: sampler(USERS * 10) },
      { rounds: 3, warmUp: 1 },
    );
    return {
      work: 'The same, analysed, with 10 times the rows',
      figures: figuresOf(medians),
      checks: [atMostTimes(12, `the time of ${small}`, medians[large].ms / medians[small].ms)],
    };
  });
}
