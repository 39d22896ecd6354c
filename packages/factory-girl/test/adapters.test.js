// Each scenario runs through factory-girl 5.0.4 and through this package.
import { test } from 'vitest';
import { expectSame } from './both.js';

test("a user's own gets the same calls", () =>
  expectSame(async ({ factory, Model, log }) => {
    const note =
      (method, result) =>
      (...args) =>
        log.push([method, ...args]) && result;
    const adapter = {
      build: note('build', { built: 1 }),
      save: note('save', Promise.resolve({ saved: 1 })),
      get: note('get', 7),
      destroy: note('destroy'),
    };
    const returned = factory.setAdapter(adapter, ['user', 'other']);
    factory.define('user', Model, { name: 'Ada' });
    const values = [await factory.assoc('user', 'key')(), await factory.assocAttrs('user', 'name')()];
    await factory.cleanUp();
    return [
      values,
      returned === adapter,
      factory.getAdapter('other') === adapter,
      factory.getAdapter('x'),
      factory.getAdapter(),
    ];
  }));

test.each(['Default', 'Object', 'Bookshelf', 'Sequelize', 'ReduxORM'])('%sAdapter asks the same of a model', (kind) =>
  expectSame(async (world) => {
    class Spied {
      static build = (attrs) => new Spied('by build', attrs);
      static create = (attrs) => new Spied('by create', attrs);
      constructor(...args) {
        world.log.push(['new', ...args]);
      }
    }
    for (const method of ['save', 'destroy', 'delete', 'get', 'set']) {
      Spied.prototype[method] = (...args) => world.log.push([method, ...args]) && `${method} result`;
    }
    const adapter = new world[`${kind}Adapter`]({ Spied });
    const model = adapter.build(kind === 'ReduxORM' ? 'Spied' : Spied, { a: 1 });
    const results = [await adapter.save(model), adapter.get(model, 'a'), adapter.set({ b: 2 }, model)];
    return [model, ...results, await adapter.destroy(model)];
  }),
);

test('addToCreatedList has a model destroyed', () =>
  expectSame(async ({ factory, Model }) => {
    const returned = factory.addToCreatedList(factory.getAdapter(), new Model({ id: 5 }));
    await factory.cleanUp();
    await factory.cleanUp();
    return returned;
  }));
