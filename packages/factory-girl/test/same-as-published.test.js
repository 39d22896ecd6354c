// Each scenario runs through factory-girl 5.0.4 and through this package.
import { createRequire } from 'node:module';
import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import { expectSame, expectSameError, outcomes, worldOf } from './both.js';

const titled = (cases) => cases.map((item) => [inspect(item, { breakLength: Infinity, depth: 3 }), item]);

const noting = (log, label) =>
  function (model, ...rest) {
    log.push([label, model.id, structuredClone(rest), Object.keys(this)]);
    return model;
  };

function withHooks({ factory, Model, log }) {
  factory.withOptions({ afterBuild: noting(log, 'all built'), afterCreate: noting(log, 'all created') });
  factory.define('user', Model, (options) => ({ n: factory.seq('n'), name: 'Ada', options }), {
    afterBuild: noting(log, 'built'),
    afterCreate: noting(log, 'created'),
  });
  return factory;
}

test('every member of the published module and its factory is there', async () => {
  const { theirs, ours } = await outcomes(({ factory, Model, Other, log, default: main, ...classes }) => {
    const namesOf = (object) =>
      object === Object.prototype
        ? []
        : [...Object.getOwnPropertyNames(object), ...namesOf(Object.getPrototypeOf(object))];
    const methods = Object.entries(classes).flatMap(([name, type]) =>
      namesOf(type.prototype).map((of) => `${name}.${of}`),
    );
    return [...namesOf(main), ...methods];
  });
  expect(theirs.value.filter((name) => !ours.value.includes(name))).toEqual(['created']);
});

describe('attributes', () => {
  test.each(
    titled([
      () => ({ name: undefined, age: null }),
      () => ({ address: { city: 'Oslo' } }),
      () => ({ name: () => () => 3 }),
      () => ({ name: () => ({ inner: () => 1 }) }),
      () => ({ name: Promise.resolve('Bo'), more: async () => 2 }),
      () => ({ list: [() => 1, Promise.resolve(2), [{ deep: () => 3 }]] }),
      () => ({ when: new Date(0), bare: Object.assign(Object.create(null), { kept: () => 1 }) }),
      ({ Model }) => ({ instance: new Model({ kept: () => 1 }) }),
      ({ Model }) => new Model({ name: () => 'from an instance' }),
      () => ({
        other: 4,
        name(...args) {
          return [this.other, args.length];
        },
      }),
    ]).map(([, overrides]) => [String(overrides).replace(/\s+/g, ' '), overrides]),
  )('overridden by %s', (_, overrides) =>
    expectSame((world) => {
      const { factory, Model, log } = world;
      factory.define('user', Model, { name: () => log.push('name evaluated'), address: { city: 'Rome', zip: [1] } });
      return factory.attrs('user', overrides(world));
    }),
  );

  test('are copied for each record', () =>
    expectSame(async ({ factory, Model }) => {
      factory.define('user', Model, { tags: [{ name: 'a' }] });
      (await factory.attrs('user')).tags[0].name = 'changed';
      return factory.attrs('user');
    }));

  test('are evaluated in order, and the overrides after them', () =>
    expectSame(({ factory, Model }) => {
      const n = factory.seq('n');
      factory.define('user', Model, { a: n, b: { c: n, d: [n] }, e: n });
      return factory.attrsMany('user', 2, { z: n, a: n });
    }));

  test('may come from an async initializer', () =>
    expectSame(({ factory, Model }) => {
      factory.define('user', Model, async ({ role }) => ({ role: () => role }));
      return factory.build('user', {}, { role: 'admin' });
    }));
});

describe('calls and their hooks', () => {
  const singles = [[], [{ name: 'Bo' }], [undefined, { a: 1 }], [{ n: 9 }, { a: 1 }]];
  const lists = [
    [2],
    [2, { name: 'Bo' }],
    [2, [{ name: 'Bo' }]],
    [1, [{ name: 'Bo' }, { name: 'Cy' }]],
    [2, [null]],
    [2, null, null],
    [2, {}, { a: 1 }],
    [3, undefined, [{ a: 1 }, { a: 2 }]],
  ];
  const listsOnly = [[[{ name: 'Bo' }, {}]], [[{}, {}], { a: 1 }], [[{}, {}], [{ a: 1 }]], [[{}], { a: 1 }, { a: 2 }]];
  const calls = [
    ...['attrs', 'build', 'create'].flatMap((method) => singles.map((args) => [method, ...args])),
    ...['attrsMany', 'buildMany', 'createMany'].flatMap((method) => lists.map((args) => [method, ...args])),
    ...listsOnly.map((args) => ['createMany', ...args]),
  ];
  test.each(titled(calls))('%s', (_, [method, ...args]) =>
    expectSame((world) => withHooks(world)[method]('user', ...structuredClone(args))),
  );

  const wrong = [[], [0], [-1], ['2'], [{}], [[]], [2, 5], [2, {}, 5], [2, [5]]];
  test.each(
    titled([
      ...['attrsMany', 'buildMany', 'createMany'].flatMap((method) => wrong.map((args) => [method, ...args])),
      ['buildMany', [{}]],
      ['create', 5],
    ]),
  )('refuses %s', (_, [method, ...args]) => expectSameError((world) => withHooks(world)[method]('user', ...args)));

  test("a hook's result takes the model's place", () =>
    expectSame(({ factory, Model, Other }) => {
      factory.define('a', Model, {}, { afterBuild: async () => new Other({ x: 1 }), afterCreate: (model) => [model] });
      factory.define('b', Model, {}, { afterBuild() {} });
      return Promise.all([factory.create('a'), factory.build('b')]);
    }));

  test('withOptions replaces, or merges', () =>
    expectSame(({ factory }) => {
      factory.withOptions({ a: 1 });
      factory.withOptions({ b: 2 }, true);
      const merged = factory.options;
      factory.withOptions({ c: 3 });
      return [merged, factory.options];
    }));

  test('the error of a model, a hook or a generator arrives as it was thrown', () =>
    expectSame(({ factory, Model }) => {
      const error = new Error('no');
      const fail = () => Promise.reject(error);
      factory.define(
        'save',
        class extends Model {
          save = fail;
        },
        {},
      );
      factory.define('hook', Model, {}, { afterBuild: fail });
      factory.define('field', Model, { deep: [factory.assoc('save')] });
      return Promise.all(['save', 'hook', 'field'].map((name) => factory.create(name).catch((got) => got === error)));
    }));
});

describe('define and extend', () => {
  const initializers = { object: { a: { x: 1 }, b: 2 }, function: (options) => ({ a: { y: options }, c: 3 }) };
  test.each(
    ['object', 'function'].flatMap((parent) => ['object', 'function', 'nothing'].map((child) => [parent, child])),
  )('an initializer that is an %s, extended by %s', (parent, child) =>
    expectSame(({ factory, Model }) => {
      factory.define('parent', Model, initializers[parent]);
      factory.extend('parent', 'child', initializers[child]);
      return factory.build('child', {}, { given: true });
    }),
  );

  test('extend takes another model, and inherits neither hooks nor adapter', () =>
    expectSame(async (world) => {
      const factory = withHooks(world);
      factory.setAdapter(new world.ObjectAdapter(), 'user');
      factory.extend('user', 'plain', {});
      factory.extend('user', 'other', {}, { model: world.Other, afterCreate: noting(world.log, 'own') });
      return [await factory.create('plain'), await factory.create('other'), Object.keys(factory.factories)];
    }));

  test.each([
    ['a name twice', ({ factory, Model }) => [1, 2].map(() => factory.define('a', Model, {}))],
    ['a name twice by extend', ({ factory, Model }) => factory.define('a', Model, {}) && factory.extend('a', 'a', {})],
    ['no model', ({ factory }) => factory.define('a', null, {})],
    ['no initializer', ({ factory, Model }) => factory.define('a', Model)],
    ['an unknown parent', ({ factory }) => factory.extend('a', 'b', {})],
    ['an unknown name', ({ factory }) => factory.create('a')],
    ['assocBuild', ({ factory }) => factory.assocBuild('a')],
    ['assocBuildMany', ({ factory }) => factory.assocBuildMany('a', 1)],
    ['assocMany of none', (world) => withHooks(world).assocMany('user', 0)()],
    ['assocAttrsMany of none', (world) => withHooks(world).assocAttrsMany('user', 0)()],
    ['oneOf nothing', ({ factory }) => factory.oneOf([])()],
    ['oneOf a number', ({ factory }) => factory.oneOf(5)()],
    ['an unknown method of chance', ({ factory }) => factory.chance('nmae')()],
  ])('refuses %s', (_, scenario) => expectSameError(scenario));
});

describe('generators', () => {
  const associations = [
    ['assoc'],
    ['assoc', 'id'],
    ['assoc', null, { name: 'Bo' }, { a: 1 }],
    ['assocMany', 2],
    ['assocMany', 2, 'id', [{ name: 'Bo' }], { a: 1 }],
    ['assocMany', [{ name: 'Bo' }], 'name'],
    ['assocAttrs'],
    ['assocAttrs', null, { name: 'Bo' }, { a: 1 }],
    ['assocAttrsMany', 2, null, [{ name: 'Bo' }], [{ a: 1 }]],
  ];
  test.each(titled(['attrs', 'build', 'create'].flatMap((method) => associations.map((args) => [method, ...args]))))(
    '%s',
    (_, [method, generator, ...args]) =>
      expectSame((world) => {
        const factory = withHooks(world);
        factory.define('post', world.Model, { author: factory[generator]('user', ...structuredClone(args)) });
        return factory[method]('post');
      }),
  );

  test('associations of one factory are numbered in the order of their fields, the nearer first', () =>
    expectSame(({ factory, Model }) => {
      factory.define('user', Model, { n: factory.seq('user') });
      factory.define('comment', Model, { author: factory.assoc('user', 'n') });
      factory.define('post', Model, {
        comments: factory.assocMany('comment', 2, 'author'),
        author: factory.assoc('user', 'n'),
        editor: factory.assoc('user', 'n'),
      });
      return factory.attrsMany('post', 2);
    }));

  test('sequences count from 1, by id, across instances, until they are reset', () =>
    expectSame(async ({ factory, default: main }) => {
      const { seq, sequence, resetSeq, resetSequence } = factory;
      const all = [seq(), seq((n) => `#${n}`), seq('a'), sequence('a', (n) => -n), main.seq('a'), seq('b'), seq(7)];
      const draw = () => all.map((next) => next());
      const drawn = [draw(), resetSeq('a'), draw(), resetSequence(), draw(), draw()];
      await factory.cleanUp();
      return [drawn, draw()];
    }));

  test('a sequence without an id in an initializer is new for each record', () =>
    expectSame(({ factory, Model }) => {
      factory.define('user', Model, () => ({ n: factory.seq() }));
      return factory.attrsMany('user', 2);
    }));

  test('oneOf calls a function and awaits a promise, and chance passes its arguments', () =>
    expectSame(async ({ factory: { oneOf, chance } }) => [
      await oneOf([() => 1])(),
      await oneOf([Promise.resolve(2)])(),
      chance('pad', 4, 3)(),
      chance('integer', { min: 3, max: 3 })(),
    ]));

  test('oneOf comes to every value', () =>
    expectSame(async ({ factory }) =>
      [...new Set(await Promise.all(Array.from({ length: 200 }, factory.oneOf([1, 2, 3]))))].sort(),
    ));

  test("chance.seed and remove do what factory-bot's do", async () => {
    const scenario = async (factory) => {
      factory.chance.seed(42);
      factory.define('user', Object, { name: 'first' });
      factory.remove('user');
      factory.remove('unknown');
      factory.define('user', Object, { name: factory.chance('name') });
      return factory.attrsMany('user', 2);
    };
    const bot = createRequire(import.meta.url)('factory-bot');
    expect(await scenario(worldOf().factory)).toEqual(await scenario(bot.factory));
  });
});
