import { cached, type Factories, type Scope, type ScopeOptions } from '@fixturesmith/core';
import type { Span } from '../marks.ts';
import type { Identity, Outcome, RunningScope } from '../runner.ts';
import { withRealTimers } from '../timers/internals.ts';

/** One call of `useFactories`. */
export interface Registration {
  readonly factories: Factories;
  readonly options: ScopeOptions;
  begin(identity: Identity): RunningScope<Factories>;
}

export interface Share {
  /** The registrations that apply here. Any other gets a scope only if it is used. */
  readonly applying: readonly Registration[];
  /** A registration's place in this list goes into its seed. Those that it lacks are added as they are used. */
  readonly places: Registration[];
  readonly span: Span | undefined;
}

/** One run of a test or of a `describe`. It has a scope for each registration, and its span of the private databases. */
export class Owner {
  readonly span: Span | undefined;
  private readonly identity: Identity;
  private readonly share: Share;
  private readonly scopes = new Map<Registration, RunningScope<Factories>>();
  /** In the order of their first use. */
  private readonly used = new Set<RunningScope<Factories>>();
  private isClosed = false;
  private ending: Promise<Outcome[]> | undefined;

  constructor(identity: Identity, share: Share) {
    this.identity = identity;
    this.share = share;
    this.span = share.span;
    for (const registration of share.applying) this.watch(registration);
  }

  /** A scope opens on its first use, unless it has to watch from the start. */
  watch(registration: Registration): void {
    if (registration.options.watch && !this.isClosed) this.scopeFor(registration);
  }

  /** What its first hook must wait for, if anything. With `sweeps`, the scopes are opened to look for dead runs. */
  ready(sweeps: boolean): Promise<unknown> | undefined {
    const sweep = () => {
      const work = sweeps ? this.share.applying.flatMap((registration) => this.scopeFor(registration).ready ?? []) : [];
      return work.length > 0 ? withRealTimers(() => Promise.all(work)) : undefined;
    };
    return this.span ? this.span.ready.then(sweep) : sweep();
  }

  use(registration: Registration): Scope<Factories> {
    this.placeOf(registration);
    const scope = this.scopeFor(registration);
    this.used.add(scope);
    return scope.factory;
  }

  /** Closes every scope, and then restores the databases. Later calls return the same promise. It never rejects. */
  finish(failed: boolean): Promise<Outcome[]> {
    const { span, identity } = this;
    this.isClosed = true;
    this.ending ??= this.close(failed).then(async (outcomes) => {
      const after = identity.level === 'test' ? { failed, test: identity.titles.join(' > ') } : undefined;
      return span ? [...outcomes, await span.leave(after)] : outcomes;
    });
    return this.ending;
  }

  /** Closes it at once, if there is nothing to finish. */
  dismiss(): boolean {
    const isBare = this.scopes.size === 0 && this.span === undefined;
    this.isClosed ||= isBare;
    return isBare;
  }

  private close(failed: boolean): Promise<Outcome[]> {
    const scopes = [...this.scopes.values()];
    if (scopes.every((scope) => scope.idle)) return Promise.all(scopes.map((scope) => scope.finish(failed)));
    return withRealTimers(async () => {
      const outcomes: Outcome[] = [];
      // Records of the set that was used later may point at those of the earlier.
      for (const scope of new Set([...[...this.used].reverse(), ...scopes])) {
        outcomes.unshift(await scope.finish(failed));
      }
      return outcomes;
    });
  }

  private placeOf(registration: Registration): number {
    const { places } = this.share;
    return places.includes(registration) ? places.indexOf(registration) : places.push(registration) - 1;
  }

  private scopeFor(registration: Registration): RunningScope<Factories> {
    return cached(this.scopes, registration, () => {
      // Two sets in one test must not draw the same fake values.
      const repeat = () => this.identity.repeat + 2 ** 20 * this.placeOf(registration);
      const scope = registration.begin({
        ...this.identity,
        get repeat() {
          return repeat();
        },
      });
      if (this.isClosed) void scope.finish(false);
      return scope;
    });
  }
}
