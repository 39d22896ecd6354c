/** What a client's file supplies. */

import type { MaybePromise, Values } from '@fixturesmith/core';
import { type Statement, unsupportedDialect } from '@fixturesmith/sql';

export interface Place {
  readonly schema: string | undefined;
  readonly table: string;
}

export type Work = (connection: object) => Promise<void>;

export interface Client {
  /** For `dialectNamed`. */
  readonly dialect: string;
  /** The rows under the database's own names. A statement that has a `name` will come again, and may be prepared. */
  query(statement: Statement, name?: string): MaybePromise<Values[]>;
  /** A faster `query` for writes. */
  write?: ((statement: Statement) => MaybePromise<Values[]>) | undefined;
  /** A value that is not null as the driver takes it: a parameter, or a `Statement` to stand in its place. */
  bind(value: unknown, isJson: boolean): unknown;
  /** Runs the work in a transaction, its own or one that is open, and gives it the connection to use. */
  transaction?(work: Work): PromiseLike<unknown>;
  /** See `Driver.isShared`. */
  readonly isShared?: () => boolean;
  /** See `Driver.native`. Default: the client itself. */
  native?(): unknown;
  /** The table that the client means by a name. */
  locate?(place: Place): Place;
  /** The rows of a write, from a client that changes them as it reads. Default: `query`. */
  fetch?(statement: Statement): MaybePromise<Values[]>;
  /** The rows of a table as its `select *` would hand them over, from a client that changes them afterwards. */
  present?(rows: Values[], place: Place): MaybePromise<Values[]>;
}

/** How a driver takes statements and values. Knex and Kysely borrow that of the driver beneath them. */
export interface Wire extends Pick<Client, 'dialect' | 'bind'> {
  print(statement: Statement): [text: string, params: unknown[]];
}

export interface Library<T = never> {
  /** Its package. */
  readonly name: string;
  readonly oldest: string;
  owns(value: Values): boolean;
  clientOf(value: T): Client;
}

export function unsupported(dialect: string): Error {
  return unsupportedDialect('fixturesmith/sql', dialect, 'PostgreSQL, MySQL and SQLite');
}

export function hasMethods(value: unknown, ...names: string[]): boolean {
  return names.every((name) => typeof (value as Values | undefined)?.[name] === 'function');
}
