/** What an ORM's package supplies. Everything else about SQL is the same for all of them. */

import type { Values } from '@fixturesmith/core';
import type { Constraints } from '@fixturesmith/values';
import type { Dialect } from './dialects/dialect.ts';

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
}

/** A driver's `parts` as one text, with the dialect's own placeholders between them. */
export function joinParts(dialect: Dialect, parts: readonly string[]): string {
  return parts.reduce((statement, part, at) => statement + dialect.placeholder(at) + part);
}

/** How to make up a value of a column's type. */
export interface Filling extends Partial<Constraints> {
  readonly kind: Constraints['kind'];
  /** Turns the generated value into the ORM's own type. */
  readonly convert?: (value: never) => unknown;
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
  /** Whether it counts up in the database. */
  readonly isSerial: boolean;
  /** Runs a default that the ORM computes in this process. */
  readonly mint?: (() => unknown) | undefined;
  /** Whether the ORM itself draws a random value for it, out of the reach of `mint` and of the user's code. */
  readonly isRandom?: boolean;
  /** The value as the ORM would hand it to the driver. */
  readonly encode?: ((value: unknown) => unknown) | undefined;
}

/** A foreign key, as the ORM's schema declares it. */
export interface Relation {
  /** The field that takes the parent record, if the ORM has one. */
  readonly name: string | undefined;
  readonly fields: readonly string[];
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
  /** The model of a record that no scope made. */
  modelOf?(record: object): Model | undefined;
}

/** What the stamp is called among the returned columns. */
export const STAMP = 'fixturesmith_stamp';

/** The lowest limit among the drivers is 32,766 parameters. */
export const MAX_PARAMS = 32_000;
