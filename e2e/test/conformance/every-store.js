/** What every store does alike. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { lint, openScope, ref } from 'fixturesmith';
import { describe, expect, test } from 'vitest';

const BLOG = ['team', 'user', 'post'];
const BYSTANDERS = { teams: 1, users: 1, posts: 1 };

export function everyStore(world, store) {
  const { idOf, key } = world;
  const sent = (verb) =>
    world.statements.filter(
      (text) =>
        !/temp trigger/.test(text) && new RegExp(`^${verb}$|\\b${verb} +(/\\*.*\\*/ )?(into|from) `, 'i').test(text),
    );

  describe('creating', () => {
    test('fills what is required, makes the parents, and deletes all of it and nothing else', async () => {
      await world.bystanders();
      const before = await world.outside.rows('users');
      const factory = world.open(BLOG);
      const post = await factory.post.create();
      const [user] = factory.user.created;
      expect(String(post.userId)).toBe(idOf(user));
      expect(user).toMatchObject({ email: expect.stringContaining('@'), role: 'member' });
      expect(await world.counts()).toEqual({ teams: 2, users: 2, posts: 2 });
      await factory.$close();
      expect(await world.counts()).toEqual(BYSTANDERS);
      expect(await world.outside.rows('users')).toEqual(before);
    });

    test('builds without a statement, with keys that match', () => {
      const team = world.define('team').build();
      const post = world.define('post').build();
      expect([team[key], post.userId, post.title]).toEqual([expect.anything(), expect.anything(), expect.any(String)]);
      expect(world.statements).toEqual([]);
    });

    test('sends one insert and one delete a table, and returns records in the order asked', async () => {
      const factory = world.open(BLOG);
      const titles = Array.from({ length: 200 }, (_, at) => `Title ${(at * 37) % 200}`);
      const posts = await factory.post.createMany(titles.map((title) => ({ title })));
      expect(posts.map(({ title }) => title)).toEqual(titles);
      const stored = new Map((await world.outside.rows('posts')).map((row) => [idOf(row), row.title]));
      expect(posts.map((post) => stored.get(idOf(post)))).toEqual(titles);
      await factory.$close();
      // MySQL 8's default lock mode promises a statement no consecutive keys, so there each row goes alone.
      const [lock] =
        store.dialect === 'mysql' ? await world.outside.query('select @@innodb_autoinc_lock_mode as mode') : [];
      expect([sent('insert').length, sent('delete').length]).toEqual([lock?.mode === 2 ? 600 : 3, 3]);
      expect(await world.counts()).toEqual({});
    });

    test('uses a given key, a ref, or a reused record in place of a new parent', async () => {
      const team = world.define('team').fields({ name: 'Named' });
      const factory = openScope({ team, user: world.define('user') });
      const first = await factory.user.create({ teamId: ref(team, key) });
      await factory.user.create({ teamId: first.teamId });
      await factory.$reuse(factory.team.created[0]).user.create();
      expect(await world.outside.rows('teams')).toMatchObject([{ name: 'Named' }]);
      await factory.$close();
      expect(await world.counts()).toEqual({});
    });

    test('finds the links of has, at any depth', async () => {
      const factory = world.open(BLOG);
      await factory.team.has(world.define('user').has(world.define('post'), 3), 2).create();
      expect(await world.counts()).toEqual({ teams: 1, users: 2, posts: 6 });
      await factory.$close();
      expect(await world.counts()).toEqual({});
    });

    test('drafts a record whose parents are stored', async () => {
      const factory = world.open(BLOG);
      const draft = await factory.user.draft();
      expect(await world.counts()).toEqual({ teams: 1 });
      expect([String(draft.teamId)]).toEqual(await world.outside.ids('teams'));
      await factory.$close();
    });

    test('stores hostile text as text', async () => {
      const factory = world.open(BLOG);
      const name = `'); drop table x; -- $1 $$ ? :a \\ "`;
      await factory.team.create({ name });
      expect(await world.outside.rows('teams')).toMatchObject([{ name }]);
      expect(world.statements.join()).not.toContain('drop table');
      await factory.$close();
    });

    test('refuses a misspelt field, and passes lint', async () => {
      expect(() => world.define('user').build({ emial: 'a' })).toThrow(/no field "emial"[\s\S]*"email"/);
      await lint(Object.fromEntries(BLOG.map((name) => [name, world.define(name, { fill: 'required' })])));
      expect(await world.counts()).toEqual({});
    });
  });

  describe('cleaning up', () => {
    test('never deletes the row whose key made a create fail', async () => {
      const { team } = await world.bystanders();
      const factory = world.open(BLOG);
      await expect(factory.team.create({ [key]: team })).rejects.toThrow(/could not be stored/);
      await factory.$close();
      expect(await world.counts()).toEqual(BYSTANDERS);
    });

    test('leaves nothing of a batch that fails half-way', async () => {
      await world.bystanders();
      const factory = world.open(BLOG);
      await expect(factory.user.createMany([{}, { email: 'by@example.com' }, {}])).rejects.toThrow(/seq/);
      await factory.$close();
      expect(await world.counts()).toEqual(BYSTANDERS);
    });

    test('deletes rows that were updated, and passes over those that are gone', async () => {
      const factory = world.open(BLOG);
      const [kept, gone] = await factory.post.createMany(2);
      await world.outside.update('users', kept.userId, { name: 'Renamed', role: 'admin' });
      await world.outside.delete('posts', gone[key]);
      await factory.$close();
      expect(await world.counts()).toEqual({});
    });

    test('deletes a user and a post that point at each other', async () => {
      const factory = world.open(BLOG);
      const post = await factory.post.create();
      await world.outside.update('users', post.userId, { pinnedId: post[key] });
      await factory.$close();
      expect(await world.counts()).toEqual({});
    });

    test('leaves the rows of a scope that is still open', async () => {
      const [first, second] = [world.open(BLOG), world.open(BLOG)];
      const [, post] = await Promise.all([first.post.create(), second.post.create()]);
      await first.$close();
      expect(await world.outside.ids('posts')).toEqual([idOf(post)]);
      await second.$close();
      expect(await world.counts()).toEqual({});
    });
  });

  describe('records of the application', () => {
    test('adopts by key and by record', async () => {
      await world.bystanders();
      const factory = world.open(BLOG);
      await factory.team.adopt(await world.outside.insert('teams', { name: 'One' }));
      await factory.team.adopt({ [key]: await world.outside.insert('teams', { name: 'Two' }) });
      await factory.$close();
      expect(await world.counts()).toEqual(BYSTANDERS);
    });

    test('claims a row that comes later, and refuses a filter that is unsafe', async () => {
      const { team } = await world.bystanders();
      const factory = world.open(BLOG);
      await expect(factory.user.claim({ email: 'by@example.com' })).rejects.toThrow(/already/);
      await expect(factory.user.claim({ emial: 'a@example.com' })).rejects.toThrow(/emial/);
      await expect(factory.user.claim({})).rejects.toThrow(/empty/);
      await factory.user.claim({ email: 'new@example.com', teamId: team });
      await world.outside.insert('users', { email: 'new@example.com', name: 'New', teamId: team });
      await factory.$close();
      expect(await world.counts()).toEqual(BYSTANDERS);
    });

    test('spares an older row that was changed to match a claim', async () => {
      const { user } = await world.bystanders();
      const factory = world.open(BLOG);
      await factory.user.claim({ email: 'new@example.com' });
      await world.outside.update('users', user, { email: 'new@example.com' });
      await factory.$close();
      expect(world.warnings()).toContain(`users ${user}`);
      expect(await world.counts()).toEqual(BYSTANDERS);
    });

    test('deletes dependents at any depth, and not those of others', async () => {
      const old = await world.bystanders();
      const factory = world.open(['team'], { dependents: true });
      const team = await factory.team.create();
      const userId = await world.outside.insert('users', { email: 'app@example.com', name: 'App', teamId: team[key] });
      await world.outside.insert('posts', { title: 'Ours', userId });
      await world.outside.insert('posts', { title: 'Theirs', userId: old.user });
      await factory.$close();
      expect(await world.counts()).toEqual({ ...BYSTANDERS, posts: 2 });
    });

    test('reports, and never deletes, an older row that was pointed at ours', async () => {
      const old = await world.bystanders();
      const factory = world.open(['team'], { dependents: true });
      const team = await factory.team.create();
      await world.outside.update('users', old.user, { teamId: team[key] });
      const failure = await factory.$close().catch((error) => error.message);
      expect(world.warnings()).toContain(`users ${old.user}`);
      expect(await world.counts()).toMatchObject({ users: 1, posts: 1 });
      // Only a foreign key can keep the team itself.
      expect(failure).toEqual(store.orm === 'mongoose' ? undefined : expect.stringContaining('rows in "users"'));
    });
  });

  test('sweeps what a killed run made, claimed and caused, from a journal without values', async () => {
    const old = await world.bystanders();
    const email = 'claimed1234567@example.com';
    const { stateDir, result } = await world.inChild(`
      const factory = openScope({ team: define('team'), user: define('user', { dependents: true }) });
      await factory.team.create({ ${key}: ${JSON.stringify(old.team)} }).catch(() => {});
      await factory.user.claim({ email: '${email}' });
      return (await factory.user.create({ name: 'Secret Name' })).email;`);
    const files = readdirSync(stateDir, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
    const journal = files.map((file) => readFileSync(join(file.parentPath, file.name), 'utf8')).join();
    expect(journal).toContain('users');
    for (const secret of ['Secret Name', result, email, '127.0.0.1']) expect(journal).not.toContain(secret);

    const userId = (await world.outside.rows('users')).find((row) => row.email === result)[key];
    await world.outside.update('users', userId, { name: 'Changed' });
    await world.outside.insert('posts', { title: 'By the application', userId });
    await world.outside.insert('users', { email, name: 'Claimed', teamId: old.team });
    expect(await world.sweep(['team', 'user'], stateDir)).toMatchObject({ deleted: 4, remaining: 0 });
    expect(await world.counts()).toEqual(BYSTANDERS);
  });
}
