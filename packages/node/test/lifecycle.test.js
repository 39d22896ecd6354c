import { cycle, defineFactory, ref } from '@fixturesmith/core';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { scratchDir } from '../../../e2e/support/index.js';
import { beginScope } from '../src/index.ts';

beforeEach(() => vi.stubEnv('FIXTURESMITH_DIR', scratchDir()));
afterEach(() => vi.unstubAllEnvs());

const identity = { level: 'test', project: 'p', root: '/a', file: '/a/b.test.js', titles: ['c', 'd'], repeat: 0 };

describe('a test’s fake data', () => {
  const data = (change, options = {}) =>
    beginScope({}, options, { ...identity, ...change }).factory.$faker.string.uuid();

  test('is the same in any checkout, and in every release', () => {
    expect(data({ root: '/x/y', file: '/x/y/b.test.js' })).toBe(data());
    expect(beginScope({}, {}, identity).factory.$faker.number.int(1e9)).toMatchInlineSnapshot(`416622237`);
  });

  test('differs by project, file, titles, repeat and run seed', () => {
    const changes = [{}, { project: 'q' }, { file: '/a/c.test.js' }, { titles: ['c d'] }, { repeat: 1 }];
    expect(
      new Set([...changes.map((change) => data(change)), data({}, { seed: 5 }), data({}, { seed: 'random' })]).size,
    ).toBe(7);
  });

  test('follows FIXTURESMITH_SEED rather than the option', () => {
    const five = data({}, { seed: 5 });
    vi.stubEnv('FIXTURESMITH_SEED', '5');
    expect(data({}, { seed: 6 })).toBe(five);
  });

  test.for([undefined, 'random', "it's @odd $(seed)"])(
    'comes again from the replay value, dates too, with the seed %s',
    async (seed) => {
      const first = beginScope({}, { seed }, identity);
      const past = first.factory.$faker.date.past();
      const [, name, day] = /FIXTURESMITH_SEED=([\w%]+)@(.*)$/.exec((await first.finish(true)).report());
      const replay = (date) => {
        vi.stubEnv('FIXTURESMITH_SEED', `${name}@${date}`);
        return beginScope({}, {}, identity).factory.$faker.date.past();
      };
      expect(replay(day)).toEqual(past);
      expect(past - replay('2020-01-01')).toBe(Date.parse(day) - Date.parse('2020-01-01'));
    },
  );
});

test.for([
  ['FIXTURESMITH_KEEP', 'faild', 'Did you mean "failed"?'],
  ['FIXTURESMITH_KEEP', '1', 'Use one of "failed", "all"'],
  ['FIXTURESMITH_PROFILE', 'yes', 'Use one of "1"'],
  ['FIXTURESMITH_SEED', 'radnom', 'Did you mean "random"?'],
  ['FIXTURESMITH_SEED', '0@2025-13', 'not a whole replay value'],
  ['FIXTURESMITH_SEED', '%ff@2025-01-01', 'not a whole replay value'],
])('%s=%s is refused with the fix', ([name, value, fix]) => {
  vi.stubEnv(name, value);
  expect(() => beginScope({}, {}, identity)).toThrow(fix);
});

test('a scope that waits for its first use cleans up if it gets one, and refuses one that comes too late', async () => {
  const rows = new Set();
  const note = defineFactory('note', {}).store({
    create: (attrs) => rows.add(attrs) && attrs,
    delete: (row) => rows.delete(row),
  });
  const factories = { note };
  const [, used, late] = [1, 2, 3].map(() => beginScope(factories, {}, identity));
  await used.factory.note.create();
  expect([used.idle, late.idle]).toEqual([false, true]);
  await Promise.all([used.finish(false), late.finish(false)]);
  await expect(late.factory.note.create()).rejects.toThrow('"c > d" has closed');
  expect(rows.size).toBe(0);
});

describe('the failure report', () => {
  function begin(options = {}) {
    let id = 0;
    const store = () => ({ create: (attrs) => ({ ...attrs, id: ++id }), delete() {} });
    const team = defineFactory('team', { secret: cycle(['a field value']) }).store(store());
    const user = defineFactory('user', { team: ref(team) })
      .trait('admin', {})
      .store(store());
    const post = defineFactory('post', { author: ref(user.with('admin')) }).store(store());
    return {
      user,
      ...beginScope({ team, post }, options, identity, {
        locate: (stack) => /lifecycle\.test\.js/.exec(stack.split('\n')[0])?.[0],
      }),
    };
  }

  test('is a tree of factories, traits and keys, with each call’s place and no field value', async () => {
    vi.stubEnv('FIXTURESMITH_SEED', '7@2025-01-31');
    const { factory, finish, user } = begin();
    await factory.post.create();
    await factory.team.has(user, 50).create();
    await factory.team.adopt(99);
    expect((await finish(true)).report().split('\n')).toEqual([
      'fixturesmith: 55 records, deleted. FIXTURESMITH_KEEP=failed keeps them.',
      '  post 3  at lifecycle.test.js',
      '  └─ author: user (admin) 2',
      '     └─ team 1',
      '  team 4  at lifecycle.test.js',
      '  └─ has user × 50, 5 … 54',
      '  team 99, adopted  at lifecycle.test.js',
      'Replay the same data with FIXTURESMITH_SEED=7@2025-01-31',
    ]);
  });

  test('stays short, and says that records were kept', async () => {
    const { factory, finish } = begin({ keep: 'failed' });
    for (let round = 0; round < 100; round++) await factory.post.create();
    const lines = (await finish(true)).report().split('\n');
    expect(lines.length).toBeLessThan(35);
    expect(lines[0]).toContain('300 records, kept until the next run');
  });

  test('names a call that was never awaited', async () => {
    const { factory, finish, user } = begin();
    factory.$use(user).with('admin').create();
    await Promise.all([factory.team.create()]);
    const hints = (await finish(true))
      .report()
      .split('\n')
      .filter((line) => line.includes('await'));
    expect(hints).toEqual([
      "user.with('admin').create() at lifecycle.test.js was never awaited. Add the missing await.",
    ]);
  });

  test('is nothing for a scope that was not used', async () => {
    expect((await begin().finish(true)).report()).toBeUndefined();
  });
});
