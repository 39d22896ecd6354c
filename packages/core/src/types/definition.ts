import type { FieldContext, Patch, Written, Yields } from './fields.ts';
import type { Store } from './store.ts';

/**
 * The params of a definition that has none.
 *
 * @example
 * const user: Definition<User, User, User, None, 'admin'> = base.trait('admin', { role: 'admin' });
 */
export type None = Record<never, never>;

/**
 * Any definition whose records are `Saved`. It is also the annotation that lets two definitions refer to each other.
 *
 * @example
 * const owner = ref((): DefinitionOf<User> => user, 'id');
 */
export interface DefinitionOf<Saved = unknown, Attrs = unknown> {
  /** For the compiler only. */
  readonly '~types': { attrs: Attrs; built: unknown; saved: Saved; params: unknown; traits: unknown; input: unknown };
}

/** A definition, or a function that returns it once circular imports have settled. */
export type Lazy<D> = D | (() => D);

/** The keys of every member of a union. */
export type Names<T> = T extends unknown ? keyof T : never;

type Flat<T> = { [K in keyof T]: T[K] } & {};

/** A schema says what may be written, which can be more than what is read back. Without one, they are the same. */
export type Writable<Attrs, Input> = [Input] extends [never] ? Attrs : Input;

export type OverridesFor<Attrs, Params, Input> = Patch<
  [keyof Params] extends [never] ? Writable<Attrs, Input> : Writable<Attrs, Input> & Params,
  FieldContext<Attrs, Params>
>;

/**
 * What `build` and `create` of a definition accept.
 *
 * @example
 * const signUp = (overrides?: Overrides<typeof user>) => factory.user.create(overrides);
 */
export type Overrides<D extends DefinitionOf> = OverridesFor<
  D['~types']['attrs'],
  D['~types']['params'],
  D['~types']['input']
>;

/**
 * The second argument of a hook.
 *
 * @example
 * const addPost = (author: User, { use }: HookContext) => use(post).create({ author });
 */
export interface HookContext<Params = unknown, Context = unknown> {
  readonly params: Readonly<Params>;
  /** Binds a definition to the scope that is making this record. */
  use<D extends DefinitionOf>(definition: D): BoundOf<D>;
  /** The `context` option, or the `factoryContext` fixture. */
  readonly context: Context;
}

export type Hook<Value, Params, Context> = (record: Value, context: HookContext<Params, Context>) => unknown;

type PathFrom<T> = T extends unknown ? (keyof T & string) | `${keyof T & string}.${string}` : never;

type ListFrom<T> = T extends unknown
  ? {
      [K in keyof T & string]: [T[K]] extends [string | number | boolean | null | undefined]
        ? never
        : K | `${K}.${string}`;
    }[keyof T & string]
  : never;

export interface HasOptions<Parent, Child extends DefinitionOf> {
  /** The child's field or param that points at the parent, when it has several that could. */
  via?: PathFrom<Writable<Child['~types']['attrs'], Child['~types']['input']>> | PathFrom<Child['~types']['params']>;
  /** The parent's list that receives the children. */
  into?: ListFrom<Parent>;
}

export type ChildCount<Child extends DefinitionOf, Context> =
  number | readonly Overrides<Child>[] | ((context: Context) => number);

/** Fields that a definition does not have yet. A schema allows none. */
export type NewFields<Added, Known, Context, Input> = [Input] extends [never]
  ? { [K in keyof Added]: K extends Known ? unknown : Added[K] & Written<Context> }
  : unknown;

export type Extended<T, Added, Known> = [Exclude<keyof Added, Known>] extends [never]
  ? T
  : T extends object
    ? T & Yields<Omit<Added, Known & PropertyKey>>
    : T;

export type WithParams<Params, Added> = Flat<Omit<Params, keyof Added> & Yields<Added>>;

/** The methods that make records without any write. */
export interface Builder<Attrs, Built, Saved, Params, Traits extends string, Input> {
  /** For the compiler only. */
  readonly '~types': {
    attrs: Attrs;
    built: Built;
    saved: Saved;
    params: Params;
    traits: (trait: Traits) => void;
    input: Input;
  };
  /** Makes one record. Parents are built too, with stand-in keys. */
  build(overrides?: OverridesFor<Attrs, Params, Input>): Built;
  /** Makes `count` records, or one for each item of a list of overrides. */
  buildMany(count: number, overrides?: OverridesFor<Attrs, Params, Input>): Built[];
  buildMany(overrides: readonly OverridesFor<Attrs, Params, Input>[]): Built[];
  /** Like `build`, for a definition with async fields or hooks. */
  buildAsync(overrides?: OverridesFor<Attrs, Params, Input>): Promise<Built>;
  /** The plain attributes of one record. Neither hooks nor `construct` run. */
  attrs(overrides?: OverridesFor<Attrs, Params, Input>): Attrs;
  /** The plain attributes of `count` records, or of one for each item of a list of overrides. */
  attrsMany(count: number, overrides?: OverridesFor<Attrs, Params, Input>): Attrs[];
  attrsMany(overrides: readonly OverridesFor<Attrs, Params, Input>[]): Attrs[];
}

/**
 * Each method of a chain returns a new type, so the compiler would never finish comparing two chains member by member.
 * The variance annotations spare it that, and a first member of this type ends a failing comparison at once.
 */
export type Exact<Types, Traits> = (types: Types, trait: Traits) => Types;

type Next<Kind, Attrs, Built, Saved, Params, Traits extends string, Input> = Kind extends 'bound'
  ? BoundFactory<Attrs, Built, Saved, Params, Traits, Input>
  : Definition<Attrs, Built, Saved, Params, Traits, Input>;

/** `Changed` if `T` is just `Before`, as the built type is until `construct`, and the saved one until `store`. */
type Following<T, Before, Changed> = [T, Before] extends [Before, T] ? Changed : T;

/** The methods that return a new definition. On a scope's factory, it stays bound to the scope. */
export interface Chain<Kind, Attrs, Built, Saved, Params, Traits extends string, Input>
  extends Builder<Attrs, Built, Saved, Params, Traits, Input> {
  /** Adds or replaces fields. Plain objects are merged deeply. */
  fields<Added = None>(
    fields: OverridesFor<Attrs, Params, Input> &
      NewFields<Added, Names<Attrs> | keyof Params, FieldContext<Attrs, Params>, Input>,
  ): Next<
    Kind,
    Extended<Attrs, Added, Names<Attrs> | keyof Params>,
    Following<Built, Attrs, Extended<Attrs, Added, Names<Attrs> | keyof Params>>,
    [Saved] extends [Attrs] ? Extended<Saved, Added, Names<Attrs> | keyof Params> : Saved,
    Params,
    Traits,
    Input
  >;
  /** Names a variant: some fields, or a function that can also add hooks, children and other traits. */
  trait<Name extends string, Added = Params>(
    name: Name,
    trait:
      | OverridesFor<Attrs, Params, Input>
      | ((definition: Definition<Attrs, Built, Saved, Params, Traits, Writable<Attrs, Input>>) => {
          readonly '~types': { attrs: Attrs; params: Added };
        }),
  ): Next<Kind, Attrs, Built, Saved, Added, Traits | Name, Input>;
  /** Applies traits, left to right. */
  with(...traits: Traits[]): Next<Kind, Attrs, Built, Saved, Params, Traits, Input>;
  /** Declares inputs that steer fields and hooks but never reach the record. Callers pass them among the overrides. */
  params<Added extends Record<string, Written<FieldContext<Attrs, Params>>>>(
    params: Added,
  ): Next<Kind, Attrs, Built, Saved, WithParams<Params, Added>, Traits, Input>;
  /** Sets what `build` returns. A store still receives the attributes. */
  construct<Value>(
    construct: (attrs: Attrs) => Value,
  ): Next<Kind, Attrs, Value, [Input] extends [never] ? Following<Saved, Built, Value> : Saved, Params, Traits, Input>;
  /** Adds children, created after the record and pointing at it: a count (default 1), or each child's overrides. */
  has<Child extends DefinitionOf>(
    child: Lazy<Child>,
    count?: ChildCount<NoInfer<Child>, FieldContext<Attrs, Params>>,
    options?: HasOptions<Writable<Attrs, Input>, NoInfer<Child>>,
  ): Next<Kind, Attrs, Built, Saved, Params, Traits, Input>;
  /** In each scope, every parent of this kind that was not asked for is one record, the scope's first: for a tenant. */
  shared(): Next<Kind, Attrs, Built, Saved, Params, Traits, Input>;
  /** Says where records go: any database or HTTP API. */
  store<Stored, Context = unknown>(
    store: Store<Attrs, Stored, Context>,
  ): Next<Kind, Attrs, Built, Stored, Params, Traits, Input>;
  /** Runs on each built record, under `build` and before `create` stores it. */
  afterBuild<Context = unknown>(
    hook: Hook<Built, Params, Context>,
  ): Next<Kind, Attrs, Built, Saved, Params, Traits, Input>;
  /** Runs just before a record is stored. */
  beforeCreate<Context = unknown>(
    hook: Hook<Built, Params, Context>,
  ): Next<Kind, Attrs, Built, Saved, Params, Traits, Input>;
  /** Runs once a record and its children are stored. */
  afterCreate<Context = unknown>(
    hook: Hook<Saved, Params, Context>,
  ): Next<Kind, Attrs, Built, Saved, Params, Traits, Input>;
  /** Runs at cleanup, while all of the scope's records still exist. */
  beforeDelete<Context = unknown>(
    hook: Hook<Saved, Params, Context>,
  ): Next<Kind, Attrs, Built, Saved, Params, Traits, Input>;
}

/**
 * An immutable recipe for records. It can build; to create, bind it to a scope.
 *
 * @example
 * const user: Definition<User> = defineFactory<User>('user', { name: 'Ada' });
 */
export interface Definition<
  in out Attrs,
  in out Built = Attrs,
  in out Saved = Built,
  in out Params = None,
  in Traits extends string = never,
  in out Input = never,
> extends Chain<'definition', Attrs, Built, Saved, Params, Traits, Input> {
  /** For the compiler only. */
  readonly '~definition': Exact<[Attrs, Built, Saved, Params, Input], Traits>;
}

/**
 * A definition bound to a scope: what `factory.user` is.
 *
 * @example
 * const makeTwo = (users: BoundFactory<User>) => users.createMany(2);
 */
export interface BoundFactory<
  in out Attrs,
  in out Built = Attrs,
  in out Saved = Built,
  in out Params = None,
  in Traits extends string = never,
  in out Input = never,
> extends Chain<'bound', Attrs, Built, Saved, Params, Traits, Input> {
  /** For the compiler only. */
  readonly '~bound': Exact<[Attrs, Built, Saved, Params, Input], Traits>;
  /** Stores one record, with its parents and children. All are deleted when the scope closes. */
  create(overrides?: OverridesFor<Attrs, Params, Input>): Promise<Saved>;
  /** Stores `count` records, or one for each item of a list of overrides, in one batch a store. */
  createMany(count: number, overrides?: OverridesFor<Attrs, Params, Input>): Promise<Saved[]>;
  createMany(overrides: readonly OverridesFor<Attrs, Params, Input>[]): Promise<Saved[]>;
  /** Stores the parents, and gives the record's own attributes unsaved: for a form or a POST. */
  draft(overrides?: OverridesFor<Attrs, Params, Input>): Promise<Attrs>;
  /** Takes over a record that the application created, so that it is deleted too. Resolves with its argument. */
  adopt<Given extends string | number | bigint | object>(recordOrKey: Given): Promise<Given>;
  /** Call it before the application creates a record. Cleanup deletes the new rows whose fields equal these. */
  claim(where: Filter<Attrs, Saved, Input>): Promise<void>;
  /** What this scope has created of this factory, parents and children included, in order. */
  readonly created: Saved[];
}

type Filter<Attrs, Saved, Input> = [Input] extends [never] ? Partial<Attrs> | Partial<Saved> : Partial<Input>;

export type BoundOf<D extends DefinitionOf> = D['~types'] extends {
  attrs: infer Attrs;
  built: infer Built;
  saved: infer Saved;
  params: infer Params;
  traits: (trait: infer Traits extends string) => void;
  input: infer Input;
}
  ? BoundFactory<Attrs, Built, Saved, Params, Traits, Input>
  : never;
