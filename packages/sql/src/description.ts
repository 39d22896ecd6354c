import { cached, FixturesmithError, isObject, kindOf, quoted, type Values } from '@fixturesmith/core';
import { type Connection, connectionOf } from './connection.ts';
import { merge } from './merged/merge.ts';
import { hasStrangers } from './merged/stranger.ts';
import type { Description, Model, Relation } from './model.ts';
import type { Tables } from './rules/tables.ts';

const declarations = new WeakMap<Model, Description>();
const merged = new WeakMap<Tables, WeakMap<Model, Description>>();
const defined = new WeakMap<Connection, Set<Model>>();

/** What the ORM's schema says, which is all that `build` goes by. */
export function declared(model: Model): Description {
  return model.isSchemaless ? describe(model) : cached(declarations, model, () => model.describe());
}

/** The same, with what the database said when it was last read. */
export function describe(model: Model): Description {
  const connection = connectionOf(model.driver);
  const tables = connection.lastTables;
  if (tables === undefined) return model.isSchemaless ? model.describe() : declared(model);
  return cached(
    cached(merged, tables, () => new WeakMap()),
    model,
    () => {
      const own = (one: Model) => (one.isSchemaless ? one.describe() : declared(one));
      return merge(model, { tables, own, defined: defined.get(connection) ?? [] });
    },
  );
}

/** Notes a model that has a factory, so that a foreign key which only the database has can lead to it. */
export function noteModel(model: Model): void {
  const connection = connectionOf(model.driver);
  const models = cached(defined, connection, () => new Set());
  if (models.has(model)) return;
  models.add(model);
  // Until now, it may have been taken for a table without a model.
  if (connection.lastTables && hasStrangers(connection)) merged.delete(connection.lastTables);
}

/** The values that point a relation at this parent record, or at none. */
export function linkFields({ name, fields, references, target, scope }: Relation, parent: unknown): Values {
  if (parent === null) return Object.fromEntries(fields.map((field) => [field, null]));
  const record = isObject(parent) ? (target.valuesOf?.(parent) ?? parent) : {};
  if (references.every((reference) => record[reference] !== undefined)) {
    return { ...scope, ...Object.fromEntries(fields.map((field, at) => [field, record[references[at] as string]])) };
  }
  throw new FixturesmithError(
    `"${name}" got ${kindOf(parent)}, not a record with ${quoted(references)}.\nPass a stored record or ref(${target.name}), or set ${quoted(fields)}.`,
  );
}
