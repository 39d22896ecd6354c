import { appendFileSync, cpSync, existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { countsOf, project, read } from './support.js';

const ONE_USER = { 'one user': 'await factory.user.create()' };

async function recorded(scopes) {
  const app = project();
  await app.record(scopes);
  return app;
}

describe('the figures', () => {
  test('tell how each record came to be, and add up', async () => {
    const app = await recorded({
      all: `await factory.team.has(factories.user, 2).create();
        await factory.profile.createMany(3);
        await factory.post.draft();
        await factory.team.adopt({ id: 'theirs' })`,
    });
    const summary = await app.json('profile');
    const none = { asked: 0, parents: 0, children: 0, nested: 0, adopted: 0 };
    expect(countsOf(summary)).toEqual({
      team: { ...none, records: 6, asked: 1, parents: 4, adopted: 1 },
      user: { ...none, records: 6, children: 2, nested: 3, parents: 1 },
      profile: { ...none, records: 3, asked: 3 },
      post: { ...none, records: 0 },
    });
    expect(summary.cascades.find(({ factory }) => factory === 'profile').below).toMatchObject([
      { factory: 'user', role: 'nested', records: 3, below: [{ factory: 'team', field: 'team', records: 3 }] },
    ]);
    const times = summary.factories.map(({ ms }) => ms);
    expect(times).toEqual(times.toSorted((a, b) => b - a));
    expect(times.reduce((a, b) => a + b)).toBeCloseTo(summary.createMs, 1);
  });

  test('advise $reuse only where it would save records, and say how many', async () => {
    const app = await recorded({
      'in a loop': 'for (const _ of [1, 2, 3]) await factory.user.create()',
      'with one at hand': 'await factory.team.create(); await factory.user.createMany(5)',
      'with two lists': 'await factory.league.createMany(2)',
      'with one list': 'await factory.league.create()',
      'with one parent': 'await factory.post.create(); await factory.team.create()',
      'reused already': 'await factory.$reuse(await factory.team.create()).user.createMany(5)',
    });
    const { reuse } = await app.json('profile');
    expect(Object.fromEntries(reuse.map(({ tests, savedRecords }) => [tests.join(), savedRecords]))).toEqual({
      'in a loop': 2,
      'with one at hand': 5,
      'with two lists': 3,
    });
  });

  test('advise shared() where the records of one call bring many parents of one kind, until it is followed', async () => {
    const order = (refine) => `const { defineFactory, ref } = await import('fixturesmith');
      const define = (name, fields) => defineFactory(name, fields).store({ create: (attrs) => attrs, delete() {} });
      const org = define('org', {})${refine};
      const [buyer, item] = ['buyer', 'item'].map((name) => define(name, { org: ref(org) }));
      await factory.$use(define('order', { org: ref(org), buyer: ref(buyer), item: ref(item) })).create()`;
    const app = await recorded({ checkout: order(''), 'one path': 'await factory.user.createMany(5)' });
    expect((await app.json('profile')).shared).toEqual([
      { factory: 'org', call: 'order', neededBy: ['buyer', 'item', 'order'], parents: 3, test: 'checkout' },
    ]);
    expect((await app.cli('profile')).stdout).toMatch(
      /many parents of one kind\n.*\n +3 {2}org +order +buyer, item, order +checkout\n.*add \.shared\(\) to the definition of org/,
    );
    await app.record({ checkout: order('.shared()') });
    expect(await app.json('profile')).toMatchObject({ records: 4, shared: [] });
  });

  test('include a call that failed, and one that was not awaited', async () => {
    const app = await recorded({
      failed: "await factory.user.beforeCreate(() => { throw new Error('no'); }).create().catch(() => {})",
      unawaited: 'factory.user.create()',
    });
    const { tests } = await app.json('profile');
    expect(Object.fromEntries(tests.map(({ title, records }) => [title, records]))).toEqual({
      failed: 1,
      unawaited: 2,
    });
  });
});

test('the text has three tables, cut to --limit, and no title can steer the terminal', async () => {
  const app = await recorded({ 'wipe\u001b[2J\nit\u202e': 'await factory.post.createMany(3)' });
  const { stdout } = await app.cli('profile');
  expect(stdout).toMatch(/^Run of \d{4}-[\d :-]+: 9 records in 1 test, /);
  expect(stdout).toMatch(/Factories by time\n +Factory +Time +Share +Records +Asked for +As parents\n/);
  expect(stdout).toMatch(/\n {2}team +[\d.]+ m?s +\d+% +3 +0 +3\n/);
  expect(stdout).toMatch(/Slowest tests\n.*\n.* 9 {2}wipe\\u001b\[2J\\nit\\u202e\n/);
  expect(stdout).toMatch(/Where \$reuse would save most\n.*\n.* 4 {2}user +3 /);
  expect((await app.cli('profile', '--limit', '1')).stdout).toMatch(/As parents\n.*\n {2}and 2 more\n/);
});

describe('runs', () => {
  test('the latest is shown, even if it created nothing, and five are kept', async () => {
    const app = project();
    for (let run = 1; run <= 6; run++) await app.record({ [`run ${run}`]: 'await factory.team.create()' });
    expect((await app.json('profile')).tests).toMatchObject([{ title: 'run 6' }]);
    expect(
      app
        .files('profile')
        .map((file) => JSON.parse(read(file)).title)
        .sort(),
    ).toEqual([2, 3, 4, 5, 6].map((run) => `run ${run}`));
    await app.record({ idle: '' });
    expect((await app.cli('profile')).stdout).toContain('no scope that created a record has closed');
    expect(readdirSync(join(app.state, 'profile'))).toHaveLength(5);
  });

  test('nothing is recorded unless asked for, and the command says how to ask', async () => {
    const app = project();
    await app.script('const factory = openScope(factories); await factory.user.create(); await factory.$close();');
    expect(existsSync(join(app.state, 'seq')) || existsSync(join(app.state, 'journal'))).toBe(true);
    expect(existsSync(join(app.state, 'profile'))).toBe(false);
    expect(await app.cli('profile', '--json')).toMatchObject({
      code: 1,
      stdout: '',
      stderr: expect.stringMatching(/there is no profile in .*\nRun the tests with FIXTURESMITH_PROFILE=1/),
    });
  });

  test('a profile that cannot be written is one warning, and fails nothing', async () => {
    const app = project();
    mkdirSync(app.state);
    writeFileSync(join(app.state, 'profile'), 'in the way');
    const output = await app.record({ ...ONE_USER, another: 'await factory.user.create()' });
    expect(output.match(/cannot write the profile/g)).toHaveLength(1);
  });
});

test('a stored profile of format 1 still opens', async () => {
  const app = project();
  cpSync(join(import.meta.dirname, 'data/profile-1'), join(app.state, 'profile/run-1'), { recursive: true });
  expect(await app.json('profile')).toMatchObject({
    records: 9,
    warnings: [],
    reuse: [{ factory: 'user' }, { factory: 'team' }],
  });
});

describe('a flawed file', () => {
  test('costs only its torn and damaged lines', async () => {
    const app = await recorded(ONE_USER);
    const [file] = app.files('profile');
    const line = read(file);
    appendFileSync(file, `${line.replace('"records":1', '"records":"1"')}null\n${line}${line.slice(0, 50)}`);
    const { code, stdout, stderr } = await app.cli('profile');
    expect(code).toBe(0);
    expect(stdout).toContain('4 records in 1 test');
    expect(stdout).toContain('one user (2 times)');
    expect(stderr).toContain(`${file} has 3 torn or damaged lines`);
  });

  test('in a newer format is refused', async () => {
    const app = await recorded(ONE_USER);
    appendFileSync(app.files('profile')[0], '{"version":2}\n');
    expect(await app.cli('profile')).toMatchObject({
      code: 1,
      stdout: '',
      stderr: expect.stringContaining('a newer fixturesmith'),
    });
  });
});

test('a page that cannot be written is an error', async () => {
  const app = await recorded(ONE_USER);
  expect(await app.cli('profile', '--html', 'state')).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/cannot write state \(EISDIR\).\nGive --html/),
  });
});
