import { describe, expect, test } from 'vitest';
import { database, defineFactory, embed, openScope, ref, refMany } from './support.js';

function blog() {
  const db = database();
  const team = defineFactory('team', { plan: 'free' }).store(db.store('team'));
  const user = defineFactory('user', { teamId: ref(team, 'id') }).store(db.store('user', { teamId: 'team' }));
  const post = defineFactory('post', { author: ref(user), teamId: ref(team, 'id') }).store(
    db.store('post', { author: 'user', teamId: 'team' }),
  );
  const message = defineFactory('message', { sender: ref(user, 'id'), recipient: ref(user, 'id') }).store(
    db.store('message', { sender: 'user', recipient: 'user' }),
  );
  return { db, team, user, post, message, factory: openScope({ team, user, post, message }) };
}

describe('ref', () => {
  test('builds parents with stand-in keys, and writes nothing', () => {
    const { db, post } = blog();
    expect(post.build()).toEqual({ author: { id: 1, teamId: 1 }, teamId: 2 });
    expect(post.attrs()).toEqual({ author: { id: 2, teamId: 3 }, teamId: 4 });
    expect(db.log).toEqual([]);
  });

  test('stores 1,000 records with a parent each in two inserts, in order', async () => {
    const { db, factory } = blog();
    const users = await factory.user.createMany(1000, { at: ({ index }) => index });
    expect(users.map(({ at }) => at)).toEqual([...users.keys()]);
    expect(users.map(({ teamId }) => teamId)).toEqual(factory.team.created.map(({ id }) => id));
    await factory.$close();
    expect(db.log).toEqual(['insert 1000 team', 'insert 1000 user', 'delete 1000 user', 'delete 1000 team']);
  });

  test('takes what it is given as it is, and then makes no parent', async () => {
    const { db, factory } = blog();
    const author = await factory.user.create();
    const copy = { ...author, greet: () => 'not called' };
    const posts = await factory.post.createMany([{ author }, { author: copy }, { author: author.id }], {
      teamId: null,
    });
    expect(posts[0].author).toBe(author);
    expect(posts[1].author).toBe(copy);
    expect([db.rows('user').length, db.rows('team').length]).toEqual([1, 1]);
  });

  test('as an override makes a parent for each record, shaped by the child’s params', async () => {
    const { db, factory, team } = blog();
    const user = factory.user
      .params({ plan: 'free' })
      .fields({ teamId: ({ params }) => ref(team.fields({ plan: params.plan }), 'id') });
    const users = await user.createMany([{ plan: 'paid' }, {}]);
    expect(users.map(({ teamId }) => db.row('team', teamId).plan)).toEqual(['paid', 'free']);
    expect(db.log).toEqual(['insert 2 team', 'insert 2 user']);
  });

  test('can be read by other fields, and works inside arrays, objects and embedded records', async () => {
    const { db, factory, team, user } = blog();
    const line = defineFactory('line', { teamId: ref(team, 'id') });
    const post = await factory.post.create({
      teamId: ({ self }) => self.author.teamId,
      deep: { list: [{ by: ref(user, 'id') }], line: embed(line), all: refMany(team, 2, 'id') },
    });
    expect(post.teamId).toBe(db.row('user', post.author.id).teamId);
    expect(db.row('user', post.deep.list[0].by)).toBeDefined();
    expect(new Set([post.deep.line.teamId, ...post.deep.all].map((id) => db.row('team', id).id)).size).toBe(3);
    expect(db.log).toEqual(['insert 5 team', 'insert 2 user', 'insert 1 post']);
  });

  test('waits for the parent’s afterCreate hook', async () => {
    const { factory, team } = blog();
    const ready = team.afterCreate(async (record) => Object.assign(record, { token: await 'ready' }));
    expect((await factory.user.create({ token: ref(ready, 'token') })).token).toBe('ready');
  });

  test('in a cycle is refused with its path, before any write', async () => {
    const { db, team } = blog();
    const user = defineFactory('user', { teamId: ref(team, 'id'), org: ref(() => org) }).store(db.store('a'));
    const org = defineFactory('org', { owner: ref(user) }).store(db.store('b'));
    const factory = openScope({ user });
    await expect(factory.user.create()).rejects.toThrow('need each other: user -> org -> user.');
    expect(() => user.build()).toThrow('user -> org -> user');
    expect(db.log).toEqual([]);
    expect((await factory.user.create({ org: ref(org.fields({ owner: null })) })).org.owner).toBeNull();
  });

  test('may recur as long as a function ends it', () => {
    const category = defineFactory('category', {})
      .params({ depth: 0 })
      .fields({
        parent: ({ params }) => (params.depth > 0 ? ref(category.fields({ depth: params.depth - 1 })) : null),
      });
    expect(category.build({ depth: 2 })).toEqual({ parent: { parent: { parent: null } } });
  });
});

test('draft stores the parents and not the record', async () => {
  const { db, factory } = blog();
  expect(await factory.user.draft()).toStrictEqual({ teamId: 1 });
  await factory.$close();
  expect(db.log).toEqual(['insert 1 team', 'delete 1 team']);
});

describe('has', () => {
  test('makes a team, 10 users and 100 posts in 3 inserts and 3 deletes, reusing every ancestor', async () => {
    const { db, factory, user, post } = blog();
    const team = await factory.team.has(user.has(post, 10), 10).create();
    expect(db.rows('post').every(({ teamId }) => teamId === team.id)).toBe(true);
    expect(
      factory.user.created.map(({ id }) => db.rows('post').filter(({ author }) => author.id === id).length),
    ).toEqual(Array(10).fill(10));
    await factory.$close();
    expect(db.log).toEqual([
      'insert 1 team',
      'insert 10 user',
      'insert 100 post',
      'delete 100 post',
      'delete 10 user',
      'delete 1 team',
    ]);
  });

  test('gives the ancestors to the children’s other parents too', async () => {
    const { db, factory, post } = blog();
    await factory.team.has(post, 2).createMany(2);
    expect(db.rows('post').map(({ author, teamId }) => author.teamId === teamId)).toEqual([true, true, true, true]);
    expect(db.log).toEqual(['insert 2 team', 'insert 4 user', 'insert 4 post']);
  });

  test('takes each child’s overrides, or a count from the params, and precedes afterCreate', async () => {
    const { db, factory, user } = blog();
    let seen;
    await factory.team
      .params({ size: 1 })
      .has(user, [{ name: 'Ada' }])
      .has(
        () => user,
        ({ params }) => params.size,
      )
      .afterCreate(() => {
        seen = db.rows('user').map(({ name }) => name);
      })
      .create({ size: 2 });
    expect(seen).toEqual(['Ada', undefined, undefined]);
  });

  test('refuses an ambiguous link with the choices, and via picks one', async () => {
    const { db, factory, message } = blog();
    await expect(factory.user.has(message).create()).rejects.toThrow(
      /2 ways: "sender", "recipient"\.\n.*via: 'sender'/,
    );
    await expect(factory.user.has(message, 1, { via: 'sendr' }).create()).rejects.toThrow('Did you mean "sender"?');
    expect(db.log).toEqual([]);
    const { id } = await factory.user.has(message, 1, { via: 'recipient' }).create();
    expect(db.rows('message')[0].recipient).toBe(id);
    expect(db.rows('message')[0].sender).not.toBe(id);
  });

  test('links through a ref param, a function or a plain field', async () => {
    const { db, factory, team } = blog();
    const child = (fields) => defineFactory('child', {}).params({ unused: 0 }).fields(fields).store(db.store('child'));
    const viaParam = child({})
      .params({ team: ref(team) })
      .fields({ link: ({ params }) => params.team.id });
    for (const [definition, options] of [
      [viaParam],
      [child({ link: () => ref(team, 'id') })],
      [child({ link: ({ self }) => self.ownerId, ownerId: 0 }), { via: 'ownerId' }],
    ]) {
      const { id } = await factory.team.has(definition, 1, options).create();
      expect(factory.$use(definition).created[0].link).toBe(id);
    }
    expect(db.rows('team')).toHaveLength(3);
  });

  test('nests a definition under itself', async () => {
    const db = database();
    const folder = defineFactory('folder', { parentId: null }).store(
      db.store('folder', { parentId: 'folder' }, { batches: false }),
    );
    const factory = openScope({ folder });
    await factory.folder.has(folder.has(folder, 1, { via: 'parentId' }), 2, { via: 'parentId' }).create();
    expect(db.rows('folder').map(({ parentId }) => parentId)).toEqual([null, 1, 1, 2, 3]);
    await factory.$close();
    expect(db.size()).toBe(0);
  });

  test('refuses children that nothing connects, before any write', async () => {
    const { db, factory, team } = blog();
    await expect(factory.user.has(team).create({ teamId: null })).rejects.toThrow('nothing connects them');
    expect(db.log).toEqual([]);
  });
});

test('definitions that give one prototype different stores are different factories', async () => {
  const db = database();
  const base = defineFactory('base', { name: 'a' });
  const [team, user] = [base.store(db.store('team')), base.store(db.store('user'))];
  const post = defineFactory('post', { teamId: ref(team, 'id'), userId: ref(user, 'id') }).store(
    db.store('post', { teamId: 'team', userId: 'user' }),
  );
  const factory = openScope({ team, user, post });
  const author = await factory.user.create();
  await factory.$reuse(author).team.has(post).create();
  expect(db.rows('post')).toEqual([{ id: 3, teamId: 2, userId: 1 }]);
  expect([factory.team.created, factory.user.created]).toEqual([db.rows('team'), [author]]);
});

test('a ref among a child’s overrides makes a record of its own', async () => {
  const { db, factory, user, post } = blog();
  await factory.user.has(post, [{ reviewer: ref(user.fields({ role: 'admin' })) }]).create();
  expect(db.rows('post')[0].reviewer.role).toBe('admin');
});

describe('into', () => {
  test.for([undefined, 'team'])('works for a child whose function returns the ref, with via %s', async (via) => {
    const { factory, team, user } = blog();
    const child = user.fields({ teamId: null, team: () => ref(team, 'id') });
    expect(await factory.team.has(child, 2, { into: 'members', via }).create()).toMatchObject({
      id: 1,
      members: [2, 3],
    });
    expect(factory.user.created.map(({ team }) => team)).toEqual([1, 1]);
  });

  test('is stored beside another has that has a via, and gives way to the call', async () => {
    const { db, factory, message } = blog();
    const tag = defineFactory('tag', {}).store(db.store('tag'));
    const user = factory.user.has(tag, 2, { into: 'tagIds' }).has(message, 1, { via: 'sender' });
    expect(db.row('user', (await user.create()).id).tagIds).toEqual(db.rows('tag').map(({ id }) => id));
    expect((await user.create({ tagIds: [77] })).tagIds).toEqual([77]);
  });

  test('is filled before construct under build', () => {
    const { team, user } = blog();
    expect(JSON.parse(team.construct(JSON.stringify).has(user, 2, { into: 'members' }).build()).members).toEqual([
      1, 2,
    ]);
  });

  test('stores children that do not point back first, and lists them as the refMany would', async () => {
    const db = database();
    const tag = defineFactory('tag', {}).store(db.store('tag'));
    const post = defineFactory('post', { tags: refMany(tag, 5, 'id') }).store(db.store('post', { tags: 'tag' }));
    const factory = openScope({ post });
    await factory.post.has(tag, 2, { into: 'tags' }).has(tag, 1, { into: 'tags' }).create();
    expect(db.rows('post')).toEqual([{ id: 4, tags: [1, 2, 3] }]);
    await factory.$close();
    expect(db.log).toEqual(['insert 3 tag', 'insert 1 post', 'delete 1 post', 'delete 3 tag']);
  });

  test('writes generated keys with the store’s update when the children point back', async () => {
    const db = database();
    const update = ({ id }, changes) => Object.assign(db.row('team', id), changes);
    const team = defineFactory('team', { members: [], meta: { a: 1, ids: [] } }).store({ ...db.store('team'), update });
    const user = defineFactory('user', { teamId: ref(team, 'id') }).store(db.store('user', { teamId: 'team' }));
    const created = await openScope({ team })
      .team.has(user, 2, { into: 'members' })
      .has(user, 1, { into: 'meta.ids' })
      .create();
    expect([created, db.row('team', 1)]).toEqual(Array(2).fill({ id: 1, members: [2, 3], meta: { a: 1, ids: [4] } }));
  });

  test('needs no update where the children’s fields give their keys', async () => {
    const stored = [];
    const store = () => ({ create: (attrs) => stored.push(structuredClone(attrs)) && attrs, delete() {} });
    const team = defineFactory('team', { id: 't', memberIds: [] }).store(store());
    const user = defineFactory('user', { id: ({ index }) => `u${index}`, teamId: ref(team, 'id') }).store(store());
    await openScope({ team }).team.has(user, 2, { into: 'memberIds' }).create();
    expect(stored).toEqual([
      { id: 't', memberIds: ['u0', 'u1'] },
      { id: 'u0', teamId: 't' },
      { id: 'u1', teamId: 't' },
    ]);
  });

  test('works under build, with records where the children hold the record', () => {
    const team = defineFactory('team', { members: [] });
    const user = defineFactory('user', { team: ref(team) });
    const built = team.has(user, 2, { into: 'members' }).build();
    expect(built.members.map((member) => member.team === built)).toEqual([true, true]);
    const byKey = team.has(user.fields({ team: ref(team, 'id') }), 2, { into: 'members' }).build();
    expect(byKey).toEqual({ id: 2, members: [3, 4] });
  });
});

describe('$reuse', () => {
  test('gives one record to every ref at any depth, and only in that view', async () => {
    const { db, factory } = blog();
    const team = await factory.team.create();
    await factory.$reuse(team).post.createMany(2);
    expect(db.rows('team')).toHaveLength(1);
    await factory.post.create();
    expect(db.rows('team')).toHaveLength(3);
  });

  test('takes several records in turn, and tops a refMany up', async () => {
    const { factory, team } = blog();
    const teams = await factory.team.createMany(2);
    const users = await factory.$reuse(teams).user.createMany(3, { all: refMany(team, 3, 'id') });
    expect(users.map(({ teamId }) => teamId)).toEqual([1, 2, 1]);
    expect(users[0].all).toEqual([1, 2, 3]);
  });

  test('takes another scope’s record without owning it, and reaches hooks', async () => {
    const { db, factory, user, post } = blog();
    const team = await factory.team.create();
    const inner = openScope({ user });
    await inner
      .$reuse(team)
      .user.afterCreate((author, { use }) => use(post).create({ author }))
      .create();
    await inner.$close();
    expect([db.rows('team').length, db.size()]).toEqual([1, 1]);
  });
});

test('$having reaches parents and params, but adds no field', async () => {
  const { db, factory } = blog();
  const user = factory
    .$having({ plan: 'paid', label: 'l' })
    .$having({ other: 1 })
    .user.params({ label: '' })
    .fields({ name: ({ params }) => params.label });
  expect(await user.create()).toEqual({ id: 2, teamId: 1, name: 'l' });
  expect(db.rows('team')).toEqual([{ id: 1, plan: 'paid' }]);
});

test('concurrent creates get the same fake data however the store is timed', async () => {
  const run = async (delays) => {
    const store = () => ({
      create: (attrs) => new Promise((done) => setTimeout(done, delays.pop(), attrs)),
      delete() {},
    });
    const name = ({ faker }) => faker.string.uuid();
    const team = defineFactory('team', { name }).store(store());
    const factory = openScope({ user: defineFactory('user', { team: ref(team), name }).store(store()) });
    return Promise.all([factory.user.create(), factory.user.create()]);
  };
  expect(await run([0, 0, 0, 15])).toEqual(await run([0, 0, 15, 0]));
});
