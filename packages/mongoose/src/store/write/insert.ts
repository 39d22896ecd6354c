import { clock, FixturesmithError, type Tracker } from '@fixturesmith/core';
import type { Doc } from '../../internals.ts';
import { noteHome } from '../proof/homes.ts';
import type { Site } from '../server/site.ts';
import { noteRefusal } from './advice.ts';
import { insertBatch } from './batch.ts';
import { Entries } from './entries.ts';
import { indexesOf } from './indexes.ts';
import { isPlainlyValid } from './precheck.ts';
import { saveOne } from './save.ts';
import { canBatch, traitsOf } from './traits.ts';

/** The wire version of MongoDB 7.0, the first to delete a measurement by anything but its `metaField`. */
const DELETES_SERIES_BY_KEY = 21;

/** Stores the documents as `save()` on each in turn would: in one insert if no code of the user's could tell. */
export async function insertDocs(site: Site, name: string, docs: readonly Doc[], tracker: Tracker): Promise<void> {
  const entries = new Entries(site, name, tracker);
  for (const model of new Set(docs.map((doc) => doc.constructor))) {
    const building = indexesOf(model);
    if (building) await building;
  }
  const needsHome = !tracker.isInCopy && !site.homes.has(name);
  if (needsHome) await checkDeletable(site, name);
  for (let at = 0; at < docs.length; ) {
    const end = await validateBatch(docs, at);
    await (end > at ? insertBatch(docs.slice(at, end), at, entries) : saveOne(docs[at] as Doc, at, entries));
    at = Math.max(end, at + 1);
  }
  // The insert may have made the collection. The rows are stored whether or not the server answers this.
  if (needsHome) await noteHome(site, name)?.catch(() => {});
}

/** Refuses a write that cleanup could not take back. */
async function checkDeletable(site: Site, name: string): Promise<void> {
  const [listing, { version }] = await Promise.all([noteHome(site, name), site.learn()]);
  if (listing?.type !== 'timeseries' || version >= DELETES_SERIES_BY_KEY) return;
  throw new FixturesmithError(
    `"${name}" is a time-series collection, from which this server cannot delete by _id.\n` +
      'Use MongoDB 7 or later, or build the document, and save and remove it yourself.',
  );
}

/**
 * Validates the documents from `from` on that can go into one insert, and returns where they end. It stops after the
 * first whose validation waits for I/O: that may be a look-up, which has to see each document before it stored.
 */
async function validateBatch(docs: readonly Doc[], from: number): Promise<number> {
  let hasWaited = false;
  let cancel: (() => void) | undefined;
  try {
    for (let at = from; at < docs.length; at++) {
      const doc = docs[at] as Doc;
      if (!canBatch(doc)) return at;
      const traits = traitsOf(doc.$__schema);
      if (isPlainlyValid(doc, traits.checks)) continue;
      cancel ??= clock.nextTurn(() => {
        hasWaited = true;
      });
      if (doc.$__schema.options.validateBeforeSave) await doc.$validate();
      if (hasWaited) return at + 1;
    }
    return docs.length;
  } catch (error) {
    noteRefusal(error);
    throw error;
  } finally {
    cancel?.();
  }
}
