/** What a database says about the values that its tables take. All SQL in it is spelt as PostgreSQL would. */

import type { Values } from '@fixturesmith/core';
import type { Constraints } from '@fixturesmith/values';

/** How to make up a value of a column's type. */
export interface Filling extends Partial<Constraints> {
  readonly kind: Constraints['kind'];
  /** Turns the generated value into the ORM's own type. */
  readonly convert?: (value: never) => unknown;
}

export interface ColumnFacts {
  readonly name: string;
  /** For a domain, the type under it. */
  readonly type: string;
  /** Values in a form that a plain driver binds. `undefined` if none can be made up. */
  readonly filling: Filling | undefined;
  readonly isNullable: boolean;
  /** The SQL of its default, or of what it is generated from. */
  readonly default: string | undefined;
  readonly isSerial: boolean;
  /** Whether the database refuses to be given a value. */
  readonly isGenerated: boolean;
}

export interface UniqueFacts {
  readonly name: string;
  /** Those inside its expressions too. */
  readonly columns: readonly string[];
  /** The SQL of its keys that are not plain columns. */
  readonly expressions?: readonly string[] | undefined;
  /** The condition of a partial index. */
  readonly where?: string | undefined;
  /** Whether two nulls count as the same value. */
  readonly countsNulls?: boolean | undefined;
}

export interface ForeignKeyFacts {
  readonly name: string;
  readonly columns: readonly string[];
  readonly schema: string;
  readonly table: string;
  readonly references: readonly string[];
  readonly isDeferrable: boolean;
}

/** A `CHECK` of a table or a domain, the bounds of a table's partitions, or the condition of a view. */
export interface CheckFacts {
  readonly name: string;
  /** A row has to pass one of these. Only partitions make more than one. */
  readonly anyOf: readonly string[];
}

export interface TableFacts {
  readonly schema: string;
  readonly name: string;
  /** Whether the name alone finds it. */
  readonly isVisible: boolean;
  /** Whether the database ignores the case of its name. */
  readonly foldsCase: boolean;
  readonly columns: readonly ColumnFacts[];
  readonly primaryKey: readonly string[];
  /** The primary key is among them. */
  readonly uniques: readonly UniqueFacts[];
  readonly foreignKeys: readonly ForeignKeyFacts[];
  readonly checks: readonly CheckFacts[];
  /** Whether an insert runs a trigger, which may write other rows. */
  readonly hasInsertTrigger: boolean;
  /** The code of those triggers. */
  readonly triggers: readonly string[];
  /** The query of an updatable view. */
  readonly query?: string | undefined;
  /** The table under such a view, and its name for each column of the view. */
  readonly base?: { readonly table: TableFacts; readonly columns: ReadonlyMap<string, string> };
}

/** Runs a statement whose one column, `v`, holds JSON. */
export type ReadRows = <T = Values>(statement: string) => Promise<T[]>;

/** SQLite and MySQL ignore the case of a column's name. */
export function columnOf({ columns }: Pick<TableFacts, 'columns'>, name: string): ColumnFacts | undefined {
  const folded = name.toLowerCase();
  return columns.find((one) => one.name === name) ?? columns.find((one) => one.name.toLowerCase() === folded);
}
