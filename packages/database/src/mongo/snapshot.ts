/** The state of a database, held in this process, and the way back to it. */

import { insertAll, type Place, readAll, revert } from './documents.ts';
import type { Bson, Db, Document } from './driver.ts';
import { addIndexes, create, type Definition, drop, isSame, readLayout } from './layout.ts';
import type { Raw } from './raw.ts';
import type { Found } from './survey.ts';

interface Saved extends Found {
  readonly documents: readonly Raw[];
}

export type Snapshot = ReadonlyMap<string, Saved>;

/** Waits for all, so that nothing is still writing when a failure is reported. */
async function all(work: Promise<unknown>[]): Promise<void> {
  await Promise.allSettled(work);
  await Promise.all(work);
}

/** Shares with `last` the documents that have not changed since, which is usually all of them. */
export async function takeSnapshot(
  bson: Bson,
  db: Db,
  found: ReadonlyMap<string, Found>,
  last: Snapshot,
): Promise<Snapshot> {
  const save = async ([name, { definition, hash }]: [string, Found]): Promise<[string, Saved]> => {
    const before = last.get(name);
    const documents = before?.hash === hash ? before.documents : await readAll({ bson, db, name, definition });
    return [name, { definition, hash, documents }];
  };
  return new Map(await Promise.all([...found].map(save)));
}

export async function restoreSnapshot(
  bson: Bson,
  db: Db,
  found: ReadonlyMap<string, Found>,
  wanted: Snapshot,
): Promise<void> {
  await all([...found.keys()].filter((name) => !wanted.has(name)).map((name) => drop(db, name)));
  await all(
    [...wanted].map(([name, saved]) =>
      restoreOne({ bson, db, name, definition: saved.definition }, saved, found.get(name)),
    ),
  );
}

async function restoreOne(
  place: Place,
  { definition, hash, documents }: Saved,
  found: Found | undefined,
): Promise<void> {
  const { bson, db, name } = place;
  const hasChanged = found?.hash !== hash;
  // These do not take every kind of write.
  const isAppendOnly = definition.type === 'timeseries' || definition.options.capped;
  if (!found || !isSame(bson, found.definition.options, definition.options) || (hasChanged && isAppendOnly)) {
    if (found) await drop(db, name);
    await create(db, name, definition);
    return insertAll(place, documents);
  }
  const { indexes } = found.definition;
  let same = 0;
  while (same < indexes.length && isSame(bson, indexes[same], definition.indexes[same])) same++;
  for (const index of indexes.slice(same)) await db.command({ dropIndexes: name, index: index.name });
  if (hasChanged) await revert(place, documents);
  await addIndexes(db, name, { ...definition, indexes: definition.indexes.slice(same) });
}

/** An application that connects as it is imported may have made collections and indexes in `to`. Those stay. */
export async function clone(bson: Bson, from: Db, to: Db): Promise<void> {
  const copyOne = async ([name, definition]: [string, Definition]) => {
    await create(to, name, definition).catch(async (error) => {
      const theirs = (await readLayout(to)).get(name);
      if (!theirs) throw error;
      await drop(to, name);
      await create(to, name, definition);
      const isNew = (index: Document) =>
        !definition.indexes.some(
          (each) => each.name === index.name || isSame(bson, { key: each.key }, { key: index.key }),
        );
      await addIndexes(to, name, { options: {}, indexes: theirs.indexes.filter(isNew) });
    });
    await insertAll({ bson, db: to, name, definition }, await readAll({ bson, db: from, name, definition }));
  };
  await all([...(await readLayout(from))].map(copyOne));
}
