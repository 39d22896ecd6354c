/** A row that is not in its collection has been deleted, unless the collection has been renamed. Its UUID tells. */

import { cached, type Row } from '@fixturesmith/core';
import { type Catalogue, catalogueOf, type Listing } from '../server/catalogue.ts';
import { orElse } from '../server/errors.ts';
import type { Site } from '../server/site.ts';
import { homeOf } from './proofs.ts';

async function look(site: Site, name: string, only?: string): Promise<Catalogue | undefined> {
  const catalogue = await site.run((db) => catalogueOf(db, only).catch(orElse(undefined)));
  // A user who may not list collections is not asked about again.
  const uuid = catalogue ? catalogue.get(name)?.uuid : 'unknown';
  if (uuid) cached(site.homes, name, () => new Set()).add(uuid);
  return catalogue;
}

/** Asks until a collection of that name has been seen, which is usually once. */
export function noteHome(site: Site, name: string): Promise<Listing | undefined> | undefined {
  return site.homes.has(name) ? undefined : look(site, name, name).then((catalogue) => catalogue?.get(name));
}

/** The present names of the collections that had this name when the rows were written. */
export async function newNamesOf(site: Site, name: string, rows: readonly Row[]): Promise<string[]> {
  const uuids = new Set([...(site.homes.get(name) ?? []), ...rows.map(homeOf).filter(Boolean)]);
  const catalogue = uuids.size > 0 ? await look(site, name) : undefined;
  return [...(catalogue ?? [])].flatMap(([other, { uuid }]) => (other !== name && uuids.has(uuid) ? [other] : []));
}
