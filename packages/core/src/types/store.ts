import type { MaybePromise } from '../base/index.ts';

/** Any name passes until `create` has said what is saved. */
type FieldName<Saved> = unknown extends Saved ? string : keyof Saved & string;

/**
 * The last argument of a store's methods. Annotate it in `create` to give `context` a type.
 *
 * @example
 * const create = (attrs: Note, { context }: StoreContext<{ api: Api }>) => context.api.post('/notes', attrs);
 */
export interface StoreContext<Context = unknown> {
  /** The `context` option, or the `factoryContext` fixture. */
  readonly context: Context;
}

/**
 * Inserts and deletes one kind of record, in any database or behind any API.
 *
 * @example
 * const notes: Store<NewNote, Note> = {
 *   create: (attrs) => api.post('/notes', attrs),
 *   delete: (note) => api.delete(`/notes/${note.id}`),
 * };
 */
export interface Store<Attrs, Saved = Attrs, Context = unknown> {
  /** Stores one record and returns it. */
  create(attrs: Attrs, context: StoreContext<Context>): MaybePromise<Saved>;
  /** Deletes one record. It must not fail for a record that is gone. In a sweep, the record holds only its key. */
  delete(record: NoInfer<Saved>, context: StoreContext<Context>): unknown;
  /** Stores a batch, all or nothing, and returns the records in the same order. */
  createMany?(attrs: Attrs[], context: StoreContext<Context>): MaybePromise<readonly NoInfer<Saved>[]>;
  /** Deletes a batch. If it fails, `delete` is tried for each record. */
  deleteMany?(records: NoInfer<Saved>[], context: StoreContext<Context>): unknown;
  /** The field or fields that identify a record, or a function that gives its key. Default: `id`, or else `_id`. */
  key?: NoInfer<FieldName<Saved> | readonly FieldName<Saved>[] | ((record: Saved) => string | number)>;
  /** Names the target, such as a URL with its path. With it, a later run sweeps what a killed run left there. */
  id?: string | ((context: StoreContext<Context>) => MaybePromise<string>);
  /** The records whose fields equal those of `where`. It enables `claim`, and lets a sweep check what it deletes. */
  find?(where: Partial<NoInfer<Saved>>, context: StoreContext<Context>): MaybePromise<readonly NoInfer<Saved>[]>;
  /** Changes fields of a stored record. `has` uses it to write an `into` list of generated keys. */
  update?(record: NoInfer<Saved>, changes: Partial<NoInfer<Saved>>, context: StoreContext<Context>): unknown;
  /** Clears the record's nullable links. Cleanup calls it when records block each other's deletion. */
  unlink?(record: NoInfer<Saved>, context: StoreContext<Context>): unknown;
}
