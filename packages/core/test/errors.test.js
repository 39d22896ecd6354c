import { describe, expect, test } from 'vitest';
import {
  autoFields,
  cycle,
  database,
  defineFactory,
  embedMany,
  exactly,
  FixturesmithError,
  failure,
  LintError,
  lint,
  openScope,
  ref,
  refMany,
  sequence,
} from './support.js';

const failing = (error) => ({ create: () => Promise.reject(error), delete() {} });

describe('an error in a parent', () => {
  const cause = new Error('no such plan');
  const graph = (team) => {
    const db = database();
    const user = defineFactory('user', { team: ref(team) }).store(db.store('user'));
    return openScope({ post: defineFactory('post', { author: ref(user) }).store(db.store('post')) });
  };
  const thrower = () => {
    throw cause;
  };
  const team = defineFactory('team', {}).store(database().store('team'));

  test.for([
    ['its store', team.store(failing(cause)), 'post.author.team: it could not be stored'],
    ['a field', team.fields({ a: { b: thrower } }), 'post.author.team.a.b: its function failed'],
    ['an async field', team.fields({ a: async () => thrower() }), 'post.author.team.a: its function failed'],
    ['a hook', team.afterCreate(thrower), 'post.author.team: its afterCreate hook failed'],
  ])('from %s names the path, keeps the cause and points at the call', async ([, definition, text]) => {
    const error = await failure(function theUsersCall() {
      return graph(definition).post.create();
    });
    expect(error).toBeInstanceOf(FixturesmithError);
    expect(error.message).toContain(`Factory "team" at ${text}: no such plan\n`);
    expect(error.cause).toBe(cause);
    expect(error.stack.split('\n').find((line) => line.startsWith('    at '))).toContain('theUsersCall');
  });

  test('points at the call under build too', async () => {
    const error = await failure(function theUsersCall() {
      graph(team.fields({ a: thrower })).post.buildMany(1);
    });
    expect(error.stack.split('\n').find((line) => line.startsWith('    at '))).toContain('theUsersCall');
  });

  test.for([{ code: 11000 }, { cause: { code: '23505' } }, new Error('UNIQUE constraint failed')])(
    'suggests seq for %o',
    async (error) => {
      await expect(graph(team.store(failing(error))).post.create()).rejects.toThrow(
        /\nMake the field unique with seq.*$/,
      );
    },
  );

  test('shows no credential', async () => {
    const error = await failure(() =>
      graph(team.store(failing(new Error('no route to db://me:s3cr@t@host/a')))).post.create(),
    );
    expect(error.message).toContain('db://***@host/a');
  });
});

describe('a mistake gets its cause and its fix:', () => {
  const plain = defineFactory('user', { name: 'Ada' })
    .trait('admin', {})
    .trait('loop', (definition) => definition.with('loop'));
  const user = plain.store(database().store('user'));
  const factory = openScope({ user, plain });

  test.for([
    [() => user.buildMany(-1), 'the count is -1', 'whole number'],
    [() => factory.user.createMany(1.5), 'the count is 1.5', 'whole number'],
    [() => user.attrsMany('2'), 'the count is a string', 'whole number'],
    [() => factory.user.createMany(Number.NaN), 'the count is NaN', 'whole number'],
    [() => user.buildMany({ name: 'a' }), 'the count is an object', 'whole number'],
    [() => refMany(user, -1), 'refMany: the count is -1', 'whole number'],
    [() => user.has(user, 0.5), 'has: the count is 0.5', 'whole number'],
    [() => user.has(user, { via: 'a' }), 'an object as its count', 'before the options'],
    [() => factory.user.has(user, () => -1, { via: 'name' }).create(), 'the count is -1', 'whole number'],
    [() => user.with('admni'), 'no trait "admni"', 'Did you mean "admin"?'],
    [() => user.with('zzz'), 'no trait "zzz"', 'Use one of "admin", "loop"'],
    [() => user.with('loop'), 'loop -> loop', 'Remove one'],
    [() => user.trait('bad', () => {}).with('bad'), 'the trait "bad" of "user" needs a definition', ''],
    [() => user.build('admin'), 'must be an object, but got a string', ".with('admin')"],
    [() => factory.user.create(3), 'but got 3', 'createMany'],
    [() => user.build(null), 'but got null', 'Pass an object'],
    [() => user.buildMany([{}, 1]), 'but got 1', ''],
    [() => factory.plain.create(), 'it has no store', 'Add .store('],
    [() => factory.user.create({ boss: ref(plain) }), 'at user.boss: it has no store', 'use embed'],
    [() => user.create(), 'create needs a scope', 'factory.user.create'],
    [() => factory.user.create({ boss: Promise.resolve({}) }), 'user.boss: the value is a promise', 'missing await'],
    [() => user.build({ boss: user }), 'the definition "user" itself', 'ref(...)'],
    [() => ref(undefined), 'ref needs a definition', 'circular import'],
    [() => user.build({ boss: ref(() => undefined) }), 'at user.boss: ref needs a definition', ''],
    [() => user.params({ name: 1 }).build(), 'both a field and a param', 'another name'],
    [() => user.store({ create() {} }), "store's delete is undefined", 'Write .store('],
    [
      () => factory.user.store({ create() {}, delete() {} }).create(),
      'create returned undefined',
      'Return the stored record',
    ],
    [
      () => factory.user.store({ key: 'id', create: () => ({ data: {} }), delete() {} }).create(),
      'without "id"',
      'the stored record itself',
    ],
    [() => factory.user.create({ boss: ref(user, '_id') }), 'user.boss: the record has no "_id"', 'another key'],
    [() => user.afterBuild('x'), 'afterBuild got a string', 'Pass a function'],
    [() => defineFactory({ name: 'a' }), "an object as the factory's name", "defineFactory('user'"],
    [() => cycle([]), 'no values', 'at least one'],
    [() => sequence((n) => n), 'takes a name', "sequence('order'"],
    [() => autoFields('a'), 'autoFields got a string', 'array of field names'],
    [() => factory.usre, 'no factory "usre"', 'Did you mean "user"?'],
    [() => factory.$reuse({ id: 1 }), 'cannot tell which factory', '$having'],
    [() => factory.$reuse(Promise.resolve()), 'got a promise', 'missing await'],
    [() => factory.$having('a'), '$having got a string', 'Pass an object'],
    [() => factory.$defer(), '$defer got undefined', 'Pass a function'],
    [() => openScope(user), 'one definition', '{ user, team }'],
    [() => openScope({ user: {} }), 'The entry "user"', 'defineFactory'],
    [() => openScope({ $user: user }), 'cannot be called "$user"', 'Rename'],
    [() => openScope({}, { cleanupTimout: 1 }), 'no option "cleanupTimout"', 'Did you mean "cleanupTimeout"?'],
    [() => openScope({}, { keep: 'fail' }), 'keep cannot be "fail"', "'failed', 'all'"],
  ])('$1', async ([run, cause, fix]) => {
    const error = await failure(run);
    expect(error).toBeInstanceOf(FixturesmithError);
    const lines = error.message.split('\n');
    expect(lines).toHaveLength(2);
    expect(lines[0]).toContain(cause);
    expect(lines[1]).toContain(fix);
  });
});

describe('the limit', () => {
  const db = database();
  let evaluated = 0;
  const leaf = defineFactory('leaf', { n: () => ++evaluated }).store(db.store('leaf'));
  const item = defineFactory('item', { leaf: ref(leaf) }).store(db.store('item'));
  const factory = openScope({ leaf, item });
  const chain = (levels, width) => {
    let definition = leaf;
    for (let level = 0; level < levels; level++) {
      definition = defineFactory(`level${level}`, { up: Array(width).fill(ref(definition)) }).store(
        db.store(`level${level}`),
      );
    }
    return definition;
  };
  const nested = (levels) => (levels === 0 ? 1 : { down: nested(levels - 1) });

  test.for([
    ['the count', () => factory.leaf.createMany(1_000_001)],
    ['parents', () => factory.item.createMany(500_001)],
    ['parents that an override adds', () => factory.leaf.createMany(1000, { more: refMany(leaf, 1000) })],
    ['embedded records', () => leaf.buildMany(1000, { more: embedMany(leaf, 1000) })],
    ['children', () => factory.leaf.has(item.has(item, 1000, { via: 'leaf' }), 1000).create()],
    ['a graph that doubles at each level', () => chain(60, 2).build()],
  ])('of 1,000,000 records counts %s, before anything is evaluated', async ([, run]) => {
    const before = evaluated;
    expect((await failure(run)).message).toContain('more than 1,000,000 records');
    expect([evaluated, db.log]).toEqual([before, []]);
  });

  test('of 1,000,000 records counts what functions ask for, before any write', async () => {
    await expect(factory.item.create({ more: () => refMany(leaf, 1_000_000) })).rejects.toThrow('1,000,000');
    await expect(factory.leaf.has(item, () => 1_000_000).create()).rejects.toThrow('1,000,000');
    expect(db.log).toEqual([]);
  });

  test('of 1,000,000 records does not count parents that are given or reused', () => {
    const wide = defineFactory('wide', { leaves: refMany(leaf, 1_000_000) });
    expect(wide.buildMany(2, { leaves: [] })).toHaveLength(2);
    const heavy = defineFactory('heavy', { wide: ref(wide) });
    expect(
      factory
        .$reuse(factory.$use(wide).build({ leaves: [] }))
        .$use(heavy)
        .buildMany(2),
    ).toHaveLength(2);
  });

  test('of 100 levels holds for parents', async () => {
    expect(chain(100, 1).build().up).toHaveLength(1);
    await expect(factory.$use(chain(101, 1)).create()).rejects.toThrow('more than 100 levels');
    const endless = defineFactory('endless', { next: () => ref(endless) });
    expect(() => endless.build()).toThrow('endless -> endless and so on');
    expect(db.log).toEqual([]);
  });

  test('of 100 levels holds for nesting', () => {
    expect(leaf.build({ deep: nested(100) }).deep).toEqual(nested(100));
    expect(() => leaf.build({ deep: nested(101) })).toThrow(/leaf.deep: .*more than 100 levels deep/);
    expect(leaf.build({ deep: exactly(nested(101)) }).deep).toEqual(nested(101));
  });
});

test('lint tries every factory and trait, reports all failures together, and leaves nothing', async () => {
  const db = database();
  const team = defineFactory('team', {}).store(db.store('team'));
  const user = defineFactory('user', { team: ref(team) })
    .trait('fine', {})
    .trait('orphan', { team: 99 })
    .store(db.store('user', { team: 'team' }));
  const stuck = defineFactory('stuck', {}).store({
    create: () => ({ id: 1 }),
    delete: () => Promise.reject(new Error('locked')),
  });
  const built = defineFactory('built', {}).trait('bad', { a: ({ self }) => self.a });
  const error = await failure(() => lint({ team, user, stuck, built }));
  expect(error).toBeInstanceOf(LintError);
  expect(error.failures.map(({ factory, trait }) => [factory, trait])).toEqual([
    ['user', 'orphan'],
    ['stuck', undefined],
    ['built', 'bad'],
  ]);
  expect(error.message).toMatch(/3 failures among 7.*user\.with\('orphan'\).*points at no team 99.*locked.*a -> a/s);
  expect(db.size()).toBe(0);
  await expect(lint({ team })).resolves.toBeUndefined();
});
