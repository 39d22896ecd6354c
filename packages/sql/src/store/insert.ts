/** Writes a batch in as few statements as the driver allows, and tracks each row as early as is safe. */

import { FixturesmithError, plural, type Row, type Tracker, type Values } from '@fixturesmith/core';
import { isAboutRow, isAboutSchema } from '../errors.ts';
import { type Field, MAX_PARAMS, type Model } from '../model.ts';
import { describe } from '../schema/description.ts';
import { type Baseline, cascadeBaseline } from './age.ts';
import type { Shape } from './catalogue.ts';
import type { Connection } from './connection.ts';
import { fieldAt, keyFields, keyReader, unknownKey, valuesOf } from './fields.ts';
import { describeRow, keyOf, looksRandom, RANDOM_KEY } from './rows.ts';
import { type Key, type Stamp, stampReader, stampSql } from './stamp.ts';
import { inspect } from './statements.ts';

/** For each input, the value of its key that the schema or the ORM chose, as opposed to the user. */
export const chosenKeys: WeakMap<object, unknown> = new WeakMap();

/** Inputs with a text in their key that the schema made up. */
export const ownKeyed: WeakSet<object> = new WeakSet();

/** Rows that are tracked, by their records, for `update`. */
export const trackedAs: WeakMap<object, { readonly row: Row; readonly tracker: Tracker }> = new WeakMap();

export class Insertion {
  private readonly connection: Connection;
  private readonly model: Model;
  private readonly tracker: Tracker;
  private readonly inputs: readonly Values[];
  private readonly records: Values[] = [];
  private baseline: Baseline | undefined;

  constructor(connection: Connection, model: Model, inputs: readonly unknown[], tracker: Tracker) {
    this.connection = connection;
    this.model = model;
    this.inputs = inputs as Values[];
    this.tracker = tracker;
  }

  async run(): Promise<unknown[]> {
    const { connection, model, inputs, records } = this;
    const hasHooks = model.hasHooks?.() === true;
    const size = hasHooks ? 1 : Math.floor(MAX_PARAMS / Math.max(1, describe(model).fields.length));
    while (records.length < inputs.length) {
      const start = records.length;
      const failure = await connection.withShape(model, async (shape) => {
        if (shape.isKeyless && shape.raw.isPartitioned) {
          throw new FixturesmithError(
            `"${shape.name}" is partitioned and has no key to delete rows by.\nGive it a primary key.`,
          );
        }
        if (start === 0) this.baseline = await cascadeBaseline(connection, shape);
        try {
          return await this.write(shape, inputs.slice(start, start + size));
        } catch (error) {
          // Only a statement that did nothing may be tried again, with the table as it is now.
          if (!hasHooks && records.length === start) throw error;
          if (isAboutSchema(error)) connection.forget();
          return { error };
        }
      });
      if (failure) throw failure.error;
    }
    return records;
  }

  private soleKey(shape: Shape): Field | undefined {
    const [column, ...others] = shape.key;
    return column && others.length === 0 && !shape.isLink(column) ? fieldAt(this.model, shape, column) : undefined;
  }

  /** Whether each input leaves its key to a default that may be random. */
  private drawnKeys(shape: Shape, inputs: readonly Values[]): boolean[] {
    const field = this.soleKey(shape);
    if (!field?.hasDefault || !/uuid|random/i.test(shape.key[0]?.default ?? 'random')) return [];
    return inputs.map((input) => (valuesOf(this.model, input)[field.name] ?? null) === null);
  }

  /** Each input's key, if it is known now and nothing but our row could ever have it. */
  private earlyKeys(shape: Shape, inputs: readonly Values[]): (Key | undefined)[] {
    const field = this.soleKey(shape);
    if (!field) return [];
    const readKey = keyReader(this.connection.dialect, this.model, shape);
    return inputs.map((input) => {
      const values = valuesOf(this.model, input);
      const minted = values[field.name] === undefined ? field.mint?.() : undefined;
      if (minted !== undefined) {
        values[field.name] = minted;
        chosenKeys.set(input, minted);
      }
      const value = values[field.name];
      return looksRandom(value) && chosenKeys.get(input) === value ? readKey(values) : undefined;
    });
  }

  private async write(shape: Shape, inputs: readonly Values[]): Promise<undefined> {
    const { connection, model, records, tracker, baseline } = this;
    const { dialect } = connection;
    const start = records.length;
    const rows = inputs.map((_, at): Row => ({ key: undefined, index: start + at }));
    const note = (at: number, key: Key, proof: Stamp | typeof RANDOM_KEY | undefined) =>
      describeRow(
        rows[at] as Row,
        key,
        typeof proof === 'object' && ownKeyed.has(inputs[at] as Values) ? { ...proof, hasOwnKey: true } : proof,
        baseline,
        at === rows.length - 1,
      );
    const [mark] = (await dialect.mark?.([shape])) ?? [];

    const early = this.earlyKeys(shape, inputs);
    const announced = early.flatMap((key, at) => (key ? [note(at, key, RANDOM_KEY)] : []));
    if (announced.length > 0) tracker.track(announced);

    const isDrawn = this.drawnKeys(shape, inputs);
    const readStamp = stampReader(shape, mark, false);
    const readKey = keyReader(dialect, model, shape);
    const unproved: number[] = [];
    const wrote = (written: readonly Values[], stamps?: readonly string[]) => {
      const changed = written.flatMap((record, index) => {
        const at = records.push(record) - 1 - start;
        trackedAs.set(record, { row: rows[at] as Row, tracker });
        const stamp = stamps && readStamp(JSON.parse(stamps[index] as string));
        if (stamp && stamp.revision !== shape.raw.revision) connection.forget();
        const key = stamp?.key ?? readKey(valuesOf(model, record));
        if (key === undefined) throw unknownKey(shape);
        if (early[at]?.[0] === key[0]) return [];
        if (isDrawn[at] && looksRandom(key[0])) return [note(at, key, RANDOM_KEY)];
        if (stamp === undefined) unproved.push(at);
        return [note(at, key, stamp)];
      });
      if (changed.length > 0) tracker.track(changed);
    };

    try {
      const needKey = () => keyFields(model, shape);
      const stamp = `cast(${stampSql(dialect, shape, shape.alias)} as text)`;
      // An insert into a partitioned table cannot return the version of its rows.
      if (shape.raw.isPartitioned) needKey();
      const stamping = shape.raw.isPartitioned
        ? { stamp: 'null', wrote: (rows: readonly Values[]) => wrote(rows) }
        : { stamp, wrote };
      await model.insert({ inputs, needKey, ...stamping });
    } catch (error) {
      // After any other error, such as a lost connection, the rows may be there.
      const isRefused = isAboutRow(error) || isAboutSchema(error) || /Validation/.test((error as Error)?.name);
      if (isRefused) tracker.untrack(announced.filter((row) => (row.index as number) >= records.length));
      throw error;
    } finally {
      await this.prove(unproved, rows, note);
    }
    if (records.length === start + inputs.length) return undefined;
    throw new FixturesmithError(
      `the database stored ${plural(records.length - start, 'row')} of ${inputs.length}.\nCheck the triggers and rules of "${shape.name}".`,
    );
  }

  /** For an ORM that cannot return the stamp with the row. */
  private async prove(
    positions: readonly number[],
    rows: readonly Row[],
    note: (at: number, key: Key, proof: Stamp) => Row,
  ): Promise<void> {
    if (positions.length === 0) return;
    const keys = positions.map((at) => keyOf(rows[at] as Row));
    const stamps = await this.connection.withShape(this.model, (shape) => inspect(this.connection, shape, keys));
    this.tracker.track(stamps.flatMap((stamp, at) => (stamp ? [note(positions[at] as number, stamp.key, stamp)] : [])));
  }
}
