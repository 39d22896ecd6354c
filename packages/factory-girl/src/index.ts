import { defaultFactory, type Static } from './api/default-factory.ts';

export {
  BookshelfAdapter,
  DefaultAdapter,
  MongooseAdapter,
  ObjectAdapter,
  ReduxORMAdapter,
  SequelizeAdapter,
} from './adapters/adapters.ts';
export type { Static } from './api/default-factory.ts';
export { FactoryGirl } from './api/factory-girl.ts';
export type {
  Adapter,
  Attributes,
  BindOptions,
  BuildOptions,
  Definition,
  Generator,
  Hook,
  Initializer,
  Options,
} from './types.ts';

/**
 * The API of factory-girl 5. It is also the default export.
 *
 * @example
 * factory.define('user', User, { email: factory.seq('email', (n) => `user${n}@example.com`) });
 * const user = await factory.create<User>('user');
 */
export const factory: Static = defaultFactory();

export default factory;
