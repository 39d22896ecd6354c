import type { Definition, None } from '@fixturesmith/core';
import { defineFromModel, type SqlOptions } from '@fixturesmith/sql';
import { modelOf } from './model.ts';

export type { SqlOptions } from '@fixturesmith/sql';

/** Described by its shape, so that tables from Drizzle's ESM and CommonJS declarations both fit. */
interface AnyTable {
  readonly $inferInsert: object;
  readonly $inferSelect: object;
  readonly _: { readonly columns: object };
}

type Columns<T extends AnyTable> = T['_']['columns'];

type KeyOf<T extends AnyTable> = {
  [K in keyof Columns<T>]: Columns<T>[K] extends { _: { isPrimaryKey: true } } ? K : never;
}[keyof Columns<T>] &
  keyof T['$inferSelect'];

type Flat<T> = { [K in keyof T]: T[K] } & {};

/** A built record has a stand-in for a key that the database would generate. */
type Built<T extends AnyTable> = Flat<T['$inferInsert'] & Pick<T['$inferSelect'], KeyOf<T>>>;

/**
 * A definition whose required columns, and the parents that its foreign keys need, come from a Drizzle table.
 * PostgreSQL and SQLite are supported.
 *
 * @example
 * const team = fromTable(db, teams);
 * const user = fromTable(db, users).fields({ teamId: ref(team, 'id') });
 */
export function fromTable<T extends AnyTable>(
  db: { insert(table: never): unknown },
  table: T,
  options?: SqlOptions,
): Definition<T['$inferInsert'], Built<T>, T['$inferSelect'], None, never, T['$inferInsert']> {
  return defineFromModel(modelOf(db, table), options);
}
