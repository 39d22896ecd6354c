/** A SQL table and its database, as the engine sees them. */

import {
  cached,
  type Database,
  type Findings,
  FixturesmithError,
  type Json,
  type MaybePromise,
  type Refusal,
  type Row,
  type Search,
  type Table,
  type TableRows,
  type Tracker,
  type Values,
} from '@fixturesmith/core';
import { adviceOn } from '../errors.ts';
import type { Driver, Field, Model } from '../model.ts';
import { Baseline, cascadeBaseline } from './age.ts';
import type { Catalogue, Column, Shape } from './catalogue.ts';
import { findClaimed, openClaim } from './claim.ts';
import { Connection } from './connection.ts';
import { findDependents, type Matches } from './dependents.ts';
import { conditionsOf, keyFields, keyIn } from './fields.ts';
import { Insertion, trackedAs } from './insert.ts';
import { Removal } from './remove.ts';
import { keyOf, newRow } from './rows.ts';
import { inspect } from './statements.ts';
import { restamp, unlink } from './unlink.ts';

class SqlDatabase implements Database {
  readonly connection: Connection;
  private readonly tables = new Map<string, StoredTable>();

  constructor(driver: Driver) {
    this.connection = new Connection(driver);
  }

  /** SQL clients connect when they are first asked. */
  connected(): boolean {
    return true;
  }

  identify(): MaybePromise<string | undefined> {
    return this.connection.identify();
  }

  table(name: string): StoredTable {
    return cached(this.tables, name, () => new StoredTable(this, name));
  }
}

/** A table that is known only from the database's catalogue: enough to search it and to delete from it. */
class StoredTable implements Table {
  readonly database: SqlDatabase;
  protected readonly connection: Connection;
  private readonly target: Model | string;
  private last: readonly [Catalogue | undefined, Shape | undefined] = [undefined, undefined];

  constructor(database: SqlDatabase, target: Model | string) {
    this.database = database;
    this.connection = database.connection;
    this.target = target;
  }

  /** Only the database knows which schema a model's table is in. It has been asked before any row is tracked. */
  get name(): string {
    return typeof this.target === 'string' ? this.target : (this.shape?.name ?? this.target.table);
  }

  private get shape(): Shape | undefined {
    const { target } = this;
    const { known } = this.connection;
    if (this.last[0] !== known) {
      const shape = typeof target === 'string' ? known?.named(target) : known?.find(target.schema, target.table);
      this.last = [known, shape ?? this.last[1]];
    }
    return this.last[1];
  }

  insert(_inputs: readonly unknown[], _tracker: Tracker): Promise<readonly unknown[]> {
    throw new Error(`No factory writes to "${this.name}".`);
  }

  /** Rows of a table that was dropped are gone. */
  remove(rows: readonly Row[]): Promise<readonly Refusal[]> {
    const { connection } = this;
    return connection.withShape(
      this.name,
      (shape) => new Removal(connection, shape, rows).run(),
      () => [],
    );
  }

  pointsAt(other: Table): boolean {
    return other.database === this.database && this.shape?.outbound.some(({ to }) => to.name === other.name) === true;
  }

  unlink(rows: readonly Row[], own: readonly TableRows[]): Promise<void> {
    const byName = new Map<string, readonly Row[]>();
    for (const { table, rows: batch } of own) {
      if (table.database === this.database) byName.set(table.name, batch.concat(byName.get(table.name) ?? []));
    }
    return this.connection.withShape(this.name, (shape) => unlink(this.connection, shape, rows, byName));
  }

  restore(saved: Json, until: number): Search {
    if (Array.isArray(saved)) return this.dependentsSearch(Baseline.restore(saved));
    return this.search(saved, async (shape) => [await findClaimed(this.connection, shape, saved, until)]);
  }

  protected dependentsSearch(baseline: Baseline): Search {
    return this.search(baseline.saved(), (shape, own) => findDependents(this.connection, shape, own, baseline));
  }

  protected search(saved: Json, find: (shape: Shape, own: readonly Row[]) => Promise<Matches[]>): Search {
    const run = async (own: readonly Row[]): Promise<Findings> => {
      const matches = await this.connection.withShape(
        this.name,
        (shape) => find(shape, own),
        () => [],
      );
      const tableOf = ({ name }: Shape) => (name === this.name ? this : this.database.table(name));
      return {
        owned: matches.map(({ shape, owned }) => ({ table: tableOf(shape), rows: owned })),
        spared: matches.map(({ shape, spared }) => ({ table: tableOf(shape), rows: spared })),
      };
    };
    return { saved, run };
  }
}

/** The table of a model. */
export class ModelTable extends StoredTable {
  private readonly model: Model;
  private wanted: { count: number; readonly values: Promise<string[]> } | undefined;

  constructor(database: SqlDatabase, model: Model) {
    super(database, model);
    this.model = model;
  }

  override insert(inputs: readonly unknown[], tracker: Tracker): Promise<readonly unknown[]> {
    return new Insertion(this.connection, this.model, inputs, tracker).run();
  }

  advise(error: unknown): string | undefined {
    return adviceOn(error);
  }

  async update(record: unknown, changes: Values): Promise<void> {
    const { connection, model } = this;
    const key = await connection.withShape(model, async (shape) => keyFields(model, shape));
    await model.update(record as Values, changes, key);
    const tracked = trackedAs.get(record as Values);
    if (tracked === undefined) return;
    const { row, tracker } = tracked;
    await connection.withShape(model, (shape) => restamp(connection, shape, new Map([[row, keyOf(row)]])));
    tracker.track([row]);
  }

  adopt(recordOrKey: unknown): Promise<Row> {
    const { connection, model } = this;
    return connection.withShape(model, async (shape) => {
      const [stamp] = await inspect(connection, shape, [keyIn(connection.dialect, model, shape, recordOrKey)]);
      if (stamp === undefined) {
        throw new FixturesmithError(
          `"${shape.name}" has no row with the key that adopt got.\nAdopt it once the application has committed it, or use claim beforehand.`,
        );
      }
      // Rows that were written in the same moment as it are not older.
      const baseline = await cascadeBaseline(connection, shape, stamp.born && stamp.born - 1);
      const row = newRow(stamp.key, stamp, baseline);
      if (connection.dialect.print(recordOrKey, shape.key[0] as Column) === undefined) row.record = recordOrKey;
      return row;
    });
  }

  async claim(where: Values): Promise<Search> {
    const { connection, model } = this;
    const claim = await connection.withShape(model, (shape) =>
      openClaim(connection, shape, conditionsOf(connection.dialect, model, shape, where)),
    );
    return this.search(claim.saved, async (shape) => [await claim.find(shape)]);
  }

  async dependents(since: number): Promise<Search> {
    const { connection } = this;
    const take = (shape: Shape) =>
      Baseline.take(
        connection,
        shape,
        shape.descendants(() => true),
        since,
      );
    return this.dependentsSearch(await connection.withShape(this.model, take));
  }

  /** The next value of a serial column. The records of one call share a statement. */
  async nextValue(field: Field): Promise<string> {
    const { connection } = this;
    if (this.wanted === undefined) {
      const values = Promise.resolve().then(() => {
        const count = this.wanted?.count as number;
        this.wanted = undefined;
        return connection.withShape(this.model, (shape) =>
          connection.dialect.nextValues(shape, shape.column(field.column) as Column, count),
        );
      });
      this.wanted = { count: 0, values };
    }
    const at = this.wanted.count++;
    return (await this.wanted.values)[at] as string;
  }
}

const databases = new WeakMap<object, SqlDatabase>();
const tables = new WeakMap<Model, ModelTable>();

export function tableOf(model: Model): ModelTable {
  const { driver } = model;
  const database = cached(databases, driver.client, () => new SqlDatabase(driver));
  return cached(tables, model, () => new ModelTable(database, model));
}
