/**
 * When private databases are marked and restored, for every runner. A suite is marked just before its first child
 * begins, so the mark holds what its `beforeAll` wrote. It is restored after each child, and again before the next,
 * for a write that came late. While anything else runs beside a child, they share the copy and nothing is restored.
 */

import { FixturesmithError, kindOf, messageOf, warn } from '@fixturesmith/core';
import type { Outcome } from './runner.ts';
import { withRealTimers } from './timers/internals.ts';

/** The time that a runner must give to copying, marking or restoring. A large source takes long. */
export const DATABASE_TIME_LIMIT = 300_000;

/** What `privateDatabase` returns, as far as a runner sees it. */
export interface Copy {
  readonly url: string;
  open(): Promise<unknown>;
  mark(): Promise<() => Promise<unknown>>;
  close(): Promise<unknown>;
}

/** It resolves with a sentence if it kept the failed test's data. */
type Restore = (after?: { failed: boolean; test: string }) => Promise<unknown>;

/** A test or a suite, from before its first hook until after its last. */
export interface Span {
  /** Await it before the first hook. It rejects if the copy cannot be brought into its state. */
  readonly ready: Promise<void>;
  enter(): Span;
  /** It never rejects. */
  leave(test?: { failed: boolean; test: string }): Promise<Outcome>;
}

export function checkCopy(entry: string, database: Copy): void {
  const members = [database?.open, database?.mark, database?.close];
  if (typeof database?.url === 'string' && members.every((member) => typeof member === 'function')) return;
  throw new FixturesmithError(
    `${entry} got ${kindOf(database)}.\nPass what privateDatabase(url) from 'fixturesmith/database' returns.`,
  );
}

/** The private databases of one worker. */
export class Marks {
  private readonly copies = new Map<string, Copy>();
  private queue: Promise<unknown> = Promise.resolve();
  private opening: Promise<void> | undefined;
  private top: Span | undefined;
  /** A failed test whose data is still there, because others overlapped it. */
  private failedTest: string | undefined;

  get isEmpty(): boolean {
    return this.copies.size === 0;
  }

  /** A setup file may run again, and then gives the same copy. `isLate`: tests have begun. */
  add(database: Copy, isLate: boolean): void {
    checkCopy('useDatabase', database);
    if (this.copies.has(database.url)) return;
    if (isLate) {
      throw new FixturesmithError(
        'useDatabase was called inside a test or a hook, too late to cover every test.\nCall it in a setup file.',
      );
    }
    this.copies.set(database.url, database);
    this.opening = undefined;
  }

  open(): Promise<void> {
    this.opening ??= this.inTurn(async () => {
      for (const copy of this.copies.values()) await copy.open();
    });
    return this.opening;
  }

  /** The outermost span. Leaving it drops the copies. */
  begin(): Span {
    const ready = this.open();
    this.top ??= this.span(ready, () => true, undefined);
    return this.top;
  }

  /** Drops the copies. They are made again when they are next needed. It never rejects. */
  close(): Promise<Outcome> {
    this.top = undefined;
    this.opening = undefined;
    const copies = [...this.copies.values()];
    return outcomeOf(this.inTurn(() => dropAll(copies)));
  }

  /** `isAlone`: whether nothing is running but this span, and what is within or around it. */
  private span(ready: Promise<void>, isAlone: () => boolean, leave: Span['leave'] | undefined): Span {
    const children = new Set<object>();
    const restores = new Map<Copy, Restore>();
    let prepared = ready;
    const enter = () => {
      if (children.size === 0 && isAlone()) prepared = ready.then(() => this.inTurn(() => this.prepare(restores)));
      const child = {};
      children.add(child);
      const isOnlyChild = () => children.size === 1 && children.has(child) && isAlone();
      return this.span(prepared, isOnlyChild, (after) => {
        const isLast = isOnlyChild();
        if (children.delete(child) && after?.failed) this.failedTest = after.test;
        return outcomeOf(isLast ? this.inTurn(() => this.restore(restores.values(), after)) : Promise.resolve());
      });
    };
    ready.catch(() => {});
    return { ready, enter, leave: leave ?? (() => this.close()) };
  }

  private async prepare(restores: Map<Copy, Restore>): Promise<void> {
    await this.restore(restores.values(), undefined);
    for (const copy of this.copies.values()) if (!restores.has(copy)) restores.set(copy, await copy.mark());
  }

  /** Resolves with what the test that has just ended should show. */
  private async restore(restores: Iterable<Restore>, after: Parameters<Restore>[0]): Promise<string | undefined> {
    const sentences: string[] = [];
    const cause = this.failedTest === undefined ? after : { failed: true, test: this.failedTest };
    for (const restore of restores) {
      this.failedTest = undefined;
      const sentence = await restore(cause);
      if (typeof sentence === 'string') sentences.push(sentence);
    }
    if (after?.failed) return sentences.join('\n') || undefined;
    for (const sentence of sentences) warn(sentence);
    return undefined;
  }

  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.queue.then(() => withRealTimers(work));
    this.queue = result.catch(() => {});
    return result;
  }
}

function outcomeOf(work: Promise<unknown>): Promise<Outcome> {
  return work.then(
    (sentence) => ({
      error: undefined,
      report: () => (typeof sentence === 'string' ? `fixturesmith: ${sentence}` : undefined),
    }),
    (error) => ({ error: error?.message ? error : new FixturesmithError(messageOf(error)), report: () => undefined }),
  );
}

async function dropAll(copies: readonly Copy[]): Promise<void> {
  const results = await Promise.allSettled(copies.map(async (copy) => copy.close()));
  for (const result of results) if (result.status === 'rejected') throw result.reason;
}
