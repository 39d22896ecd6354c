import { drizzle } from 'drizzle-orm/node-postgres';
import { pgTable, serial } from 'drizzle-orm/pg-core';
import { sweep } from 'fixturesmith';
import { fromTable } from 'fixturesmith/drizzle';
import { expect, onTestFinished, test, vi } from 'vitest';
import { database } from '../../../packages/sql/test/support.js';
import { freshPostgresUrl } from '../../servers/index.js';
import { run, scratchDir } from '../../support/index.js';
import { outsideSql } from '../conformance/outside.js';

/** Runs CommonJS code that has `db` and `pg`, and that ends by killing itself. Returns its state directory. */
async function killed(url, body) {
  const script = `
    const { openScope } = require('fixturesmith');
    const { fromTable } = require('fixturesmith/drizzle');
    const pg = require('drizzle-orm/pg-core');
    const db = require('drizzle-orm/node-postgres').drizzle(process.env.POSTGRES_URL);
    const die = () => process.kill(process.pid, 'SIGKILL');
    ${body}`;
  const child = await run('node', scratchDir({ 'main.cjs': script }), {
    args: ['main.cjs'],
    env: { POSTGRES_URL: url },
  });
  expect(child.signal, child.output).toBe('SIGKILL');
  return child.stateDir;
}

/** Sweeps with a definition of a table that the dead run never used. */
async function sweepIn(url, stateDir) {
  const db = drizzle(url);
  vi.stubEnv('FIXTURESMITH_DIR', stateDir);
  try {
    return await sweep({ other: fromTable(db, pgTable('other', { id: serial() })) });
  } finally {
    vi.unstubAllEnvs();
    await db.$client.end();
  }
}

test('a row with a random key is swept though its process died before it saw the result of the insert', async () => {
  const { url, count } = await database('postgres', 'create table tags (id uuid primary key)');
  const stateDir = await killed(
    url,
    `const query = db.$client.query.bind(db.$client);
    db.$client.query = (...args) => query(...args).then((result) => (result.command === 'INSERT' ? die() : result));
    openScope({ tag: fromTable(db, pg.pgTable('tags', { id: pg.uuid().primaryKey() })) }).tag.createMany(2);`,
  );
  expect(await count('tags')).toBe(2);
  expect(await sweepIn(url, stateDir)).toMatchObject({ deleted: 2, remaining: 0 });
  expect(await count('tags')).toBe(0);
});

test('a sweep deletes nothing from another database, or from one that was made again', async () => {
  const table = "create table teams (id serial primary key, name text default 'Same');";
  const other = await database('postgres', `${table} insert into teams default values`);
  const url = await freshPostgresUrl();
  const once = async (statement) => {
    const client = await outsideSql({ dialect: 'postgres', url });
    return client.exec(statement).finally(client.close);
  };
  await once(table);
  const stateDir = await killed(
    url,
    "openScope({ team: fromTable(db, pg.pgTable('teams', { id: pg.serial().primaryKey() })) }).team.create().then(die);",
  );
  expect(await sweepIn(other.url, stateDir)).toMatchObject({ deleted: 0, remaining: 1 });

  const name = new URL(url).pathname.slice(1);
  await other.outside.exec(`drop database "${name}" with (force)`);
  await other.outside.exec(`create database "${name}"`);
  await once(`${table} insert into teams default values`);
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  expect(await sweepIn(url, stateDir)).toMatchObject({ deleted: 0, spared: 1 });
  expect([await once('select id from teams'), await other.count('teams')]).toEqual([[{ id: 1 }], 1]);
});
