import { clock, digest, FixturesmithError, type Json, type Search, showKey } from '@fixturesmith/core';
import { type Driver, type Filter, implicitSession, type Model, type Values } from '../../internals.ts';
import type { Stored } from '../proof/read.ts';
import { refuseView } from '../server/catalogue.ts';
import { byIds, inParts, keyOf, textOf } from '../server/keys.ts';
import { transactionOf } from '../server/transactions.ts';
import { type Baseline, birthOf, idsAfter, isAfterMark, isNew, markOf, type Start, takeBaseline } from './baseline.ts';
import { conditionsOf } from './filter.ts';
import { type Finder, type Judge, runSearch, type Searched } from './finder.ts';
import { valuesAt } from './values.ts';

export interface SavedClaim {
  readonly baseline: Baseline;
  /** Each path of the filter, with a hash of its value. */
  readonly hashes: readonly (readonly [path: string, hash: string])[];
  readonly createdAt: string | null;
}

/** How far behind ours the clock of a claimed row's writer may be. */
const SKEW = 2_000;

/** The hash of a list is that of its elements, which is how `valuesAt` gives them. */
function hashOf(values: readonly unknown[], { at }: Baseline, driver: Driver): string {
  return digest([at, ...values.map((value) => textOf(value, driver))].join());
}

export async function prepareClaim(table: Searched, model: Model, where: Values): Promise<Search> {
  const { name } = table;
  const conditions = conditionsOf(model, where);
  const filter = { $and: conditions.map(([path, value]) => ({ [path]: { $eq: value } })) } as Filter;
  const site = await table.database.open();
  const [baseline, catalogue] = await takeBaseline(site, [name], clock.date(), true);
  refuseView(name, catalogue.get(name));
  const isPlain = (catalogue.get(name)?.type ?? 'collection') === 'collection';
  const taken = await site.within(isPlain ? transactionOf(implicitSession(model.base)) : undefined, (db, options) =>
    db.collection<Values>(name).findOne(filter, { ...options, projection: { _id: 1 } }),
  );
  if (taken) {
    throw new FixturesmithError(
      `the filter of claim already matches a row of "${name}" (_id ${showKey(keyOf(taken._id, site.driver))}).\n` +
        'Claim before the application creates the row, with a value that only this test uses, or use adopt.',
    );
  }
  const createdAt = model.schema.$timestamps?.createdAt ?? null;
  const hashes = conditions.map(([path, value]) => [path, hashOf([value].flat(), baseline, site.driver)] as const);
  const start: Start = { baseline, since: baseline.at, noted: new site.driver.ObjectId() };
  const search = ({ find }: Finder) =>
    find(name, filter, (row, reading) => isNew(site, start, reading, row, createdAt));
  return {
    saved: { baseline, hashes, createdAt } satisfies SavedClaim as unknown as Json,
    run: (own) => runSearch(table, site, own, search, name),
  };
}

/** A journal has no values to query by, so the rows that are newer than the claim are read and their hashes compared. */
export function restoreClaim(table: Searched, saved: SavedClaim, until: number): Search {
  const { baseline, hashes, createdAt } = saved;
  const { name } = table;
  const site = table.database.current();
  const matches = ({ values }: Stored) =>
    hashes.every(([path, hash]) => {
      const found = valuesAt(values, path.split('.'));
      const candidates = [found, ...(found.length > 0 ? found : [null]).map((value) => [value])];
      return candidates.some((candidate) => hashOf(candidate, baseline, site.driver) === hash);
    });
  // Whoever used the same value after the run had died keeps their row, and so does a row that was restored.
  const isInTime = ({ values }: Stored) => {
    const birth = birthOf(values, createdAt);
    return birth ? birth[1] >= baseline.at - SKEW && birth[0] <= until : clock.date() <= until;
  };
  const judge: Judge = (row, reading) =>
    matches(row) ? isAfterMark(baseline, reading, row) === true && isInTime(row) : undefined;
  const search = async ({ find }: Finder) => {
    const ids = await site.run((db) => idsAfter(db, name, markOf(baseline, name)));
    for (const part of inParts(ids, (id) => id, site.driver)) await find(name, byIds(part), judge);
  };
  return { run: (own) => runSearch(table, site, own, search, name) };
}
