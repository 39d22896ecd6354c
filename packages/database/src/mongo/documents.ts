/** Reading a collection's documents, and bringing them back to what was read. */

import { type Bson, Bytes, type Db } from './driver.ts';
import type { Definition } from './layout.ts';
import { idOf, keyOf, type Raw, writable } from './raw.ts';

/** One collection. */
export interface Place {
  readonly bson: Bson;
  readonly db: Db;
  readonly name: string;
  readonly definition: Definition;
}

const KEYS_A_DELETE = 5000;

/**
 * A document that is put back comes last in a `find` without a sort. Up to this many are written again to keep the
 * order, on which tests of short lists rely without knowing.
 */
const WORTH_REWRITING = 50;

/** In their natural order. */
export async function readAll({ db, name, definition }: Place): Promise<Raw[]> {
  if (definition.type === 'view') return [];
  const found = await db.collection(name).find({}, { raw: true, batchSize: 100_000 }).toArray();
  return found.map((bytes) => Bytes.from(bytes));
}

// Seed documents may be older than the validator. Bypassing one takes a right that not every account has.
const optionsFor = ({ options }: Definition) => ({
  forceServerObjectId: true,
  checkKeys: false,
  ...(options.validator !== undefined && { bypassDocumentValidation: true }),
});

export async function insertAll({ bson, db, name, definition }: Place, documents: readonly Raw[]): Promise<void> {
  if (documents.length === 0) return;
  const objects = documents.map((bytes) => writable(bson, bytes));
  await db.collection(name).insertMany(objects, optionsFor(definition));
}

/** Writes only the documents that differ. */
export async function revert(place: Place, wanted: readonly Raw[]): Promise<void> {
  const { bson, db, name, definition } = place;
  const collection = db.collection(name);
  if (wanted.length === 0) return void (await collection.deleteMany({}));
  const { surplus, changed, missing } = compare(await readAll(place), wanted);
  try {
    for (let at = 0; at < surplus.length; at += KEYS_A_DELETE) {
      await collection.deleteMany({
        _id: { $in: surplus.slice(at, at + KEYS_A_DELETE).map((bytes) => keyOf(bson, bytes)) },
      });
    }
    for (const bytes of changed) {
      await collection.replaceOne({ _id: { $eq: keyOf(bson, bytes) } }, writable(bson, bytes), optionsFor(definition));
    }
    await insertAll(place, missing);
  } catch {
    // Two documents have swapped a unique value, or a field's name begins with $. Any other failure comes again here.
    await collection.deleteMany({});
    await insertAll(place, wanted);
  }
}

/** `surplus` are to be deleted, then `changed` to be replaced, and then `missing` to be inserted. */
function compare(found: readonly Raw[], wanted: readonly Raw[]): Record<'surplus' | 'changed' | 'missing', Raw[]> {
  let same = 0;
  while (same < wanted.length && found[same]?.equals(wanted[same] as Raw)) same++;
  const present = new Map(found.slice(same).map((bytes, at) => [idOf(bytes), { bytes, at }]));
  const changed: Raw[] = [];
  const missing: Raw[] = [];
  const isOrderKept = wanted.length - same <= WORTH_REWRITING;
  let last = -1;
  for (const bytes of wanted.slice(same)) {
    const id = idOf(bytes);
    const match = present.get(id);
    if (!match || (isOrderKept && (missing.length > 0 || match.at < last))) {
      missing.push(bytes);
      continue;
    }
    present.delete(id);
    last = match.at;
    if (!match.bytes.equals(bytes)) changed.push(bytes);
  }
  return { surplus: [...present.values()].map(({ bytes }) => bytes), changed, missing };
}
