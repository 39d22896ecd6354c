import { cached, MAX_RECORDS, TOO_MANY, type Values } from '../base/index.ts';
import type { Supply } from './supply.ts';

/** What a call does with its records. `build`, `draft` and `create` differ in nothing else. */
export interface Mode {
  readonly stores: boolean;
  readonly awaits: boolean;
  /** Whether the records that were asked for stop at their attributes. */
  readonly attrsOnly: boolean;
}

export const BUILD: Mode = { stores: false, awaits: false, attrsOnly: false };
export const ATTRS: Mode = { stores: false, awaits: false, attrsOnly: true };
export const BUILD_ASYNC: Mode = { stores: false, awaits: true, attrsOnly: false };
export const CREATE: Mode = { stores: true, awaits: true, attrsOnly: false };
export const DRAFT: Mode = { stores: true, awaits: true, attrsOnly: true };

/** What `$reuse` and `$having` gave to a `factory`. */
export interface Presets {
  /** The records of each kind, which take turns. */
  readonly pools: ReadonlyMap<object, { readonly records: unknown[]; turn: number }>;
  readonly having: readonly Values[];
}

/** The object that the user called. */
export interface Caller {
  readonly presets: Presets | undefined;
  /** What a hook's `use` returns. */
  bind(definition: unknown, supply: Supply): unknown;
}

/**
 * One `build`, `draft` or `create`, with the whole graph of its records. Every record goes as far as it can; then all
 * that are ready are stored together, and so on. So round trips grow with the depth of the graph and not with its size.
 */
export class Call<R extends { path(): string; problem(text: string): Error }> {
  readonly mode: Mode;
  readonly supply: Supply;
  readonly caller: Caller;
  /** Goes up whenever a record reaches its next stage. */
  progress = 0;
  /** Stores the records, and sets their results. */
  declare write?: (records: readonly R[]) => Promise<void>;
  /** Takes a record as far as it can go, and says whether it is done. A parent is a record too, so this recurses. */
  private readonly advance: (record: R) => boolean;
  private size = 0;
  private unfinished: R[] | undefined = undefined;
  declare private ready?: R[];
  /** The records that must be stored in one wave, by each of them, and those of them that are ready. */
  declare private knots?: Map<R, { readonly members: Set<R>; readonly held: R[] }>;
  declare private promises?: Promise<unknown>[];
  declare private forks?: Promise<unknown>[];

  constructor(mode: Mode, supply: Supply, caller: Caller, advance: (record: R) => boolean) {
    this.mode = mode;
    this.supply = supply;
    this.caller = caller;
    this.advance = advance;
  }

  start(record: R): void {
    if (this.advance(record)) return;
    this.unfinished ??= [];
    this.unfinished.push(record);
  }

  /** Counts the record, once there is room for it and for `more`. */
  makeRoom(record: R, more?: number): void {
    if ((more === undefined ? ++this.size : this.size + more) > MAX_RECORDS) throw record.problem(TOO_MANY);
  }

  queue(record: R): void {
    const knot = this.knots?.get(record);
    if (knot && knot.held.push(record) < knot.members.size) return;
    this.ready ??= [];
    if (knot) this.ready.push(...knot.held);
    else this.ready.push(record);
  }

  /** Keeps a parent that has not begun from being stored before or after its owner. */
  tie(owner: R, parent: R): void {
    this.knots ??= new Map();
    const knot = cached(this.knots, owner, () => ({ members: new Set([owner]), held: [] }));
    knot.members.add(parent);
    this.knots.set(parent, knot);
  }

  isTied(record: R): boolean {
    return this.knots?.has(record) === true;
  }

  wait(promise: Promise<unknown>): void {
    // The call may fail for another reason before this is awaited.
    promise.catch(() => {});
    this.promises ??= [];
    this.promises.push(promise);
  }

  /** Settles, and fails if records are left that nothing will ever move. */
  finish(): void {
    this.settle();
    if (this.unfinished === undefined || this.promises || this.ready) return;
    const paths = [...new Set(this.unfinished.slice(0, 20).map((record) => record.path()))];
    throw (this.unfinished.at(-1) as R).problem(
      `these records wait for each other: ${paths.join(', ')}.\nName the child's link with { via }, or set one side in an afterCreate hook.`,
    );
  }

  /** Takes the records that `begin` starts to their end, through every promise and write. */
  async complete<T>(begin: () => T): Promise<T> {
    try {
      const begun = begin();
      for (;;) {
        if (!this.promises && !this.ready) this.finish();
        const { promises, ready } = this;
        if (!promises && !ready) return begun;
        this[promises ? 'promises' : 'ready'] = undefined;
        await (promises ? Promise.all(promises) : this.write?.(ready as R[]));
        this.settle();
      }
    } finally {
      // Every write must have ended before the call fails, or cleanup could run ahead of one.
      if (this.forks) await Promise.allSettled(this.forks);
    }
  }

  /** Makes a record that other calls may wait for. It goes at its own pace, so that it never waits for them. */
  fork(begin: (call: Call<R>) => R): Promise<R> {
    const call = new Call(this.mode, this.supply, this.caller, this.advance);
    call.write = this.write;
    const made = call.complete(() => begin(call));
    this.forks = [...(this.forks ?? []), made];
    return made;
  }

  /** Advances every record until none can go further. */
  private settle(): void {
    for (let before = -1; this.unfinished && before !== this.progress; ) {
      before = this.progress;
      const records = this.unfinished;
      this.unfinished = undefined;
      for (const record of records) this.start(record);
    }
  }
}
