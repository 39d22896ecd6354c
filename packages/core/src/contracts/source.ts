import type { MaybePromise, Values } from '../base/index.ts';
import type { FieldContext } from '../types/fields.ts';
import type { Table } from './table.ts';

/** What a source's own field functions, and `complete`, receive. */
export interface SourceContext extends FieldContext<Values, Values> {
  /** The factory's name. */
  readonly factory: string;
  /** Whether this call stores records: true under `create` and `draft`. */
  readonly storing: boolean;
  /** Whether a promise may be returned: false under `build` and `attrs`. */
  readonly async: boolean;
  /** The start of the scope's reference day, in epoch milliseconds. A replay value pins it. */
  readonly day?: number;
  /** A number in [0, 1) from the scope's seed. Unlike `faker`, it loads nothing. */
  random(): number;
  /** Whether the top-level field came from the user (a definition, a trait, `$having`, the call) or from `has`. */
  isGiven(field: string): boolean;
  /** A top-level field's value if it is known without working anything out. Unlike `self`, it never makes a cycle. */
  settled(field: string): unknown;
}

/** Stands for one particular record, or one property of it. The result is a field value, valid at any depth. */
export type Pointer = (key?: string) => unknown;

/** A reference in a schema, required or not. `has` chooses among these for `via` and `into`. */
export interface Link {
  /** As the user writes it in `via` or `into`; dotted if it is nested. */
  readonly name: string;
  /** Other spellings that `via` accepts, such as the column of a relation. */
  readonly aliases?: readonly string[];
  /** Whether it can point at a record that has these `Source.kinds`. */
  accepts(kinds: readonly object[]): boolean;
  /** Whether it is a list of references. */
  readonly many: boolean;
  /** The top-level fields that make it point at these records. Unless it is `many`, there is one. */
  point(records: readonly Pointer[], kinds: readonly object[]): Values;
}

/** A schema reader: what a definition knows before the user writes a field. */
export interface Source {
  /** The factory's name. */
  readonly name: string;
  /**
   * What the records are, most specific first: the model or table object, then any that it inherits from.
   * `$reuse`, `has` and `parentOf` match records by the identity of these.
   */
  readonly kinds: readonly object[];
  readonly table?: Table;
  readonly dependents?: boolean;
  /** Whether a field name such as `'address.city'` means a nested field. */
  readonly dotted?: boolean;
  /**
   * The source to use in a call that can wait: one that has read what only the database knows. It has the same `kinds`
   * and `table`. It is asked for every record, so once it is read give the same object, and no promise. With `doubts`,
   * a call has failed: read again, and give another object only if a migration has changed something.
   */
  informed?(stores: boolean, doubts?: boolean): MaybePromise<Source>;
  /**
   * The derived top-level fields: values, functions of a `SourceContext`, and helpers such as `parentOf`, at any
   * depth. Asked once, at first use. A field that the user gives replaces the derived one whole.
   */
  fields(): Values;
  /** Every top-level name that a user may give. Any other is refused. `undefined` allows all. */
  names(): ReadonlySet<string> | undefined;
  links(): readonly Link[];
  /**
   * Derived fields to leave out because of the fields that the user gave: for instance, the key column when the
   * relation is given.
   */
  supersedes?(given: string): readonly string[];
  /** Like `supersedes`, but these are left out even if the user gave them, in an earlier layer. */
  replaces?(given: string): readonly string[];
  /**
   * Runs when every field has its value, parents included. A key that the user set to `undefined` is still present,
   * at any depth. Returns top-level fields to add or replace, which are resolved as the result of a field function
   * is (helpers work at any depth). It is then asked again, with the same context object, until it returns nothing.
   */
  complete?(attrs: Values, context: SourceContext): MaybePromise<Values | undefined>;
  /** What `build` returns, what hooks see, and what `table.insert` takes. Default: the attributes. */
  instantiate?(attrs: Values, context: SourceContext): unknown;
  /** Plain data for `attrs`, `draft`, `embed` and a user's own store, from attributes or from an instance. */
  plain?(attrsOrInstance: unknown): Values;
  /**
   * Values for the keys that the database would generate. They fill the gaps in a record that is only built (not in
   * `attrs`), before `instantiate`.
   */
  standIns?(context: SourceContext): Values;
  /** The kinds of a record that no scope made, if it is of this source's family. For `$reuse`. */
  kindsOf?(record: object): readonly object[] | undefined;
}

/** A required reference of a schema. See `parentOf`. */
export interface ParentLink {
  /** One of the parent's `Source.kinds`. If the scope's set has a definition of that kind, it makes the parent. */
  readonly kind: object;
  /** The parent's source, for when the set has none. Asked once a kind. */
  source(): Source;
  /** The property of the parent to take. Default: the whole record. */
  readonly key?: string;
  /**
   * When required references form a cycle, take `key` from the fields of the record that is waiting, before it is
   * stored. Without this, or when that record has no such field, the cycle is an error.
   */
  readonly closesCycles?: boolean;
  /**
   * For the links of a cycle that the store can write at once: each side takes the other's `key` from its fields, and
   * they are held until all can be stored in the same wave. See `Tracker.meet`.
   */
  readonly together?: boolean;
  /** Links of one record that have the same `group` object share one parent: the columns of a composite key. */
  readonly group?: object;
  /** Given to a parent that has to be made: the columns that its key shares with the child. */
  readonly overrides?: Values;
}
