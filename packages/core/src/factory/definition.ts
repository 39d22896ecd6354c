import { callSite, checkCount, type Entry, isObject, kindOf, pointAt, type Values } from '../base/index.ts';
import { DEFINITION, lazyDefinition } from '../definition/marks.ts';
import { checkValues, misuse } from '../definition/problems.ts';
import { type DefinitionState, type HookName, revise, withLayer } from '../definition/state.ts';
import { runTrait, withTrait } from '../definition/traits.ts';
import { ATTRS, BUILD, BUILD_ASYNC, type Caller, type Mode } from '../records/call.ts';
import { type Count, type Make, makeAsync, makeMany, makeOne, newCall } from '../records/make.ts';
import { unscoped } from '../records/supply.ts';
import { withStore } from '../stores/user-store.ts';

export const NO_SCOPE: Caller = {
  supply: () => unscoped,
  pools: new Map(),
  having: [],
  isNested: false,
  use: (other) => other,
};

/** The methods of a definition. `types/definition.ts` has their signatures and their documentation. */
export class Chain {
  protected readonly definition: DefinitionState;
  protected readonly caller: Caller;

  constructor(definition: DefinitionState, caller: Caller = NO_SCOPE) {
    this.definition = definition;
    this.caller = caller;
  }

  /** A definition like this one, bound in the same way, that says more. */
  private next(definition: DefinitionState): Chain {
    return new (this.constructor as typeof Chain)(definition, this.caller);
  }

  fields(values: Values): Chain {
    return this.next(withLayer(this.definition, checkValues(this.definition, values, 'fields'), false));
  }

  params(values: Values): Chain {
    return this.next(withLayer(this.definition, checkValues(this.definition, values, 'params'), true));
  }

  trait(name: string, trait: Values | ((definition: unknown) => unknown)): Chain {
    const { definition } = this;
    if (typeof name !== 'string') {
      throw misuse(definition, `a trait's name is ${kindOf(name)}.\nWrite .trait('admin', { role: 'admin' }).`);
    }
    const body = typeof trait === 'function' ? trait : { ...checkValues(definition, trait, `fields of "${name}"`) };
    const apply = (to: DefinitionState) =>
      typeof body === 'function' ? runTrait(name, body, new Chain(to)) : withLayer(to, body, false);
    return this.next(revise(definition, { traits: new Map(definition.traits).set(name, apply) }));
  }

  with(...traits: string[]): Chain {
    try {
      let { definition } = this;
      for (const name of traits) definition = withTrait(definition, name);
      return this.next(definition);
    } catch (error) {
      throw pointAt(callSite(this.with), error);
    }
  }

  construct(construct: (attrs: Values) => unknown): Chain {
    return this.next(revise(this.definition, { construct: this.checkFunction(construct, 'construct') }));
  }

  has(child: unknown, count: unknown = 1, options?: { via?: string; into?: string }): Chain {
    const { definition } = this;
    const where = `Factory "${definition.name}", has`;
    if (isObject(count) && !Array.isArray(count)) {
      throw misuse(
        definition,
        'has got an object as its count.\nPut the count before the options: .has(child, 1, { via }).',
      );
    }
    const each = Array.isArray(count) ? count.map((item) => checkValues(definition, item, 'overrides')) : undefined;
    const has = {
      child: lazyDefinition(child, where),
      count: typeof count === 'function' ? count : checkCount(each?.length ?? count, where),
      each,
      via: options?.via,
      into: options?.into,
    };
    return this.next(revise(definition, { has: [...definition.has, has] }));
  }

  shared(): Chain {
    return this.next(revise(this.definition, { isShared: true }));
  }

  store(store: unknown): Chain {
    return this.next(withStore(this.definition, store));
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
    return this.now(makeOne, BUILD, this.build, 1, overrides);
  }

  attrs(overrides?: Values): unknown {
    return this.now(makeOne, ATTRS, this.attrs, 1, overrides);
  }

  buildMany(count: Count, overrides?: Values): unknown[] {
    return this.now(makeMany, BUILD, this.buildMany, count, overrides);
  }

  attrsMany(count: Count, overrides?: Values): unknown[] {
    return this.now(makeMany, ATTRS, this.attrsMany, count, overrides);
  }

  async buildAsync(overrides?: Values): Promise<unknown> {
    const site = callSite(this.buildAsync);
    try {
      return (await makeAsync(newCall(BUILD_ASYNC, this.caller), this.definition, 1, overrides))[0];
    } catch (error) {
      throw pointAt(site, error);
    }
  }

  private now<T>(make: Make<T>, mode: Mode, entry: Entry, count: Count, overrides?: Values): T {
    try {
      return make(newCall(mode, this.caller), this.definition, count, overrides);
    } catch (error) {
      throw pointAt(callSite(entry), error);
    }
  }

  private hook(name: HookName, run: () => unknown): Chain {
    const { definition } = this;
    const hook = { name, run: this.checkFunction(run, name), seesConstructed: definition.construct !== undefined };
    return this.next(revise(definition, { hooks: [...definition.hooks, hook] }));
  }

  private checkFunction<T>(value: T, method: string): T {
    if (typeof value === 'function') return value;
    throw misuse(this.definition, `${method} got ${kindOf(value)}.\nPass a function.`);
  }
}

Object.defineProperty(Chain.prototype, DEFINITION, {
  get(this: { definition: DefinitionState }) {
    return this.definition;
  },
});

/** Plain JavaScript has no compiler to say that a definition cannot write. */
for (const method of ['create', 'createMany', 'draft', 'adopt', 'claim']) {
  Object.defineProperty(Chain.prototype, method, {
    writable: true,
    value: function unbound(this: { definition: DefinitionState }) {
      const { name } = this.definition;
      const fix = `Use the test's fixture: factory.${name}.${method}(...). In a script, get one from openScope({ ${name} }).`;
      throw pointAt(
        callSite(unbound),
        misuse(this.definition, `${method} needs a scope, which cleans up after it.\n${fix}`),
      );
    },
  });
}
