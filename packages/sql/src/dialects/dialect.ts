/** All that differs between databases. Nothing outside a dialect's own folder asks which dialect it is. */

import type { Column, Key, Naming, RawTable, Shape } from '../catalogue/shape.ts';
import type { ReadRows, TableFacts } from '../rules/facts.ts';

/** A connection, as a dialect uses it. Statements hold their parameters: see `param`. */
export interface Session {
  /** Runs a statement whose one column, `v`, holds JSON. One that `repeats` in every test may be prepared. */
  ask<T>(statement: string, repeats?: boolean): Promise<T[]>;
  /** Runs a statement that returns nothing. */
  run(statement: string): Promise<void>;
}

/** A row, at the moment that it was written or seen. */
export interface Sighting {
  readonly key: Key;
  /** What `Dialect.trail` gave. */
  readonly trail: string;
  /** What `Server.watch` gave, straight after. */
  readonly anchor?: string | undefined;
}

/** A row that we once saw, and what is under its key now. */
export interface Case {
  readonly written: Sighting;
  readonly found: Sighting | undefined;
  /** Whether the two have the same values. */
  readonly isAlike: boolean;
  /** Whether this process saw it, as opposed to a dead one. */
  readonly isLive: boolean;
}

/** What the database itself can say of a row. Only `unknown` is no promise. */
export type Fate =
  /** It is under this key, updated or not. */
  | { readonly is: 'present'; readonly key: Key }
  /** It was deleted, or its insert was rolled back. If `isDoubtful`, it may have left its key unseen before that. */
  | { readonly is: 'deleted'; readonly isDoubtful?: boolean }
  /** Its table was truncated, rewritten or made again. */
  | { readonly is: 'emptied' }
  /** It may be there, unseen, because of a transaction that has not ended. */
  | { readonly is: 'pending' }
  | {
      readonly is: 'unknown';
      /** Its key is a counter's, which has not been set back since, and gives no value twice. */
      readonly isReserved?: boolean;
      /** What is under its key was certainly written later, so equal values show a copy. */
      readonly isRewritten?: boolean;
      /** Where a trace leads that may be another row's. It is enough to spare the row under that key. */
      readonly mayBeAt?: Key | undefined;
      /** The table may have been emptied. */
      readonly isDoubtful?: boolean;
    };

/** The tables that a cascade reaches and whose rows cannot all be seen, and how many changes to them are expected. */
export interface Unseen {
  readonly tables: readonly Shape[];
  readonly expected: number;
}

export interface Identity {
  /** See `Database.identify`. */
  readonly name: string | undefined;
  /** How many milliseconds ago the server's data was first made or, if that is not known, the server started. */
  readonly age?: number;
  /** The file on this disk that is the database. */
  readonly file?: string | undefined;
  /** A statement that gives another session those of this one's settings that decide how rows are read and deleted. */
  readonly resume?: string;
}

/** What a dialect does on one connection. */
export interface Server {
  identify(): Promise<Identity>;
  readTables(): Promise<RawTable[]>;
  /** The id of the table that this bare name means now, where a setting of the session decides that. */
  resolve?(table: string): Promise<string | undefined>;
  /**
   * Starts to observe these tables, where that takes work, and returns an anchor for each: the present moment. Before a
   * write that names its table `bare`, it throws if that name would lead to a table that the catalogue cannot have.
   */
  watch?(shapes: readonly Shape[], bare?: string): Promise<(string | undefined)[]>;
  /** Whether each row was inserted after the anchor, or with none after `readTables`. `undefined` if it is not known. */
  insertedSince(shape: Shape, rows: readonly Sighting[], anchor: string | undefined): Promise<(boolean | undefined)[]>;
  /** `highest` is the most that the table's counter is known to have reached. */
  trace(shape: Shape, cases: readonly Case[], highest: number): Promise<Fate[]>;
  /**
   * In one statement, deletes those of the rows that are certainly still the ones seen, and from which no cascade leads
   * anywhere. It may leave any. It deletes none unless the catalogue is current. Returns those that went.
   */
  removeUntouched?<S extends Sighting>(shape: Shape, rows: readonly S[]): Promise<S[]>;
  /** The same for several tables, children first. It waits for no row, and stops at the first table that keeps one. */
  removeAtOnce?<S extends Sighting>(tables: readonly (readonly [Shape, readonly S[]])[]): Promise<S[]>;
  /**
   * Deletes rows that were just seen, if the condition `guard` holds, and returns those that went. With `unseen`, none
   * go if more would change.
   */
  remove<S extends Sighting>(shape: Shape, rows: readonly S[], guard: string, unseen?: Unseen): Promise<S[]>;
  /** Deletes rows of several tables that point at each other, all or none. */
  removeTogether?(rows: ReadonlyMap<Shape, readonly Sighting[]>): Promise<void>;
  /** Where a transaction outlives a refused statement: throws if one of these rows points at nothing, as a commit would. */
  checkLinks?(shape: Shape, rows: readonly Sighting[]): Promise<void>;
  /** Waits for the transactions that hold these rows. */
  waitFor?(shape: Shape, rows: readonly Sighting[]): Promise<void>;
  /** How far the counter of a key has come, if it gives each value once, and in order. */
  reached(shape: Shape, column: Column): Promise<number | undefined>;
  /** Takes the next values of a column that counts. */
  nextValues(shape: Shape, column: Column, count: number): Promise<string[]>;
  /** How to insert so many rows, where one statement with `RETURNING` will not always do. See `insertWith`. */
  batching?(count: number): Promise<Batching>;
}

export interface Batching {
  /** Whether an insert can return its rows. */
  readonly returns: boolean;
  /** The longest statement. */
  readonly maxBytes: number;
  /** The distance between the keys that one statement generates. `undefined` if the server promises none. */
  readonly step: number | undefined;
}

/**
 * `row`: a constraint or a trigger refused it. `schema`: it named what is not there. `clash`: it lost to another
 * transaction. `prepared`: the connection cannot keep prepared statements. `other`: a server that still works refused it.
 */
export type Fault = 'row' | 'schema' | 'clash' | 'prepared' | 'other';

/** A kind of database. The methods that take an `alias`, or pieces of SQL, return SQL. */
export interface Dialect extends Naming {
  /** For messages. */
  readonly title: string;
  /** What ORMs and drivers call it, in lower case. */
  readonly names: readonly string[];
  readonly hasSchemas: boolean;
  /** Whether `default` may stand among the values of an insert. */
  readonly takesDefault: boolean;
  /** Where ORMs have no `RETURNING`: the first key that the session's last insert generated. */
  readonly insertId?: string;
  /** Whether it has no type for dates, so that each client keeps them in a form of its own. */
  readonly lacksDates?: boolean;
  /** What an insert must say before `values` to write to a column that is always generated. */
  readonly overriding?: string;
  /** The parameter at this position, from 1, as the database's own drivers write it. */
  placeholder(position: number): string;
  faultOf(code: string, reason: string): Fault | undefined;
  open(session: Session): Server;
  /** What each table and updatable view asks of the values in it. */
  readColumns(read: ReadRows): Promise<TableFacts[]>;
  /** Puts off the checks of foreign keys to the end of the transaction, if the database can. */
  readonly deferring?: string;
  /** A parameter that holds text, as a value of this type. Default: the parameter as it is. */
  typed?(parameter: string, type: string): string;

  /** The clock, in epoch milliseconds. */
  readonly now: string;
  /** A JSON array of at most 100 items. */
  array(items: readonly string[]): string;
  /** The JSON array of the `item` of every row of `from`. */
  collect(item: string, from: string): string;
  /** JSON as text. */
  json(array: string): string;
  /** The column's value as text, the same in every session. */
  text(alias: string, column: Column): string;
  /** A value of the ORM's as `text` would give it or as `among` takes it, or `undefined` if it is not a plain one. */
  print(value: unknown, column: Column): string | undefined;
  /** The moment in a column: epoch seconds or milliseconds, or text in UTC. */
  moment(alias: string, column: Column): string;
  /** Where a column can hold a time without its zone: which do, and how far the session is from UTC, in seconds. */
  readonly zone?: { lacks(column: Column): boolean; readonly offset: string };
  /** Whether the columns hold one of these lists of texts. It must take linear time, whatever the statistics say. */
  among(alias: string, columns: readonly Column[], lists: readonly Key[]): string;
  /** The keys in lists to be read one by one, where a scan for them all would lock the rows of others. */
  apart?(keys: readonly Key[]): (readonly Key[])[];
  /** As text, a number that no row has exceeded in a column that counts. `null` if that is not known. */
  highest(shape: Shape, column: Column): string;
  /** Whether the catalogue still holds for the table under its name, and for the others. */
  isCurrent(shape: Shape, others?: readonly Shape[]): string;

  /** A text of the database's own numbers that `trace` can follow. It is journalled, so it holds no value. */
  trail(shape: Shape, alias: string, isInsert: boolean): string;
  /** A text or a number that changes with any value of the row. Default: the first word of its trail. */
  whole?(shape: Shape, alias: string): string;
  /** The id of the table that a trail leads to, if it holds one. */
  tableIn?(trail: string): string | undefined;
  /** Whether a row could be one of these under another key. Unless `isThorough`, a long search is not wanted. */
  strays(shape: Shape, alias: string, trails: readonly string[], isThorough: boolean): string;
  /** The same, of two trails. Default: true. */
  couldBeOne?(earlier: string, later: string): boolean;

  /** What the proofs of 1.0 were made of, in the dialects that it had. */
  readonly format1?: {
    trail(era: string, version: string, address: string): string;
    summary(texts: readonly string[]): string;
    /** Default: the dialect's own. */
    readonly text?: Dialect['text'];
    moment(alias: string, column: Column): string;
  };
}
