/** From the ORM's fields and values to the database's columns and text. */

import { FixturesmithError, isObject, isPlainObject, quoted, suggest, type Values } from '@fixturesmith/core';
import type { Column, Key, Shape } from '../catalogue/shape.ts';
import { describe, linkFields } from '../description.ts';
import type { Dialect } from '../dialects/dialect.ts';
import type { Field, Model } from '../model.ts';
import type { Condition } from '../ownership/search.ts';

export function valuesOf(model: Model, record: Values): Values {
  return model.valuesOf?.(record) ?? record;
}

export function fieldAt(model: Model, shape: Shape, column: Column): Field | undefined {
  return describe(model).fields.find((field) => shape.column(field.baseColumn ?? field.column) === column);
}

export function unknownKey(shape: Shape): Error {
  return new FixturesmithError(
    `the model does not have a key of "${shape.name}", and this needs one.\nGive the table a primary key, and declare it in the model.`,
  );
}

/** The names of the fields that hold the table's key. */
export function keyFields(model: Model, shape: Shape): string[] {
  return shape.key.map((column) => {
    const field = fieldAt(model, shape, column);
    if (field === undefined) throw unknownKey(shape);
    return field.name;
  });
}

export function print(dialect: Dialect, field: Field, column: Column, value: unknown): string | undefined {
  if (value === undefined || value === null || isPlainObject(value) || Array.isArray(value)) return undefined;
  return dialect.print(field.encode ? field.encode(value) : value, column);
}

/** A reader of the key in a record's values. It gives `undefined` if a part is missing. */
export function keyReader(dialect: Dialect, model: Model, shape: Shape): (values: Values) => Key | undefined {
  const parts = shape.key.map((column) => ({ column, field: fieldAt(model, shape, column) }));
  return (values) => {
    const key = parts.map(({ column, field }) => field && print(dialect, field, column, values[field.name]));
    return key.includes(undefined) ? undefined : (key as Key);
  };
}

/** The key in what the user passed to `adopt`. */
export function keyIn(dialect: Dialect, model: Model, shape: Shape, recordOrKey: unknown): Key {
  if (shape.isKeyless) {
    throw new FixturesmithError(`"${shape.name}" has no key to adopt a row by.\nUse claim before the row is created.`);
  }
  const names = keyFields(model, shape);
  const read = keyReader(dialect, model, shape);
  const isKey = dialect.print(recordOrKey, shape.key[0] as Column) !== undefined;
  const key = read(
    isKey || !isObject(recordOrKey) ? { [names[0] as string]: recordOrKey } : valuesOf(model, recordOrKey),
  );
  if (key) return key;
  throw new FixturesmithError(`adopt needs the whole key of "${shape.name}".\nPass an object with ${quoted(names)}.`);
}

export function conditionsOf(dialect: Dialect, model: Model, shape: Shape, where: Values): Condition[] {
  const { fields, relations } = describe(model);
  const byField = (name: string, value: unknown): [string, unknown][] => {
    const relation = relations.find((one) => one.name === name);
    if (relation) return Object.entries(linkFields(relation, value));
    const isEmbedded = isObject(value) && fields.some((one) => one.name.startsWith(`${name}.`));
    const parts = isEmbedded ? Object.entries(value) : [];
    return parts.length > 0 ? parts.flatMap(([part, inner]) => byField(`${name}.${part}`, inner)) : [[name, value]];
  };
  const entries = Object.entries(where).flatMap(([name, value]) => byField(name, value));
  return entries.map(([name, value]) => {
    const field = fields.find((one) => one.name === name);
    const column = field && shape.column(field.baseColumn ?? field.column);
    if (field === undefined || column === undefined) {
      const others = fields.flatMap((one) => (one === field ? [] : [one.name]));
      throw new FixturesmithError(
        `the filter of claim names "${name}", which is not a column.\n${suggest(name, others, '')}`,
      );
    }
    const text = value === null ? null : print(dialect, field, column, value);
    if (text !== undefined) return [column.name, text];
    throw new FixturesmithError(
      `"${name}" in the filter of claim is not a plain value.\nA claim tests for equality: give a string, a number, a boolean or a date.`,
    );
  });
}
