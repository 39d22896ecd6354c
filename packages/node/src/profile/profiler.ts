import type { AsyncLocalStorage } from 'node:async_hooks';
import { clock, framesOf, type LoggedCall, type Profiler } from '@fixturesmith/core';
import type { Locate } from '../report.ts';
import type { Identity } from '../runner.ts';
import { path, realProcess } from '../runtime.ts';
import { cascadesOf } from './cascades.ts';
import { append, profileFile } from './files.ts';
import { sampleLine } from './format.ts';
import { savingsOf } from './savings.ts';
import { type Span, Timeline } from './timeline.ts';

/** The call that the running code is part of. Made on first use: its mere use slows every promise a little. */
let calls: AsyncLocalStorage<{ timeline: Timeline; span: Span }> | undefined;

/** Times the calls of one scope, and writes them to the profile when it has closed. */
export class ScopeProfiler implements Profiler {
  private readonly timeline = new Timeline();
  private readonly dir: string;
  private readonly file: string;
  private readonly title: string;
  private readonly identity: Identity;
  private readonly locate: Locate;
  private lastCallEnded = 0;

  constructor(dir: string, title: string, identity: Identity, locate: Locate) {
    this.dir = dir;
    this.file = profileFile(dir);
    this.title = title;
    this.identity = identity;
    this.locate = locate;
  }

  time<T>(call: LoggedCall, run: () => Promise<T>): Promise<T> {
    calls ??= new (realProcess.getBuiltinModule('node:async_hooks').AsyncLocalStorage)();
    const { timeline } = this;
    const current = calls.getStore();
    const span = timeline.begin(call, current?.timeline === timeline ? current.span : undefined, clock.now());
    return calls.run({ timeline, span }, run).finally(() => {
      this.lastCallEnded = clock.now();
      timeline.end(span, this.lastCallEnded);
    });
  }

  closing(): () => void {
    const started = clock.now();
    return () => {
      const now = clock.now();
      const { timeline } = this;
      if (timeline.spans.length === 0) return;
      // Cleanup first waits for the calls in flight. That time is theirs, and all of it if one never ends.
      const cleanupMs = timeline.spans.some((span) => span.isOpen) ? 0 : now - Math.max(started, this.lastCallEnded);
      for (const span of timeline.spans) timeline.end(span, now);
      append(this.dir, this.file, () => this.lineOf(timeline.spans, cleanupMs));
    };
  }

  private lineOf(spans: readonly Span[], cleanupMs: number): string {
    const { level, project, root, file } = this.identity;
    return sampleLine({
      title: this.title,
      level,
      project,
      file: file && path.relative(realProcess.cwd(), path.resolve(root, file)).replaceAll(path.sep, '/'),
      cleanupMs,
      frames: cascadesOf(spans),
      savings: savingsOf(spans, (call) => this.locate(framesOf(call.site)) ?? ''),
    });
  }
}
