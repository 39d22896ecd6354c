import { cached, FixturesmithError, isObject, kindOf, quoted, type Values } from '@fixturesmith/core';
import type { Description, Model, Relation } from './model.ts';

const descriptions = new WeakMap<Model, Description>();

export function describe(model: Model): Description {
  return cached(descriptions, model, () => model.describe());
}

/** The values that point a relation at this parent record, or at none. */
export function linkFields({ name, fields, references, target }: Relation, parent: unknown): Values {
  if (parent === null) return Object.fromEntries(fields.map((field) => [field, null]));
  const record = isObject(parent) ? (target.valuesOf?.(parent) ?? parent) : {};
  if (references.every((reference) => record[reference] !== undefined)) {
    return Object.fromEntries(fields.map((field, at) => [field, record[references[at] as string]]));
  }
  throw new FixturesmithError(
    `"${name}" got ${kindOf(parent)}, not a record with ${quoted(references)}.\nPass a stored record or ref(${target.name}), or set ${quoted(fields)}.`,
  );
}
