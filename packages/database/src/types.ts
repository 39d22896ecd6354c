/** `await using`, where the compiler's library knows it. */
type Disposable = SymbolConstructor extends { readonly asyncDispose: infer Key extends symbol }
  ? { [K in Key]: () => Promise<void> }
  : unknown;

/**
 * A copy of a database, which only this worker uses. `useDatabase` calls these methods for you.
 *
 * @example
 * await using database: PrivateDatabase = privateDatabase(process.env.DATABASE_URL);
 * const restore = await database.mark();
 * await importOrders(database.url);
 * await restore();
 */
export type PrivateDatabase = Disposable & {
  /** The source's URL, with the copy's name. */
  readonly url: string;
  /** Makes the copy: schema, indexes and rows. It does nothing while the copy is open. */
  open(): Promise<void>;
  /**
   * Resolves with a function that undoes every change made since, and may be called any number of times. Calling it ends
   * the marks that were made after this one.
   */
  mark(): Promise<() => Promise<void>>;
  /** Drops the copy. `open` makes it again, under the same URL. */
  close(): Promise<void>;
};

/** What a runner passes to `restore` when a test has ended. */
export interface Ending {
  readonly failed: boolean;
  readonly test: string;
}
