/** A SQL table and its database, as the engine sees them when it cleans up. */

import {
  cached,
  type Database,
  type Findings,
  type Json,
  type MaybePromise,
  type Refusal,
  type Row,
  type Search,
  type Table,
  type TableRows,
  type Tracker,
} from '@fixturesmith/core';
import type { Catalogue } from '../catalogue/catalogue.ts';
import type { Shape } from '../catalogue/shape.ts';
import type { Connection } from '../connection.ts';
import { Baseline } from '../ownership/baseline.ts';
import { proofOf, restoreProofs } from '../ownership/proof.ts';
import { Removal, removeAtOnce } from '../ownership/remove.ts';
import { findClaimed, findDependents, forgetSearches, type Matches } from '../ownership/search.ts';
import { unlink } from '../ownership/unlink.ts';
import { Unreachable } from '../spare/closed.ts';
import { forgetParents } from './origins.ts';
import { findRenamed } from './renamed.ts';

export class SqlDatabase implements Database {
  readonly connection: Connection;
  private readonly tables = new Map<string, StoredTable>();

  constructor(connection: Connection) {
    this.connection = connection;
  }

  connected(): boolean {
    return this.connection.driver.connected?.() ?? true;
  }

  identify(): MaybePromise<string | undefined> {
    return this.connection.identify();
  }

  table(name: string): StoredTable {
    return cached(this.tables, name, () => new StoredTable(this, () => name));
  }

  async removeAtOnce(tables: readonly TableRows[]): Promise<Row[]> {
    const { connection } = this;
    if (connection.server.removeAtOnce === undefined) return [];
    forgetSearches(connection);
    const gone = await removeAtOnce(connection, tables);
    forgetParents(connection, gone);
    return gone;
  }
}

/** The table that a row was written to, under whichever name it has now. If that is gone, its successor. */
function homeOf(catalogue: Catalogue, name: string, id: string | undefined): Shape | undefined {
  const named = catalogue.named(name);
  return id === undefined || named?.covers(id) ? named : (catalogue.withId(id)?.wholes.at(-1) ?? named);
}

/** A table that is known only from the database's catalogue: enough to search it and to delete from it. */
export class StoredTable implements Table {
  readonly database: SqlDatabase;
  protected readonly connection: Connection;
  private readonly nameNow: () => string;

  constructor(database: SqlDatabase, name: () => string) {
    this.database = database;
    this.connection = database.connection;
    this.nameNow = name;
  }

  get name(): string {
    return this.nameNow();
  }

  insert(_inputs: readonly unknown[], _tracker: Tracker): Promise<readonly unknown[]> {
    throw new Error(`No factory writes to "${this.name}".`);
  }

  async remove(rows: readonly Row[]): Promise<readonly Refusal[]> {
    forgetSearches(this.connection);
    const removals = new Map<readonly Row[], Removal>();
    try {
      await this.atHome(rows, (shape, batch) =>
        cached(removals, batch, () => new Removal(this.connection, batch)).run(shape),
      );
    } catch (error) {
      if (!(error instanceof Unreachable)) throw error;
      return rows.map((row) => ({ row, reason: error.reason, fix: error.fix }));
    } finally {
      forgetParents(this.connection, rows);
    }
    const all = [...removals.values()];
    const refusals = all.flatMap((removal) => removal.refusals);
    const refused = new Set(refusals.map(({ row }) => row));
    const missing = rows.filter((row) => !refused.has(row) && !all.some(({ deleted }) => deleted.has(row)));
    return refusals.concat(await findRenamed(this.connection, this.name, missing));
  }

  pointsAt(other: Table): boolean {
    const shape = other.database === this.database ? this.connection.known?.named(this.name) : undefined;
    return shape?.outbound.some(({ to }) => to.wholes.some(({ name }) => name === other.name)) === true;
  }

  async unlink(rows: readonly Row[], own: readonly TableRows[]): Promise<void> {
    const byName = new Map<string, Row[]>();
    for (const { table, rows: batch } of own) {
      if (table.database !== this.database) continue;
      for (const row of batch) cached(byName, proofOf(row).table, () => []).push(row);
    }
    await this.atHome(rows, (shape, batch) => unlink(this.connection, shape, batch, byName));
  }

  restore(saved: Json, until: number): Search {
    if (Array.isArray(saved)) return this.dependentsSearch(Baseline.restore(saved));
    return this.claimSearch(this.name, saved, (shape) => findClaimed(this.connection, shape, saved, until));
  }

  protected dependentsSearch(baseline: Baseline): Search {
    const find = (shape: Shape, rows: readonly Row[]) => findDependents(this.connection, shape, rows, baseline);
    return {
      saved: baseline.saved(),
      run: async (own) => this.findings((await this.atHome(own.toReversed(), find)).flat()),
    };
  }

  protected claimSearch(table: string, saved: Json, find: (shape: Shape) => Promise<Matches>): Search {
    return { saved, run: async () => this.findings(await this.on(table, undefined, find)) };
  }

  private findings(matches: readonly Matches[]): Findings {
    const tableOf = ({ name }: Shape) => (name === this.name ? this : this.database.table(name));
    return {
      owned: matches.map(({ shape, owned }) => ({ table: tableOf(shape), rows: owned })),
      spared: matches.map(({ shape, spared }) => ({ table: tableOf(shape), rows: spared })),
    };
  }

  /** Runs the work on each table that some of the rows were written to. */
  private async atHome<T>(
    newestFirst: readonly Row[],
    work: (shape: Shape, rows: readonly Row[]) => Promise<T>,
  ): Promise<T[]> {
    const { dialect, known } = this.connection;
    restoreProofs(dialect, this.name, newestFirst);
    const homes = new Map<string | undefined, { table: string; id: string | undefined; rows: Row[] }>();
    for (const row of newestFirst) {
      const { table, stamp } = proofOf(row);
      const id = stamp && dialect.tableIn?.(stamp.trail);
      // The partitions of one table go together.
      const home = known?.withId(id)?.wholes.at(-1)?.raw.id ?? id;
      cached(homes, `${home} ${table}`, () => ({ table, id, rows: [] })).rows.push(row);
    }
    const results: T[] = [];
    for (const { table, id, rows } of homes.values())
      results.push(...(await this.on(table, id, (shape) => work(shape, rows))));
    return results;
  }

  /** Gives nothing if the rows are gone for good: their table was dropped, or their server was a throwaway that has ended. */
  private async on<T>(table: string, id: string | undefined, work: (shape: Shape) => Promise<T>): Promise<T[]> {
    const { connection } = this;
    try {
      return await connection.standby.cover(() =>
        connection.withShape<T[]>(
          (catalogue) => homeOf(catalogue, table, id),
          async (shape) => [await work(shape)],
          () => [],
        ),
      );
    } catch (error) {
      if (await connection.hasEnded(error)) return [];
      throw error;
    }
  }
}
