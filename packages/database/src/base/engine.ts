import type { Address } from './address.ts';

/** What is particular to one kind of database server. */
export interface Engine {
  readonly schemes: readonly string[];
  /** The copy's address, where changing the database alone would change what the URL means. */
  addressOf?(source: Address, name: string): Address;
  /** From here until the copy is dropped, the server can tell other runs that the copy at `copy` is in use. */
  connect(copy: Address): Promise<Server>;
}

export interface Server {
  /** The names of the databases. */
  list(): Promise<string[]>;
  /** Drops a database if it is provably ours and its run has ended, and tells whether it did. */
  dropIfDead(name: string): Promise<boolean>;
  /** Makes the copy, which takes over the connection. If that fails, it leaves nothing behind. */
  copy(source: string, isAgain: boolean): Promise<Copy>;
  /** For when no copy came of it. */
  end(): Promise<void>;
}

/** Goes back to a mark. With `force` it ends the transactions that are in its way. */
export type Undo = (force: boolean) => Promise<void>;

export interface Copy {
  mark(): Promise<Undo>;
  /** Saves the data as it is now, in a new database of this name. */
  keep(name: string): Promise<void>;
  /** Also disconnects, whatever happens. */
  drop(): Promise<void>;
}
