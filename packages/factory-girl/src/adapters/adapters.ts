import { FixturesmithError, isObject } from '@fixturesmith/core';
import type { Values } from '../types.ts';
import { allowCalls, Callable } from './callable.ts';
import { markKnown, noteGeneratedKey } from './known-tables.ts';

/** Calls a method that the adapter takes for granted. */
function invoke(target: unknown, method: string, ...args: unknown[]): unknown {
  const run = (target as Values | null | undefined)?.[method];
  if (typeof run === 'function') return run.apply(target, args);
  throw new FixturesmithError(
    `The adapter calls ${method}(), which the model does not have.\nAdd that method, or choose another adapter with factory.setAdapter(...).`,
  );
}

/**
 * For classes whose constructor takes the attributes, and whose instances have `save` and `destroy`.
 *
 * @example
 * class RemovingAdapter extends DefaultAdapter {
 *   override destroy(model: { remove(): Promise<void> }) {
 *     return model.remove();
 *   }
 * }
 */
export class DefaultAdapter extends Callable {
  build(Model: unknown, attrs: object): unknown {
    return new (Model as new (attrs: object) => unknown)(attrs);
  }

  async save(model: unknown, _Model?: unknown): Promise<unknown> {
    await invoke(model, 'save');
    return model;
  }

  async destroy(model: unknown, _Model?: unknown): Promise<unknown> {
    await invoke(model, 'destroy');
    return model;
  }

  get(model: unknown, attr: string, _Model?: unknown): unknown {
    // `assocAttrs` asks about plain attributes.
    return typeof (model as Values).get === 'function' ? invoke(model, 'get', attr) : (model as Values)[attr];
  }

  set(attrs: object, model: unknown, _Model?: unknown): unknown {
    return invoke(model, 'set', attrs);
  }
}

/**
 * Assigns the attributes to `new Model()`. It stores nothing.
 *
 * @example
 * factory.setAdapter(new ObjectAdapter(), 'address');
 */
export class ObjectAdapter extends DefaultAdapter {
  override build(Model: unknown, attrs: object): unknown {
    const model = new (Model as new () => unknown)();
    this.set(attrs, model, Model);
    return model;
  }

  override async save(model: unknown, _Model?: unknown): Promise<unknown> {
    return model;
  }

  override async destroy(model: unknown, _Model?: unknown): Promise<unknown> {
    return model;
  }

  override get(model: unknown, attr: string, _Model?: unknown): unknown {
    return (model as Values)[attr];
  }

  override set(attrs: object, model: unknown, _Model?: unknown): unknown {
    return Object.assign(model as object, attrs);
  }
}

/**
 * For Mongoose models. It deletes from the collection, where no middleware can refuse or soften the delete.
 *
 * @example
 * factory.setAdapter(new MongooseAdapter());
 */
export class MongooseAdapter extends DefaultAdapter {
  override build(Model: unknown, attrs: object): unknown {
    const doc = super.build(Model, attrs);
    noteGeneratedKey(Model, doc);
    return doc;
  }

  override async destroy(model: unknown, _Model?: unknown): Promise<unknown> {
    const { collection, toBSON } = model as Values;
    // The property has been through the schema's getters, and may not be what is stored.
    const _id = toBSON && (invoke(model, 'toBSON') as Values)._id;
    if (!isObject(collection) || _id === undefined || _id === null) {
      throw new FixturesmithError(
        'MongooseAdapter got something other than a document with an _id.\nGive that factory its own adapter: factory.setAdapter(adapter, name).',
      );
    }
    await invoke(collection, 'deleteOne', { _id: { $eq: _id } });
    return model;
  }
}

/**
 * For Sequelize models. Bound to a test on PostgreSQL, MySQL or SQLite, it deletes below hooks and `paranoid`.
 *
 * @example
 * factory.setAdapter(new SequelizeAdapter());
 */
export class SequelizeAdapter extends DefaultAdapter {
  override build(Model: unknown, attrs: object): unknown {
    return invoke(Model, 'build', attrs);
  }
}

/**
 * For Bookshelf models. It inserts even when the attributes give an id.
 *
 * @example
 * factory.setAdapter(new BookshelfAdapter());
 */
export class BookshelfAdapter extends DefaultAdapter {
  override async save(model: unknown, _Model?: unknown): Promise<unknown> {
    return invoke(model, 'save', null, { method: 'insert' });
  }
}

/**
 * For a Redux-ORM session. A factory's model is the name of one of the session's.
 *
 * @example
 * factory.setAdapter(new ReduxORMAdapter(orm.mutableSession(state)));
 */
export class ReduxORMAdapter extends DefaultAdapter {
  session: object;

  constructor(session: object) {
    super();
    this.session = session;
  }

  override build(modelName: unknown, attrs: object): unknown {
    return invoke((this.session as Values)[modelName as string], 'create', attrs);
  }

  override async save(model: unknown, _Model?: unknown): Promise<unknown> {
    return model;
  }

  override async destroy(model: unknown, _Model?: unknown): Promise<unknown> {
    await invoke(model, 'delete');
    return true;
  }

  override get(model: unknown, attr: string, _Model?: unknown): unknown {
    return (model as Values)[attr];
  }
}

markKnown(MongooseAdapter.prototype, 'mongoose');
markKnown(SequelizeAdapter.prototype, 'sequelize');
allowCalls(DefaultAdapter, ObjectAdapter, MongooseAdapter, SequelizeAdapter, BookshelfAdapter, ReduxORMAdapter);
