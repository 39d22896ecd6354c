/** A small API on PostgreSQL with a Vitest suite, as files. Only the setup file differs between the two ways to run it. */

import { insertSeeds, TRUNCATE_POSTGRES } from './schema.js';

const APP = `
import express from 'express';
import pg from 'pg';

export const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL });
const answer = (text, values) => async (request, response) => response.json((await pool.query(text, values(request))).rows);

export const app = express()
  .use(express.json())
  .get('/orders', answer('select id, name from t20 order by id', () => []))
  .post('/orders', answer('insert into t20 (name, parent_id) values ($1, 1) returning id', ({ body }) => [body.name]))
  .post('/stock/:id', answer('update t1 set amount = amount + 1 where id = $1 returning amount', ({ params }) => [params.id]));`;

const testFile = (tests) => `
import supertest from 'supertest';
import { afterAll, expect, test } from 'vitest';
import { app, pool } from './app.js';

const server = app.listen(0, '127.0.0.1');
const api = () => supertest(server);
afterAll(() => server.close() && pool.end());

for (let at = 0; at < ${tests}; at++) {
  test('test ' + at, async () => {
    await api().post('/orders').send({ name: 'order' }).expect(200);
    expect((await api().post('/stock/2')).body).toEqual([{ amount: 2 }]);
    expect((await api().get('/orders')).body).toEqual([{ id: 1, name: 'order' }]);
  });
}`;

export const PRIVATE = `
import { privateDatabase } from 'fixturesmith/database';
import { useDatabase } from 'fixturesmith/vitest';

const database = privateDatabase(process.env.DATABASE_URL);
process.env.DATABASE_URL = database.url;
useDatabase(database);`;

export const truncating = (perTable) => `
import { beforeEach } from 'vitest';
import { pool } from './app.js';

beforeEach(() => pool.query(${JSON.stringify(`${TRUNCATE_POSTGRES}; ${insertSeeds(perTable)}`)}));`;

export const suiteFiles = (setup, { files, tests }) => ({
  'vitest.config.js':
    "export default { test: { setupFiles: ['setup.js'], hookTimeout: 60_000, testTimeout: 60_000 } };",
  'app.js': APP,
  'setup.js': setup,
  ...Object.fromEntries(Array.from({ length: files }, (_, at) => [`${at}.test.js`, testFile(tests)])),
});
