/** From the calls of a scope to its frames. */

import { cached, type Origin } from '@fixturesmith/core';
import { type Frame, frameIn } from './format.ts';
import type { Span } from './timeline.ts';

/** What to multiply a call's store times by, so that inserts which overlapped fit into the time that it had. */
export function scaleOf({ call, ms }: Span): number {
  const stored = call.origins.reduce((sum, origin) => sum + origin.ms, 0);
  return stored > ms ? ms / stored : 1;
}

/** A record gets its share of its insert. The rest of a call, its fields and hooks, goes to the factory called. */
export function cascadesOf(spans: readonly Span[]): Frame[] {
  const top: Frame[] = [];
  const roots = new Map<Span | undefined, Frame>();
  for (const span of spans) {
    const { call, outer } = span;
    const first = call.origins[0];
    const role = first?.role === 'adopted' ? 'adopted' : outer ? 'nested' : 'asked';
    const root = frameIn(roots.get(outer)?.below ?? top, { factory: call.factory, traits: first?.traits ?? [] }, role);
    roots.set(span, root);
    root.ms += span.ms;

    const scale = scaleOf(span);
    const frames = new Map<Origin, Frame>();
    const frameOf = (origin: Origin): Frame =>
      cached(frames, origin, () => (origin.owner ? frameIn(frameOf(origin.owner).below, origin, origin.role) : root));
    for (const origin of call.origins) {
      const frame = frameOf(origin);
      if (origin.row) frame.records++;
      frame.ms += origin.ms * scale;
      root.ms -= origin.ms * scale;
    }
    root.ms = Math.max(0, root.ms);
  }
  return top;
}
