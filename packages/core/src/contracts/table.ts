/** The side of a store that the engine sees. A user's `.store({...})` is adapted to it. */

import { type Json, type MaybePromise, realm, shared } from '../base/index.ts';

/** One stored row. A row read from a journal has only `key` and `proof`. */
export interface Row {
  /** Journalled, and shown in reports. A row without one cannot be swept. */
  key: Json | undefined;
  /** Journalled. Tells this row from another that has, or later takes, its key. Never a field's value. */
  proof?: Json;
  /** The position of its input, for a row tracked during `insert`. */
  index?: number;
  /** The stored record, once it is known. */
  record?: unknown;
  /** Whatever the table wants back in `remove`, such as the key in the driver's own type. */
  native?: unknown;
}

/** Puts rows into the ledger and the journal. Both methods have reached the disk when they return. */
export interface Tracker {
  /** The rows are in a private database, and are left to its restore: they need no proof, and no query for one. */
  readonly isInCopy?: boolean;
  /**
   * Call it before the write if a row found under this key and proof can only be ours; otherwise straight after.
   * Tracking the same object again journals its new proof.
   */
  track(rows: readonly Row[]): void;
  /**
   * Present if the rows point at those of other inserts, and those at them. Each insert brings its part once, and all
   * get the same list of parts, to write in one transaction.
   */
  meet?<T>(part: T): Promise<readonly T[]>;
  /** Forgets tracked rows that certainly were not written. */
  untrack(rows: readonly Row[]): void;
}

/** A row that `remove` left in place. */
export interface Refusal {
  row: Row;
  /** Completes the line "user 41: ...". No credentials and no field values. */
  reason: string;
  /** A sentence that tells the user what to do. */
  fix?: string;
  cause?: unknown;
  /** The row under this key is not provably ours. It is reported once and forgotten, never tried again. */
  foreign?: boolean;
}

export type TableRow = Row & { table: Table };

export interface TableRows {
  table: Table;
  rows: readonly Row[];
}

export interface Findings {
  /** Rows to delete, children before their parents. Rows that the scope already tracks may be among them. */
  owned: readonly TableRows[];
  /** Rows that match but are not provably newer than the scope. They are reported and left alone. */
  spared: readonly TableRows[];
}

/** A look for rows that the application wrote: prepared while the test runs, run at cleanup. */
export interface Search {
  /** `own` holds the scope's rows in the table that prepared the search. Claims run first, so it includes theirs. */
  run(own: readonly Row[], context: unknown): Promise<Findings>;
  /** Journalled, so that a sweep can `restore` the search. Keys and hashes only. */
  readonly saved?: Json;
}

/** A place that holds tables. Keep one object for each connection. */
export interface Database {
  /** Whether the user gave its identity, so that another database with the same one may hold other rows. */
  readonly isNamedByUser?: boolean;
  /** Whether it can be asked now without waiting for the user to connect. */
  connected(): boolean;
  /**
   * The same text in every process for the same server and database, or `undefined` if its rows cannot be swept.
   * It holds the database's name as it is, by which a private copy is known. Only a hash of it is stored.
   * It is asked before every write: answer from a cache, without a promise, if you can.
   */
  identify(context: unknown): MaybePromise<string | undefined>;
  /** The table of that name, for a sweep. It may be one that no definition of this process uses. */
  table(name: string): MaybePromise<Table | undefined>;
  /** A short cut past `Table.remove`: one request for several tables, children first. Returns the rows that went. */
  removeAtOnce?(tables: readonly TableRows[]): Promise<readonly Row[]>;
}

/** What every store does. Rows are batched by the identity of this object, so keep one for each model or table. */
export interface Table {
  readonly database: Database;
  /** Unique within the database: the collection, or the qualified table. */
  readonly name: string;
  /** Stores the inputs, tracks their rows, and returns the records in the same order. */
  insert(inputs: readonly unknown[], tracker: Tracker, context: unknown): Promise<readonly unknown[]>;
  /**
   * Deletes the rows, which come newest first. A row that is gone is fine. A rejection refuses them all. A table that
   * needs several requests can report its progress to `gone`, so that one request that hangs is not held against all.
   */
  remove(rows: readonly Row[], context: unknown, gone?: (rows: readonly Row[]) => void): Promise<readonly Refusal[]>;
  /** A sentence on how to mend an error of `insert`, if the table knows the error. */
  advise?(error: unknown): string | undefined;
}

/** The abilities of a store whose rows point at each other. */
export interface Linking {
  /** Whether rows of this table can point at rows of the other, and so should be deleted first. */
  pointsAt(other: Table): boolean;
  /** Clears the nullable links from `rows` to any of `own`. Called when deletes block each other. */
  unlink(rows: readonly Row[], own: readonly TableRows[], context: unknown): Promise<void>;
  /** Writes top-level fields to a stored record and to its row. Used by `into` when keys are not known in time. */
  update(record: unknown, changes: Record<string, unknown>, context: unknown): Promise<void>;
}

/** The abilities of a store that can find the rows that the application wrote. */
export interface Finding {
  /** The row, with its `record` if there is one, for what the user passed to `adopt` in a scope opened at `since`. */
  adopt(recordOrKey: unknown, context: unknown, since?: number): Promise<Row>;
  /** Rejects if `where` has an unknown field or matches a row. Empty filters and `undefined` never get here. */
  claim(where: Record<string, unknown>, context: unknown): Promise<Search | Search[]>;
  /**
   * Prepares the search for rows that point at the scope's rows, at any depth. Called once a scope, before the first
   * insert, claim or adopt of a definition with `dependents`. `since` is when the scope opened, in epoch milliseconds.
   */
  dependents(since: number, context: unknown, opening?: unknown): Promise<Search>;
  /** Marks, without I/O, the moment that a scope opens whose set has `dependents` here. `dependents` gets the result. */
  opening(): unknown;
  /** Rebuilds a search from its `saved`. `until` is the dead owner's last sign of life, in epoch milliseconds. */
  restore(saved: Json, until: number): Search | undefined;
}

type Abilities = Linking & Finding;

export function can<A extends keyof Abilities>(
  table: Table | undefined,
  ability: A,
): table is Table & Pick<Abilities, A> {
  return typeof (table as Partial<Abilities> | undefined)?.[ability] === 'function';
}

/** Reports the rows that in-process code inserts. */
export interface Watch {
  /** Watches with the same target are started once, however many scopes use them. */
  readonly target: object;
  /**
   * Call `begin` when a write starts: it fixes which scopes could own the rows. Writes made by `Table.insert` must
   * not be reported. Returns the function that stops watching.
   */
  start(begin: (table: Table) => Tracker): () => void;
  /** Resolves when the writes that have begun have ended. Cleanup waits for it. */
  settled(): Promise<void>;
  /** The watch that a scope which is opening should use in its place, for a target that exists only at run time. */
  forScope?(): Watch;
}

/**
 * The names of the private databases of this process. Each holds a random text, so a `Database` whose identity holds
 * one is that copy, and its rows are left to the restore. The function hears of writes to any other database.
 */
export const copies: Map<string, (identity: string) => void> = shared('copies', () => new Map(), realm);

export function isCopy(identity: string | undefined): boolean {
  return copies.size > 0 && identity !== undefined && [...copies.keys()].some((name) => identity.includes(name));
}
