import type { mongo } from 'mongoose';
import type { Collection, Doc, Values } from '../../internals.ts';
import type { MongoRow } from '../proofs.ts';
import { noteRefusal } from './advice.ts';
import { type Entries, isFresh, ownWrites, wasRefused } from './entries.ts';

/** The property through which `save()` reaches its collection. */
function collectionKey(holder: object | null): symbol | undefined {
  if (holder === null) return undefined;
  const own = Object.getOwnPropertySymbols(holder).find((key) => key.description === 'mongoose#Model#collection');
  return own ?? collectionKey(Object.getPrototypeOf(holder));
}

/**
 * Calls the document's own `save()`, and listens in on its insert. The outcome of `save()` is not enough: a hook
 * before it may change the key, and one after it may throw though the row is stored, or hide that it is not.
 */
export async function saveOne(doc: Doc, index: number, entries: Entries): Promise<void> {
  const { tracker } = entries;
  const holder = doc as unknown as Record<symbol, Collection>;
  const key = collectionKey(Object.getPrototypeOf(doc));
  // This covers a document that is stored in some other way, such as by a `save` of the user's own.
  const early = isFresh(doc, doc._doc._id) ? entries.rowFor(doc, doc._doc._id, index) : undefined;
  let isSent = false;

  const insertOne = async (collection: Collection, values: Values, options?: mongo.InsertOneOptions) => {
    const row: MongoRow = !isSent && early && isFresh(doc, values._id) ? early : entries.rowFor(doc, values._id, index);
    if (row !== early) {
      tracker.track([row]);
      if (early && !isSent) tracker.untrack([early]);
    }
    isSent = true;
    ownWrites.add(values);
    try {
      const result = await collection.insertOne(values, options);
      if (result.acknowledged) await entries.confirm([row], options?.session);
      return result;
    } catch (error) {
      if (wasRefused(error)) tracker.untrack([row]);
      throw error;
    }
  };

  if (early) tracker.track([early]);
  if (key) {
    const collection = holder[key] as Collection;
    const value = Object.assign(Object.create(collection), { insertOne: insertOne.bind(undefined, collection) });
    Object.defineProperty(doc, key, { value, configurable: true });
  }
  try {
    await doc.save();
  } catch (error) {
    if (early && !isSent && Object(error).name === 'ValidationError' && doc.$isNew) tracker.untrack([early]);
    if (!isSent) noteRefusal(error);
    throw error;
  } finally {
    if (key) delete holder[key];
  }
  if (!isSent && !isFresh(doc, doc._doc._id)) tracker.track([entries.rowFor(doc, doc.toBSON()._id, index)]);
}
