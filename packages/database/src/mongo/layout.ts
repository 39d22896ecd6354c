/** A database's collections and views, with their options and indexes. */

import { codeOf } from '../base/problems.ts';
import { type Bson, Bytes, type Db, type Document, TYPED } from './driver.ts';

export interface Definition {
  readonly type: 'collection' | 'view' | 'timeseries';
  readonly options: Document;
  /** In the order in which they were made, without the one that every collection has. */
  readonly indexes: readonly Document[];
}

export type Layout = ReadonlyMap<string, Definition>;

const [NAMESPACE_NOT_FOUND, NAMESPACE_EXISTS] = [26, 48];

const unless = (code: number) => (error: unknown) =>
  Number(codeOf(error)) === code ? undefined : Promise.reject(error);

export async function readLayout(db: Db): Promise<Layout> {
  const found = (await db.listCollections({}, TYPED).toArray()) as unknown as (Definition & { name: string })[];
  // The server fills its other collections by itself, from the views and time series.
  const own = found.filter(({ name }) => !name.startsWith('system.') || name === 'system.js');
  const read = async ({ name, type, options }: (typeof own)[number]): Promise<[string, Definition]> => {
    const all =
      type === 'view' ? [] : await db.collection(name).listIndexes(TYPED).toArray().catch(unless(NAMESPACE_NOT_FOUND));
    return [name, { type, options, indexes: (all ?? []).filter((index) => index.name !== '_id_' && !index.clustered) }];
  };
  return new Map(await Promise.all(own.map(read)));
}

/** The server may list the same options in another order. */
export function isSame(bson: Bson, a: Document | undefined, b: Document | undefined): boolean {
  const bytesOf = (options: Document) =>
    bson.serialize(Object.fromEntries(Object.entries(options).sort(([x], [y]) => (x < y ? -1 : 1))));
  return a === b || (a !== undefined && b !== undefined && Bytes.compare(bytesOf(a), bytesOf(b)) === 0);
}

export async function drop(db: Db, name: string): Promise<void> {
  await db.command({ drop: name }).catch(unless(NAMESPACE_NOT_FOUND));
}

/** Where it has no options, the application is welcome to have made it first. */
export async function create(db: Db, name: string, { options, indexes }: Definition): Promise<void> {
  if (Object.keys(options).length > 0) await db.command({ create: name, ...options });
  else if (indexes.length === 0) await db.command({ create: name }).catch(unless(NAMESPACE_EXISTS));
  await addIndexes(db, name, { options, indexes });
}

export async function addIndexes(db: Db, name: string, { options, indexes }: Omit<Definition, 'type'>): Promise<void> {
  if (indexes.length === 0) return;
  // An index that is listed without a collation has none, but one that is made without it takes the collection's.
  const simple = options.collation ? { collation: { locale: 'simple' } } : {};
  await db.command({ createIndexes: name, indexes: indexes.map(({ ns: _, ...index }) => ({ ...simple, ...index })) });
}
