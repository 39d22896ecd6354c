import { clock, type Tracker } from '@fixturesmith/core';
import type { Doc } from '../../internals.ts';
import type { Site } from '../site.ts';
import { noteRefusal } from './advice.ts';
import { insertBatch } from './batch.ts';
import { Entries } from './entries.ts';
import { indexesOf } from './indexes.ts';
import { isPlainlyValid } from './precheck.ts';
import { saveOne } from './save.ts';
import { checkTimeSeries } from './time-series.ts';
import { canBatch, traitsOf } from './traits.ts';

/** Stores the documents as `save()` on each in turn would: in one insert if no code of the user's could tell. */
export async function insertDocs(site: Site, name: string, docs: readonly Doc[], tracker: Tracker): Promise<void> {
  const entries = new Entries(site, name, tracker);
  for (const model of new Set(docs.map((doc) => doc.constructor))) {
    const building = indexesOf(model);
    if (building) await building;
    if (model.schema.options.timeseries) await checkTimeSeries(site, name, model.modelName);
  }
  const batched = docs.every(canBatch) ? await validate(docs) : 0;
  if (batched > 0) await insertBatch(docs.slice(0, batched), entries);
  for (let at = batched; at < docs.length; at++) await saveOne(docs[at] as Doc, at, entries);
}

/**
 * Returns how many documents it has validated. It stops after the first whose validation waits for I/O: that may be a
 * look-up, which has to see each document before it stored.
 */
async function validate(docs: readonly Doc[]): Promise<number> {
  let hasWaited = false;
  let cancel: (() => void) | undefined;
  try {
    for (let at = 0; at < docs.length; at++) {
      const doc = docs[at] as Doc;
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
