import { cached, clock, type Findings, type Json, type Row, type Search, type TableRows } from '@fixturesmith/core';
import type { Db, Filter, ObjectId, Values } from '../../internals.ts';
import { idOf, inParts } from '../keys.ts';
import {
  type MongoRow,
  PRIMARY,
  provenRow,
  type Reading,
  readIfAny,
  type Stored,
  UNPROVEN,
  verify,
} from '../proofs.ts';
import type { Site } from '../site.ts';
import type { CollectionTable } from '../table.ts';
import {
  type Baseline,
  idsAfter,
  isAfterMark,
  isBornBetween,
  isMadeBetween,
  isSameMaker,
  markOf,
  takeBaseline,
} from './baseline.ts';
import { collectionFor, type Link, linksIn, linksLeadingTo, mayPointAt } from './links.ts';
import { pointerTest, queryFor } from './pointers.ts';
import { ANY_KEY } from './values.ts';

export interface SavedDependents {
  readonly baseline: Baseline;
  /** When the scope opened. */
  readonly since: number;
  readonly links: readonly Link[];
  /** The collection of each model, if a `refPath` needs it. */
  readonly collections: Readonly<Record<string, string>>;
}

/** What only the process that prepared the search knows. */
interface Memory {
  /** The collections that existed at the baseline. */
  readonly existed: ReadonlySet<string>;
  /** ObjectIds made when the scope opened and at the baseline. */
  readonly made: readonly [ObjectId, ObjectId] | undefined;
}

/** Above this many rows, a reference without an index is looked for in recent rows only. */
const BIG = 50_000;

export async function prepareDependents(
  table: CollectionTable,
  since: number,
  opening: ObjectId | undefined,
): Promise<Search> {
  const site = await table.database.open();
  const { connection } = table.database;
  const all = linksLeadingTo(table.name, linksIn(connection));
  const [baseline, existed] = await takeBaseline(site, [...new Set(all.map(({ from }) => from))], false);
  const links = all.filter((link) => !link.dynamic);
  const models = links.some((link) => link.refPath) ? Object.values(connection.models) : [];
  const collections = Object.fromEntries(models.map((model) => [model.modelName, model.collection.name]));
  const saved: SavedDependents = { baseline, since, links, collections };
  const memory: Memory = { existed, made: opening && [opening, new site.driver.ObjectId()] };
  return { saved: saved as unknown as Json, run: (own) => new Hunt(table, site, saved, memory).run(own) };
}

export function restoreDependents(table: CollectionTable, saved: SavedDependents): Search {
  return { run: (own) => new Hunt(table, table.database.current(), saved, undefined).run(own) };
}

/** One walk from the scope's rows down to all that point at them. */
class Hunt {
  private readonly table: CollectionTable;
  private readonly site: Site;
  private readonly saved: SavedDependents;
  /** Absent in a sweep. */
  private readonly memory: Memory | undefined;
  private readonly links: readonly Link[];
  private readonly seen = new Set<string>();
  private readonly owned: TableRows[] = [];
  private readonly spared: TableRows[] = [];

  constructor(table: CollectionTable, site: Site, saved: SavedDependents, memory: Memory | undefined) {
    this.table = table;
    this.site = site;
    this.saved = saved;
    this.memory = memory;
    // The application may have registered more models since, and a sweep's process may lack some.
    const links = [...saved.links, ...linksIn(table.database.connection)];
    this.links = [...new Map(links.map((link) => [link.dynamic ?? JSON.stringify(link), link])).values()];
  }

  async run(own: readonly Row[]): Promise<Findings> {
    const { site, table } = this;
    for (const row of own) row.native ??= idOf(row.key, site.driver);
    // What points at a row that took over one of our keys is not ours. Long after the run, a vacant key says little.
    const { ours, gone } = await verify(site, table.name, own);
    const roots = this.memory ? [...ours, ...gone.filter((row) => row.proof !== UNPROVEN)] : ours;
    for (const row of roots) this.isUnseen(table.name, row);
    let level = new Map([[table.name, roots.map((row) => row.native)]]);
    while (level.size > 0) {
      const next = new Map<string, unknown[]>();
      for (const [target, ids] of level) {
        const sources = new Map<string, Link[]>();
        for (const link of this.links) if (mayPointAt(link, target)) cached(sources, link.from, () => []).push(link);
        await Promise.all([...sources].map(([name, links]) => this.follow(name, links, target, ids, next)));
      }
      level = next;
    }
    return { owned: this.owned.reverse(), spared: this.spared };
  }

  private isUnseen(name: string, { key }: Row): boolean {
    return this.seen.size < this.seen.add(`${name}\n${JSON.stringify(key)}`).size;
  }

  /** Sorts the rows of one collection that point at the keys, and adds the keys of those that are ours to `next`. */
  private async follow(name: string, links: Link[], target: string, ids: unknown[], next: Map<string, unknown[]>) {
    const { site } = this;
    const { driver } = site;
    const owned: MongoRow[] = [];
    const spared: MongoRow[] = [];
    const recent = ids.length > 0 ? await site.run((db) => this.recentRows(db, name, links)) : undefined;
    for (const part of inParts(ids, (id) => id, driver, links.length)) {
      const queries = new Map(links.map((link) => [`${link.steps} ${link.instance}`, queryFor(link, part, driver)]));
      const tests = links.map((link) => pointerTest(link, target, part, driver, (ref) => this.resolve(ref)));
      for (const narrowing of recent ?? [{}]) {
        const reading = await site.run((db) =>
          readIfAny(db, name, { $and: [narrowing, { $or: [...queries.values()] }] }),
        );
        if (reading === undefined) continue;
        for (const stored of reading.rows.filter(({ values }) => tests.some((test) => test(values)))) {
          const row = provenRow(site, reading, stored);
          if (this.isUnseen(name, row)) (this.isNew(name, reading, stored) ? owned : spared).push(row);
        }
      }
    }
    const table = this.table.database.table(name);
    if (owned.length > 0) this.owned.push({ table, rows: owned });
    if (spared.length > 0) this.spared.push({ table, rows: spared });
    for (const row of owned) cached(next, name, () => []).push(row.native);
  }

  private resolve(ref: unknown): string | undefined {
    const { collections } = this.saved;
    const remembered = typeof ref === 'string' && Object.hasOwn(collections, ref) ? collections[ref] : undefined;
    return remembered ?? collectionFor(ref, this.table.database.connection);
  }

  private isNew(name: string, reading: Reading, stored: Stored): boolean {
    const { baseline, since } = this.saved;
    const { memory } = this;
    const isAfter = isAfterMark(baseline, name, reading, stored);
    if (isAfter || (memory && !memory.existed.has(name))) return true;
    if (isAfter === undefined && !memory) return false;
    // The baseline is taken at the scope's first write or adopt. Before it, only a row's own key and time can tell.
    const { values } = stored;
    if (memory?.made && isSameMaker(values._id, memory.made[0])) {
      return isMadeBetween(
        values._id,
        memory.made[0],
        isAfter === false ? memory.made[1] : new this.site.driver.ObjectId(),
      );
    }
    const model = Object.values(this.table.database.connection.models).find(
      ({ collection }) => collection.name === name,
    );
    return isBornBetween(
      values,
      model?.schema.$timestamps?.createdAt,
      since,
      isAfter === false ? baseline.at : clock.date(),
    );
  }

  /** Filters that cover the rows made since the scope opened, if reading all rows would cost too much. */
  private async recentRows(db: Db, name: string, links: readonly Link[]): Promise<Filter[] | undefined> {
    const { baseline, since } = this.saved;
    const { driver } = this.site;
    const last = markOf(baseline, name)?.[1] ?? 0;
    const hasMap = links.some(({ steps }) => steps.includes(ANY_KEY));
    // Through a map, every row would have to be sent to us, and not only scanned.
    const limit = hasMap ? BIG / 50 : BIG;
    if (last <= limit) return undefined;
    const collection = db.collection<Values>(name);
    if ((await collection.estimatedDocumentCount(PRIMARY)) <= limit) return undefined;
    const indexes = (await collection.indexes()).filter((index) => !index.partialFilterExpression && !index.hidden);
    const indexed = new Set(indexes.map(({ key }) => Object.keys(key)[0]));
    if (links.every(({ steps }) => indexed.has(steps.join('.')))) return undefined;
    const idAt = (ms: number) => driver.ObjectId.createFromTime(Math.floor(ms / 1000));
    const parts = [...inParts(await idsAfter(db, name, last), (id) => id, driver)];
    return [
      { _id: { $gte: idAt(since), $lt: idAt(baseline.at + 1000) } },
      ...parts.map((ids) => ({ _id: { $in: ids } })),
    ] as Filter[];
  }
}
