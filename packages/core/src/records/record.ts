import { isThenable, MAX_RECORDS, TOO_MANY, tagOf, type Values } from '../base/index.ts';
import type { Origin } from '../contracts/host.ts';
import type { Source, SourceContext } from '../contracts/source.ts';
import type { RecordsField } from '../definition/field.ts';
import { displacedBy, fieldOf, type Plan, planOf } from '../definition/plan.ts';
import { blame, problem } from '../definition/problems.ts';
import type { DefinitionState, Has } from '../definition/state.ts';
import type { Call } from './call.ts';
import { FieldValues, type Place } from './field-values.ts';

// How far a record has come. It passes through these stages in order; one that is only built skips `QUEUED`.
export const NEW = 0;
/** Its fields are being worked out. Its parents and children have begun. */
export const RESOLVING = 1;
/** The schema reader is adding what is still missing. */
export const COMPLETING = 2;
/** Its `afterBuild` and `beforeCreate` hooks are running. */
export const PREPARING = 3;
export const QUEUED = 4;
/** It is stored, or built. Its children can point at it. */
export const MADE = 5;
/** Its children are done, and its `afterCreate` hooks are running. */
export const FINISHING = 6;
export const DONE = 7;

/** Why a record exists that the user did not ask for directly. */
export interface MadeFor {
  readonly role: 'parent' | 'embedded' | 'child';
  readonly owner: PendingRecord;
  /** The owner's field that holds it, and what that field says. A child has neither. */
  readonly place?: Place;
  readonly field?: RecordsField;
  /** Each `has` above it, nearest first. Its refs to those ancestors reuse them. */
  readonly above: readonly Children[];
}

/** The children that one `has` makes for one record. */
export interface Children extends Pick<Has, 'via' | 'into'> {
  readonly parent: PendingRecord;
  readonly definition: DefinitionState;
  readonly records: PendingRecord[];
  /** Whether a descendant points at the parent, and so has to wait for it. */
  needsParent: boolean;
  /** Whether the children hold the parent's key, rather than the record. */
  pointsByKey: boolean;
}

/** One record of a call, on its way from a plan to a value. `advance.ts` moves it along. */
export class PendingRecord {
  readonly call: Call<PendingRecord>;
  readonly definition: DefinitionState;
  readonly plan: Plan;
  readonly madeFor: MadeFor | undefined;
  readonly index: number;
  readonly nth: number;
  readonly fields: FieldValues;
  stage: number = NEW;
  /** Promises of its own that have not settled. */
  waits = 0;
  /** The attributes, and later what the source makes of them. Hooks see it, and the table takes it. */
  instance: unknown = undefined;
  /** What the user gets: the attributes, the built value or the stored record. */
  result: unknown = undefined;
  private number = 0;

  // Only some records need the rest, so it is left out of the common one.
  declare origin?: Origin;
  /** The field functions that are reading other fields now, outermost first. */
  declare readers?: Place[];
  /** Whether an explicit `undefined` was left in the attributes for the schema reader to see. */
  declare hasHoles?: boolean;
  declare counts?: FieldValues;
  declare children?: Children[];
  /** Each gives the change to an `into` list that could not be made before its children were, if there is one. */
  declare lateLists?: (() => Values | undefined)[];
  /** Shared by the records that must be stored in one wave: how many they are, and those that are ready. */
  declare knot?: { size: number; readonly held: PendingRecord[] };
  /** The parent of each composite key. */
  declare groups?: Map<object, unknown>;
  /** `added` is the source's last answer, until it wants no more. */
  declare completion?: { readonly context: SourceContext; rounds: number; added: FieldValues | undefined };
  declare nextHook?: number;
  /** What `construct` returned, and its properties before any hook saw it. */
  declare constructed?: { readonly value: unknown; readonly snapshot: Values };
  declare private paramValues?: FieldValues;
  /** Where the call changed which fields are the user's, compared with the plan. */
  declare private given?: Map<string, boolean>;

  /** It has not been started, so it can still be overridden. */
  constructor(call: Call<PendingRecord>, definition: DefinitionState, index: number, madeFor?: MadeFor) {
    this.call = call;
    this.definition = definition;
    this.plan = planOf(definition);
    this.madeFor = madeFor;
    this.index = index;
    this.nth = call.supply.nth(definition.lineage);
    this.fields = new FieldValues(this.plan.fields);
    for (const values of call.caller.having) this.having(values);
    this.checkRoom(1);
    call.size++;
    if (definition.table === undefined && this.isStored) {
      const instead = madeFor?.role === 'parent' ? 'use embed in place of ref' : 'use build';
      throw this.problem(
        `it has no store, so it cannot be created.\nAdd .store({ create, delete }) to it, or ${instead}.`,
      );
    }
  }

  /** Whether the user gets only its attributes, so that no hook runs and nothing is stored for it. */
  get isAttrsOnly(): boolean {
    return this.madeFor ? this.madeFor.role === 'embedded' : this.call.mode.attrsOnly;
  }

  get isStored(): boolean {
    return this.call.mode.stores && !this.isAttrsOnly;
  }

  get above(): readonly Children[] {
    return this.madeFor?.above ?? [];
  }

  checkRoom(records: number): void {
    if (this.call.size + records > MAX_RECORDS) throw this.problem(TOO_MANY);
  }

  seq(): number {
    this.number ||= this.call.supply.seq(this.nth);
    return this.number;
  }

  params(): FieldValues {
    this.paramValues ??= new FieldValues(this.plan.params);
    return this.paramValues;
  }

  isGiven(name: string): boolean {
    return this.given?.get(name) ?? this.plan.given.has(name);
  }

  /** Whether its own fields give that key, so that it is known before the record is stored. */
  knowsEarly(key: string | undefined): boolean {
    return key !== undefined && this.fields.values[this.fields.slotOf(key)] !== undefined;
  }

  override(values: Values): void {
    for (const name in values) if (Object.hasOwn(values, name)) this.set(name, values);
  }

  private having(values: Values): void {
    const { fields, params } = this.plan;
    const { source } = this.definition;
    for (const name of Object.keys(values)) {
      const top = source?.dotted ? (name.split('.')[0] as string) : name;
      if (params.names.includes(name) || fields.names.includes(top) || source?.names()?.has(top))
        this.set(name, values);
    }
  }

  private set(name: string, layer: Values): void {
    if (name === '__proto__') return;
    const { source } = this.definition;
    try {
      if (this.plan.params.names.includes(name)) this.params().override(name, layer[name], true);
      else if (source === undefined) this.fields.override(name, layer[name], true);
      else this.setOverDerived(source, ...fieldOf(source, name, layer[name]), layer);
    } catch (error) {
      throw this.blame(error, 'reading it', name);
    }
  }

  private setOverDerived(source: Source, name: string, value: unknown, layer: Values): void {
    if (name === '__proto__') return;
    this.fields.override(name, value, this.isGiven(name));
    this.given ??= new Map();
    this.given.set(name, true);
    for (const other of displacedBy(source, name, layer, (one) => this.isGiven(one))) {
      if (this.fields.slotOf(other) >= 0) this.fields.override(other, undefined, false);
      this.given.set(other, false);
    }
  }

  /** Runs the user's or a source's code, and says whether it has ended. If not, the record waits for it. */
  attempt(what: string, doing: string, run: () => unknown, take?: (value: unknown) => void): boolean {
    const fail = (error: unknown) => {
      throw this.blame(error, doing);
    };
    let result: unknown;
    try {
      result = run();
    } catch (error) {
      fail(error);
    }
    if (isThenable(result)) this.wait(result, what, fail, take);
    else take?.(result);
    return !isThenable(result);
  }

  /** Holds the record back until the promise settles. `what` names its source, for a call that cannot wait. */
  wait(
    promise: PromiseLike<unknown>,
    what: string,
    fail: (error: unknown) => void,
    take?: (value: unknown) => void,
  ): void {
    if (!this.call.mode.awaits) {
      // Only a real promise is silenced: calling `then` on a lazy query would run it.
      if (tagOf(promise) === 'Promise') promise.then(undefined, () => {});
      throw this.asyncProblem(what);
    }
    this.waits++;
    const handled = Promise.resolve(promise).then(take, fail);
    this.call.wait(handled.finally(() => this.waits--));
  }

  /** The way from the record that was asked for, such as `post.author.team`, or on to one of its fields. */
  path(name?: string): string {
    const { owner, place } = this.madeFor ?? {};
    const own = owner?.path(place?.fields.label(place.slot) ?? this.above[0]?.into ?? this.definition.name);
    return `${own ?? this.definition.name}${name === undefined ? '' : `.${name}`}`;
  }

  problem(text: string): Error {
    return problem(this.definition, this.path(), text);
  }

  blame(error: unknown, doing: string, name?: string): unknown {
    return blame(this.definition, this.path(name), error, doing);
  }

  asyncProblem(what: string): Error {
    const fix = 'Use buildAsync, or override what is async.';
    return this.problem(`${what} is async, and build and attrs cannot wait.\n${fix}`);
  }
}
