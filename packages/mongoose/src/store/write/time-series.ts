import { FixturesmithError } from '@fixturesmith/core';
import { orElse, type Site } from '../site.ts';

/** The wire version of MongoDB 7.0, the first to delete a measurement by anything but its `metaField`. */
const DELETES_BY_KEY = 21;

/** Refuses a write that cleanup could not take back. */
export async function checkTimeSeries(site: Site, name: string, modelName: string): Promise<void> {
  const isStuck = await site.run(async (db) => {
    const { maxWireVersion } = await db.command({ hello: 1 });
    if (maxWireVersion >= DELETES_BY_KEY) return false;
    const found = await db.listCollections({ name }, { nameOnly: true }).toArray().catch(orElse([]));
    return found[0]?.type === 'timeseries';
  });
  if (!isStuck) return;
  throw new FixturesmithError(
    `the model ${modelName} has a time-series collection, from which this server cannot delete by _id.\n` +
      'Use MongoDB 7 or later, or build the document, and save and remove it yourself.',
  );
}
