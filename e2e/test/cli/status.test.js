import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { project, read, SECRET } from './support.js';

const CRASH = "await openScope(factories).user.createMany(5); process.kill(process.pid, 'SIGKILL');";

test('with no journal, it says so and writes nothing', async () => {
  const app = project();
  expect(await app.cli('status')).toMatchObject({ code: 0, stdout: `The journal in ${app.state} is empty.\n` });
  expect(() => app.files('')).toThrow('ENOENT');
});

test('it lists what a killed run left, until the next run has swept it', async () => {
  const app = project();
  const crash = app.script(CRASH);
  await crash;
  const { stdout } = await app.cli('status');
  expect(stdout).toContain('holds 10 records');
  expect(stdout).toContain(`Process ${crash.child.pid}: ended`);
  expect(stdout).toMatch(/\n {2}user .* 5 {2}key-1, key-2, key-3, 2 more\n/);
  expect(stdout).toContain('The next run on the same database deletes these, unless other rows point at them.');
  expect(stdout).not.toContain(SECRET);
  const keys = [1, 2, 3, 4, 5].map((n) => ({ id: `key-${n}` }));
  expect(await app.json('status')).toMatchObject({
    records: 10,
    journals: [
      {
        state: 'dead',
        flaw: null,
        groups: [
          { factory: 'team', keys },
          { factory: 'user', keys, kept: false },
        ],
      },
    ],
  });

  await app.script('await openScope(factories).$close();');
  expect(await app.json('status')).toEqual({ directory: app.state, records: 0, journals: [] });
});

test('it tells kept records, and those of a running test', async () => {
  const app = project();
  const keep = { FIXTURESMITH_KEEP: 'all' };
  await app.script('const factory = openScope(factories); await factory.team.create(); await factory.$close();', keep);
  const live = app.script(
    "await openScope(factories).user.create(); console.log('ready'); setInterval(() => {}, 1000);",
    keep,
  );
  try {
    await live.waitFor('ready');
    const [, running, kept] = (await app.cli('status')).stdout.split('\n\n');
    expect(running).toContain(`Process ${live.child.pid}: running`);
    expect(running).not.toContain('The next run');
    expect(kept).toMatch(/key-1 \(kept\)\n {2}The next run without FIXTURESMITH_KEEP/);
  } finally {
    live.kill();
    await live;
  }
});

test('flawed journals are listed as such, beside the good one', async () => {
  const app = project();
  await app.script(CRASH);
  const [good] = app.files('journal');
  const text = read(good);
  const flawed = {
    torn: `${text}{"add":11,"pla`,
    damaged: text.replace('\n', '\n\0\0\n'),
    newer: text.replace('"version":1', '"version":2'),
  };
  for (const [name, content] of Object.entries(flawed)) writeFileSync(join(dirname(good), `${name}.jsonl`), content);
  mkdirSync(join(dirname(good), 'unreadable.jsonl'));

  const { journals } = await app.json('status');
  expect(Object.fromEntries(journals.map(({ flaw, records }) => [flaw, records]))).toEqual({
    null: 10,
    torn: 10,
    damaged: 0,
    newer: 0,
    unreadable: 0,
  });
  const { code, stdout } = await app.cli('status');
  expect(code).toBe(0);
  for (const name of [...Object.keys(flawed), 'unreadable']) expect(stdout).toContain(`${name}.jsonl`);
  expect(stdout).toContain('Upgrade fixturesmith');
  expect(read(good)).toBe(text);
});
