import { type CallSite, cached, clock, framesOf, pointAt, unlessThrown } from '../base/index.ts';
import { cleanUp, cleanUpLate } from '../cleanup/cleanup.ts';
import type { Host, LoggedCall } from '../contracts/host.ts';
import { can, copies, isCopy, type Table, type Watch } from '../contracts/table.ts';
import { parentsOf } from '../definition/links.ts';
import { misuse } from '../definition/problems.ts';
import type { FactorySet } from '../definition/set.ts';
import type { DefinitionState } from '../definition/state.ts';
import { Ledger } from '../ledger/ledger.ts';
import { join } from '../ledger/watch.ts';
import { Supply } from '../records/supply.ts';
import type { ScopeOptions } from '../types/scope.ts';
import { cleanupTimeoutOf } from './options.ts';

/** Everything that one owner (a test, a suite or a script) has made. The `factory` object is a view of it. */
export class ScopeState extends Supply {
  readonly options: ScopeOptions;
  declare readonly host: Host;
  readonly ledger: Ledger;
  readonly calls: LoggedCall[] = [];
  readonly created: Map<object, unknown[]> = new Map();
  /** The definitions that have written, whose refs tell the order of deletion. */
  private readonly writers = new Set<DefinitionState>();
  readonly openedAt: number = clock.date();
  private readonly openings: readonly unknown[];
  private closing: Promise<Error | undefined> | undefined;
  private baselines: Map<Table, Promise<void>> | undefined;

  constructor(set: FactorySet, options: ScopeOptions, host: Host) {
    super(set, host, options.faker);
    this.options = options;
    this.openings = set.withDependents.map((table) => (can(table, 'opening') ? table.opening() : undefined));
    const watches = ((options.watch ?? []) as unknown as Watch[]).map((watch) => watch.forScope?.() ?? watch);
    this.ledger = new Ledger(host, watches);
    for (const watch of watches) join(watch, this.ledger);
  }

  get isClosed(): boolean {
    return this.closing !== undefined;
  }

  /** Runs something that writes, so that cleanup waits for it. A hook may still start one while cleanup waits. */
  perform<T>(call: LoggedCall, run: () => Promise<T>): Promise<T> {
    const { host, ledger } = this;
    const { site, title } = call;
    const isRefused = host.refusal !== undefined || (call.isNested ? ledger.isSealed : this.isClosed);
    if (isRefused) return Promise.reject(pointAt(site, this.closedProblem(call.factory)));
    this.isUsed = true;
    this.calls.push(call);
    const started = clock.now();
    const done = () => {
      call.ms = clock.now() - started;
      ledger.inFlight.delete(work);
    };
    const work: Promise<T> = (host.profiler ? host.profiler.time(call, run) : run()).then(
      (result) => {
        done();
        return result;
      },
      (error) => {
        done();
        throw pointAt(site, error);
      },
    );
    ledger.inFlight.set(work, title);
    if (host.step === undefined) return work;
    // The runner may start its step later than the work can fail.
    work.catch(() => {});
    const frames = () => framesOf(site);
    return host.step(title, () => work, frames);
  }

  /**
   * What must be done before a definition's rows can be held: the sweep, and the note of what exists already. Gives the
   * identity of its database.
   */
  async prepare(definition: DefinitionState): Promise<string | undefined> {
    const table = definition.table as Table;
    this.writers.add(definition);
    await this.host.beforeWrite?.(table);
    const identity = await this.ledger.identify(table);
    if (identity !== undefined && !isCopy(identity)) for (const hear of copies.values()) hear(identity);
    if (!definition.source?.dependents || !can(table, 'dependents') || isCopy(identity)) return identity;
    this.baselines ??= new Map();
    await cached(this.baselines, table, async () => {
      const opening = this.openings[this.set.withDependents.indexOf(table)];
      const search = await table.dependents(this.openedAt, this.context(), opening);
      this.ledger.expect('dependents', table, definition.name, search, identity);
    }).catch((error) => {
      this.baselines?.delete(table);
      throw error;
    });
    return identity;
  }

  checkWritable(factory: string): void {
    if (this.ledger.isSealed) throw this.closedProblem(factory);
  }

  /** Resolves with what went wrong, if anything did. Later calls give the same promise. */
  close(keeps: boolean): Promise<Error | undefined> {
    if (this.closing) return this.closing;
    const { host, ledger } = this;
    const timeout = cleanupTimeoutOf(this.options);
    const pointsAt = this.pointsAt.bind(this);
    ledger.isKept = keeps || host.keepsAll;
    // A write that outlasted cleanup has nobody else to delete its rows.
    ledger.afterWrite = () =>
      void (ledger.isSealed && this.closing?.then(() => cleanUpLate(ledger, timeout, pointsAt)));
    const ended = host.profiler?.closing();
    if (ledger.isIdle) {
      ledger.isSealed = true;
      this.closing = Promise.resolve(undefined);
    } else {
      // `closing` must be set before any of the user's teardown code runs.
      const run = () => Promise.resolve().then(() => cleanUp(ledger, timeout, pointsAt));
      this.closing = host.step ? host.step('clean up records', run, () => '') : run();
    }
    if (ended) this.closing = this.closing.finally(ended);
    return this.closing;
  }

  /** By the refs of the definitions that wrote. One that was always overridden may not resolve, and then age decides. */
  private pointsAt(child: Table, parent: Table): boolean {
    const isParent = (target: () => DefinitionState) => unlessThrown(() => this.resolve(target()).table === parent);
    const hasRef = (writer: DefinitionState) => unlessThrown(() => [...parentsOf(writer)].some(isParent));
    return [...this.writers].some((writer) => writer.table === child && hasRef(writer));
  }

  private closedProblem(name: string): Error {
    const { refusal, label } = this.host;
    const fix = 'Await every create before the test ends; if the test timed out, that is the cause.';
    return misuse(
      { name },
      refusal ?? `the scope of "${label}" has closed, so nothing would clean up after this call.\n${fix}`,
    );
  }
}

/** `what` is the method as the user wrote it, such as `createMany(3)`. */
export function logCall(factory: string, what: string, site: CallSite, isNested: boolean): LoggedCall {
  return { title: `${factory}.${what}`, factory, site, isNested, isIgnored: false, origins: [], ms: 0 };
}
