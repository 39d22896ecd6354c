import { join } from 'node:path';
import { freePort, freshMongoUri, withMongo } from '../servers/index.js';
import { audit } from './audit.js';
import { e2eDir } from './paths.js';
import { run } from './run.js';

export const RUNNERS = ['vitest', 'playwright', 'jest'];

/** Rows that resemble the suites' own, in every collection, as a shared database would have. They are the private suite's seed. */
async function addBystanders(db) {
  const add = async (name, row) => (await db.collection(name).insertOne(row)).insertedId;
  const team = await add('teams', { name: 'Here before', slug: 'team-0' });
  const author = await add('users', { name: 'Ada', email: 'user0@example.com', password: 'a:b', role: 'admin', team });
  const post = await add('posts', { title: 'Lunch', body: 'At noon.', status: 'published', author });
  await add('comments', { body: 'Count me in.', post, author });
}

/** Runs one of the example's suites on a new database, and audits it. */
export async function runExample(runner, options) {
  const env = { MONGODB_URI: freshMongoUri(), PORT: String(await freePort()) };
  await withMongo(env.MONGODB_URI, addBystanders);
  return audit(env.MONGODB_URI, () => run(runner, join(e2eDir, 'example'), { ...options, env }));
}

/** The suite in which each worker has a copy of that database. */
export const runPrivateExample = (options) =>
  runExample('vitest', { ...options, args: ['--config', 'vitest.private.config.ts'] });
