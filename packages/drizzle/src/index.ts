import { type Definition, definitionsOf, FixturesmithError, type None, type Values } from '@fixturesmith/core';
import { defineFromLate, defineFromModel, type SqlOptions } from '@fixturesmith/sql';
import { isTable } from 'drizzle-orm';
import { checkLibrary } from './internals.ts';
import { checkTable, modelOf } from './model.ts';
import type { AnyDb, AnyTable, Branded, Built } from './types.ts';

export type { SqlOptions } from '@fixturesmith/sql';

/**
 * A definition whose required columns, and the parents that its foreign keys need, come from a Drizzle table. For a
 * database that exists only at run time, pass a function that returns it: it is asked again in each scope.
 *
 * @example
 * const team = fromTable(db, teams);
 * const user = fromTable(db, users).fields({ teamId: ref(team, 'id') });
 */
export function fromTable<T extends AnyTable>(
  db: AnyDb | (() => AnyDb | null | undefined),
  table: T,
  options?: SqlOptions,
): Definition<T['$inferInsert'], Built<T>, T['$inferSelect'], None, never, T['$inferInsert']> {
  checkLibrary();
  if (typeof db !== 'function') return defineFromModel(modelOf(db, table), options);
  checkTable(table);
  return defineFromLate(db, (found) => modelOf(found, table, 'its function returned'), options);
}

type DefinitionOf<T> = T extends AnyTable
  ? Definition<T['$inferInsert'], Built<T>, T['$inferSelect'], None, never, T['$inferInsert']>
  : never;

/**
 * A set with a definition for each table of a schema, under its name with the first letter in lower case. Other
 * exports are passed over, and the options apply to all.
 *
 * @example
 * const all = fromTables(db, schema);
 * const factories = { ...all, users: all.users.trait('admin', { role: 'admin' }) };
 */
export function fromTables<Schema extends object>(
  db: AnyDb | (() => AnyDb | null | undefined),
  schema: Schema,
  options?: SqlOptions,
): {
  [Name in keyof Schema & string as Schema[Name] extends Branded ? Uncapitalize<Name> : never]: DefinitionOf<
    Schema[Name]
  >;
} {
  checkLibrary();
  const refuse = (got: string) =>
    new FixturesmithError(
      `fromTables got ${got}.\nPass all the exports of your schema, as in import * as schema from './schema.js', or an object of tables.`,
    );
  // A table's properties are columns, and a list has no names to give.
  if (Object(schema) !== schema || Array.isArray(schema) || isTable(schema)) throw refuse('no object of tables');
  const set = definitionsOf(schema as Values, (entry) => (isTable(entry) ? fromTable(db, entry, options) : undefined));
  if (Object.keys(set).length === 0) throw refuse('a schema without tables');
  return set as never;
}
