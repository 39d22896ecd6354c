import type { Values } from '../contracts/source.ts';
import { fieldOf, type Plan, planOf } from '../definition/plan.ts';
import type { Recipe } from '../definition/recipe.ts';
import type { EmbedSpec, RefSpec, Spec } from '../fields/spec.ts';
import type { Origin } from '../scope/history.ts';
import type { Call } from './call.ts';
import type { Brood } from './children.ts';
import { Frame } from './frame.ts';
import type { LateList } from './lists.ts';
import { blame, problem } from './problems.ts';
import type { Run } from './run.ts';
import { NEW, RESOLVING } from './stages.ts';
import type { View } from './world.ts';

/** Why a record exists that the user did not ask for directly. */
export interface Edge {
  readonly role: 'parent' | 'embedded' | 'child';
  /** The record that it is made for. */
  readonly owner: Node;
  readonly depth: number;
  /** The owner's field that holds it, and what that field says. A child has neither. */
  readonly frame: Frame | undefined;
  readonly slot: number;
  readonly spec: RefSpec | EmbedSpec | undefined;
  /** The nearest `has` above it. Its refs to those ancestors reuse them. */
  readonly brood: Brood | undefined;
}

/** What only some records need. It is kept apart so that the common record stays small. */
export interface Extras {
  /** Where the call changed which fields are the user's, compared with the plan. */
  given?: Map<string, boolean>;
  /** Whether an explicit `undefined` was left in the attributes for the schema reader to see. */
  hasHoles?: boolean;
  counts?: Frame;
  broods?: Brood[];
  /** The `into` lists that must be checked, or written, once the children are stored. */
  lateLists?: LateList[];
  /** The parent of each composite key. */
  groups?: Map<object, Spec>;
  completion?: { readonly call: Call; rounds: number; frame: Frame | undefined; isDone: boolean };
  /** The next hook to run. */
  cursor?: number;
  /** What `construct` returned, and its properties before any hook saw it. */
  constructed?: { readonly value: unknown; readonly snapshot: Values };
}

/** One record of a call, on its way from a plan to a value. `advance.ts` moves it along. */
export class Node {
  readonly run: Run;
  readonly view: View;
  readonly recipe: Recipe;
  readonly plan: Plan;
  readonly edge: Edge | undefined;
  readonly index: number;
  readonly nth: number;
  readonly fields: Frame;
  stage: number;
  /** Promises of its own that have not settled. */
  waits: number;
  /** The field functions that are reading other fields now, outermost first. */
  readers: Call[] | undefined;
  /** The attributes, and later what the source makes of them. Hooks see it, and the table takes it. */
  instance: unknown;
  /** What the user gets: the attributes, the built value or the stored record. */
  result: unknown;
  origin: Origin | undefined;
  private number: number;
  private paramFrame: Frame | undefined;
  private rest: Extras | undefined;

  constructor(run: Run, recipe: Recipe, index: number, edge: Edge | undefined) {
    const { view } = run;
    this.run = run;
    this.view = view;
    this.recipe = recipe;
    this.plan = recipe.plan ?? planOf(recipe);
    this.edge = edge;
    this.index = index;
    this.nth = view.world.nth(recipe.lineage);
    this.fields = new Frame(this, this.plan.fields, undefined, 0);
    this.stage = NEW;
    this.waits = 0;
    this.readers = undefined;
    this.instance = undefined;
    this.result = undefined;
    this.origin = undefined;
    this.number = 0;
    this.paramFrame = undefined;
    this.rest = undefined;
    if (view.having) for (const values of view.having) this.having(values);
  }

  get extras(): Extras {
    this.rest ??= {};
    return this.rest;
  }

  /** Whether the user gets only its attributes, so that no hook runs and nothing is stored for it. */
  get isAttrsOnly(): boolean {
    return this.edge ? this.edge.role === 'embedded' : this.run.mode.attrsOnly;
  }

  get isStored(): boolean {
    return this.run.mode.stores && !this.isAttrsOnly;
  }

  seq(): number {
    this.number ||= this.view.world.seq(this.nth);
    return this.number;
  }

  params(): Frame {
    this.paramFrame ??= new Frame(this, this.plan.params, undefined, 0);
    return this.paramFrame;
  }

  isGiven(field: string): boolean {
    return this.rest?.given?.get(field) ?? this.plan.given.has(field);
  }

  override(values: Values): void {
    for (const name in values) if (Object.hasOwn(values, name)) this.set(name, values);
  }

  private having(values: Values): void {
    const { plan, recipe } = this;
    const known = recipe.source?.names();
    for (const name of Object.keys(values)) {
      const field = recipe.source?.dotted ? (name.split('.')[0] as string) : name;
      if (plan.params.names.includes(name) || plan.fields.names.includes(field) || known?.has(field)) {
        this.set(name, values);
      }
    }
  }

  private set(name: string, layer: Values): void {
    if (name === '__proto__') return;
    const value = layer[name];
    try {
      const param = this.plan.params.names.indexOf(name);
      if (param >= 0) this.params().override(param, value, true);
      else if (this.recipe.source === undefined) this.setField(name, value, true);
      else this.setOverDerived(...fieldOf(this.recipe.source, name, value), layer);
    } catch (error) {
      throw this.blame(error, 'reading it', name);
    }
  }

  private setField(name: string, value: unknown, merges: boolean): void {
    const { fields } = this;
    const slot = fields.layout.names.indexOf(name);
    fields.override(slot < 0 ? fields.add(name) : slot, value, merges);
  }

  private setOverDerived(name: string, value: unknown, layer: Values): void {
    if (name === '__proto__') return;
    const { extras, fields, recipe } = this;
    this.setField(name, value, this.isGiven(name));
    extras.given ??= new Map();
    extras.given.set(name, true);
    const derived = recipe.source?.supersedes?.(name).filter((other) => !this.isGiven(other)) ?? [];
    const earlier = recipe.source?.replaces?.(name).filter((other) => !Object.hasOwn(layer, other)) ?? [];
    for (const other of [...derived, ...earlier]) {
      if (fields.slotOf(other) >= 0) this.setField(other, undefined, false);
      extras.given.set(other, false);
    }
  }

  /** Puts explicit `undefined` fields back into an object, so that a schema reader does not fill them. */
  markHoles(object: Values, names: readonly string[], values: readonly unknown[], isTop: boolean): void {
    if (this.recipe.source?.complete === undefined || (isTop && this.stage > RESOLVING)) return;
    names.forEach((name, slot) => {
      if (values[slot] !== undefined || (isTop && !this.isGiven(name))) return;
      object[name] = undefined;
      this.extras.hasHoles = true;
    });
  }

  /** Holds the record back until the promise settles. `what` names its source, for a call that cannot wait. */
  wait(
    promise: PromiseLike<unknown>,
    what: string,
    onValue: (value: unknown) => void,
    onError: (error: unknown) => void,
  ): void {
    if (!this.run.mode.awaits) {
      // Only a real promise is silenced: calling `then` on a lazy query would run it.
      if (Symbol.toStringTag in promise && 'catch' in promise && promise[Symbol.toStringTag] === 'Promise') {
        promise.then(undefined, () => {});
      }
      throw this.asyncProblem(what);
    }
    this.waits++;
    this.run.wait(
      Promise.resolve(promise)
        .then(onValue, onError)
        .finally(() => this.waits--),
    );
  }

  /** The way from the record that was asked for, such as `post.author.team`. */
  path(): string {
    const { edge } = this;
    if (edge === undefined) return this.recipe.name;
    return `${edge.owner.path()}.${edge.frame?.label(edge.slot) ?? edge.brood?.label}`;
  }

  problem(text: string, field?: string): Error {
    return problem(this.recipe, field === undefined ? this.path() : `${this.path()}.${field}`, text);
  }

  blame(error: unknown, doing: string, field?: string): unknown {
    return blame(this.recipe, field === undefined ? this.path() : `${this.path()}.${field}`, error, doing);
  }

  asyncProblem(what: string): Error {
    return this.problem(
      `${what} is async, and build and attrs cannot wait.\nUse buildAsync, or override what is async.`,
    );
  }

  fieldCycle(frame: Frame, slot: number): Error {
    const readers = this.readers ?? [];
    const start = readers.findIndex(
      (call) => (call.frame === frame && call.slot === slot) || call.frame.isInside(frame, slot),
    );
    const loop = [...readers.slice(Math.max(start, 0)).map((call) => call.frame.label(call.slot)), frame.label(slot)];
    return this.problem(`its fields read each other: ${loop.join(' -> ')}.\nGive one of them a value of its own.`);
  }
}
