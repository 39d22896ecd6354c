import type { Values } from '../base/index.ts';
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

/** What a definition or a `factory` brings to each call: its scope, and what `$reuse` and `$having` gave it. */
export interface Caller<S extends Supply = Supply> {
  /** It is looked up on each call, because in Jest one `factory` serves every test. */
  readonly supply: () => S;
  /** The records of each kind, which take turns. */
  readonly pools: ReadonlyMap<object, { readonly records: unknown[]; turn: number }>;
  readonly having: readonly Values[];
  /** Whether its calls are made within another call of the scope, as those of a hook are. */
  readonly isNested: boolean;
  /** What a hook's `use` returns. */
  use(definition: unknown, supply: S): unknown;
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
  /** How many records it has begun. */
  size = 0;
  /** Takes a record as far as it can go, and says whether it is done. A parent is a record too, so this recurses. */
  private readonly advance: (record: R) => boolean;
  private unfinished: R[] | undefined = undefined;
  /** Stores the records, and sets their results. */
  declare write?: (records: readonly R[]) => Promise<void>;
  declare private ready?: R[];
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

  queue(records: readonly R[]): void {
    this.ready ??= [];
    this.ready.push(...records);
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
  async complete(begin: () => void): Promise<void> {
    try {
      begin();
      for (;;) {
        if (!this.promises && !this.ready) this.finish();
        const { promises, ready } = this;
        if (!promises && !ready) return;
        this[promises ? 'promises' : 'ready'] = undefined;
        await (promises ? Promise.all(promises) : this.write?.(ready as R[]));
        this.settle();
      }
    } finally {
      // Every write must have ended before the call fails, or cleanup could run ahead of one.
      if (this.forks) await Promise.allSettled(this.forks);
    }
  }

  /** A call like this one, without its records. */
  afresh(): Call<R> {
    return Object.assign(new Call(this.mode, this.supply, this.caller, this.advance), { write: this.write });
  }

  /** Makes a record that other calls may wait for. It goes at its own pace, so that it never waits for them. */
  fork(begin: (call: Call<R>) => void): Promise<void> {
    const call = this.afresh();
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
