import { callSite, type Entry, type Values } from '../base/index.ts';
import type { LoggedCall } from '../contracts/host.ts';
import { definitionOf } from '../definition/marks.ts';
import { familiesOf } from '../definition/state.ts';
import { type Caller, CREATE, DRAFT, type Mode } from '../records/call.ts';
import { type Count, makeAsync, newCall } from '../records/make.ts';
import { logCall, type ScopeState } from '../scope/state.ts';
import { adopt, claim } from '../scope/takeover.ts';
import { write } from '../scope/write.ts';
import { Chain, NO_SCOPE } from './definition.ts';
import { Noticed } from './noticed.ts';

/** A definition in a scope. */
export class Bound extends Chain {
  declare protected readonly caller: Caller<ScopeState>;

  get created(): unknown[] {
    return [...(this.caller.supply().created.get(familiesOf(this.definition)[0] as object) ?? [])];
  }

  create(overrides?: Values): Promise<unknown> {
    return this.perform('create()', this.create, (log) => this.make(CREATE, log, 1, overrides).then(only));
  }

  createMany(count: Count, overrides?: Values): Promise<unknown[]> {
    const size = Array.isArray(count) ? count.length : count;
    const title = `createMany(${typeof size === 'number' ? size : '?'})`;
    return this.perform(title, this.createMany, (log) => this.make(CREATE, log, count, overrides));
  }

  draft(overrides?: Values): Promise<unknown> {
    return this.perform('draft()', this.draft, (log) => this.make(DRAFT, log, 1, overrides).then(only));
  }

  adopt(given: unknown): Promise<unknown> {
    return this.perform('adopt()', this.adopt, (log) => adopt(this.caller, log, this.definition, given));
  }

  claim(where: unknown): Promise<void> {
    return this.perform('claim()', this.claim, () => claim(this.caller.supply(), this.definition, where));
  }

  private make(mode: Mode, log: LoggedCall, count: Count, overrides?: Values): Promise<unknown[]> {
    const call = newCall(mode, this.caller);
    call.write = (records) => write(call.supply as ScopeState, log, records);
    return makeAsync(call, this.definition, count, overrides);
  }

  private perform<T>(what: string, entry: Entry, run: (log: LoggedCall) => Promise<T>): Promise<T> {
    let scope: ScopeState;
    try {
      scope = this.caller.supply();
    } catch (error) {
      return Promise.reject(error);
    }
    const { name, applied } = this.definition;
    const title = applied.length > 0 ? `with(${applied.map((trait) => `'${trait}'`).join(', ')}).${what}` : what;
    const log = logCall(name, title, callSite(entry), this.caller.isNested);
    const work = scope.perform(log, () => run(log));
    return new Noticed(log, work);
  }
}

const only = ([record]: unknown[]) => record;

/** The caller of a `factory`, before any `$reuse` or `$having`. */
export function callerIn(supply: () => ScopeState): Caller<ScopeState> {
  return { ...NO_SCOPE, supply, use };
}

function use(this: Caller<ScopeState>, definition: unknown, scope: ScopeState): unknown {
  return new Bound(definitionOf(definition, 'use'), { ...this, supply: () => scope, isNested: true });
}

/** A definition for calls that are made within another call of the scope. */
export function bindDefinition(definition: unknown, scope: ScopeState): unknown {
  return callerIn(() => scope).use(definition, scope);
}
