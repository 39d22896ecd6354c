/** A table's types, read from its shape, so that Drizzle's ESM and CommonJS declarations both fit. */

export interface AnyDb {
  insert(table: never): unknown;
}

export interface AnyTable {
  readonly $inferInsert: object;
  readonly $inferSelect: object;
  readonly _: { readonly columns: object };
}

/** Tells a table from a schema's other exports, without working out the types of its rows. */
export interface Branded {
  readonly _: { readonly brand: 'Table' };
}

type Columns<T extends AnyTable> = T['_']['columns'];

type Marked<T extends AnyTable> = {
  [K in keyof Columns<T>]: Columns<T>[K] extends { _: { isPrimaryKey: true } } ? K : never;
}[keyof Columns<T>];

/** The types of Drizzle 1.0 do not mark a PostgreSQL table's key. */
type KeyOf<T extends AnyTable> = ([Marked<T>] extends [never] ? 'id' : Marked<T>) & keyof T['$inferSelect'];

type Flat<T> = { [K in keyof T]: T[K] } & {};

/** A built record has a stand-in for a key that the database would generate. */
export type Built<T extends AnyTable> = Flat<T['$inferInsert'] & Pick<T['$inferSelect'], KeyOf<T>>>;
