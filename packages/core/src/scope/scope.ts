import type { Faker } from '@faker-js/faker';
import { callSite, pointAt } from '../call-site.ts';
import type { SourceContext, Values } from '../contracts/source.ts';
import { FixturesmithError } from '../errors.ts';
import { madeBy, recipeOf } from '../fields/marks.ts';
import { cached, isObject, isThenable } from '../objects.ts';
import type { Call } from '../resolve/call.ts';
import type { Pool, View } from '../resolve/world.ts';
import { kindOf, nearest } from '../text.ts';
import type { Factories, Scope } from '../types/scope.ts';
import { Bound } from './bound.ts';
import { type FactorySet, setOf } from './set.ts';
import type { ScopeState } from './state.ts';

const CURRENT = Symbol.for('fixturesmith.scope');
const ASYNC_DISPOSE: symbol = Symbol.asyncDispose ?? Symbol.for('nodejs.asyncDispose');

/** The `$` members. A subclass for each set adds a getter a factory, so that opening a scope costs one object. */
class Members {
  readonly [CURRENT]: () => View;

  constructor(current: () => View) {
    this[CURRENT] = current;
  }

  get $faker(): Faker {
    return stateOf(this).faker();
  }

  $use(definition: unknown): unknown {
    return new Bound(recipeOf(definition, '$use'), this[CURRENT], false);
  }

  $reuse(...records: unknown[]): Members {
    const added = new Map<object, Pool>();
    for (const record of records.flat()) {
      const kinds = kindsOf(record, stateOf(this).set);
      if (kinds === undefined) throw pointAt(callSite(this.$reuse), unknownRecord(record));
      for (const kind of kinds)
        (cached(added, kind, () => ({ records: [], turn: 0 })).records as unknown[]).push(record);
    }
    return narrowed(this, (view) => ({ ...view, pools: new Map([...(view.pools ?? []), ...added]) }));
  }

  $having(fields: Values): Members {
    if (!isObject(fields) || Array.isArray(fields) || isThenable(fields)) {
      throw new FixturesmithError(`$having got ${kindOf(fields)}.\nPass an object of fields, such as { tenantId: 7 }.`);
    }
    const values = { ...fields };
    return narrowed(this, (view) => ({ ...view, having: [...(view.having ?? []), values] }));
  }

  $defer(step: () => unknown): void {
    const state = stateOf(this);
    if (typeof step !== 'function') {
      throw new FixturesmithError(
        `$defer got ${kindOf(step)}.\nPass a function: factory.$defer(() => server.close()).`,
      );
    }
    if (state.isSealed) {
      throw new FixturesmithError(
        `The scope of "${state.host.label}" has closed, so this step would never run.\nCall $defer before the test ends.`,
      );
    }
    state.deferred.push(step);
  }

  $keep(): void {
    stateOf(this).ledger.abandon();
  }

  async $close(): Promise<void> {
    const site = callSite(this.$close);
    const state = stateOf(this);
    const isFirst = !state.isClosed;
    const error = await state.close(false);
    // A script may disconnect as soon as this resolves.
    await state.host.ready;
    if (error && isFirst) throw pointAt(site, error);
  }
}

Object.defineProperty(Members.prototype, ASYNC_DISPOSE, { value: Members.prototype.$close });

/** The scope behind a `factory` object. */
export function stateOf(scope: object): ScopeState {
  return (scope as Members)[CURRENT]().world as ScopeState;
}

/** The scope that a field function is running in, if there is one. */
export function scopeOf(context: SourceContext): ScopeState | undefined {
  const { world } = (context as Call).frame.node.view;
  return world.isScope ? (world as ScopeState) : undefined;
}

function narrowed(scope: Members, change: (view: View) => View): Members {
  const views = new WeakMap<View, View>();
  return new (scope.constructor as typeof Members)(() => {
    const view = scope[CURRENT]();
    return cached(views, view, () => change(view));
  });
}

function kindsOf(record: unknown, set: FactorySet): readonly object[] | undefined {
  if (!isObject(record)) return undefined;
  let kinds = madeBy.get(record)?.kinds;
  for (const { source } of set.recipes.values()) kinds ??= source?.kindsOf?.(record);
  return kinds;
}

function unknownRecord(record: unknown): Error {
  const fix = isThenable(record)
    ? 'Add the missing await.'
    : 'Pass a record as create, build or adopt of a scope gave it, not a copy; or set the field with $having.';
  return new FixturesmithError(`$reuse got ${kindOf(record)}, and cannot tell which factory it is of.\n${fix}`);
}

const classes = new WeakMap<FactorySet, typeof Members>();

function classFor(set: FactorySet): typeof Members {
  class Factory extends Members {}
  for (const [name, recipe] of set.recipes) {
    Object.defineProperty(Factory.prototype, name, {
      enumerable: true,
      get(this: Members) {
        return new Bound(recipe, this[CURRENT], false);
      },
    });
  }
  // Only names that no getter answers get this far. Printers probe many, so only a near miss is an error.
  const missing = new Proxy(Members.prototype, {
    get(members, name, scope) {
      const meant =
        typeof name === 'string' &&
        name.length > 2 &&
        !(name in members) &&
        !PROBED.has(name) &&
        nearest(name, set.recipes.keys());
      if (meant) throw new FixturesmithError(`There is no factory "${String(name)}".\nDid you mean "${meant}"?`);
      return Reflect.get(members, name, scope);
    },
  });
  Object.setPrototypeOf(Factory.prototype, missing);
  return Factory;
}

const PROBED = new Set(['then', 'toJSON', 'type', 'length', 'size', 'name', 'href', 'tagName', 'nodeType', 'inspect']);

/** A `factory` object over whichever scope `current` gives at the time of each call. */
export function bindScope<F extends Factories>(factories: F, current: () => ScopeState): Scope<F> {
  const set = setOf(factories);
  const Factory = cached(classes, set, () => classFor(set));
  return new Factory(() => current().view) as unknown as Scope<F>;
}
