import { shared, type Tracker } from '@fixturesmith/core';
import type { Doc } from '../../internals.ts';
import { isObjectId, keyOf } from '../keys.ts';
import { type MongoRow, prove, UNPROVEN } from '../proofs.ts';
import type { Site } from '../site.ts';

/** The key itself is noted, because a hook may replace it with one that is taken. A WeakMap here slows large batches. */
const FRESH_KEY = Symbol.for('fixturesmith.freshKey');

/** Says that the document's `_id` is an ObjectId that has just been generated, so that no other row can have it. */
export function markFreshKey(doc: object): void {
  (doc as Doc).$__[FRESH_KEY] = (doc as Doc)._doc._id;
}

export function isFresh(doc: Doc, id: unknown): boolean {
  const fresh = doc.$__[FRESH_KEY];
  return isObjectId(fresh) && (fresh === id || (isObjectId(id) && fresh.equals(id)));
}

/** What the factories hand to the driver. A watch leaves these writes alone. */
export const ownWrites: WeakSet<object> = shared('mongoose.ownWrites', () => new WeakSet<object>());

/** Whether the server answered that it did not store the document. After any other error, it may have. */
export function wasRefused(error: unknown): boolean {
  return Object(error).name === 'MongoServerError';
}

/**
 * The rows of one insert. Each is tracked before its write: with no proof if its key is fresh, and otherwise as
 * unproven, so that whenever the process dies a row that held the key already is not deleted.
 */
export class Entries {
  readonly tracker: Tracker;
  private readonly site: Site;
  private readonly name: string;

  constructor(site: Site, name: string, tracker: Tracker) {
    this.site = site;
    this.name = name;
    this.tracker = tracker;
  }

  rowFor(doc: Doc, id: unknown, index: number): MongoRow {
    const { site } = this;
    return { key: keyOf(id, site.driver), proof: isFresh(doc, id) ? undefined : UNPROVEN, index, native: id, site };
  }

  /** For rows whose insert the server has acknowledged. */
  confirm(rows: readonly MongoRow[], session?: unknown): Promise<void> | undefined {
    const given = rows.filter((row) => row.proof !== undefined);
    if (given.length === 0) return undefined;
    return prove(this.site, this.name, given, session).then((proven) => this.tracker.track(proven));
  }
}
