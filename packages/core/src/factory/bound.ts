import { callSite, type Entry, type Values } from '../base/index.ts';
import type { LoggedCall } from '../contracts/host.ts';
import { definitionOf } from '../definition/marks.ts';
import { type DefinitionState, familiesOf } from '../definition/state.ts';
import { CREATE, DRAFT, type Mode, type Presets } from '../records/call.ts';
import { type Count, MakeCall } from '../records/make.ts';
import type { Supply } from '../records/supply.ts';
import { logCall, type ScopeState } from '../scope/state.ts';
import { adopt, claim } from '../scope/takeover.ts';
import { write } from '../scope/write.ts';
import { Chain } from './definition.ts';
import { Noticed } from './noticed.ts';

/** A definition in a scope. The scope is looked up on each call, because in Jest one object serves every test. */
export class Bound extends Chain {
  private readonly current: () => ScopeState;
  private readonly isNested: boolean;

  constructor(definition: DefinitionState, current: () => ScopeState, presets: Presets | undefined, isNested: boolean) {
    super(definition, presets);
    this.current = current;
    this.isNested = isNested;
  }

  protected override next(definition: DefinitionState): Chain {
    return new Bound(definition, this.current, this.presets, this.isNested);
  }

  protected override supply(): Supply {
    return this.current();
  }

  override bind(definition: unknown, scope: Supply): unknown {
    return bindDefinition(definition, scope as ScopeState, this.presets);
  }

  get created(): unknown[] {
    return [...(this.current().created.get(familiesOf(this.definition)[0] as object) ?? [])];
  }

  create(overrides?: Values): Promise<unknown> {
    return this.perform('create()', this.create, (scope, call) =>
      this.make(CREATE, scope, call, 1, overrides).then(only),
    );
  }

  createMany(count: Count, overrides?: Values): Promise<unknown[]> {
    const size = Array.isArray(count) ? count.length : count;
    const title = `createMany(${typeof size === 'number' ? size : '?'})`;
    return this.perform(title, this.createMany, (scope, call) => this.make(CREATE, scope, call, count, overrides));
  }

  draft(overrides?: Values): Promise<unknown> {
    return this.perform('draft()', this.draft, (scope, call) => this.make(DRAFT, scope, call, 1, overrides).then(only));
  }

  adopt(recordOrKey: unknown): Promise<unknown> {
    return this.perform('adopt()', this.adopt, async (scope, call) =>
      adopt(scope, this, call, scope.resolve(this.definition), recordOrKey),
    );
  }

  claim(where: unknown): Promise<void> {
    return this.perform('claim()', this.claim, async (scope) => claim(scope, scope.resolve(this.definition), where));
  }

  private make(mode: Mode, scope: ScopeState, call: LoggedCall, count: Count, overrides?: Values): Promise<unknown[]> {
    const making = new MakeCall(mode, scope, this);
    making.write = (records) => write(scope, call, records);
    return making.manyAsync(this.definition, count, overrides);
  }

  private perform<T>(what: string, entry: Entry, run: (scope: ScopeState, call: LoggedCall) => Promise<T>): Promise<T> {
    let scope: ScopeState;
    try {
      scope = this.current();
    } catch (error) {
      return Promise.reject(error);
    }
    const { name, applied } = this.definition;
    const title = applied.length > 0 ? `with(${applied.map((trait) => `'${trait}'`).join(', ')}).${what}` : what;
    const call = logCall(name, title, callSite(entry), this.isNested);
    const work = scope.perform(call, () => run(scope, call));
    return new Noticed(call, work);
  }
}

const only = ([record]: unknown[]) => record;

/** A definition for calls that are made within another call of the scope. */
export function bindDefinition(definition: unknown, scope: ScopeState, presets?: Presets): unknown {
  return new Bound(definitionOf(definition, 'use'), () => scope, presets, true);
}
