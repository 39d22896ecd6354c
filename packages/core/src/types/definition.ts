import type { FieldContext, Inferred, Patch, Yielded } from './fields.ts';
import type { BoundOf } from './scope.ts';

/** No params. */
export type None = Record<never, never>;

/**
 * Any definition whose records are `Saved`. It is also the annotation that lets two definitions refer to each other.
 *
 * @example
 * const owner = ref((): DefinitionOf<User> => user, 'id');
 */
export interface DefinitionOf<Saved = unknown, Attrs = unknown> {
  /** For the compiler only. */
  readonly '~types': { attrs: Attrs; built: unknown; saved: Saved; params: unknown; traits: string; input: unknown };
}

/** A definition, or a function that returns it once circular imports have settled. */
export type Lazy<D> = D | (() => D);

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

export interface HasOptions<Parent, Child extends DefinitionOf> {
  /** The child's field or param that points at the parent, when it has several that could. */
  via?: PathFrom<Writable<Child['~types']['attrs'], Child['~types']['input']>> | PathFrom<Child['~types']['params']>;
  /** The parent's list that receives the children. */
  into?: PathFrom<Parent>;
}

export type ChildCount<Child extends DefinitionOf, Context> =
  number | readonly Overrides<Child>[] | ((context: Context) => number);

/** Fields that a definition does not have yet. A schema allows none. */
export type NewFields<Added, Known, Context, Input> = [Input] extends [never]
  ? { [K in keyof Added]: K extends Known ? unknown : Inferred<Added[K], Context> }
  : unknown;

export type Extended<T, Added, Known> = [Exclude<keyof Added, Known>] extends [never]
  ? T
  : T extends object
    ? T & Flat<Yields<Omit<Added, Known & PropertyKey>>>
    : T;

export type Yields<T> = { [K in keyof T]: Yielded<T[K]> };

export type WithParams<Params, Added> = Flat<Omit<Params, keyof Added> & Yields<Added>>;

/** The methods that make records without any write. */
export interface Builder<Attrs, Built, Saved, Params, Traits extends string, Input> {
  /** For the compiler only. */
  readonly '~types': { attrs: Attrs; built: Built; saved: Saved; params: Params; traits: Traits; input: Input };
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
 * An immutable recipe for records. It can build; to create, bind it to a scope.
 *
 * @example
 * const user: Definition<User> = defineFactory<User>('user', { name: 'Ada' });
 */
export interface Definition<
  Attrs,
  Built = Attrs,
  Saved = Built,
  Params = None,
  Traits extends string = never,
  Input = never,
> extends Builder<Attrs, Built, Saved, Params, Traits, Input> {}
