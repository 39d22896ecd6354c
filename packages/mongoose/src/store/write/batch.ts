/** The steps of `save()` after validation, but for the save hooks, with one insert for all of them. */

import { FixturesmithError } from '@fixturesmith/core';
import type { mongo } from 'mongoose';
import type { Doc, Session, Values } from '../../internals.ts';
import type { MongoRow } from '../proof/proofs.ts';
import { wasRefused } from '../server/errors.ts';
import { type Entries, ownWrites } from './entries.ts';
import { storedForm } from './serialize.ts';
import { sessionOf, traitsOf } from './traits.ts';

interface Item {
  readonly doc: Doc;
  readonly subdocs: readonly Doc[];
  readonly values: Values;
  readonly row: MongoRow;
}

const NONE: readonly Doc[] = [];

/** `first` is the position of the first document among the inputs. */
export async function insertBatch(docs: readonly Doc[], first: number, entries: Entries): Promise<void> {
  const items = docs.map((doc, index): Item => {
    const subdocs = traitsOf(doc.$__schema).hasSubdocs ? doc.$getAllSubdocs() : NONE;
    for (const subdoc of subdocs) stamp(subdoc);
    stamp(doc);
    const values = storedForm(doc);
    if (values._id === undefined) {
      throw new FixturesmithError(
        'it has no _id, and under { hooks: false } no save hook gives it one.\nGive _id a value in the definition.',
      );
    }
    doc.$__version(true, values);
    return { doc, subdocs, values, row: entries.rowFor(doc, values._id, first + index, sessionOf(doc)) };
  });
  entries.tracker.track(rowsOf(items));
  // In a transaction a refused document cannot be sent again, and each may have a session of its own.
  const isTogether = !docs.some(sessionOf);
  for (let at = 0; at < items.length; ) {
    if (isTogether && at < items.length - 1) at += await insertMany(items.slice(at), entries);
    // A document that the batch stopped at is sent by itself, for the very error that `save()` would give.
    if (at < items.length) await insertOne(items, at++, entries);
  }
}

/** Returns how many of the documents were stored, which is all but for a refusal. */
async function insertMany(items: readonly Item[], entries: Entries): Promise<number> {
  const { doc } = items[0] as Item;
  const values = items.map((item) => item.values);
  ownWrites.add(values);
  let written = items;
  let isAcknowledged = true;
  try {
    isAcknowledged = (await doc.collection.insertMany(values, optionsFor(doc))).acknowledged;
  } catch (error) {
    const refusedAt = (error as { writeErrors?: mongo.WriteError[] }).writeErrors?.[0]?.index;
    if (refusedAt === undefined) throw error;
    written = items.slice(0, refusedAt);
  }
  await entries.confirm(written, isAcknowledged);
  for (const item of written) markSaved(item);
  return written.length;
}

async function insertOne(items: readonly Item[], at: number, entries: Entries): Promise<void> {
  const item = items[at] as Item;
  const { doc, values } = item;
  ownWrites.add(values);
  try {
    await entries.confirm([item], (await doc.collection.insertOne(values, optionsFor(doc))).acknowledged);
  } catch (error) {
    entries.tracker.untrack(rowsOf(items.slice(wasRefused(error) ? at : at + 1)));
    throw doc.$__schema._transformDuplicateKeyError?.(error) ?? error;
  }
  markSaved(item);
}

function rowsOf(items: readonly Item[]): MongoRow[] {
  return items.map((item) => item.row);
}

function optionsFor(doc: Doc): mongo.BulkWriteOptions {
  const session = sessionOf(doc) as Session | undefined;
  const writeConcern = session?.inTransaction()
    ? undefined
    : (doc.$__schema.options.writeConcern as object | undefined);
  return { ...(session && { session }), ...(writeConcern && { writeConcern: { ...writeConcern } }) };
}

function ignore(): void {}

function stamp(doc: Doc): void {
  // Before Mongoose 9 the hook takes a `next`, which it calls at once.
  traitsOf(doc.$__schema).stamp?.call(doc, ignore);
}

function markSaved({ doc, subdocs }: Item): void {
  const model = doc.constructor;
  doc.$__reset(true);
  doc.$isNew = false;
  doc.$emit('isNew', false);
  model.emit('isNew', false);
  for (const subdoc of subdocs) {
    subdoc.$isNew = false;
    subdoc.$emit('isNew', false);
  }
  doc.$__.inserting = true;
  doc.$__.savedState = {};
  doc.$emit('save', doc, 1);
  model.emit('save', doc, 1);
}
