import assert from 'node:assert/strict';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { openScope } from 'fixturesmith';
import { freshMysqlUrl, freshPostgresUrl, withMysql, withPostgres } from '../../../../e2e/servers/index.js';
import { scratchDir } from '../../../../e2e/support/index.js';
import { ON_MYSQL, ON_POSTGRES, ON_SQLITE, TABLES, viaPglite } from '../clients/contenders.js';
import { interleave, mapValues, timed } from '../measure.js';
import { amount, atMostTimes } from '../results.js';

function schema(key, moment) {
  const table = (name, columns, parent) => `create table ${name} (id ${key}, created_at ${moment}, ${columns}
    ${parent ? `, ${parent}_id integer not null, foreign key (${parent}_id) references ${parent}s (id)` : ''});`;
  return `${table('teams', 'name varchar(80) not null')}
    ${table('users', 'email varchar(80) not null unique', 'team')}
    ${table('posts', 'title varchar(80) not null', 'user')}`;
}

const COUNT = `select ${TABLES.map((table) => `(select count(*) from ${table})`).join(' + ')} as count`;

let serial = 0;

/** The median times of one client. Each way of creating resolves with the function that cleans up. */
async function race({ factories, insert, remove, close }, query, plan) {
  const ways = {
    async fixturesmith() {
      const factory = openScope(factories);
      await factory.posts.create();
      return () => factory.$close();
    },
    async 'by hand'() {
      const team = await insert('teams', { name: `Team ${++serial}` });
      const user = await insert('users', { email: `someone.${serial}@example.com`, team_id: team });
      const post = await insert('posts', { title: `Post ${serial}`, user_id: user });
      return async () => {
        await remove('posts', post);
        await remove('users', user);
        await remove('teams', team);
      };
    },
  };
  const count = async () => Number((await query(COUNT))[0].count);
  for (const [name, create] of Object.entries(ways)) {
    const cleanUp = await create();
    assert.equal(await count(), 3, `${name} stores other rows`);
    await cleanUp();
  }
  const medians = await interleave(
    mapValues(ways, (create) => () => timed(async () => (await create())())),
    plan,
  );
  assert.equal(await count(), 0, 'rows were left');
  await close();
  return medians;
}

async function raceAll(clients, place, query, plan = { rounds: 151, warmUp: 150 }) {
  const medians = {};
  for (const [name, connect] of Object.entries(clients)) medians[name] = await race(await connect(place), query, plan);
  return medians;
}

function result(database, medians) {
  const all = Object.entries(medians).map(([name, one]) => [name, one.fixturesmith, one['by hand']]);
  return {
    work: `${database}, created and cleaned: one post with its user and team`,
    figures: all.map(([name, ours, theirs]) => `${name} ${amount(ours, 'ms')}, by hand ${amount(theirs, 'ms')}`),
    checks: all.map(([name, ours, theirs]) => atMostTimes(1.5, `the time by hand in ${name}`, ours / theirs)),
  };
}

export async function onPostgres() {
  const url = await freshPostgresUrl();
  const tables = schema('serial primary key', 'timestamptz not null default now()');
  const medians = await withPostgres(url, async (outside) => {
    await outside.query(tables);
    return raceAll(ON_POSTGRES, url, async (text) => (await outside.query(text)).rows);
  });
  const pglite = await viaPglite(tables);
  return result('PostgreSQL', { ...medians, PGlite: await race(pglite, pglite.query, { rounds: 101, warmUp: 100 }) });
}

export async function onMysql() {
  const url = await freshMysqlUrl();
  return withMysql(url, async (outside) => {
    await outside.query(schema('integer auto_increment primary key', 'datetime(6) not null default now(6)'));
    return result('MariaDB', await raceAll(ON_MYSQL, url, async (text) => (await outside.query(text))[0]));
  });
}

export async function onSqlite() {
  const file = join(scratchDir(), 'bench.db');
  const outside = new Sqlite(file).exec(schema('integer primary key', 'datetime not null default current_timestamp'));
  const medians = await raceAll(ON_SQLITE, file, (text) => outside.prepare(text).all(), { rounds: 101, warmUp: 100 });
  outside.close();
  return result('A SQLite file with the default settings', medians);
}
