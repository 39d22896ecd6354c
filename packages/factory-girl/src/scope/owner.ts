/** Which scope a factory's calls belong to. */

import { AsyncLocalStorage } from 'node:async_hooks';
import { type CallSite, cached, type LoggedCall, logCall, pointAt, type ScopeState } from '@fixturesmith/core';
import type { AdapterTable } from '../adapters/adapter-table.ts';
import { resetSequence } from '../definitions/sequences.ts';
import { removableRows, removeEarly } from './early-cleanup.ts';
import { isUnbound, nextSeq, unboundScope } from './unbound.ts';

/** A runner's side of `bind`. */
export interface Binding {
  /** The scope of the running test or hook, if there is one. */
  current(): ScopeState | undefined;
  /** Whether `cleanUp` must leave this scope alone, because tests that are running may use its records. */
  isShared?(scope: ScopeState): boolean;
}

interface Setting {
  readonly scope: ScopeState;
  /** The table of the record that these calls make parents for. */
  readonly child?: AdapterTable | undefined;
  /** The user's call, which a nested one no longer has on its stack. */
  readonly site?: CallSite;
}

/** One `create` or `createMany` in progress. */
export interface Call extends Setting {
  readonly logged: LoggedCall;
}

/** Keeps everything that a call starts, however late, in the scope that the call began in. */
interface Pin extends Setting {
  readonly owner: Owner;
  readonly outer: Pin | undefined;
  /** A connection that a call opened keeps its context for good, so a pin holds only while the call runs. */
  isLive: boolean;
}

const pins = new AsyncLocalStorage<Pin>();

export class Owner {
  binding: Binding | undefined;
  uniqueSequences = false;
  private unbound: ScopeState | undefined;
  /** For each scope that has used the factory since its last `cleanUp`, the calls that wrote. */
  private readonly users = new Map<ScopeState, LoggedCall[]>();
  private cleaning: Promise<unknown> = Promise.resolve();

  /** The scope whose seed fake data follows. Nothing for an unbound factory. */
  seeded(): ScopeState | undefined {
    const scope = this.pin()?.scope ?? this.binding?.current();
    return scope && !isUnbound(scope) ? scope : undefined;
  }

  /** A number for a sequence, if they are to be unique. Otherwise notes who counts on the sequences. */
  unique(): number | undefined {
    if (this.uniqueSequences) return nextSeq();
    const scope = this.seeded();
    if (scope) this.callsOf(scope);
    return undefined;
  }

  async within<T>(setting: Setting, run: () => Promise<T>): Promise<T> {
    const pin: Pin = { ...setting, owner: this, outer: pins.getStore(), isLive: true };
    try {
      return await pins.run(pin, run);
    } finally {
      pin.isLive = false;
    }
  }

  /** Runs a call that writes. Its scope refuses it once closed, and otherwise waits for it. */
  perform<T>(name: string, what: string, ownSite: CallSite, run: (call: Call) => Promise<T>): Promise<T> {
    const pin = this.pin();
    const scope = this.scope();
    const site = pin?.site ?? ownSite;
    const logged = logCall(name, what, site, pin !== undefined);
    return scope.perform(logged, () => {
      this.callsOf(scope).push(logged);
      const call = { scope, logged, site, child: pin?.child };
      return this.within(call, () => run(call));
    });
  }

  /** Runs a call of a fixturesmith definition, so that `cleanUp` covers its records too. */
  delegate<T>(scope: ScopeState, run: () => T): T {
    const before = scope.calls.length;
    const result = run();
    this.callsOf(scope).push(...scope.calls.slice(before));
    return result;
  }

  scope(): ScopeState {
    const scope = this.pin()?.scope ?? this.binding?.current();
    if (scope) return scope;
    this.unbound ??= unboundScope();
    return this.unbound;
  }

  async cleanUp(site: CallSite): Promise<void> {
    const scope = this.binding?.current();
    if (scope && (scope.isClosed || this.binding?.isShared?.(scope))) return;
    const calls = (scope && this.users.get(scope)) ?? [];
    const isInTest = scope?.host.level === 'test';
    if (scope) this.users.delete(scope);
    if (!isInTest && this.unbound) this.users.delete(this.unbound);
    // Numbers that start again would collide with the records of other tests, or of a beforeAll.
    if ([...this.users.keys()].every((user) => user.ledger.isSealed)) resetSequence();

    const earlier = this.cleaning;
    const unbound = isInTest ? undefined : this.unbound;
    if (unbound) this.unbound = undefined;
    const work = (async () => {
      if (scope && calls.length > 0) {
        const remove = () => removeEarly(scope, removableRows(scope, calls));
        await scope.perform(logCall('factory', 'cleanUp()', site, true), remove);
      }
      // A call that was not awaited may still be deleting.
      if (!isInTest) await earlier;
      const error = await unbound?.close(false);
      if (error) throw pointAt(site, error);
    })();
    if (!isInTest) this.cleaning = work.catch(() => {});
    await work;
  }

  private callsOf(scope: ScopeState): LoggedCall[] {
    return cached(this.users, scope, () => {
      for (const user of this.users.keys()) if (user.ledger.isSealed) this.users.delete(user);
      return [];
    });
  }

  private pin(): Pin | undefined {
    let pin = pins.getStore();
    while (pin && !(pin.isLive && pin.owner === this)) pin = pin.outer;
    return pin;
  }
}
