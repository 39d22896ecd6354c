/** What holds in every version. Each has a test file of its own, because two TypeORMs cannot share a process. */
import { ref } from '@fixturesmith/core';
import { lint, openScope } from '@fixturesmith/node';
import { fromEntities, fromEntity } from '@fixturesmith/typeorm';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { freshMysqlUrl, freshPostgresUrl } from '../../../e2e/servers/index.js';
import { declare } from './entities.js';

const PLACES = {
  postgres: async () => ({ url: await freshPostgresUrl() }),
  'better-sqlite3': () => ({ database: ':memory:' }),
  // By default, 0.3 calls spatial functions that MySQL 8 has dropped.
  mysql: async () => ({ url: await freshMysqlUrl(), legacySpatialSupport: false }),
};

const SHAPES = 'point linestring polygon multipoint multilinestring multipolygon geometry geometrycollection'.split(
  ' ',
);

export function testOn(orm) {
  describe.for(Object.keys(PLACES))('on %s', async (type) => suite(orm, { type, ...(await PLACES[type]()) }));
}

function suite(orm, place) {
  const { entities, subscribers, events, Address, Money } = declare(orm, place.type === 'mysql' ? SHAPES : []);
  const { Team, User, Post, Tag, Asset, Photo, Note } = entities;
  const dataSource = new orm.DataSource({ ...place, entities, subscribers, synchronize: true });
  const set = fromEntities(dataSource, { ...entities, LIMIT: 3, helper: () => {} });
  const find = (entity, options) => dataSource.manager.find(entity, options);
  let early;
  let factory;

  beforeAll(async () => {
    early = await openScope(set)
      .team.create()
      .catch((error) => error.message);
    await dataSource.initialize();
    factory = openScope(set);
  });
  afterEach(async () => {
    await factory.$close();
    factory = openScope(set);
    events.length = 0;
    for (const { tableName } of dataSource.entityMetadatas) {
      expect(await dataSource.query(`select * from ${dataSource.driver.escape(tableName)}`), tableName).toEqual([]);
    }
  });
  afterAll(() => dataSource.destroy());

  test('is defined before its DataSource is initialised, for every entity and nothing else', async () => {
    expect(early).toMatch(/Team is not initialised[\s\S]*initialize\(\)/);
    expect(Object.keys(set)).toEqual(Object.keys(entities).map((name) => name.toLowerCase()));
    const { chapter, login, ...storable } = set;
    await lint(storable);
    const { chapter: _, login: __, ...full } = fromEntities(dataSource, entities, { fill: 'all' });
    await lint(full);
  });

  // A database in memory ends with its data source.
  if (place.url)
    test('cleans up after destroy(), and does not initialise again', async () => {
      const other = await new orm.DataSource({ ...place, entities }).initialize();
      const scope = openScope({ team: fromEntity(other, Team) });
      await scope.team.create();
      await factory.team.create({ name: 'stays' });
      await other.setOptions({ dropSchema: true }).destroy();
      await scope.$close();
      expect([other.isInitialized, await find(Team)]).toMatchObject([false, [{ name: 'stays' }]]);
    });

  test('creates instances that are what a find gives, with their parents', async () => {
    const post = await factory.post.create();
    expect(post).toBeInstanceOf(Post);
    expect(post).toMatchObject((await find(Post))[0]);
    const [user] = factory.user.created;
    expect(await post.author).toBe(user);
    expect(user).toMatchObject({ role: 'member', locale: 'en', version: 1, createdAt: expect.any(Date) });
    expect(user).toMatchObject({ ...(await find(User))[0] });
    expect(user.team).toBe(factory.team.created[0]);
    expect(user.teamKey).toBe(user.team.id);
  });

  test('builds instances and plain attributes that the repository can save', async () => {
    const user = set.user.build({ locale: 'de' });
    expect([user instanceof User, user.team instanceof Team, user.locale, events]).toEqual([true, true, 'de', []]);
    const draft = await factory.user.draft();
    expect(draft.team).toEqual({ id: factory.team.created[0].id });
    await factory.user.adopt(await dataSource.manager.save(dataSource.manager.create(User, draft)));
  });

  test('takes a relation as a record, a ref or a key', async () => {
    const team = await factory.team.create();
    const users = [
      await factory.user.create({ team }),
      await factory.user.create({ team: { id: team.id } }),
      await factory.$reuse((await find(Team))[0]).user.create(),
      await factory.user.create({ team: ref(set.team.fields({ name: 'Other' })) }),
    ];
    expect(users[0].team).toBe(team);
    const stored = await find(User, { relations: { team: true }, order: { id: 'ASC' } });
    expect(stored.map((user) => user.team.name)).toEqual([team.name, team.name, team.name, 'Other']);
    expect((await factory.profile.create({ user: users[0] })).userId).toBe(users[0].id);
    expect((await factory.profile.create({ userId: users[1].id })).userId).toBe(users[1].id);
    const big = await factory.team.has(set.user, 2).create();
    expect(await dataSource.manager.countBy(User, { team: { id: big.id } })).toBe(2);
    await expect(factory.team.create({ users })).rejects.toThrow(/"users" is stored in the rows of User[\s\S]*has/);
  });

  test('fills embedded columns around those that are given', async () => {
    const named = set.team.fields({ name: ({ self, seq }) => `${self.address.city} ${seq}` });
    const built = named.build();
    expect(built.name).toContain(built.address.city);
    const team = await factory.team.fields({ address: { city: 'Oslo' } }).create({ address: { geo: { lat: 1.5 } } });
    expect(team.address).toBeInstanceOf(Address);
    expect(team.address).toMatchObject({ city: 'Oslo', street: expect.any(String), zip: null, geo: { lat: 1.5 } });
    expect((await find(Team))[0].address).toEqual(team.address);
    expect(set.team.attrs({ address: { zip: '1' } }).address).toMatchObject({ zip: '1', city: expect.any(String) });
    expect(() => set.team.build({ address: { ctiy: 'Oslo' } })).toThrow(/no column "ctiy"[\s\S]*"city"/);
  });

  test('passes given and made-up values through transformers', async () => {
    const [given, made] = await factory.user.createMany([{ secret: 'tea', balance: new Money(250) }, {}]);
    const table = dataSource.driver.escape('user');
    expect(await dataSource.query(`select secret, balance from ${table} order by id`)).toEqual([
      { secret: 'sealed:tea', balance: 250 },
      { secret: `sealed:${made.secret}`, balance: made.balance.cents },
    ]);
    expect([given.secret, made.balance instanceof Money]).toEqual(['tea', true]);
  });

  test('runs listeners and subscribers, unless hooks is false', async () => {
    const user = await factory.user.create({ plainPassword: 'pass' });
    await factory.comment.create();
    expect([user.password, ...events.splice(0)]).toEqual([
      'hashed:pass',
      `welcome ${user.id}`,
      'before undefined',
      'found 1',
    ]);
    const seeds = openScope(fromEntities(dataSource, entities, { hooks: false }));
    await Promise.all([seeds.user.create({ password: 'as it is' }), seeds.comment.create()]);
    const stored = await find(User, { select: { id: true, password: true }, order: { id: 'ASC' } });
    expect([...stored.map(({ password }) => password), ...events]).toEqual(['hashed:pass', 'as it is']);
    await seeds.$close();
  });

  test('names what a listener that threw had no value for', async () => {
    await expect(factory.login.create()).rejects.toThrow(
      'Add .fields({ realm: ..., pin: ... }), or define the factory with { hooks: false }.',
    );
    expect((await factory.login.create({ realm: 'a', pin: '1' })).digest).toBe('1a');
  });

  test('keeps an initialiser, unless it holds the place of a key or would repeat one', async () => {
    const pages = [await factory.page.create(), await factory.page.create()];
    expect(pages.map(({ id, slug, title, note }) => [id > 0, slug !== '', title === 'Untitled', note])).toEqual([
      [true, true, true, ''],
      [true, true, false, ''],
    ]);
    expect((await factory.visit.createMany(2)).map(({ id }) => id.length)).toEqual([36, 36]);
  });

  test('builds a parent with the nullable column that a required relation points at', () => {
    expect(set.visit.build().page.code).toEqual(expect.any(String));
  });

  test.runIf(place.type === 'mysql')('fills spatial columns with well-known text', async () => {
    const page = await factory.page.create();
    expect(page.point).toMatch(/^POINT\(/);
    expect(await find(entities.Page)).toMatchObject([{ point: page.point, multipolygon: page.multipolygon }]);
  });

  test('deletes a row whose later listener failed', async () => {
    const failing = factory.user.afterBuild((user) => {
      user.welcome = () => Promise.reject(new Error('no mail'));
    });
    await expect(failing.create()).rejects.toThrow(/no mail/);
    expect(await find(User)).toHaveLength(1);
  });

  test('stores a child of a single table, which serves as its parent class', async () => {
    const photo = await factory.photo.has(set.comment, 1).create({ width: 3 });
    await factory.$reuse(photo).comment.create();
    expect(await find(Asset)).toEqual([expect.any(Photo)]);
    expect(await find(Photo)).toMatchObject([{ id: photo.id, width: 3 }]);
    expect(await factory.asset.create()).not.toBeInstanceOf(Photo);
    expect(await find(Photo)).toHaveLength(1);
  });

  test('links many to many, from either side', async () => {
    const tags = await factory.tag.createMany(2);
    const post = await factory.post.create({ tags: [...tags, tags[0]] });
    const other = await factory.post.has(set.tag, 3, { into: 'tags' }).create();
    await factory.post.has(set.tag, 2).create();
    await factory.tag.create({ posts: [post] });
    expect(other.tags).toEqual(Array(3).fill(expect.any(Tag)));
    const stored = await find(Post, { relations: { tags: true }, order: { id: 'ASC' } });
    expect(stored.map((one) => one.tags.length)).toEqual([3, 3, 2]);
    await expect(factory.post.create({ tags: [{ label: 'New' }] })).rejects.toThrow(/"tags"/);
    expect(await find(Post)).toHaveLength(3);
  });

  test('takes keys alone in a list, for a lazy relation and from a function', async () => {
    const [tag, user] = [await factory.tag.create(), await factory.user.create()];
    await factory.post.create({ tags: [{ id: tag.id }, { id: ref(set.tag, 'id') }], author: () => ({ id: user.id }) });
    const [post] = await find(Post, { relations: { tags: true } });
    expect(post.tags.map(({ id }) => id).sort()).toEqual(factory.tag.created.map(({ id }) => id).sort());
    expect([post.tags.length, (await post.author).id]).toEqual([2, user.id]);
  });

  test('claims by the columns of an embedded class', async () => {
    await expect(factory.team.claim({ address: {} })).rejects.toThrow(/"address"[^.]*empty/);
    await factory.team.claim({ address: { city: 'Oslo', geo: { lat: 2 } } });
    await dataSource.manager.insert(Team, set.team.attrs({ address: { city: 'Oslo', geo: { lat: 2 } } }));
    await factory.$close();
    expect(await find(Team)).toEqual([]);
  });

  test('really deletes a row that was deleted softly', async () => {
    const [user] = await factory.user.createMany([{}, { deletedAt: new Date() }]);
    await dataSource.manager.softRemove(user);
    expect([(await find(User)).length, (await find(User, { withDeleted: true })).length]).toEqual([0, 2]);
  });

  test('never overwrites the row whose key it is given', async () => {
    const team = await factory.team.create({ name: 'First' });
    await expect(factory.team.create({ id: team.id, name: 'Second' })).rejects.toThrow(/could not be stored/);
    expect(await find(Team)).toMatchObject([{ name: 'First' }]);
  });

  test('reads an EntitySchema', async () => {
    const note = await factory.note.create({ body: () => "it's :a ? $1" });
    expect(await find(Note, { relations: { pad: true } })).toEqual([
      { id: note.id, body: "it's :a ? $1", pad: note.pad },
    ]);
  });

  test.for(['Folder', 'Menu'])('keeps the tree of %s', async (name) => {
    const nodes = factory[name.toLowerCase()];
    const root = await nodes.has(set[name.toLowerCase()].has(set[name.toLowerCase()], 2), 1).create();
    const leaf = await nodes.create({ parent: root });
    await nodes.create();
    const repository = dataSource.getTreeRepository(entities[name]);
    expect([await repository.countDescendants(root), await repository.countAncestors(leaf)]).toEqual([5, 2]);
  });

  test.for(['commitTransaction', 'rollbackTransaction'])(
    'writes in a transaction, and cleans up after %s',
    async (end) => {
      const runner = dataSource.createQueryRunner();
      factory = openScope(fromEntities(() => runner.manager, entities));
      await runner.startTransaction();
      await factory.user.create();
      await runner[end]();
      await runner.release();
      expect(await find(User)).toHaveLength(end === 'commitTransaction' ? 1 : 0);
    },
  );

  test('refuses what it cannot store', async () => {
    await expect(factory.chapter.create()).rejects.toThrow(/nested set/);
    expect(() => fromEntity(dataSource, class Stray {}).build()).toThrow(/Stray is not an entity[\s\S]*"entities"/);
    expect(() => fromEntity(dataSource, undefined)).toThrow(/circular import/);
    expect(() => fromEntity({}, User)).toThrow(/not a TypeORM DataSource/);
    expect(() => set.user.build({ email_address: 'a' })).toThrow(/no field "email_address"/);
    expect(() => fromEntity(new orm.DataSource({ type: 'cockroachdb' }), User)).toThrow(/not cockroachdb/);
  });
}
