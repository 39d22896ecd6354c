/** Writes a batch in as few statements as the driver allows, and tracks each row as early as is safe. */

import { cached, FixturesmithError, type Json, plural, type Row, type Tracker, type Values } from '@fixturesmith/core';
import type { Key, Shape } from '../catalogue/shape.ts';
import type { Connection } from '../connection.ts';
import { describe } from '../description.ts';
import type { Model } from '../model.ts';
import { Baseline } from '../ownership/baseline.ts';
import { keyOf, type Proof, proofOf, prove } from '../ownership/proof.ts';
import { lensOf, type Stamp } from '../ownership/stamp.ts';
import { keyFields, keyReader, unknownKey, valuesOf } from './fields.ts';
import { Origins } from './origins.ts';
import type { Place } from './place.ts';
import { readBack } from './read-back.ts';
import { checkFree } from './replace.ts';
import { batchSizeOf, send } from './together.ts';

/** Rows that are tracked, by their records, for `update`. A row in a private database has no proof. */
export const trackedAs: WeakMap<object, { readonly row: Row; readonly tracker: Tracker }> = new WeakMap();

/** What is the same for every insert of one model into one table. */
interface Kit {
  readonly origins: Origins;
  readonly stamp: string;
  readonly readKey: (values: Values) => Key | undefined;
}

const kits = new WeakMap<Shape, WeakMap<Model, Kit>>();

function kitOf(connection: Connection, model: Model, shape: Shape): Kit {
  const { dialect } = connection;
  return cached(
    cached(kits, shape, () => new WeakMap()),
    model,
    () => ({
      origins: new Origins(connection, model, shape),
      stamp: dialect.json(dialect.array(lensOf(dialect, shape).items(dialect.quote(shape.raw.name), true))),
      readKey: keyReader(dialect, model, shape),
    }),
  );
}

export class Insertion {
  private readonly place: Place;
  private readonly connection: Connection;
  private readonly model: Model;
  private readonly tracker: Tracker;
  private readonly inputs: readonly Values[];
  private readonly records: Values[] = [];
  private baseline: Baseline | undefined;

  constructor(place: Place, inputs: readonly unknown[], tracker: Tracker) {
    this.place = place;
    this.connection = place.connection;
    this.model = place.model;
    this.inputs = inputs as Values[];
    this.tracker = tracker;
  }

  async run(): Promise<unknown[]> {
    const { model, inputs, records } = this;
    // The rows of a cycle have one chance to meet the others.
    const size = this.tracker.meet ? inputs.length : batchSizeOf(model);
    while (records.length < inputs.length) {
      const start = records.length;
      const batch = inputs.slice(start, start + size);
      await (this.tracker.isInCopy ? this.writeToCopy(batch) : this.writeOwned(batch));
      if (records.length === start + batch.length) continue;
      throw new FixturesmithError(
        `the database stored ${plural(records.length - start, 'row')} of ${batch.length}.\nCheck the triggers and rules of "${model.table}". A row that they send to another table is not deleted: define the factory on that one.`,
      );
    }
    return records;
  }

  /** The restore takes these rows away, so their keys are only for reports. */
  private writeToCopy(inputs: readonly Values[]): Promise<void> {
    const { model, records, tracker } = this;
    const { primaryKey } = describe(model);
    const wrote = (written: readonly Values[]) => {
      const rows = written.map((record): Row => {
        const key = primaryKey.map((name) => String(valuesOf(model, record)[name]));
        const row = { key: (key.length > 1 ? key : key[0]) as Json | undefined, index: records.push(record) - 1 };
        trackedAs.set(record, { row, tracker });
        return row;
      });
      tracker.track(rows);
    };
    return send(model, { inputs, stamp: undefined, wrote, needKey: () => primaryKey }, tracker);
  }

  private async writeOwned(inputs: readonly Values[]): Promise<void> {
    const { connection, records } = this;
    const start = records.length;
    const fresh = this.place.takeFresh();
    const failure = await this.place.expecting(async (shape) => {
      if (start === 0)
        this.baseline = fresh?.shape === shape ? fresh.baseline : await Baseline.take(connection, shape, 'cascades');
      if (shape.raw.replacesRows) await checkFree(connection, this.model, shape, inputs);
      const bare = this.model.schema === undefined ? this.model.table : undefined;
      const [anchor] = (connection.server.watch && (await connection.server.watch([shape], bare))) ?? [];
      try {
        return await this.write(shape, inputs, anchor);
      } catch (error) {
        // Only a statement that did nothing may be tried again, with the table as it is now.
        if (!this.model.hasHooks?.() && !this.tracker.meet && records.length === start) throw error;
        if (connection.faultOf(error) === 'schema') connection.forget();
        return { error };
      }
    });
    if (failure) throw failure.error;
  }

  private async write(shape: Shape, inputs: readonly Values[], anchor: string | undefined): Promise<undefined> {
    const { connection, model, records, tracker, baseline } = this;
    const { origins, stamp, readKey } = kitOf(connection, model, shape);
    const { read } = lensOf(connection.dialect, shape);
    const start = records.length;
    const rows = inputs.map((_, at): Row => ({ key: undefined, index: start + at }));
    const expected = inputs.map((input) => origins.expect(input));
    const note = (at: number, key: Key, seen?: Stamp) => {
      const row = rows[at] as Row;
      const proof = {
        table: shape.name,
        stamp: seen,
        origin: expected[at]?.(key),
        parent: origins.parentOf(row, key),
        baseline,
      };
      return prove(row, key, proof, at === rows.length - 1);
    };

    // Nothing but our row can ever have a random key, so it is journalled before the insert.
    const announced = inputs.flatMap((input, at) => {
      const key = readKey(valuesOf(model, input));
      return key && expected[at]?.(key) === 'random' ? note(at, key) : [];
    });
    if (announced.length > 0) tracker.track(announced);

    const wrote = (written: readonly Values[], stamps?: readonly string[]) => {
      const tracked = written.map((record, index) => {
        const at = records.push(record) - 1 - start;
        trackedAs.set(record, { row: rows[at] as Row, tracker });
        const seen = stamps && read(JSON.parse(stamps[index] as string), true);
        const key = seen?.key ?? readKey(valuesOf(model, record));
        if (key === undefined) throw unknownKey(shape);
        return note(at, key, seen);
      });
      tracker.track(tracked);
    };
    const stored = () => rows.slice(0, records.length - start).filter(({ native }) => native);
    const forget = () => {
      tracker.untrack(stored());
      records.length = start;
    };
    try {
      // A view has none of the columns that a stamp is made of.
      const isView = describe(model).facts?.base !== undefined;
      await send(
        model,
        { inputs, stamp: isView ? undefined : stamp, wrote, needKey: () => keyFields(model, shape) },
        tracker,
        { shape, rows: () => stored().map((row) => ({ key: keyOf(row), trail: '' })), forget },
      );
    } catch (error) {
      // After any other error, such as a lost connection, the rows may be there.
      const isRefused =
        connection.faultOf(error) !== undefined || /Validation|StaleCatalogue/.test((error as Error)?.name);
      if (isRefused) tracker.untrack(announced.filter((row) => (row.index as number) >= records.length));
      throw error;
    } finally {
      await this.settle(shape, stored(), anchor);
    }
  }

  /** Completes the proofs of rows that are written: their stamps, the table that they really went to, and an anchor. */
  private async settle(expected: Shape, rows: readonly Row[], before: string | undefined): Promise<void> {
    const { connection, model, records } = this;
    if (rows.length === 0) return;
    let stamps: readonly (Stamp | undefined)[] = rows.map((row) => proofOf(row).stamp);
    let shape = expected;
    const isStamped = !stamps.includes(undefined);
    if (isStamped) {
      const id = connection.dialect.tableIn?.((stamps[0] as Stamp).trail);
      if (id !== undefined && !expected.covers(id)) shape = await this.tableWith(id, expected);
    } else {
      const written = rows.map(({ index }) => records[index as number] as Values);
      ({ shape, stamps } = await readBack(connection, model, expected, written, before));
    }
    this.place.wroteTo(shape);
    const isElsewhere = shape.raw.id !== expected.raw.id;
    if (isStamped && !isElsewhere && !connection.server.watch) return;

    if (isElsewhere) this.baseline = await Baseline.take(connection, shape, 'cascades');
    const [anchor] = (await connection.server.watch?.([shape]).catch(() => [])) ?? [];
    rows.forEach((row, at) => {
      const stamp = stamps[at] && { ...stamps[at], anchor };
      const proof: Proof = { ...proofOf(row), table: shape.name, stamp, baseline: this.baseline };
      prove(row, stamp?.key ?? keyOf(row), proof, at === rows.length - 1);
    });
    if (!isStamped || isElsewhere) this.tracker.track(rows);
  }

  /** The table of the model's name that has this id, or a partition that has. */
  private tableWith(id: string, expected: Shape): Promise<Shape> {
    return this.connection.withShape(
      (catalogue) => catalogue.namesakes(this.model.table).find((shape) => shape.covers(id)),
      async (shape) => shape,
      () => expected,
    );
  }
}
