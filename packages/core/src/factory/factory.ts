import type { Faker } from '@faker-js/faker';
import {
  cached,
  callSite,
  FixturesmithError,
  isObject,
  isThenable,
  isValues,
  kindOf,
  nearest,
  pointAt,
  type Values,
} from '../base/index.ts';
import type { SourceContext } from '../contracts/source.ts';
import { definitionOf, madeBy } from '../definition/marks.ts';
import { type FactorySet, setOf } from '../definition/set.ts';
import type { Caller } from '../records/call.ts';
import type { Context } from '../records/context.ts';
import type { ScopeState } from '../scope/state.ts';
import type { Factories, Scope } from '../types/scope.ts';
import { Bound, callerIn } from './bound.ts';

const CALLER = Symbol.for('fixturesmith.scope');
const ASYNC_DISPOSE: symbol = Symbol.asyncDispose ?? Symbol.for('nodejs.asyncDispose');

/** The `$` members. A subclass for each set adds a getter a factory, so that a scope opens as fast with any number. */
class Members {
  readonly [CALLER]: Caller<ScopeState>;

  constructor(caller: Caller<ScopeState>) {
    this[CALLER] = caller;
  }

  get $faker(): Faker {
    return stateOf(this).faker();
  }

  $use(definition: unknown): unknown {
    return new Bound(definitionOf(definition, '$use'), this[CALLER]);
  }

  $reuse(...records: unknown[]): Members {
    const added = new Map<object, { records: unknown[]; turn: number }>();
    for (const record of records.flat()) {
      const kinds = kindsOf(record, stateOf(this));
      if (kinds === undefined) throw pointAt(callSite(this.$reuse), unknownRecord(record));
      for (const kind of kinds) cached(added, kind, () => ({ records: [] as unknown[], turn: 0 })).records.push(record);
    }
    return narrowed(this, { pools: new Map([...this[CALLER].pools, ...added]) });
  }

  $having(fields: Values): Members {
    if (!isValues(fields)) {
      throw new FixturesmithError(`$having got ${kindOf(fields)}.\nPass an object of fields, such as { tenantId: 7 }.`);
    }
    return narrowed(this, { having: [...this[CALLER].having, { ...fields }] });
  }

  $defer(step: () => unknown): void {
    const { host, ledger } = stateOf(this);
    if (typeof step !== 'function') {
      const fix = 'Pass a function: factory.$defer(() => server.close()).';
      throw new FixturesmithError(`$defer got ${kindOf(step)}.\n${fix}`);
    }
    const tooLate = `The scope of "${host.label}" has closed, so this step would never run.\nCall $defer before the test ends.`;
    if (host.refusal !== undefined || ledger.isSealed) throw new FixturesmithError(host.refusal ?? tooLate);
    ledger.deferred.push(step);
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
  return (scope as Members)[CALLER].supply();
}

/** The scope that a field function is running in, if there is one. */
export function scopeOf(context: SourceContext): ScopeState | undefined {
  const { supply } = (context as Context).record.call;
  return supply.host ? (supply as ScopeState) : undefined;
}

function narrowed(scope: Members, changes: Partial<Caller<ScopeState>>): Members {
  return new (scope.constructor as typeof Members)({ ...scope[CALLER], ...changes });
}

function kindsOf(record: unknown, scope: ScopeState): readonly object[] | undefined {
  if (!isObject(record)) return undefined;
  let kinds = madeBy.get(record)?.kinds;
  if (kinds) return kinds;
  for (const { source } of [...scope.set.definitions.values(), ...scope.lateDefinitions()])
    kinds ??= source?.kindsOf?.(record);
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
  for (const [name, definition] of set.definitions) {
    Object.defineProperty(Factory.prototype, name, {
      enumerable: true,
      get(this: Members) {
        return new Bound(definition, this[CALLER]);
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
        nearest(name, set.definitions.keys());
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
  return new Factory(callerIn(current)) as unknown as Scope<F>;
}
