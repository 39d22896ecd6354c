import { shared } from '@fixturesmith/core';
import * as adapters from '../adapters/adapters.ts';
import type { Owner } from '../scope/owner.ts';
import { FactoryGirl } from './factory-girl.ts';

/**
 * The type of the `factory` export. It has the module's exports as well, because Node gives `import factory from` the
 * whole of factory-girl's CommonJS module.
 *
 * @example
 * const defineAll = (factory: Static) => factory.define('user', User, { name: 'Ada' });
 */
export interface Static extends FactoryGirl {
  readonly factory: Static;
  readonly default: Static;
  readonly FactoryGirl: typeof FactoryGirl;
  readonly BookshelfAdapter: typeof adapters.BookshelfAdapter;
  readonly DefaultAdapter: typeof adapters.DefaultAdapter;
  readonly MongooseAdapter: typeof adapters.MongooseAdapter;
  readonly ObjectAdapter: typeof adapters.ObjectAdapter;
  readonly ReduxORMAdapter: typeof adapters.ReduxORMAdapter;
  readonly SequelizeAdapter: typeof adapters.SequelizeAdapter;
}

function ownerOf(factory: FactoryGirl): Owner {
  return (factory as unknown as { owner: Owner }).owner;
}

/**
 * The ESM and the CommonJS build share one factory. But a build that loads a second time follows a reset of the module
 * registry, after which the definitions are loaded again too: it gets an empty factory, bound as the last one was.
 */
export function defaultFactory(): Static {
  const loaded = shared('factory-girl', () => ({
    factory: undefined as Static | undefined,
    builds: new Set<string>(),
  }));
  const earlier = loaded.factory;
  if (loaded.builds.has(import.meta.url)) loaded.builds.clear();
  loaded.builds.add(import.meta.url);
  if (earlier && loaded.builds.size > 1) return earlier;

  const factory = new FactoryGirl();
  if (earlier) {
    const { binding, uniqueSequences } = ownerOf(earlier);
    Object.assign(ownerOf(factory), { binding, uniqueSequences });
  }
  loaded.factory = Object.assign(factory, { ...adapters, FactoryGirl, factory, default: factory }) as Static;
  return loaded.factory;
}
