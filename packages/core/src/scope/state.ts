import type { Faker } from '@faker-js/faker';
import { clock } from '../base/realm.ts';
import { type CallSite, framesOf, pointAt } from '../call-site.ts';
import { cleanUp, cleanUpLate } from '../cleanup/cleanup.ts';
import type { Host } from '../contracts/host.ts';
import type { Table, Watch } from '../contracts/table.ts';
import type { Lineage, Recipe } from '../definition/recipe.ts';
import { seededFaker } from '../faker.ts';
import { recipeOf } from '../fields/marks.ts';
import { seededRandom } from '../hash.ts';
import { cached } from '../objects.ts';
import { misuse } from '../resolve/problems.ts';
import { Counters, type View, type World } from '../resolve/world.ts';
import type { ScopeOptions } from '../types/scope.ts';
import { Bound } from './bound.ts';
import type { Act } from './history.ts';
import { Ledger } from './ledger.ts';
import type { FactorySet } from './set.ts';
import { join, leave } from './watch.ts';

/** Everything that one owner (a test, a suite or a script) has made. The `factory` object is a view of it. */
export class ScopeState implements World {
  readonly isScope = true;
  readonly set: FactorySet;
  readonly options: ScopeOptions;
  readonly host: Host;
  readonly ledger: Ledger;
  readonly view: View;
  readonly watches: readonly Watch[];
  readonly acts: Act[] = [];
  readonly created: Map<object, unknown[]> = new Map();
  /** The definitions that have written, whose refs tell the order of deletion. */
  readonly writers: Set<Recipe> = new Set();
  readonly deferred: (() => unknown)[] = [];
  readonly inFlight: Map<Promise<unknown>, Act> = new Map();
  /** Whether it handed out anything that depends on its seed or its counters. */
  isUsed = false;
  /** Set when cleanup has taken stock of the ledger. Not even a hook may write after that. */
  isSealed = false;
  /** Whether the records are left for inspection. */
  isKept = false;
  private readonly openedAt: number;
  private readonly openings: readonly unknown[];
  private closing: Promise<Error | undefined> | undefined;
  private counters: Counters | undefined;
  private ownFaker: Faker | undefined;
  private ownRandom: (() => number) | undefined;
  private baselines: Map<Table, Promise<void>> | undefined;

  constructor(set: FactorySet, options: ScopeOptions, host: Host) {
    this.set = set;
    this.options = options;
    this.host = host;
    this.openedAt = clock.date();
    this.openings = set.withDependents.map((table) => table.opening?.());
    this.ledger = new Ledger(host.journal, () => this.context());
    this.view = { world: this, pools: undefined, having: undefined };
    this.watches = (options.watch ?? []) as unknown as Watch[];
    for (const watch of this.watches) join(watch, this);
  }

  get day(): number {
    return this.host.day;
  }

  nth(lineage: Lineage): number {
    return this.count(lineage);
  }

  seq(): number {
    return this.host.nextSeq();
  }

  count(counter: string | object): number {
    this.isUsed = true;
    this.counters ??= new Counters();
    return this.counters.next(counter);
  }

  faker(): Faker {
    this.isUsed = true;
    this.ownFaker ??= seededFaker(this.options.faker, this.host.seed(), this.host.day);
    return this.ownFaker;
  }

  random(): number {
    this.ownRandom ??= seededRandom(this.host.seed());
    return this.ownRandom();
  }

  context(): unknown {
    return this.host.context();
  }

  definitionOf(kind: object): Recipe | undefined {
    return this.set.byKind.get(kind);
  }

  use(definition: unknown, view: View): unknown {
    return new Bound(recipeOf(definition, 'use'), () => view, true);
  }

  /** Whether closing it has nothing to do. */
  get isIdle(): boolean {
    const { ledger } = this;
    return (
      ledger.rows.length + ledger.searches.length + this.inFlight.size + this.deferred.length + this.watches.length ===
      0
    );
  }

  get isClosed(): boolean {
    return this.closing !== undefined;
  }

  /** Runs something that writes, so that cleanup waits for it. A hook may still start one while cleanup waits. */
  perform<T>(
    recipe: Recipe,
    what: string,
    site: CallSite,
    isNested: boolean,
    run: (act: Act) => Promise<T>,
  ): Promise<T> {
    if (isNested ? this.isSealed : this.isClosed) return Promise.reject(pointAt(site, this.closedProblem(recipe)));
    const { host } = this;
    const act: Act = { title: `${recipe.name}.${what}`, factory: recipe.name, site, isNested, origins: [], ms: 0 };
    this.isUsed = true;
    this.acts.push(act);
    const started = clock.now();
    const work = (host.profiler ? host.profiler.act(act, run) : run(act)).then(
      (result) => {
        done();
        return result;
      },
      (error) => {
        done();
        throw pointAt(site, error);
      },
    );
    const done = () => {
      act.ms = clock.now() - started;
      this.inFlight.delete(work);
    };
    this.inFlight.set(work, act);
    if (host.step === undefined) return work;
    // The runner may start its step later than the work can fail.
    work.catch(() => {});
    return host.step(
      act.title,
      () => work,
      () => framesOf(site),
    );
  }

  /** What must be done before a definition's rows can be held: the sweep, and the note of what exists already. */
  prepare(recipe: Recipe): Promise<unknown> | undefined {
    const table = recipe.table as Table;
    this.writers.add(recipe);
    const sweeping = this.host.beforeWrite(table);
    if (!recipe.source?.dependents || table.dependents === undefined) return sweeping;
    this.baselines ??= new Map();
    return cached(this.baselines, table, async () => {
      await sweeping;
      try {
        const opening = this.openings[this.set.withDependents.indexOf(table)];
        const search = await table.dependents?.(this.openedAt, this.context(), opening);
        if (search) this.ledger.expect('dependents', table, recipe.name, search);
      } catch (error) {
        this.baselines?.delete(table);
        throw error;
      }
    });
  }

  checkWritable(recipe: Recipe): void {
    if (this.isSealed) throw this.closedProblem(recipe);
  }

  /** A write that outlasted cleanup has nobody else to delete its rows. */
  afterWrite(): void {
    if (this.isSealed) void this.closing?.then(() => cleanUpLate(this));
  }

  /** Resolves with what went wrong, if anything did. Later calls give the same promise. */
  close(keeps: boolean): Promise<Error | undefined> {
    if (this.closing) return this.closing;
    this.isKept = keeps || this.host.keepsAll;
    const ended = this.host.profiler?.closing();
    if (this.isIdle) {
      this.isSealed = true;
      this.closing = Promise.resolve(undefined);
    } else {
      // `closing` must be set before any of the user's teardown code runs.
      const run = () => Promise.resolve().then(() => cleanUp(this));
      const work = this.host.step ? this.host.step('clean up records', run, () => '') : run();
      this.closing = work;
    }
    if (ended) this.closing = this.closing.finally(ended);
    return this.closing;
  }

  seal(): void {
    this.isSealed = true;
    for (const watch of this.watches) leave(watch, this);
  }

  private closedProblem(recipe: Recipe): Error {
    return misuse(
      recipe,
      `the scope of "${this.host.label}" has closed, so nothing would clean up after this call.\n` +
        'Await every create before the test ends; if the test timed out, that is the cause.',
    );
  }
}
