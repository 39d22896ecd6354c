import { describe, expect, test } from 'vitest';
import { defineFactory, embed, openScope, ref } from '../../node/src/main.ts';
import { worldOf } from './both.js';

/** Old `org` and `team` factories, and a store for fixturesmith definitions that writes to the same log. */
function mixedWorld() {
  const world = worldOf();
  const { factory, Model, log } = world;
  factory.define('org', Model, {});
  factory.define('team', Model, (options) => ({
    name: factory.seq('team', (n) => `team ${n}`),
    org: factory.assoc('org', 'id'),
    ...options,
  }));
  const newStore = () => ({
    async create(attrs) {
      const model = new Model(attrs);
      await model.save();
      return model;
    },
    delete: (model) => model.destroy(),
  });
  const destroyed = () => log.flatMap((line) => (line.startsWith('destroy') ? Number(line.slice(8)) : []));
  const bound = (name, options, factories = {}) => {
    const scope = openScope(factories, { name });
    factory.bind(scope, options);
    return scope;
  };
  return { ...world, newStore, destroyed, bound };
}

describe('a bound factory', () => {
  test('leaves its records to the scope, those of an assoc under build too', async () => {
    const { factory, bound, destroyed } = mixedWorld();
    const scope = bound('a test');
    await factory.create('team');
    await factory.build('team');
    await scope.$close();
    expect(destroyed()).toEqual([3, 2, 1]);
  });

  test('refuses a create once the scope has closed, and saves nothing', async () => {
    const { factory, bound, log } = mixedWorld();
    await bound('a slow test').$close();
    await expect(factory.create('team')).rejects.toThrow('the scope of "a slow test" has closed');
    expect(log).toEqual([]);
  });

  test('keeps the late parents of a create in the scope where it began', async () => {
    const { factory, Model, bound, destroyed } = mixedWorld();
    factory.define('slow', Model, { org: () => new Promise(setImmediate).then(factory.assoc('org')) });
    const first = bound('first');
    const creating = factory.create('slow');
    bound('second');
    await Promise.all([first.$close(), creating]);
    expect(destroyed()).toEqual([2, 1]);
  });

  test("cleanUp deletes its scope's old-style records at once, and no others", async () => {
    const { factory, bound, destroyed, newStore } = mixedWorld();
    await factory.create('org');
    bound('another test');
    await factory.create('org');
    const scope = bound('this test', {}, { note: defineFactory('note', {}).store(newStore()) });
    await scope.note.create();
    await factory.create('team');
    await factory.cleanUp();
    expect(destroyed()).toEqual([5, 4]);
    await factory.create('org');
    await scope.$close();
    expect(destroyed()).toEqual([5, 4, 6, 3]);
  });

  test('a cleanUp that is not awaited deletes nothing twice', async () => {
    const { factory, bound, destroyed } = mixedWorld();
    const scope = bound('a test');
    await factory.create('team');
    void factory.cleanUp();
    await scope.$close();
    expect(destroyed()).toEqual([2, 1]);
  });

  test('cleanUp leaves records that a teardown step needs, and failures, to the end of the scope', async () => {
    const { factory, bound, destroyed } = mixedWorld();
    let scope = bound('with a step');
    await factory.create('org');
    scope.$defer(() => expect(destroyed()).toEqual([]));
    await factory.cleanUp();
    await scope.$close();

    scope = bound('with a failure');
    await factory.create('org', { destroy: () => () => Promise.reject(new Error('locked')) });
    await factory.cleanUp();
    await expect(scope.$close()).rejects.toThrow('org 2: locked');
  });

  test('cleanUp starts the sequences again, unless another open scope has used them', async () => {
    const { factory, bound } = mixedWorld();
    const next = async () => (await factory.create('team')).name;
    const suite = bound('suite');
    const names = [await next()];
    bound('test');
    await factory.cleanUp();
    names.push(await next());
    await suite.$close();
    await factory.cleanUp();
    expect([...names, await next()]).toEqual(['team 1', 'team 2', 'team 1']);
  });

  test("chance and oneOf follow the scope's seed", async () => {
    const { factory, Model, bound } = mixedWorld();
    factory.define('user', Model, { guid: factory.chance('guid'), pick: factory.oneOf([...Array(1000).keys()]) });
    const draw = (name) => bound(name) && factory.attrsMany('user', 2);
    const [first, other, again] = [await draw('a'), await draw('b'), await draw('a')];
    expect(again).toEqual(first);
    for (const field of ['guid', 'pick']) {
      expect(new Set([...first, ...other].map((user) => user[field])).size).toBe(4);
    }
  });

  test('unique sequences never repeat, whatever is reset', async () => {
    const { factory, bound } = mixedWorld();
    const scope = bound('a', { uniqueSequences: true }, { note: defineFactory('note', { n: ({ seq }) => seq }) });
    const numbers = [factory.seq('a')(), factory.seq('b')(), scope.note.build().n];
    factory.resetSeq();
    await factory.cleanUp();
    expect(new Set([...numbers, factory.seq('a')(), factory.seq()()]).size).toBe(5);
  });

  test.each([
    [(factory) => factory.bind({}), 'factory.bind(useFactories({}))'],
    [(factory) => factory.bind(openScope({}), { uniqueSequence: true }), 'Did you mean "uniqueSequences"?'],
    [(factory) => factory.bind(openScope({}), { uniqueSequences: 'yes' }), 'true or false'],
    [(factory) => factory.bindVitest(test), "import * as vitest from 'vitest'"],
    [(factory) => factory.bindPlaywright(), 'base.extend(factoryFixtures({}))'],
  ])('a wrong binding is refused with the line to write (%#)', (bind, fix) => {
    expect(() => bind(worldOf().factory)).toThrow(fix);
  });
});

describe('old and new definitions', () => {
  test('a new one refers to an old one, whose parents join the same scope without any binding', async () => {
    const { factory, newStore, destroyed } = mixedWorld();
    const team = factory.toDefinition('team', { plan: 'pro' });
    const scope = openScope({ user: defineFactory('user', { team: ref(team) }).store(newStore()) });
    const user = await scope.user.create();
    await scope.user.create({ team: ref(team.fields({ name: 'given' })) });
    expect(user.team).toMatchObject({ id: 2, name: 'team 1', org: 1, plan: 'pro' });
    expect(scope.$use(team).created.map(({ name }) => name)).toEqual(['team 1', 'given']);
    await scope.$close();
    expect(destroyed()).toEqual([6, 3, 5, 2, 4, 1]);
  });

  test("the old one's hooks run, and what they create joins the scope", async () => {
    const { factory, Model, destroyed } = mixedWorld();
    const seen = [];
    factory.setAdapter(
      {
        build: (_, attrs) => attrs,
        save: (attrs) => new Model({ ...attrs, id: 0 }),
        destroy: (model) => model.destroy(),
      },
      'club',
    );
    factory.withOptions({ afterCreate: (model) => seen.push(`all ${model.id}`) && model });
    factory.define(
      'club',
      Model,
      {},
      {
        afterBuild: (model, ...rest) => seen.push(rest) && model,
        afterCreate: async (model) => Object.assign(model, { org: await factory.create('org') }),
      },
    );
    const scope = openScope({ club: factory.toDefinition('club', { big: true }) });
    expect((await scope.club.create({ name: 'x' })).org.id).toBe(1);
    expect(seen).toEqual([[{ name: 'x' }, { big: true }], 'all 1', 'all 0']);
    await scope.$close();
    expect(destroyed().sort()).toEqual([0, 1]);
  });

  test('an old one is async, so build refuses it and buildAsync does not', async () => {
    const { factory, Model, log } = mixedWorld();
    factory.define('address', Model, { city: 'Oslo' });
    const address = factory.toDefinition('address');
    const user = defineFactory('user', { home: ref(address), work: embed(address) });
    expect(() => user.build()).toThrow('Use buildAsync');
    expect(await user.buildAsync()).toStrictEqual({ home: new Model({ city: 'Oslo' }), work: { city: 'Oslo' } });
    expect(log).toEqual([]);
  });

  test.each(['bound', 'unbound'])('old, new, old in a chain are deleted from the end, %s', async (how) => {
    const { factory, Model, newStore, destroyed, bound } = mixedWorld();
    const user = defineFactory('user', { role: 'member', team: ref(() => factory.toDefinition('team'), 'id') });
    factory.define('user', user.store(newStore()));
    factory.define('post', Model, { author: factory.assoc('user', 'id') });
    const scope = how === 'bound' ? bound('a test') : undefined;
    expect(await factory.create('post')).toMatchObject({ id: 4, author: 3 });
    await (scope ? scope.$close() : factory.cleanUp());
    expect(destroyed()).toEqual([4, 3, 2, 1]);
  });

  test('a factory that moved answers the old calls', async () => {
    const { factory, newStore, destroyed, bound } = mixedWorld();
    const user = defineFactory('user', { role: ({ params }) => (params.admin ? 'admin' : 'member') }).params({
      admin: false,
    });
    factory.define('user', user.store(newStore()), ({ admin = false }) => ({ admin }));
    factory.extend('user', 'named', { name: factory.seq((n) => `user ${n}`) }, { afterCreate: (model) => [model] });
    bound('a test');
    expect(await factory.attrs('user', {}, { admin: true })).toEqual({ role: 'admin' });
    expect(await factory.buildMany('user', 2, [{ role: 'guest' }])).toEqual([{ role: 'guest' }, { role: 'member' }]);
    expect(await factory.create('named', { org: factory.assoc('org', 'id') })).toMatchObject([
      { id: 2, name: 'user 1', org: 1 },
    ]);
    await factory.cleanUp();
    expect(destroyed()).toEqual([2, 1]);
  });

  test('what cannot be mixed is refused with the fix', async () => {
    const { factory } = mixedWorld();
    const user = defineFactory('user', {});
    await expect(factory.assoc(user)()).rejects.toThrow("factory.define('team', team)");
    expect(() => factory.define('user', user, {}, { afterBuild() {} })).toThrow('.afterBuild(...)');
    factory.define('user', user);
    expect(() => factory.toDefinition('user')).toThrow('Use that definition itself');
  });
});
