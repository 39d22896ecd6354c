import {
  cached,
  type Database,
  type Json,
  type Refusal,
  type Row,
  type Search,
  shared,
  type Table,
  type Tracker,
} from '@fixturesmith/core';
import type { Connection, Doc } from '../internals.ts';
import type { MongoRow } from './proof/proofs.ts';
import { removeRows } from './proof/remove.ts';
import { restoreClaim, type SavedClaim } from './search/claim.ts';
import { type SavedDependents, searchForDependents } from './search/dependents.ts';
import { linksIn } from './search/links.ts';
import { idOf } from './server/keys.ts';
import { Line } from './server/line.ts';
import type { Site } from './server/site.ts';
import { insertDocs } from './write/insert.ts';

/** The database behind one Mongoose connection. */
export class MongoDatabase extends Line implements Database {
  private readonly tables = new Map<string, CollectionTable>();

  table(name: string): CollectionTable {
    return cached(this.tables, name, () => new CollectionTable(this, name));
  }
}

const databases = shared('mongoose.databases', () => new WeakMap<Connection, MongoDatabase>());

export function databaseOf(connection: Connection): MongoDatabase {
  return cached(databases, connection, () => new MongoDatabase(connection));
}

/** A collection. It needs no model, so a sweep or a watch can reach one that this process has not defined. */
export class CollectionTable implements Table {
  readonly database: MongoDatabase;
  readonly name: string;

  constructor(database: MongoDatabase, name: string) {
    this.database = database;
    this.name = name;
  }

  async insert(inputs: readonly unknown[], tracker: Tracker): Promise<readonly unknown[]> {
    const site = this.database.connected() ? this.database.current() : await this.database.open();
    await insertDocs(site, this.name, inputs as Doc[], tracker);
    return inputs;
  }

  async remove(rows: readonly Row[], _: unknown, gone?: (rows: readonly Row[]) => void): Promise<Refusal[]> {
    const sites = new Map<Site, MongoRow[]>();
    for (const row of rows as MongoRow[]) {
      row.site ??= this.database.current();
      row.native ??= idOf(row.key, row.site.driver);
      cached(sites, row.site, () => []).push(row);
    }
    let refusals: Refusal[] = [];
    for (const [site, batch] of sites) refusals = refusals.concat(await removeRows(site, this.name, batch, gone));
    return refusals;
  }

  pointsAt(other: Table): boolean {
    if (other.database !== this.database) return false;
    return linksIn(this.database.connection).some(({ from, to }) => from === this.name && to === other.name);
  }

  restore(saved: Json, until: number): Search | undefined {
    const search = saved as unknown as SavedClaim | SavedDependents;
    if ('hashes' in search) return restoreClaim(this, search, until);
    return searchForDependents(this, this.database.current(), search);
  }
}
