/** Where the records of one call each brought their own parent of one kind, as they do with a tenant. */

import { cached } from '@fixturesmith/core';
import type { Frame, Sample } from './format.ts';

/** Fewer are as likely to be meant, like the authors of a post and of its comment. */
const MANY = 3;

export interface SharedTotal {
  readonly factory: string;
  /** The factory that was called. */
  readonly call: string;
  /** The factories whose records brought one. */
  readonly neededBy: readonly string[];
  /** The most that one test made through that factory. */
  readonly parents: number;
  readonly test: string;
}

function parentsBelow(top: Frame): Map<string, { count: number; owners: Set<string> }> {
  const found = new Map<string, { count: number; owners: Set<string> }>();
  const visit = (owner: Frame) => {
    for (const frame of owner.below) {
      visit(frame);
      if (frame.role !== 'parent' || frame.records === 0) continue;
      const parents = cached(found, frame.factory, () => ({ count: 0, owners: new Set<string>() }));
      parents.count += frame.records;
      parents.owners.add(owner.factory);
    }
  };
  visit(top);
  return found;
}

/** The worst call for each kind. A kind that only one factory needs is left to `$reuse`: nothing there disagrees. */
export function sharedOf(samples: readonly Sample[]): SharedTotal[] {
  const worst = new Map<string, SharedTotal>();
  for (const { title, frames } of samples) {
    for (const top of frames) {
      for (const [factory, { count, owners }] of parentsBelow(top)) {
        if (owners.size < 2 || count < MANY || count <= (worst.get(factory)?.parents ?? 0)) continue;
        worst.set(factory, { factory, call: top.factory, neededBy: [...owners].sort(), parents: count, test: title });
      }
    }
  }
  return [...worst.values()].sort((a, b) => b.parents - a.parents);
}
