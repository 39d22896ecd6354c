/** What an ORM's package supplies. Everything else about SQL is the same for all of them. */

import type { Source, Values } from '@fixturesmith/core';
import type { Dialect } from './dialects/dialect.ts';
import type { ColumnFacts, Filling, ForeignKeyFacts, TableFacts } from './rules/facts.ts';
import type { Tables } from './rules/tables.ts';

/** A connection, as the ORM holds it. */
export interface Driver {
  /** The object that stands for the connection. */
  readonly client: object;
  /** From `dialectNamed`. */
  readonly dialect: Dialect;
  /**
   * Runs a statement that returns rows. `params` are bound between the `parts`. One that has a `name` will come again,
   * with the same parts, and may be prepared under that name.
   */
  query(parts: readonly string[], params: readonly string[], name?: string): PromiseLike<readonly Values[]>;
  /** Whether it can be asked now. Default: true, as for a client that connects when it is first asked. */
  connected?(): boolean;
  /** Runs a statement that returns nothing, if `query` cannot. */
  execute?(parts: readonly string[], params: readonly string[]): unknown;
  /** Runs the work in a transaction, which begins with the statement `first`. The work gets a `Write.transaction`. */
  transaction?(first: string, work: (transaction: unknown) => Promise<void>): PromiseLike<unknown>;
  /** Whether everybody's statements go into that transaction. Asked only where the server has `checkLinks`. */
  readonly isShared?: (() => boolean) | undefined;
  /** The pool or connection of the database's own driver, just after a statement. Cleanup copies it if it is closed. */
  native?(): unknown;
}

/** A driver's `parts` as one text, with the dialect's own placeholders between them. */
export function joinParts(dialect: Dialect, parts: readonly string[]): string {
  return parts.reduce((statement, part, at) => statement + dialect.placeholder(at) + part);
}

export interface Field {
  /** As the user writes it. */
  readonly name: string;
  readonly column: string;
  /** For messages. */
  readonly type: string;
  /** `undefined` if no value of the type can be made up. */
  readonly filling: Filling | undefined;
  readonly isNullable: boolean;
  /** Whether the database or the ORM gives it a value. */
  readonly hasDefault: boolean;
  /** The ORM's own default, if that is a constant. */
  readonly default?: unknown;
  /** Whether its default is the time of the write. */
  readonly defaultsToNow?: boolean | undefined;
  /** Whether it counts up in the database. */
  readonly isSerial: boolean;
  /** Runs a default that the ORM computes in this process. */
  readonly mint?: (() => unknown) | undefined;
  /** Whether the ORM itself draws a random value for it, out of the reach of `mint` and of the user's code. */
  readonly isRandom?: boolean;
  /** The value as the ORM would hand it to the driver. */
  readonly encode?: ((value: unknown) => unknown) | undefined;
  /** The other way, for a type that only the database can say how to fill. */
  readonly decode?: ((value: never) => unknown) | undefined;
  /** What the database says of its column, once that has been read. */
  readonly facts?: ColumnFacts | undefined;
  /** In a view, the column of the table under it. */
  readonly baseColumn?: string | undefined;
}

/** A link to a parent: a foreign key, or a relation that only the ORM knows. */
export interface Relation {
  /** The field that takes the parent record, if the ORM has one. */
  readonly name: string | undefined;
  readonly fields: readonly string[];
  readonly target: Model;
  readonly references: readonly string[];
  /** Whether a parent that is made for it is put under `name` whole, and not only its key. */
  readonly holdsRecord?: boolean | undefined;
  /** The values that say which table a polymorphic link points at. */
  readonly scope?: Values | undefined;
  /** Whether no constraint stands behind it. */
  readonly isLoose?: boolean | undefined;
  /** The constraint that does, once the database has been read. */
  readonly facts?: ForeignKeyFacts | undefined;
}

/** A many-to-many relation whose join table the ORM keeps to itself. Its records reach `instantiate` among the parents. */
export interface List {
  readonly name: string;
  readonly target: Model;
  readonly references: readonly string[];
}

export interface Description {
  readonly fields: readonly Field[];
  readonly primaryKey: readonly string[];
  /** The fields of each unique constraint or index. */
  readonly uniques: readonly (readonly string[])[];
  readonly relations: readonly Relation[];
  /** Names that the user may give, though they are not columns. */
  readonly virtuals?: readonly string[];
  readonly lists?: readonly List[];
  /** The ORM's model of a table, for a foreign key that only the database has. The name alone finds one without a schema. */
  modelAt?(schema: string | undefined, table: string): Model | undefined;
  /** Whether an insert returns nothing, so that its keys must be chosen beforehand. */
  readonly needsKeys?: boolean;
  /** What the database says of the table, once that has been read. */
  readonly facts?: TableFacts | undefined;
}

/** One insert. */
export interface Write {
  readonly inputs: readonly Values[];
  /**
   * An expression for the `RETURNING` list, which describes the row that was written. It calls the table by its own
   * name. `undefined` if none is wanted.
   */
  readonly stamp: string | undefined;
  /**
   * To be called, in the order of the inputs, as soon as rows are written. Without `stamps`, the rows are read back by
   * the records' keys, and checked against their values.
   */
  wrote(records: readonly Values[], stamps?: readonly string[]): void;
  /** The fields that hold the key, for an insert that will give no stamps. Call it first: it throws if there are none. */
  needKey(): readonly string[];
  /** What `Driver.transaction` gave, if the rows are written in one. */
  readonly transaction?: unknown;
  /** `false` if the definition asks for no save hooks. */
  readonly hooks?: false;
}

/** One table of one connection. Its identity is the kind of its records. */
export interface Model {
  readonly name: string;
  readonly driver: Driver;
  /** `undefined` if the connection decides. */
  readonly schema: string | undefined;
  /** Whether the ORM writes to a schema of its own choice, and does not say which. */
  readonly isSchemaHidden?: boolean;
  readonly table: string;
  /** Whether it knows only what the database says. Its `describe` is then asked again after each migration. */
  readonly isSchemaless?: boolean;
  /** Awaited after each read of the database's tables, before `describe`. */
  learn?(tables: Tables): Promise<void>;
  /** Changes every source that is made of it. */
  adapt?(source: Source): Source;
  /** Asked at first use, so that the schema may still grow after the factory is defined. */
  describe(): Description;
  insert(write: Write): Promise<void>;
  /** Changes the row and its record. `key` names the fields that identify it. */
  update(record: Values, changes: Values, key: readonly string[], hooks?: false): Promise<void>;
  /** Whether the user's code runs around each insert, which then takes one record and is never repeated. */
  hasHooks?(): boolean;
  /** What the ORM stores. `parents` are the records that were given for relations. Default: the attributes. */
  instantiate?(attrs: Values, parents: Values): object;
  /** The fields of what `instantiate` made, or of any record, as they are stored. Default: the record itself. */
  valuesOf?(record: Values): Values;
  /** A claim's filter as the ORM would store it, then any other form that a row may have. Default: as it is. */
  filtersFor?(where: Values): Values[];
  /** The model of a record that no scope made. */
  modelOf?(record: object): Model | undefined;
}

/** What the stamp is called among the returned columns. */
export const STAMP = 'fixturesmith_stamp';

/** The lowest limit among the drivers is 32,766 parameters. */
export const MAX_PARAMS = 32_000;
