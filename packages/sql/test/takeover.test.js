/** `adopt` and `claim`, where dates and spellings decide. */
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { scratchDir } from '../../../e2e/support/index.js';
import { kill } from '../../node/test/kill.js';
import { given } from './given.js';
import { closing } from './support.js';
import { DIALECTS } from './values/support.js';

const NOW = {
  postgres: 'timestamptz default now()',
  mysql: 'timestamp default now()',
  sqlite: 'text default current_timestamp',
};
const schema = (dated, rule, parentsDated = dated) =>
  `create table users (ID ${parentsDated && `, created_at ${parentsDated}`});
  create table notes (ID, created_at ${dated}, owner int, owner -> users ${rule});`;
const SIGN_UP = `insert into users (id) values (1); insert into notes (owner) values (1)`;

describe.for(DIALECTS)('on %s', (dialect) => {
  test.for(['', 'on delete cascade'])('the dependents that were made with an adopted row go %s', async (rule) => {
    const { factory, exec, count } = await given(dialect, schema(NOW[dialect], rule), ['users'], { dependents: true });
    await exec(SIGN_UP);
    await factory.users.adopt(1);
    expect([await closing(factory), await count('users'), await count('notes')]).toEqual(['', 0, 0]);
  });

  test.for([false, true])('a backdated row takes no older one with it, with dependents: %s', async (dependents) => {
    const ddl = `${schema(NOW[dialect], 'on delete cascade')} insert into notes (owner) values (null)`;
    const { open, exec, count } = await given(dialect, ddl, ['users'], { dependents });
    await sleep(5);
    const factory = open();
    await exec("insert into users (id, created_at) values (1, '2020-01-01 00:00:00'); update notes set owner = 1");
    await factory.users.adopt(1);
    expect([await closing(factory), await count('notes')]).toEqual([expect.stringMatching(/may be older/), 1]);
  });
});

test("the dated children of an adopted row without a date are new from the scope's opening", async () => {
  const { factory, exec, count } = await given('postgres', schema(NOW.postgres, 'on delete cascade', ''), ['users']);
  await sleep(5);
  await exec(SIGN_UP);
  await factory.users.adopt(1);
  expect([await closing(factory), await count('notes')]).toEqual(['', 0]);
});

test.for([
  ['America/New_York', 'now()'],
  ['Europe/Berlin', "(now() at time zone 'utc')"],
  ['Europe/Berlin', 'now()'],
])('a date without a zone counts in %s, if it is %s', async ([zone, now]) => {
  const setting = `do $$ begin execute format('alter database %I set timezone = %L', current_database(), '${zone}'); end $$`;
  const ddl = `${schema(`timestamp default ${now}`, '')} set timezone = '${zone}'; ${setting};
    insert into notes (created_at) values (${now} - interval '1 minute')`;
  const { factory, open, exec, column } = await given('postgres', ddl, ['users'], { dependents: true });
  await exec(SIGN_UP);
  await factory.users.adopt(1);
  expect([await closing(factory), await column('select id from notes')]).toEqual(['', [1]]);

  const again = open();
  await exec('insert into users (id) values (2); update notes set owner = 2');
  await again.users.adopt(2);
  expect([await closing(again), await column('select id from notes')]).toEqual([expect.stringMatching(/stayed/), [1]]);
});

test.for([
  ['numeric(12,2)', 10, '10', { deleted: 1, spared: 0 }],
  ['timestamptz', new Date('2020-01-02T03:04:05Z'), '2020-01-02 03:04:05Z', { deleted: 1, spared: 0 }],
  ['uuid', '09190F70-3D30-11E5-8814-0F4DF9A59C41', '09190f70-3d30-11e5-8814-0f4df9a59c41', { deleted: 1, spared: 0 }],
  ['text', 'Ada', 'ada', { deleted: 0, spared: 1 }],
  ['text', 'Ada', 'Bob', { deleted: 0, spared: 0 }],
])('a sweep judges a claimed %s by its value: %s and %s', async ([type, value, stored, outcome]) => {
  vi.stubEnv('FIXTURESMITH_DIR', scratchDir());
  onTestFinished(() => vi.unstubAllEnvs());
  const { factory, exec, table } = await given('postgres', `create table users (ID, code text, value ${type})`, [
    'users',
  ]);
  await factory.users.claim({ code: 'c1234567', value });
  await exec(`insert into users (code, value) values ('c1234567', '${stored}')`);
  expect(await kill(factory)({ users: table('users') })).toMatchObject(outcome);
});

test('a claim that finds nothing says so if a policy may be hiding its row', async () => {
  const { factory, client, exec } = await given(
    'postgres',
    `create table users (ID, name text); alter table users enable row level security;
    create policy hidden on users using (false); grant all on users to pg_monitor`,
    ['users'],
  );
  client.options.options = '-c role=pg_monitor';
  await factory.users.claim({ name: 'Ada' });
  await exec("insert into users (name) values ('Ada')");
  expect(await closing(factory)).toMatch(/a claim on "users" found no row, and a row-level security policy/);
});
