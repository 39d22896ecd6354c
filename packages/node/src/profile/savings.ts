/** Where a scope made several parents of one factory, and `$reuse` could have given them all the same one. */

import { cached, type LoggedCall, type Origin } from '@fixturesmith/core';
import { scaleOf } from './cascades.ts';
import type { Saving } from './format.ts';
import type { Span } from './timeline.ts';

class Parents {
  count = 0;
  /** Of the parents and everything that was made for them. */
  records = 0;
  ms = 0;
  /** The longest `refMany`, which needs that many different records. */
  needed = 1;
  /** The records that the scope made on purpose, and could have passed to `$reuse`. */
  atHand = 0;
  readonly byCall: Map<LoggedCall, number> = new Map();
  private readonly lists = new Map<Origin | undefined, Map<string | undefined, number>>();

  add({ owner, field }: Origin, call: LoggedCall): void {
    this.count++;
    increase(this.byCall, call);
    const fields = cached(this.lists, owner, () => new Map<string | undefined, number>());
    this.needed = Math.max(this.needed, increase(fields, field));
  }
}

function increase<K>(counts: Map<K, number>, key: K): number {
  const count = (counts.get(key) ?? 0) + 1;
  counts.set(key, count);
  return count;
}

/** For each factory, the outermost parent that a record is, or was made for. */
function parentsAbove(origin: Origin): Map<string, Origin> {
  const found = new Map<string, Origin>();
  for (let at: Origin | undefined = origin; at; at = at.owner) if (at.role === 'parent') found.set(at.factory, at);
  return found;
}

export function savingsOf(spans: readonly Span[], siteOf: (call: LoggedCall) => string): Saving[] {
  const byFactory = new Map<string, Parents>();
  const parentsOf = (factory: string) => cached(byFactory, factory, () => new Parents());
  for (const span of spans) {
    const scale = scaleOf(span);
    for (const origin of span.call.origins) {
      if (origin.row === undefined) continue;
      for (const [factory, outermost] of parentsAbove(origin)) {
        const parents = parentsOf(factory);
        if (outermost === origin) parents.add(origin, span.call);
        parents.records++;
        parents.ms += origin.ms * scale;
      }
    }
    // A record cannot serve as a parent in the call that makes it, nor in an earlier one.
    for (const { row, owner, factory } of span.call.origins) {
      if (row && owner === undefined && parentsOf(factory).count === 0) parentsOf(factory).atHand++;
    }
  }
  return [...byFactory].flatMap(([factory, { count, records, ms, needed, atHand, byCall }]) => {
    const spare = count - Math.max(0, needed - atHand);
    if (count === 0 || spare <= 0) return [];
    const [call] = [...byCall].reduce((most, one) => (one[1] >= most[1] ? one : most));
    const part = spare / count;
    return { factory, site: siteOf(call), parents: count, records: Math.round(records * part), ms: ms * part };
  });
}
