import type { Json, Row, Search } from '@fixturesmith/core';
import type { Db, Driver, Filter, ObjectId, Values } from '../../internals.ts';
import { type MongoRow, UNPROVEN, verify } from '../proof/proofs.ts';
import { idOf, inParts } from '../server/keys.ts';
import type { Site } from '../server/site.ts';
import { type Baseline, hasNewKey, idsAfter, isNew, markOf, type Start, takeBaseline } from './baseline.ts';
import { type Finder, type Judge, runSearch, type Searched } from './finder.ts';
import { collectionFor, distinct, type Link, linksIn, linksLeadingTo, mayPointAt } from './links.ts';
import { opaquePath, pointersAt } from './pointers.ts';

export interface SavedDependents {
  readonly baseline: Baseline;
  /** When the scope opened. */
  readonly since: number;
  readonly links: readonly Link[];
  /** The collection of each model, if a `refPath` needs it. */
  readonly collections: Readonly<Record<string, string>>;
}

/** Above this many rows, a reference without an index is looked for in recent rows only. */
const BIG = 50_000;

export async function prepareDependents(
  table: Searched,
  since: number,
  opening: ObjectId | undefined,
): Promise<Search> {
  const site = await table.database.open();
  const all = linksLeadingTo(table.name, linksIn(site.connection));
  const [baseline] = await takeBaseline(site, [...new Set(all.map(({ from }) => from))], since, false);
  const links = all.filter((link) => !link.dynamic);
  const models = links.some((link) => link.refPath) ? Object.values(site.connection.models) : [];
  const collections = Object.fromEntries(models.map((model) => [model.modelName, model.collection.name]));
  const saved: SavedDependents = { baseline, since, links, collections };
  const plan = { ...saved, opening, noted: new site.driver.ObjectId() };
  return { saved: saved as unknown as Json, ...searchForDependents(table, site, plan) };
}

type Plan = SavedDependents & Start;

export function searchForDependents(table: Searched, site: Site, plan: Plan): Search {
  return {
    run: async (own) =>
      own.length === 0
        ? { owned: [], spared: [] }
        : runSearch(table, site, own, (finder) => walk(finder, site, plan, table.name, own)),
  };
}

/** From the scope's rows down to all that point at them. */
async function walk(finder: Finder, site: Site, plan: Plan, name: string, own: readonly Row[]): Promise<void> {
  const { driver, connection } = site;
  // The application may have registered more models since, and a sweep's process may lack some.
  const links = distinct([...plan.links, ...linksIn(connection)]);
  const resolve = (ref: unknown) =>
    typeof ref === 'string' && Object.hasOwn(plan.collections, ref)
      ? plan.collections[ref]
      : collectionFor(ref, connection);

  /** The rows of one collection that point at the parents, and are to go. */
  const follow = async (from: string, target: string, parents: readonly Row[], areOurs: boolean): Promise<Row[]> => {
    const held = links.filter((link) => link.from === from && mayPointAt(link, target));
    const model = Object.values(connection.models).find(({ collection }) => collection.name === from);
    const createdAt = model?.schema.$timestamps?.createdAt;
    // Which rows are recent cannot be told from outside a transaction.
    const recent = finder.hasTransactions ? undefined : await site.run((db) => recentRows(db, plan, held, driver));
    const found: Row[][] = [];
    for (const part of inParts(parents, (row) => row.native, driver, held.length)) {
      const { query, test } = pointersAt(target, part, held, driver, resolve);
      const judge: Judge = (row, reading) =>
        test(row.values) ? areOurs && isNew(site, plan, reading, row, createdAt) : undefined;
      for (const narrowing of recent ?? [{}]) found.push(await finder.find(from, { $and: [narrowing, query] }, judge));
    }
    return found.flat();
  };

  /** Rows that are found while their collection waits for its turn join it, so searches do not multiply with paths. */
  const descend = async (roots: readonly Row[], areOurs: boolean): Promise<void> => {
    const waiting = new Map(roots.length > 0 ? [[name, roots]] : []);
    for (const [target, parents] of waiting) {
      waiting.delete(target);
      const sources = new Set(links.filter((link) => mayPointAt(link, target)).map(({ from }) => from));
      const search = async (from: string) => {
        const found = await follow(from, target, parents, areOurs);
        if (found.length > 0) waiting.set(from, found.concat(waiting.get(from) ?? []));
      };
      await Promise.all([...sources].map(search));
    }
  };

  for (const row of own) row.native ??= idOf(row.key, driver);
  // What points at a row that took over one of our keys is not ours.
  const { ours, unseen } = await verify(site, name, own);
  // A row that came and went under a vacant key has left no trace but its orphans, which look just like ours.
  const isSolelyOurs = (row: MongoRow) => row.proof !== UNPROVEN && (row.hasDrawnKey || hasNewKey(site, plan, row));
  // Long after the run, a vacant key says little.
  await descend(plan.noted ? [...ours, ...unseen.filter(isSolelyOurs)] : ours, true);
  await descend(unseen, false);
}

/** Filters that cover the rows made since the scope opened, if reading all rows would cost too much. */
async function recentRows(
  db: Db,
  { baseline, since }: Plan,
  links: Link[],
  driver: Driver,
): Promise<Filter[] | undefined> {
  const { from } = links[0] as Link;
  const mark = markOf(baseline, from);
  // Every row would have to be sent to us, and not only scanned.
  const isOpaque = links.some(opaquePath);
  const limit = isOpaque ? BIG / 50 : BIG;
  const collection = db.collection<Values>(from);
  if ((mark[1] ?? 0) <= limit || (await collection.estimatedDocumentCount()) <= limit) return undefined;
  const indexes = (await collection.indexes()).filter((index) => !index.partialFilterExpression && !index.hidden);
  const indexed = new Set(indexes.map(({ key }) => Object.keys(key)[0]));
  if (!isOpaque && links.every(({ steps }) => indexed.has(steps.join('.')))) return undefined;
  const idAt = (ms: number) => driver.ObjectId.createFromTime(Math.floor(ms / 1000));
  const parts = [...inParts(await idsAfter(db, from, mark), (id) => id, driver)];
  return [
    { _id: { $gte: idAt(since), $lt: idAt(baseline.at + 1000) } },
    ...parts.map((ids) => ({ _id: { $in: ids } })),
  ] as Filter[];
}
