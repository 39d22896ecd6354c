import { type DefinitionOf, FixturesmithError, isObject, kindOf, nearest } from '@fixturesmith/core';
import { DefaultAdapter } from '../adapters/adapters.ts';
import { isDefinition, ModelFactory } from '../definitions/model-factory.ts';
import type { Adapter, Initializer, ModelOf, Options, Undeclared, Values } from '../types.ts';
import { Generators } from './generators.ts';

function own<T>(entries: Record<string, T>, name: string): T | undefined {
  return Object.hasOwn(entries, name) ? entries[name] : undefined;
}

/** The definitions, adapters and options of one `factory`. */
export abstract class Registry extends Generators {
  /** The definitions, by name. */
  factories: Record<string, object> = {};
  /** The adapters that were set for single factories. */
  adapters: Record<string, Adapter> = {};
  defaultAdapter: Adapter = new DefaultAdapter();
  /** The hooks that run for every factory. */
  options: object;

  constructor(options: Options<Values> = {}) {
    super();
    this.options = options;
  }

  /** Defines a factory: its name, its model, and its attributes or a function from the build options to them. */
  define<T = Values, Model = T>(
    name: string,
    Model: ModelOf<Model>,
    initializer: Initializer<Partial<T>>,
    options?: Options<T, Model>,
  ): object;
  /** The same, where the initializer or a hook declares the type of the build options. */
  define<T = Values, Model = T>(
    name: string,
    Model: ModelOf<Model>,
    initializer: Initializer<Partial<T>, never>,
    options?: Options<T, Model, never>,
  ): object;
  /** Gives a name to a fixturesmith definition, so that old definitions and tests go on using a factory that moved. */
  define(name: string, definition: DefinitionOf): object;
  define(name: string, Model: unknown, initializer?: unknown, options?: object): object {
    if (this.getFactory(name, false)) {
      throw new FixturesmithError(
        `Factory ${name} already defined.\nChoose another name, or call factory.remove first.`,
      );
    }
    const value = new ModelFactory(name, Model, initializer, options);
    Object.defineProperty(this.factories, name, { value, enumerable: true, writable: true, configurable: true });
    return value;
  }

  /** Defines a factory with the attributes of another. It inherits the model, but neither hooks nor adapter. */
  extend<T = Values, Model = T, Given = Undeclared>(
    parent: string,
    name: string,
    initializer?: Initializer<Partial<T>, Given>,
    options?: Options<T, Model, Given> & { model?: ModelOf<Model> },
  ): object {
    const base = this.find(parent);
    return this.define(
      name,
      (options?.model || base.Model) as object,
      base.extendedWith(initializer) as Values,
      options as never,
    );
  }

  /** Forgets a definition. Its records are still cleaned up. */
  remove(name: string): void {
    delete this.factories[name];
  }

  /** The definition of that name. An unknown name is an error unless `mustExist` is false. */
  getFactory(name: string, mustExist = true): object | undefined {
    return mustExist ? this.find(name) : own(this.factories, name);
  }

  /** Sets the hooks that run for every factory, after its own. With `merge`, the others are kept. */
  withOptions<T = Values, Model = T, Given = Undeclared>(options: Options<T, Model, Given>, merge = false): void {
    this.options = merge ? { ...this.options, ...options } : options;
  }

  /** Sets the adapter of the named factories, or else the default one. */
  setAdapter<Given extends Partial<Adapter>>(adapter: Given, names?: string | readonly string[] | null): Given {
    if (!isObject(adapter)) {
      throw new FixturesmithError(
        `setAdapter got ${kindOf(adapter)}.\nPass an instance, as in factory.setAdapter(new MongooseAdapter()).`,
      );
    }
    if (names)
      this.adapters = {
        ...this.adapters,
        ...Object.fromEntries([names].flat().map((name) => [name, adapter as Adapter])),
      };
    else this.defaultAdapter = adapter as Adapter;
    return adapter;
  }

  /** The adapter of the named factory, or else the default one. */
  getAdapter(name?: string): Adapter {
    return (name && own(this.adapters, name)) || this.defaultAdapter;
  }

  /** @internal */
  protected find(name: string): ModelFactory {
    const found = own(this.factories, name);
    if (found) return found as ModelFactory;
    if (isDefinition(name)) {
      throw new FixturesmithError(
        "A fixturesmith definition was passed in place of a name.\nGive it one, as in factory.define('team', team), and pass that.",
      );
    }
    const meant = nearest(String(name), Object.keys(this.factories));
    const fix = meant ? `Did you mean "${meant}"?` : 'Import the file that defines it before this call.';
    throw new FixturesmithError(`Invalid factory '${String(name)}' requested.\n${fix}`);
  }

  protected override reader(name: string): Pick<Adapter, 'get'> {
    return this.find(name).isNative ? {} : this.getAdapter(name);
  }
}
