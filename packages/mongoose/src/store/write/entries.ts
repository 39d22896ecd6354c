import { shared, type Tracker } from '@fixturesmith/core';
import { looksRandom } from '@fixturesmith/values';
import { type Doc, hasAutoKey, type Values } from '../../internals.ts';
import { completeAtCommit, type MongoRow, prove, rowOf, UNPROVEN } from '../proof/proofs.ts';
import { isObjectId } from '../server/keys.ts';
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

const drawnKeys = shared('mongoose.drawnKeys', () => new WeakMap<Doc, string>());

/** Notes a key that the user did not give, such as a uuid from the schema's function, if it is no counter or constant. */
export function markDrawnKey(given: object): void {
  const doc = given as Doc;
  const [id, { defaultValue } = {}] = [doc._doc._id, doc.$__schema.path('_id')];
  if (isObjectId(id) || (defaultValue !== undefined && typeof defaultValue !== 'function')) return;
  if (looksRandom(String(doc.get('_id')))) drawnKeys.set(doc, String(id));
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
    const proof = this.tracker.isInCopy || isFresh(doc, id) ? undefined : UNPROVEN;
    const row = rowOf(this.site, id, proof, transactionOf(session));
    row.index = index;
    if (proof && drawnKeys.get(doc) === String(doc._doc._id)) row.hasDrawnKey = true;
    return row;
  }

  /** For rows whose insert has ended without an error. */
  async confirm(sent: readonly { row: MongoRow; values: Values }[], isAcknowledged: boolean): Promise<void> {
    const written = new Map<MongoRow, Values>();
    for (const { row, values } of sent) {
      if (!isAcknowledged) row.mayBeLate = true;
      else if (row.proof !== undefined) written.set(row, values);
    }
    if (written.size === 0) return;
    await prove(this.site, this.name, written);
    const rows = [...written.keys()];
    this.tracker.track(rows);
    completeAtCommit(this.site, this.name, rows, this.tracker);
  }
}
