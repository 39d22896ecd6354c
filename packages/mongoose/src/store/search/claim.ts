import { clock, digest, type Findings, FixturesmithError, type Json, type Search, showKey } from '@fixturesmith/core';
import type { Driver, Filter, Model, Values } from '../../internals.ts';
import { inParts, keyOf, textOf } from '../keys.ts';
import { byIds, type MongoRow, PRIMARY, provenRow, type Reading, read, type Stored } from '../proofs.ts';
import type { Site } from '../site.ts';
import type { CollectionTable } from '../table.ts';
import { type Baseline, birthOf, idsAfter, isAfterMark, isBornBetween, markOf, takeBaseline } from './baseline.ts';
import { conditionsOf } from './filter.ts';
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

function sort(table: CollectionTable, site: Site, reading: Reading, isOwned: (row: Stored) => boolean): Findings {
  const owned: MongoRow[] = [];
  const spared: MongoRow[] = [];
  for (const row of reading.rows) (isOwned(row) ? owned : spared).push(provenRow(site, reading, row));
  return { owned: [{ table, rows: owned }], spared: [{ table, rows: spared }] };
}

export async function prepareClaim(table: CollectionTable, model: Model, where: Values): Promise<Search> {
  const { name } = table;
  const conditions = conditionsOf(model, where);
  const filter = { $and: conditions.map(([path, value]) => ({ [path]: { $eq: value } })) } as Filter;
  const site = await table.database.open();
  const [baseline] = await takeBaseline(site, [name], true);
  const taken = await site.run((db) =>
    db.collection<Values>(name).findOne(filter, { ...PRIMARY, projection: { _id: 1 } }),
  );
  if (taken) {
    throw new FixturesmithError(
      `the filter of claim already matches a row of "${name}" (_id ${showKey(keyOf(taken._id, site.driver))}).\n` +
        'Claim before the application creates the row, with a value that only this test uses, or use adopt.',
    );
  }
  const createdAt = model.schema.$timestamps?.createdAt ?? null;
  const hashes = conditions.map(([path, value]) => [path, hashOf([value].flat(), baseline, site.driver)] as const);
  return {
    saved: { baseline, hashes, createdAt } satisfies SavedClaim as unknown as Json,
    async run() {
      const reading = await site.run((db) => read(db, name, filter));
      const isNew = (row: Stored) =>
        isAfterMark(baseline, name, reading, row) ?? isBornBetween(row.values, createdAt, baseline.at, clock.date());
      return sort(table, site, reading, isNew);
    },
  };
}

/** A journal has no values to query by, so the rows that are newer than the claim are read and their hashes compared. */
export function restoreClaim(table: CollectionTable, saved: SavedClaim, until: number): Search {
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
  return {
    async run() {
      const ids = await site.run((db) => idsAfter(db, name, markOf(baseline, name)?.[1] ?? 0));
      const parts: Findings[] = [];
      for (const part of inParts(ids, (id) => id, site.driver)) {
        const reading = await site.run((db) => read(db, name, byIds(part)));
        const isOwned = (row: Stored) => isAfterMark(baseline, name, reading, row) === true && isInTime(row);
        parts.push(sort(table, site, { ...reading, rows: reading.rows.filter(matches) }, isOwned));
      }
      return { owned: parts.flatMap(({ owned }) => owned), spared: parts.flatMap(({ spared }) => spared) };
    },
  };
}
