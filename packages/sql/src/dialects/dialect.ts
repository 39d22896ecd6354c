import type { Catalogue, Column, Shape } from '../store/catalogue.ts';
import type { Evidence, Key, Stamp } from '../store/stamp.ts';

/** Runs a statement whose one column, `v`, holds JSON. `param` is bound, as JSON, in the place of `PARAM`. */
export type Ask = <T>(statement: string, param?: unknown) => Promise<T[]>;

/**
 * What the database itself knows of the row that is now under a key of ours. `same`: it is the row that we wrote,
 * perhaps updated. `replaced`: it cannot be, or cannot be told from a copy. `doubtful`: the table may have been emptied.
 */
export type Continuity = 'same' | 'replaced' | 'doubtful' | 'unknown';

export interface Sighting {
  readonly key: Key;
  readonly written: Evidence;
  readonly found: Stamp;
  /** Whether this process wrote it. */
  readonly isLive: boolean;
}

/** What differs between databases. Methods that take an `alias` return SQL. */
export interface Dialect {
  /** `undefined` if the database ends with its process. */
  identify(): Promise<string | undefined>;
  readCatalogue(): Promise<Catalogue>;
  /** The clock, in epoch milliseconds. */
  readonly now: string;
  /** The `KEYS` relation, made from the statement's parameter. */
  readonly keys: string;
  /** Whether a row has a version that any write changes. */
  readonly hasVersions: boolean;

  /** The table's `RawTable.revision` as it is now. */
  revision(shape: Shape): string;
  array(items: readonly string[]): string;
  /** A JSON array as the statement's `v`. */
  result(array: string): string;
  /** The JSON array of the `item` of every row of `from`. */
  collect(item: string, from: string): string;
  text(alias: string, column: Column): string;
  /** The item at this position of a key. */
  part(at: number): string;
  /** Whether the column has the value that `text` made of it. */
  equals(alias: string, column: Column, text: string): string;
  /** A short text that changes with any of these values. */
  summary(texts: readonly string[]): string;
  /** The moment in a column, in a form that `momentOf` reads. */
  moment(alias: string, column: Column): string;
  /** Changes when the table may have been emptied or replaced. */
  era(shape: Shape, alias: string): string;
  version(alias: string): string;
  address(alias: string): string;
  /** A value as `equals` takes it, or `undefined` if it is not a plain one. */
  print(value: unknown, column: Column): string | undefined;

  /** Marks the present for these tables, for `continuity` and `bornSince`. */
  mark?(shapes: readonly Shape[]): Promise<string[]>;
  /** How many rows were inserted under each key since its mark, where that is known. */
  bornSince?(shape: Shape, marked: readonly (readonly [Key, string])[]): Promise<(number | undefined)[]>;
  /** `highest` is the most that the key's counter is known to have reached, by rows that are gone too. */
  continuity(shape: Shape, sightings: readonly Sighting[], highest: number): Promise<Continuity[]>;
  /** The addresses that rows of a table without a key have moved to. */
  relocate?(shape: Shape, addresses: readonly string[]): Promise<string[]>;
  /** Takes the next values of a column that counts. */
  nextValues(shape: Shape, column: Column, count: number): Promise<string[]>;
}
