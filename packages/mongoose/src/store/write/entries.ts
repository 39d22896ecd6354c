import { shared, type Tracker } from '@fixturesmith/core';
import { type Doc, hasAutoKey } from '../../internals.ts';
import { type MongoRow, prove, UNPROVEN, type Written } from '../proof/proofs.ts';
import { isObjectId, keyOf } from '../server/keys.ts';
import type { Site } from '../server/site.ts';
import { transactionOf } from '../server/transactions.ts';

/** The key itself is noted, because a hook may replace it with one that is taken. A WeakMap here slows large batches. */
const FRESH_KEY = Symbol.for('fixturesmith.freshKey');

/**
 * Notes the ObjectId that the caller has just generated for the document, so that no other row can have it. Without
 * one, it notes the `_id` of a document that has just been constructed, if Mongoose generated it.
 */
export function markFreshKey(given: object, generated?: unknown): void {
  const doc = given as Doc;
  doc.$__[FRESH_KEY] = generated ?? (hasAutoKey(doc) ? doc._doc._id : undefined);
}

export function isFresh(doc: Doc, id: unknown): boolean {
  const fresh = doc.$__[FRESH_KEY];
  return isObjectId(fresh) && (fresh === id || (isObjectId(id) && fresh.equals(id)));
}

/** What the factories hand to the driver. A watch leaves these writes alone. */
export const ownWrites: WeakSet<object> = shared('mongoose.ownWrites', () => new WeakSet<object>());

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

  rowFor(doc: Doc, id: unknown, index: number, session?: unknown): MongoRow {
    const { site } = this;
    const proof = this.tracker.isInCopy || isFresh(doc, id) ? undefined : UNPROVEN;
    return { key: keyOf(id, site.driver), proof, index, native: id, site, transaction: transactionOf(session) };
  }

  /** For rows whose insert has ended without an error. */
  confirm(written: readonly Written[], isAcknowledged: boolean): Promise<void> | undefined {
    if (!isAcknowledged) for (const { row } of written) row.mayBeLate = true;
    const given = isAcknowledged ? written.filter(({ row }) => row.proof !== undefined) : [];
    return given.length > 0 ? prove(this.site, this.name, given, (rows) => this.tracker.track(rows)) : undefined;
  }
}
