import { afterEach, describe, expect, test, vi } from 'vitest';
import { copies, defineFromSource, defineLate, definitionsOf, parentOf } from '../src/index.ts';
import { database, defineFactory, failure, lint, openScope, ref, tick } from './support.js';

/** The least that a store's package supplies. */
function sourceOf(name, { fields = {}, identity = 'db', ...more } = {}) {
  const rows = new Set();
  const table = {
    name,
    database: { identify: () => identity },
    async insert(inputs, tracker) {
      const records = inputs.map((attrs) => ({ ...attrs, id: rows.size + 1, isInCopy: tracker.isInCopy }));
      for (const record of records) rows.add(record);
      tracker.track(records.map((record, index) => ({ key: record.id, index, record })));
      return records;
    },
    async remove(held) {
      for (const { record } of held) rows.delete(record);
      return [];
    },
  };
  return { name, rows, table, kinds: [{}], fields: () => fields, names: () => undefined, links: () => [], ...more };
}

const late = (ask) => defineLate(ask, (source) => source);

describe('a late source', () => {
  test('is asked for once in each scope, at its first use', async () => {
    let current;
    const ask = vi.fn(() => current);
    const factories = { person: late(ask).trait('admin', { role: 'admin' }) };
    for (let round = 1; round <= 2; round++) {
      const factory = openScope(factories);
      current = sourceOf('user');
      await factory.person.create();
      expect(await factory.person.with('admin').create()).toMatchObject({ role: 'admin' });
      expect([current.rows.size, factory.person.created.length, ask.mock.calls.length]).toEqual([2, 2, round]);
      await factory.$close();
      expect(current.rows.size).toBe(0);
    }
  });

  test('serves ref, has, $reuse and a schema’s required parent', async () => {
    const teams = sourceOf('team');
    const team = late(() => teams).fields({ name: 'ours' });
    const user = defineFactory('user', { team: ref(team) }).store(database().store('user'));
    const desks = sourceOf('desk', { fields: { team: parentOf({ kind: teams.kinds[0], source: () => teams }) } });
    const factory = openScope({ team, user, desk: late(() => desks) });
    const made = await factory.team.has(user).create();
    expect(factory.user.created[0].team).toBe(made);
    expect((await factory.$reuse(made).user.create()).team).toBe(made);
    expect((await factory.desk.create()).team).toMatchObject({ name: 'ours', id: 2 });
    await lint({ team, user });
    expect(teams.rows.size).toBe(2);
  });

  test.each([
    [() => undefined, 'returned undefined'],
    [() => undefined.get('User'), 'the function that it was defined with failed'],
  ])('that is not there yet is named as in the set', async (ask, text) => {
    const { message } = await failure(() => openScope({ person: late(ask) }).person.create());
    expect(message).toMatch(/^Factory "person": .*\n.*the hook that makes/);
    expect(message).toContain(text);
  });
});

describe('a source that reads its database', () => {
  function reading(name, fields) {
    const plain = sourceOf(name);
    const full = { ...plain, fields: () => fields };
    let isRead = false;
    const read = async () => {
      await tick();
      isRead = true;
      return full;
    };
    return defineFromSource({ ...plain, informed: (stores) => (stores ? (isRead ? full : read()) : plain) });
  }

  test('is waited for as a record, a parent, a child and what a function returns, but not by build', async () => {
    const [team, desk, lamp, user] = ['team', 'desk', 'lamp', 'user'].map((name) => reading(name, { from: name }));
    const definition = user.fields({ team: ref(team), desk: () => ref(desk) }).has(lamp, 1, { into: 'lamps' });
    const factory = openScope({ user: definition, lamp });
    expect(await factory.user.create()).toMatchObject({ from: 'user', team: { from: 'team' }, desk: { from: 'desk' } });
    expect(factory.lamp.created).toMatchObject([{ from: 'lamp' }]);
    expect(factory.lamp.build()).toEqual({});
  });

  test('gives the same fake data whether or not it had been read', async () => {
    const word = ({ faker }) => faker.string.alpha(8);
    const user = defineFactory('user', { team: ref(reading('team', { word })), word }).store(database().store('user'));
    const [first, second] = [await openScope({ user }).user.create(), await openScope({ user }).user.create()];
    expect([second.word, second.team.word]).toEqual([first.word, first.team.word]);
  });
});

describe('the rows of a private database', () => {
  afterEach(() => copies.clear());

  test('are left to the restore while hooks still run, and those of another database are deleted', async () => {
    copies.set('shop_k3j9x2m1', () => {});
    const [inCopy, outside] = [sourceOf('a', { identity: 'server/shop_k3j9x2m1', dependents: true }), sourceOf('b')];
    const asked = vi.fn();
    Object.assign(inCopy.table, { dependents: asked, claim: asked, adopt: asked });
    const ran = [];
    const a = defineFromSource(inCopy);
    const factory = openScope({ a, hooked: a.beforeDelete(() => ran.push('hook')), b: defineFromSource(outside) });
    factory.$defer(() => ran.push('step'));
    expect([(await factory.hooked.create()).isInCopy, (await factory.b.create()).isInCopy]).toEqual([true, false]);
    await factory.a.claim({ id: 7 });
    await factory.a.adopt(8);
    await factory.$close();
    expect([inCopy.rows.size, outside.rows.size, ran, asked.mock.calls]).toEqual([1, 0, ['step', 'hook'], []]);
  });
});

test('a whole schema is keyed with small first letters, which may not collide', () => {
  const define = (entry) => entry || undefined;
  expect(definitionsOf({ User: 1, APIKey: 2, other: 0 }, define)).toEqual({ user: 1, aPIKey: 2 });
  expect(() => definitionsOf({ User: 1, user: 2 }, define)).toThrow('both be called "user"');
  expect(() => definitionsOf([], define)).toThrow('Pass an object');
});

test.each([
  ['\x1b[2J', '\\u001b[2J'],
  ['\x9b2J', '\\u009b2J'],
  ['\r', '\\r'],
  ['\n', '\\n'],
  ['\x07', '\\u0007'],
  ['\u202e', '\\u202e'],
])('the character %j of a key is shown as an escape', async (text, shown) => {
  const id = `a${text}b`;
  const store = { create: () => ({ id }), delete: () => Promise.reject(new Error(`no ${id.replace('\n', '')}`)) };
  const factory = openScope({ page: defineFactory('page', {}).store(store) });
  await factory.page.create();
  const { message } = await failure(() => factory.$close());
  expect(message).not.toContain(id);
  expect(message).toContain(`page a${shown}b`);
});
