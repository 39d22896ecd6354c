import type { mongo } from 'mongoose';
import { type Collection, collectionKey, type Doc, type Values } from '../../internals.ts';
import type { MongoRow } from '../proof/proofs.ts';
import { wasRefused } from '../server/errors.ts';
import { transactionOf } from '../server/transactions.ts';
import { noteRefusal } from './advice.ts';
import { type Entries, isFresh, ownWrites } from './entries.ts';
import { sessionOf } from './traits.ts';

/**
 * Calls the document's own `save()`, and listens in on its insert. The outcome of `save()` is not enough: a hook
 * before it may change the key, and one after it may throw though the row is stored, or hide that it is not.
 */
export async function saveOne(doc: Doc, index: number, entries: Entries): Promise<void> {
  const { tracker } = entries;
  const holder = doc as unknown as Record<symbol, Collection>;
  const key = collectionKey(doc);
  // This covers a document that is stored in some other way, such as by a `save` of the user's own.
  const early = isFresh(doc, doc._doc._id) ? entries.rowFor(doc, doc._doc._id, index, sessionOf(doc)) : undefined;
  let isSent = false;

  const insertOne = async (collection: Collection, values: Values, options?: mongo.InsertOneOptions) => {
    const row: MongoRow = !isSent && early && isFresh(doc, values._id) ? early : entries.rowFor(doc, values._id, index);
    if (row !== early) {
      tracker.track([row]);
      if (early && !isSent) tracker.untrack([early]);
    }
    isSent = true;
    row.transaction = transactionOf(options?.session);
    ownWrites.add(values);
    try {
      const result = await collection.insertOne(values, options);
      await entries.confirm([{ row, values }], result.acknowledged);
      return result;
    } catch (error) {
      if (wasRefused(error)) tracker.untrack([row]);
      throw error;
    }
  };

  if (early) tracker.track([early]);
  const collection = holder[key] as Collection;
  const value = Object.assign(Object.create(collection), { insertOne: insertOne.bind(undefined, collection) });
  Object.defineProperty(doc, key, { value, configurable: true });
  try {
    await doc.save();
  } catch (error) {
    if (early && !isSent && Object(error).name === 'ValidationError' && doc.$isNew) tracker.untrack([early]);
    if (!isSent) noteRefusal(error);
    throw error;
  } finally {
    delete holder[key];
  }
  if (!isSent && !isFresh(doc, doc._doc._id))
    tracker.track([entries.rowFor(doc, doc.toBSON()._id, index, sessionOf(doc))]);
}
