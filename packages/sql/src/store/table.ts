/** The table of a model, as the engine sees it. */

import {
  cached,
  clock,
  type Finding,
  FixturesmithError,
  isOurs,
  type Linking,
  type Row,
  type Search,
  type Tracker,
  type Values,
} from '@fixturesmith/core';
import { type Column, cascades } from '../catalogue/shape.ts';
import { type Connection, connectionOf } from '../connection.ts';
import { describe } from '../description.ts';
import type { Field, Model } from '../model.ts';
import { Baseline } from '../ownership/baseline.ts';
import { datesSince } from '../ownership/dates.ts';
import { keyOf, proofOf, rowOf } from '../ownership/proof.ts';
import { openClaim } from '../ownership/search.ts';
import { lookUp } from '../ownership/stamp.ts';
import { restamp } from '../ownership/unlink.ts';
import { adviceOn } from './advice.ts';
import { conditionsOf, keyFields, keyIn } from './fields.ts';
import { Insertion, trackedAs } from './insert.ts';
import { Place } from './place.ts';
import { SqlDatabase, StoredTable } from './stored-table.ts';
import { aroundTriggers } from './triggers.ts';

/** The clock drops the fraction of a millisecond, and a database's dates keep it. */
const endOf = (millisecond: number) => millisecond + 0.999;

let opening: Baseline[] | undefined;

export class ModelTable extends StoredTable implements Linking, Omit<Finding, 'opening'> {
  private readonly model: Model;
  private readonly place: Place;
  private wanted: { count: number; readonly values: Promise<string[]> } | undefined;

  constructor(database: SqlDatabase, model: Model) {
    const place = new Place(database.connection, model);
    // Only the database knows which schema a model's table is in. It has been asked before any row is journalled.
    super(database, () => place.last?.name ?? model.table);
    this.model = model;
    this.place = place;
  }

  override async insert(inputs: readonly unknown[], tracker: Tracker): Promise<readonly unknown[]> {
    const { place } = this;
    const insert = (some: readonly Values[], to: Tracker) => new Insertion(place, some, to).run();
    try {
      return await aroundTriggers(place, inputs as Values[], tracker, insert, (record) => this.adopt(record));
    } catch (error) {
      // A migration may have changed what the table takes.
      this.connection.forgetTables();
      throw error;
    }
  }

  advise(error: unknown): string | undefined {
    return adviceOn(this.model, error);
  }

  async update(record: unknown, changes: Values): Promise<void> {
    const { connection, model, place } = this;
    const tracked = trackedAs.get(record as Values);
    const { primaryKey } = describe(model);
    const isInCopy = tracked?.tracker.isInCopy;
    const key =
      isInCopy && primaryKey.length > 0 ? primaryKey : await place.expecting(async (shape) => keyFields(model, shape));
    await model.update(record as Values, changes, key);
    if (tracked === undefined || isInCopy) return;
    const { row, tracker } = tracked;
    await place.expecting((shape) => restamp(connection, shape, new Map([[row, keyOf(row)]])));
    tracker.track([row]);
  }

  adopt(recordOrKey: unknown, _context?: unknown, opened?: number): Promise<Row> {
    const { connection, model } = this;
    return this.place.resolving(async (shape) => {
      const [stamp] = await lookUp(connection, shape, [keyIn(connection.dialect, model, shape, recordOrKey)]);
      if (stamp === undefined) {
        throw new FixturesmithError(
          `"${shape.name}" has no row with the key that adopt got.\nAdopt it once the application has committed it, or use claim beforehand.`,
        );
      }
      const [anchor] = (await connection.server.watch?.([shape])) ?? [];
      // Rows that were written in the same moment as it are not older. A date from before this process may be made up.
      const [date] = (await datesSince(connection, shape, [stamp], clock.date() - clock.now() - 2000)).values();
      const since = date && date - 1;
      const row = rowOf(
        shape,
        { ...stamp, anchor },
        await Baseline.take(connection, shape, 'cascades', since ?? (opened && endOf(opened))),
      );
      row.native = { ...proofOf(row), since };
      if (connection.dialect.print(recordOrKey, shape.key[0] as Column) === undefined) row.record = recordOrKey;
      return row;
    });
  }

  async claim(where: Values): Promise<Search[]> {
    const [stored = where, ...others] = this.model.filtersFor?.(where) ?? [];
    const searches = [await this.claimOne(stored)];
    for (const other of others) {
      try {
        searches.push(await this.claimOne(other));
      } catch (error) {
        // No row has a form that the column's type refuses.
        if (isOurs(error)) throw error;
      }
    }
    return searches;
  }

  private claimOne(where: Values): Promise<Search> {
    const { connection, model } = this;
    return this.place.resolving(async (shape) => {
      const { saved, find } = await openClaim(connection, shape, conditionsOf(connection.dialect, model, shape, where));
      return this.claimSearch(shape.name, saved, find);
    });
  }

  /** The baselines of the scope that is opening, which all its tables share. */
  opening(): Baseline[] {
    if (opening === undefined)
      void Promise.resolve().then(() => {
        opening = undefined;
      });
    opening ??= [];
    return opening;
  }

  async dependents(since: number, _context: unknown, taken: unknown = []): Promise<Search> {
    const { connection, model, place } = this;
    const isAmbiguous = !model.isSchemaHidden && (await connection.catalogue()).namesakes(model.table).length > 1;
    return place[isAmbiguous ? 'resolving' : 'expecting'](async (shape) => {
      const earlier = (taken as Baseline[]).find((one) => one.covers(shape));
      const baseline = earlier ?? ((await Baseline.take(connection, shape, 'dependents', endOf(since))) as Baseline);
      if (earlier === undefined) (taken as Baseline[]).push(baseline);
      if (shape.inbound.some(cascades)) place.fresh = { shape, baseline };
      clock.nextTurn(() => place.takeFresh());
      return this.dependentsSearch(baseline);
    });
  }

  /** The next value of a serial column. The records of one call share a statement. */
  async nextValue(field: Field): Promise<string> {
    if (this.wanted === undefined) {
      const values = Promise.resolve().then(() => {
        const count = this.wanted?.count as number;
        this.wanted = undefined;
        return this.place.resolving((shape) =>
          this.connection.server.nextValues(shape, shape.column(field.baseColumn ?? field.column) as Column, count),
        );
      });
      this.wanted = { count: 0, values };
    }
    const at = this.wanted.count++;
    return (await this.wanted.values)[at] as string;
  }
}

const databases = new WeakMap<Connection, SqlDatabase>();
const tables = new WeakMap<Model, ModelTable>();

export function tableOf(model: Model): ModelTable {
  const connection = connectionOf(model.driver);
  const database = cached(databases, connection, () => new SqlDatabase(connection));
  return cached(tables, model, () => new ModelTable(database, model));
}
