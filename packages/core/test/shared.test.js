import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { database, defineFactory, failure, openScope, ref, tick } from './support.js';

function tenancy() {
  const db = database();
  const org = defineFactory('org', { name: ({ nth }) => `org ${nth}` })
    .store(db.store('org'))
    .shared();
  const user = defineFactory('user', { orgId: ref(org, 'id') }).store(db.store('user', { orgId: 'org' }));
  const post = defineFactory('post', { orgId: ref(org, 'id'), userId: ref(user, 'id') }).store(
    db.store('post', { orgId: 'org', userId: 'user' }),
  );
  return { db, org, user, post, factory: openScope({ org, user, post }) };
}

describe('a shared parent', () => {
  test('is one record in any mix of calls, one after another or at once', async () => {
    const call = fc.record({ name: fc.constantFrom('user', 'post'), count: fc.integer({ min: 1, max: 3 }) });
    const property = fc.asyncProperty(fc.array(fc.array(call, { minLength: 1 }), { minLength: 1 }), async (rounds) => {
      const { db, factory } = tenancy();
      for (const calls of rounds) await Promise.all(calls.map(({ name, count }) => factory[name].createMany(count)));
      const [org, ...others] = db.rows('org');
      expect(others).toEqual([]);
      expect(new Set([...db.rows('user'), ...db.rows('post')].map(({ orgId }) => orgId))).toEqual(new Set([org.id]));
      await factory.$close();
      expect(db.size()).toBe(0);
    });
    await fc.assert(property, { seed: 1, numRuns: 30 });
  });

  test('is the first that the scope has, and create still makes another', async () => {
    const { db, factory } = tenancy();
    const [first, second] = [await factory.org.create(), await factory.org.create()];
    expect((await factory.post.create()).orgId).toBe(first.id);
    expect((await factory.post.draft()).orgId).toBe(first.id);
    expect(db.rows('org').map(({ id }) => id)).toEqual([first.id, second.id]);
  });

  test('can be one that was adopted', async () => {
    const { db, factory } = tenancy();
    const theirs = await factory.org.adopt(await db.store('org').create({}));
    expect(factory.user.build().orgId).toBe(theirs.id);
  });

  test('gives way to $reuse, has and overrides', async () => {
    const { org, user, factory } = tenancy();
    const first = await factory.org.create();
    const other = await factory.org.has(user).create();
    expect(factory.user.created[0].orgId).toBe(other.id);
    expect((await factory.$reuse(other).post.create()).orgId).toBe(other.id);
    expect((await factory.user.create({ orgId: other.id })).orgId).toBe(other.id);
    expect([first.id, other.id]).not.toContain((await factory.user.create({ orgId: ref(org, 'id') })).orgId);
  });

  test('is not shared between scopes, nor outside one', async () => {
    const { org, user, factory } = tenancy();
    const [ours, theirs] = [await factory.user.create(), await openScope({ org, user }).user.create()];
    expect(ours.orgId).not.toBe(theirs.orgId);
    expect(user.build().orgId).not.toBe(user.build().orgId);
  });

  test('is built once, and a built one is never the parent of a stored record', async () => {
    const { db, factory } = tenancy();
    const built = [factory.post.build(), factory.user.build(), await factory.user.buildAsync()];
    expect(new Set(built.map(({ orgId }) => orgId)).size).toBe(1);
    expect((await factory.user.create()).orgId).toBe(db.rows('org')[0].id);
  });

  test('can be needed by a hook of the call that is making it', async () => {
    const { db, org, user, factory } = tenancy();
    const note = defineFactory('note', {})
      .store(db.store('note'))
      .beforeCreate((_, { use }) => use(user).create());
    const page = defineFactory('page', { org: ref(org), note: ref(note) }).store(db.store('page'));
    await factory.$use(page).create();
    expect(db.rows('org')).toHaveLength(1);
  });

  test('that failed is tried again by the next call', async () => {
    const db = database();
    let tries = 0;
    const org = defineFactory('org', { name: () => (tries++ ? 'fine' : Promise.reject(new Error('not yet'))) })
      .store(db.store('org'))
      .shared();
    const factory = openScope({ user: defineFactory('user', { org: ref(org) }).store(db.store('user')) });
    expect((await failure(() => factory.user.create())).message).toMatch(/at user\.org\.name: .*not yet/);
    expect((await factory.user.create()).org.name).toBe('fine');
  });

  test('is deleted when the call that began it fails first', async () => {
    const db = database();
    const org = defineFactory('org', { name: () => tick(20) })
      .store(db.store('org'))
      .shared();
    const user = defineFactory('user', { org: ref(org), name: () => Promise.reject(new Error('no')) });
    const factory = openScope({ user: user.store(db.store('user')) });
    await failure(() => factory.user.create());
    await factory.$close();
    expect(db.log).toEqual(['insert 1 org', 'delete 1 org']);
  });

  test('that needs itself is a cycle, not a hang', async () => {
    const org = defineFactory('org', { parent: ref(() => org) })
      .store(database().store('org'))
      .shared();
    const factory = openScope({ user: defineFactory('user', { org: ref(org) }).store(database().store('user')) });
    expect((await failure(() => factory.user.create())).message).toContain('need each other: org -> org');
  });
});
