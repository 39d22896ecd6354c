/**
 * An insert for every kind of server. One that cannot return rows gives only the first key that a statement generated,
 * so the rows are read afterwards, in a way that cannot take another writer's for them.
 */

import { FixturesmithError, isObject, type MaybePromise, plural, type Values } from '@fixturesmith/core';
import { type Column, idOf, type Key, type Shape } from '../catalogue/shape.ts';
import { type Connection, connectionOf } from '../connection.ts';
import { describe } from '../description.ts';
import type { Model, Write } from '../model.ts';
import { lensOf, loosely } from '../ownership/stamp.ts';
import { fieldAt, keyReader, print, valuesOf } from './fields.ts';

/** A client's ways to write. */
export interface Writer {
  /** Inserts with `RETURNING`, and calls `wrote`. A client that has no such way on MariaDB says so in `isMute`. */
  returning(inputs: readonly Values[]): MaybePromise<void>;
  readonly isMute?: boolean;
  /** Inserts in one statement, and gives the `insertId` of the answer without losing digits, or else nothing. */
  insert(inputs: readonly Values[]): PromiseLike<unknown>;
  /** The records that meet the condition, each with the value of `stamp`. Both are SQL without parameters. */
  read(where: string, stamp: string, inputs: readonly Values[]): PromiseLike<readonly (readonly [Values, string])[]>;
}

/** At most what a value takes in a statement: escapes and hexadecimal double it. */
function sizeOf(value: unknown): number {
  if (typeof value === 'string') return 2 * Buffer.byteLength(value) + 4;
  if (ArrayBuffer.isView(value)) return 2 * value.byteLength + 8;
  return isObject(value)
    ? Object.entries(value).reduce((sum, entry) => sum + sizeOf(entry[0]) + sizeOf(entry[1]), 32)
    : 32;
}

/** Neighbours that fit a packet together, and for which `kindOf` says the same. With `undefined`, one goes alone. */
function split(
  model: Model,
  inputs: readonly Values[],
  maxBytes: number,
  kindOf: (input: Values) => unknown,
): Values[][] {
  const batches: Values[][] = [];
  const { fields } = describe(model);
  let [room, last] = [0, undefined as unknown];
  for (const input of inputs) {
    const values = valuesOf(model, input);
    const [size, kind] = [fields.reduce((sum, { name }) => sum + sizeOf(values[name]), 0), kindOf(input)];
    if (size > room || kind === undefined || kind !== last) {
      batches.push([]);
      room = maxBytes * 0.9 - 8192;
    }
    batches.at(-1)?.push(input);
    [room, last] = [room - size, kind];
  }
  return batches;
}

class ReadingInsert {
  private readonly connection: Connection;
  private readonly model: Model;
  private readonly shape: Shape;
  private readonly writer: Writer;
  private readonly hasProof: boolean;
  private readonly alias: string;
  private readonly readKey: (values: Values) => Key | undefined;

  constructor(model: Model, shape: Shape, writer: Writer, hasProof: boolean) {
    this.hasProof = hasProof;
    this.connection = connectionOf(model.driver);
    this.model = model;
    this.shape = shape;
    this.writer = writer;
    this.alias = model.driver.dialect.quote(shape.raw.name);
    this.readKey = keyReader(model.driver.dialect, model, shape);
  }

  /** Where a row's key will be known from. A trigger can change a given one, and a driver can shift a date's zone. */
  keySource(input: Values): 'counter' | 'input' | undefined {
    const { key, raw } = this.shape;
    const given = key.map((column) => this.textOf(input, column));
    if (key.length === 1 && key[0]?.counts && (given[0] ?? '0') === '0') return 'counter';
    const isPlain = !raw.rewritesRows && key.every(({ family }) => family !== 'time');
    return isPlain && this.readKey(valuesOf(this.model, input)) ? 'input' : undefined;
  }

  /** The records and their stamps, in order. One that cannot be found is `undefined`. */
  async run(inputs: readonly Values[], step: number): Promise<(readonly [Values, string] | undefined)[]> {
    const source = this.keySource(inputs[0] as Values);
    if (source === undefined) return [await this.byDifference(inputs[0] as Values)];
    const first = await this.writer.insert(inputs);
    if (source === 'counter' && !/^-?\d+$/.test(String(first))) return [];
    // Some drivers read an unsigned key as a signed one.
    const keyAt = (at: number) => String(BigInt.asUintN(64, BigInt(String(first))) + BigInt(at * step));
    const keys = inputs.map(
      (input, at): Key => (source === 'counter' ? [keyAt(at)] : (this.readKey(valuesOf(this.model, input)) as Key)),
    );
    // A key that was worked out has to lead to the values that were written.
    const checked = source === 'counter' && inputs.length > 1 ? this.comparable(inputs) : [];
    const lists = keys.map((key, at) => [
      ...key,
      ...checked.map((column) => this.textOf(inputs[at] as Values, column) as string),
    ]);
    const found = await this.read(
      this.connection.dialect.among(this.alias, [...this.shape.key, ...checked], lists),
      inputs,
    );
    if (inputs.length === 1) return [found[0]?.row];
    const byKey = new Map(found.map(({ key, row }) => [idOf(key), row]));
    const loose = new Map(found.map(({ key, row }) => [loosely(key), row]));
    return keys.map((key) => byKey.get(idOf(key)) ?? loose.get(loosely(key)));
  }

  /** Where nothing tells the key, the row is the one with its values that was not there before. */
  private async byDifference(input: Values): Promise<readonly [Values, string] | undefined> {
    const { dialect } = this.connection;
    const same = (columns: readonly Column[]) =>
      columns.length === 0
        ? 'true'
        : dialect.among(this.alias, columns, [columns.map((column) => this.textOf(input, column) as string)]);
    const key = this.readKey(valuesOf(this.model, input));
    const byValues = same(this.comparable([input]));
    const where = key ? `(${dialect.among(this.alias, this.shape.key, [key])} or ${byValues})` : byValues;
    const texts = this.shape.key.map((column) => dialect.text(this.alias, column));
    const before = (await this.connection.select<Key>(texts, `${this.shape.sql} where ${where}`)).map(idOf);
    await this.writer.insert([input]);
    const added = (await this.read(where, [input])).filter(({ key: own }) => {
      const at = before.indexOf(idOf(own));
      return at < 0 || before.splice(at, 1).length === 0;
    });
    const keyed = added.find(({ key: own }) => key && idOf(own) === idOf(key));
    return (keyed ?? (new Set(added.map(({ key: own }) => idOf(own))).size === 1 ? added[0] : undefined))?.row;
  }

  private async read(where: string, inputs: readonly Values[]) {
    const { dialect } = this.connection;
    // In a private database the key is all that is needed.
    const shown = this.shape.key.map((column) => ({
      ...column,
      name: fieldAt(this.model, this.shape, column)?.column ?? column.name,
    }));
    const keyOnly = () =>
      dialect.json(dialect.array(shown.map((one) => dialect.text(dialect.quote(this.model.table), one))));
    // The client reads through its view, which may have other names for the columns.
    const namesOf = (columns: readonly Column[]) => columns.map(({ name }) => dialect.quote(name));
    const filter = describe(this.model).facts?.base
      ? `(${namesOf(shown)}) in (select ${namesOf(this.shape.key)} from ${this.shape.sql} where ${where})`
      : where;
    const keyIn = (items: unknown[]) =>
      this.hasProof ? lensOf(dialect, this.shape).read(items, true).key : (items as Key);
    const stamp = () => dialect.json(dialect.array(lensOf(dialect, this.shape).items(this.alias, true)));
    const rows = await this.writer.read(filter, this.hasProof ? stamp() : keyOnly(), inputs);
    return rows.map((row) => ({ row, key: keyIn(JSON.parse(row[1])) }));
  }

  /** The columns outside the key that store a value as it is, and for which every input has one. */
  private comparable(inputs: readonly Values[]): Column[] {
    const { raw, key } = this.shape;
    const isExact = (column: Column) =>
      /^(\w*char|\w*text|uuid|\w*int\b)/.test(column.type) && column.family !== 'bytes';
    const hasValue = (column: Column) =>
      inputs.every((input) => (this.textOf(input, column)?.length ?? Infinity) <= 200);
    return raw.columns.filter((column) => !key.includes(column) && isExact(column) && hasValue(column)).slice(0, 8);
  }

  private textOf(input: Values, column: Column): string | undefined {
    const field = fieldAt(this.model, this.shape, column);
    return field && print(this.connection.dialect, field, column, valuesOf(this.model, input)[field.name]);
  }
}

/** Does a `Model.insert` through the client's `writer`. */
export async function insertWith(model: Model, write: Write, writer: Writer): Promise<void> {
  const connection = connectionOf(model.driver);
  const batching = await connection.server.batching?.(write.inputs.length);
  if (batching === undefined) return writer.returning(write.inputs);
  const { returns, maxBytes, step } = batching;
  if (returns && !writer.isMute) {
    for (const batch of split(model, write.inputs, maxBytes, () => true)) await writer.returning(batch);
    return;
  }
  const base = describe(model).facts?.base?.table;
  const shape = await connection.withShape(
    (catalogue) => (base ? catalogue.find(base.schema, base.name) : catalogue.find(model.schema, model.table)),
    async (found) => found,
    () => {
      throw new FixturesmithError(
        `the database has no table "${model.table}".\nRun the migrations on it before the tests.`,
      );
    },
  );
  // The rows are read after they are written, which is too late to find the catalogue out of date.
  if (write.stamp !== undefined) await connection.survey(shape, [], []);
  const insert = new ReadingInsert(model, shape, writer, write.stamp !== undefined);
  const kindOf = (input: Values) => {
    const source = insert.keySource(input);
    return source === 'counter' && (step === undefined || shape.raw.rewritesRows) ? undefined : source;
  };
  for (const batch of split(model, write.inputs, maxBytes, kindOf)) {
    const found = await insert.run(batch, step ?? 1);
    const gap = batch.findIndex((_, at) => found[at] === undefined);
    const rows = found.slice(0, gap < 0 ? undefined : gap) as (readonly [Values, string])[];
    write.wrote(
      rows.map(([record]) => record),
      write.stamp === undefined ? undefined : rows.map(([, stamp]) => stamp),
    );
    if (gap < 0) continue;
    throw new FixturesmithError(
      `${plural(batch.length - gap, 'row')} of "${shape.name}" could not be told from others after the insert, and may have stayed.\n` +
        'Give the key a value with .fields({ ... }).',
    );
  }
}
