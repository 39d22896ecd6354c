import type { Factories, Scope, ScopeOptions } from '@fixturesmith/core';
import type { Identity, Outcome, RunningScope } from '@fixturesmith/node';
import { withRealTimers } from './timers.ts';

/** One call of `useFactories`. */
export interface Registration {
  readonly factories: Factories;
  readonly options: ScopeOptions;
  readonly timeLimit: number;
  begin(identity: Identity): RunningScope<Factories>;
}

/** One run of a test or of a `describe`. It has a scope for each registration. */
export class Owner {
  private readonly identity: Identity;
  /** Those that apply here, then any other that was used. The place in this list goes into the seed. */
  private readonly registrations: Registration[];
  private readonly scopes = new Map<Registration, RunningScope<Factories>>();
  /** In the order of their first use. */
  private readonly used = new Set<RunningScope<Factories>>();
  private isClosed = false;
  private ending: Promise<Outcome[]> | undefined;

  /** A scope opens on its first use, unless it has to watch from the start. */
  constructor(identity: Identity, registrations: Registration[]) {
    this.identity = identity;
    this.registrations = registrations;
    for (const registration of registrations) if (registration.options.watch) this.scopeFor(registration);
  }

  /** Opens the scopes, and gives the sweep of dead runs if that is under way. */
  ready(): Promise<unknown> | undefined {
    const sweeps = this.registrations.flatMap((registration) => this.scopeFor(registration).ready ?? []);
    return sweeps.length > 0 ? withRealTimers(() => Promise.all(sweeps)) : undefined;
  }

  use(registration: Registration): Scope<Factories> {
    const scope = this.scopeFor(registration);
    this.used.add(scope);
    return scope.factory;
  }

  /** Closes every scope. Later calls return the same promise. It never rejects. */
  finish(failed: boolean): Promise<Outcome[]> {
    this.isClosed = true;
    this.ending ??= this.close(failed);
    return this.ending;
  }

  /** Closes it at once, if no scope was ever opened. */
  dismiss(): boolean {
    this.isClosed ||= this.scopes.size === 0;
    return this.scopes.size === 0;
  }

  private get isIdle(): boolean {
    for (const scope of this.scopes.values()) if (!scope.idle) return false;
    return true;
  }

  private close(failed: boolean): Promise<Outcome[]> {
    if (this.isIdle) return Promise.all([...this.scopes.values()].map((scope) => scope.finish(failed)));
    return withRealTimers(async () => {
      const outcomes: Outcome[] = [];
      // Records of the set that was used later may point at those of the earlier.
      for (const scope of new Set([...[...this.used].reverse(), ...this.scopes.values()])) {
        outcomes.unshift(await scope.finish(failed));
      }
      return outcomes;
    });
  }

  private scopeFor(registration: Registration): RunningScope<Factories> {
    let scope = this.scopes.get(registration);
    if (scope) return scope;
    if (!this.registrations.includes(registration)) this.registrations.push(registration);
    // Two sets in one test must not draw the same fake values.
    const repeat = this.identity.repeat + 2 ** 20 * this.registrations.indexOf(registration);
    scope = registration.begin({ ...this.identity, repeat });
    this.scopes.set(registration, scope);
    if (this.isClosed) void scope.finish(false);
    return scope;
  }
}
