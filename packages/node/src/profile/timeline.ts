import type { LoggedCall } from '@fixturesmith/core';

/** One call on a scope's timeline. */
export interface Span {
  readonly call: LoggedCall;
  /** The call during which a hook or a field function made this one. */
  readonly outer: Span | undefined;
  /** Its own share of the time. */
  ms: number;
  isOpen: boolean;
  /** How many of its inner calls are running. While any is, the time is theirs. */
  waitsFor: number;
  since: number;
}

/**
 * Shares each moment equally among the calls that are running then. So calls that overlap or nest add up to the time
 * that the test waited, and no more.
 */
export class Timeline {
  /** Outer calls come before their inner ones. */
  readonly spans: Span[] = [];
  private running = 0;
  private last = 0;
  /** What a call would have got if it had been running from the start. */
  private share = 0;

  begin(call: LoggedCall, outer: Span | undefined, now: number): Span {
    this.advance(now);
    const span = { call, outer: outer?.isOpen ? outer : undefined, ms: 0, isOpen: true, waitsFor: 0, since: 0 };
    if (span.outer && span.outer.waitsFor++ === 0) this.pause(span.outer);
    this.resume(span);
    this.spans.push(span);
    return span;
  }

  end(span: Span, now: number): void {
    if (!span.isOpen) return;
    this.advance(now);
    span.isOpen = false;
    if (span.waitsFor === 0) this.pause(span);
    if (span.outer?.isOpen && --span.outer.waitsFor === 0) this.resume(span.outer);
  }

  private advance(now: number): void {
    if (this.running > 0) this.share += (now - this.last) / this.running;
    this.last = now;
  }

  private resume(span: Span): void {
    this.running++;
    span.since = this.share;
  }

  private pause(span: Span): void {
    this.running--;
    span.ms += this.share - span.since;
  }
}
