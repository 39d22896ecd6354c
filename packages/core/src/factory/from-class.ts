import { FixturesmithError, isPlainObject, kindOf, quoted, uncapitalised, type Values } from '../base/index.ts';
import type { Source } from '../contracts/source.ts';
import { userTable } from '../stores/user-table.ts';
import type { Definition } from '../types/definition.ts';
import type { Fields } from '../types/fields.ts';
import { defineFromSource } from './define.ts';

/** The properties of an instance that are not methods. Any may be left to the class. */
type DataOf<Instance> = {
  [K in keyof Instance as Instance[K] extends (...args: never[]) => unknown ? never : K]?: Instance[K];
};

/** What the constructor takes, if that says anything; otherwise the instance's own data. */
type AttrsOf<Instance, Args extends unknown[]> = Args extends []
  ? DataOf<Instance>
  : unknown extends Args[0]
    ? Record<string, unknown>
    : NonNullable<Args[0]>;

/**
 * How `fromClass` saves and destroys an instance: the name of a method, or a function.
 *
 * @example
 * const options: ClassOptions<User> = { save: (user) => repository.save(user), destroy: 'remove' };
 */
export interface ClassOptions<Instance> {
  /** Default: the instance's `save` method. */
  save?: (keyof Instance & string) | ((instance: Instance) => unknown);
  /** Default: the first of its methods `destroy`, `delete`, `deleteOne` and `remove`. */
  destroy?: (keyof Instance & string) | ((instance: Instance) => unknown);
}

const METHODS = { save: ['save'], destroy: ['destroy', 'delete', 'deleteOne', 'remove'] };

function action(option: 'save' | 'destroy', given: unknown, instance: Values): () => unknown {
  if (typeof given === 'function') return () => given(instance);
  const names = given === undefined ? METHODS[option] : [String(given)];
  const method = names.map((name) => instance[name]).find((value) => typeof value === 'function');
  if (method) return () => method.call(instance);
  throw new FixturesmithError(
    `its instances have no method ${quoted(names)}.\nTell fromClass how: { ${option}: (instance) => ... }.`,
  );
}

/**
 * A definition for any active-record class. `build` gives `new Class(attrs)`, and `create` saves it. If the
 * constructor takes no argument, the attributes are assigned to the instance.
 *
 * @example
 * const user = fromClass(User, { name: 'Ada' }, { save: 'save', destroy: 'destroy' });
 */
export function fromClass<Instance extends object, Args extends unknown[]>(
  Class: new (...args: Args) => Instance,
  fields: NoInfer<Fields<AttrsOf<Instance, Args>>>,
  options: NoInfer<ClassOptions<Instance>> = {},
): Definition<AttrsOf<Instance, Args>, Instance> {
  if (typeof Class !== 'function') {
    throw new FixturesmithError(`fromClass got ${kindOf(Class)} as the class.\nWrite fromClass(User, { ... }).`);
  }
  const store = {
    async create(instance: Values) {
      // Nothing is saved that could not be destroyed.
      action('destroy', options.destroy, instance);
      await action('save', options.save, instance)();
      return instance;
    },
    delete: (instance: Values) => action('destroy', options.destroy, instance)(),
  };
  const make = (attrs: Values) => new Class(...([attrs] as Args));
  const assigns = !takesArguments(Class);
  const source: Source = {
    name: uncapitalised(Class.name) || 'instance',
    kinds: [Class],
    table: userTable(Class.name, store, undefined),
    fields: () => ({}),
    names: () => undefined,
    links: () => [],
    instantiate: (attrs) => (assigns ? Object.assign(make(attrs), attrs) : make(attrs)),
    plain: (value) => (isPlainObject(value) ? value : { ...(value as object) }),
    kindsOf: (record) => (record instanceof Class ? [Class] : undefined),
  };
  return defineFromSource<Definition<Values>>(source).fields(fields as never) as never;
}

/** `Function.length` is 0 for `constructor(attrs = {})` and for a subclass too, so the source text is read as well. */
function takesArguments(type: unknown): boolean {
  if (typeof type !== 'function') return false;
  return (
    type.length > 0 || /\bconstructor\s*\(\s*[^\s).]/.test(String(type)) || takesArguments(Object.getPrototypeOf(type))
  );
}
