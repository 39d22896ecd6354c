import { callSite, type Entry, pointAt } from '../call-site.ts';
import type { Source, Values } from '../contracts/source.ts';
import { FixturesmithError } from '../errors.ts';
import { lazyRecipe, RECIPE } from '../fields/marks.ts';
import { checkCount } from '../limits.ts';
import { isObject } from '../objects.ts';
import { checkValues, misuse } from '../resolve/problems.ts';
import { ATTRS, BUILD, BUILD_ASYNC, type Mode, Run } from '../resolve/run.ts';
import { unscoped, type View } from '../resolve/world.ts';
import { adaptStore } from '../stores/user-store.ts';
import { kindOf } from '../text.ts';
import type { Definition, Names, None } from '../types/definition.ts';
import type { FieldContext, Fields, Written, Yields } from '../types/fields.ts';
import { type HookName, newRecipe, type Recipe, revise, withLayer } from './recipe.ts';
import { withTrait } from './traits.ts';

const define = (recipe: Recipe) => new Chain(recipe);

/** The methods of a definition. `types/definition.ts` has their signatures and their documentation. */
export class Chain {
  protected readonly recipe: Recipe;

  constructor(recipe: Recipe) {
    this.recipe = recipe;
  }

  /** A definition like this one, bound in the same way, with another recipe. */
  protected next(recipe: Recipe): Chain {
    return define(recipe);
  }

  protected view(): View {
    return unscoped;
  }

  fields(values: Values): Chain {
    return this.next(withLayer(this.recipe, checkValues(this.recipe, values, 'fields'), false));
  }

  params(values: Values): Chain {
    return this.next(withLayer(this.recipe, checkValues(this.recipe, values, 'params'), true));
  }

  trait(name: string, trait: Values | ((definition: unknown) => unknown)): Chain {
    const { recipe } = this;
    if (typeof name !== 'string') {
      throw misuse(recipe, `a trait's name is ${kindOf(name)}.\nWrite .trait('admin', { role: 'admin' }).`);
    }
    const body = typeof trait === 'function' ? trait : { ...checkValues(recipe, trait, `fields of "${name}"`) };
    return this.next(revise(recipe, { traits: new Map(recipe.traits).set(name, body) }));
  }

  with(...traits: string[]): Chain {
    try {
      let { recipe } = this;
      for (const name of traits) recipe = withTrait(recipe, name, define);
      return this.next(recipe);
    } catch (error) {
      throw pointAt(callSite(this.with), error);
    }
  }

  construct(construct: (attrs: Values) => unknown): Chain {
    return this.next(revise(this.recipe, { construct: this.checkFunction(construct, 'construct') }));
  }

  has(child: unknown, count: unknown = 1, options?: { via?: string; into?: string }): Chain {
    const { recipe } = this;
    const where = `Factory "${recipe.name}", has`;
    if (isObject(count) && !Array.isArray(count)) {
      throw misuse(
        recipe,
        'has got an object as its count.\nPut the count before the options: .has(child, 1, { via }).',
      );
    }
    const each = Array.isArray(count) ? count.map((item) => checkValues(recipe, item, 'overrides')) : undefined;
    const children = {
      child: lazyRecipe(child, where),
      count: typeof count === 'function' ? count : checkCount(each?.length ?? count, where),
      each,
      via: options?.via,
      into: options?.into,
    };
    return this.next(revise(recipe, { children: [...recipe.children, children] }));
  }

  store(store: unknown): Chain {
    return this.next(revise(this.recipe, adaptStore(this.recipe, store)));
  }

  afterBuild(hook: () => unknown): Chain {
    return this.hook('afterBuild', hook);
  }

  beforeCreate(hook: () => unknown): Chain {
    return this.hook('beforeCreate', hook);
  }

  afterCreate(hook: () => unknown): Chain {
    return this.hook('afterCreate', hook);
  }

  beforeDelete(hook: () => unknown): Chain {
    return this.hook('beforeDelete', hook);
  }

  build(overrides?: Values): unknown {
    return this.one(BUILD, overrides, this.build);
  }

  attrs(overrides?: Values): unknown {
    return this.one(ATTRS, overrides, this.attrs);
  }

  buildMany(count: number | Values[], overrides?: Values): unknown[] {
    return this.many(BUILD, count, overrides, this.buildMany);
  }

  attrsMany(count: number | Values[], overrides?: Values): unknown[] {
    return this.many(ATTRS, count, overrides, this.attrsMany);
  }

  async buildAsync(overrides?: Values): Promise<unknown> {
    const site = callSite(this.buildAsync);
    try {
      const [record] = await new Run(BUILD_ASYNC, this.view()).manyAsync(this.recipe, 1, overrides);
      return record;
    } catch (error) {
      throw pointAt(site, error);
    }
  }

  private one(mode: Mode, overrides: Values | undefined, entry: Entry): unknown {
    try {
      return new Run(mode, this.view()).one(this.recipe, overrides);
    } catch (error) {
      throw pointAt(callSite(entry), error);
    }
  }

  private many(mode: Mode, count: number | Values[], overrides: Values | undefined, entry: Entry): unknown[] {
    try {
      return new Run(mode, this.view()).many(this.recipe, count, overrides);
    } catch (error) {
      throw pointAt(callSite(entry), error);
    }
  }

  private hook(name: HookName, run: () => unknown): Chain {
    const { recipe } = this;
    const hook = { name, run: this.checkFunction(run, name), seesConstructed: recipe.construct !== undefined };
    return this.next(revise(recipe, { hooks: [...recipe.hooks, hook] }));
  }

  private checkFunction<T>(value: T, method: string): T {
    if (typeof value === 'function') return value;
    throw misuse(this.recipe, `${method} got ${kindOf(value)}.\nPass a function.`);
  }
}

Object.defineProperty(Chain.prototype, RECIPE, {
  get(this: { recipe: Recipe }) {
    return this.recipe;
  },
});

/** Plain JavaScript has no compiler to say that a definition cannot write. */
for (const method of ['create', 'createMany', 'draft', 'adopt', 'claim']) {
  Object.defineProperty(Chain.prototype, method, {
    writable: true,
    value: function unbound(this: { recipe: Recipe }) {
      const { name } = this.recipe;
      const fix = `Use the test's fixture: factory.${name}.${method}(...). In a script, get one from openScope({ ${name} }).`;
      throw pointAt(
        callSite(unbound),
        misuse(this.recipe, `${method} needs a scope, which cleans up after it.\n${fix}`),
      );
    },
  });
}

/**
 * Defines how to make one kind of record. Give it the record's type, and every field is checked against it.
 *
 * @example
 * const user = defineFactory<User>('user', {
 *   name: ({ faker }) => faker.person.fullName(),
 *   email: ({ seq }) => `user${seq}@example.com`,
 * });
 */
export function defineFactory<Attrs extends object = None, Given = None>(
  name: string,
  fields: NoInfer<Fields<Attrs>> & { [K in keyof Given]: Given[K] & Written<FieldContext<Values, Values>> },
): Definition<[Names<Attrs>] extends [never] ? Yields<Given> : Attrs> {
  if (typeof name !== 'string' || name === '') {
    throw new FixturesmithError(
      `defineFactory got ${name === '' ? 'an empty string' : kindOf(name)} as the factory's name.\nWrite defineFactory('user', { ... }).`,
    );
  }
  return define(newRecipe(name, undefined, [])).fields(fields as Values) as never;
}

/** The definition that a schema reader hands to the user. The reader supplies its type. */
export function defineFromSource<D>(source: Source): D {
  return define(newRecipe(source.name, source, [])) as D;
}
