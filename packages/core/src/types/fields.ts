import type { Faker } from '@faker-js/faker';

/**
 * What a field function receives.
 *
 * @example
 * const email = ({ seq }: FieldContext) => `user${seq}@example.com`;
 */
export interface FieldContext<Attrs = unknown, Params = unknown> {
  /** A positive integer below 2^31 that no other record gets, in any test, worker or run. */
  readonly seq: number;
  /** 1, 2, 3 for this factory in this scope. */
  readonly nth: number;
  /** The position in a `...Many` call, from 0. */
  readonly index: number;
  /** The scope's seeded faker, loaded on first use. */
  readonly faker: Faker;
  /** The record's other fields, overrides included. */
  readonly self: Readonly<Attrs>;
  /** The params, overrides included. */
  readonly params: Readonly<Params>;
}

/**
 * A field that yields a `T`: the result of `ref`, `cycle`, `exactly` and the other helpers.
 *
 * @example
 * const role: Helper<string> = cycle(['admin', 'member']);
 */
export interface Helper<T> {
  /** For the compiler only. */
  readonly '~yields': T;
}

type Callable = (...args: never[]) => unknown;

type Primitive = string | number | boolean | bigint | symbol | null | undefined;

/** The names of an object's methods. An object that has any is an instance: it is given whole and never merged. */
type Methods<T> = {
  [K in keyof T]-?: [T[K]] extends [never] ? never : 0 extends 1 & T[K] ? never : T[K] extends Callable ? K : never;
}[keyof T];

/** Keeps `unknown` from swallowing the function in a union, which would leave its parameter untyped. */
type Anything = NonNullable<unknown> | null | undefined;

/** What a field function may return: the value, with helpers anywhere in it. */
type Result<T> =
  | T
  | Helper<T>
  | (T extends Primitive | Callable
      ? never
      : T extends readonly unknown[]
        ? number extends T['length']
          ? readonly Result<T[number]>[]
          : { readonly [K in keyof T]: Result<T[K]> }
        : [Methods<T>] extends [never]
          ? { [K in keyof T]: Result<T[K]> }
          : never);

type Computed<T, Context> = Helper<T> | ((context: Context) => Result<T> | PromiseLike<Result<T>>);

type Whole<T, Context> = T extends Primitive
  ? T
  : unknown extends T
    ? Anything
    : T extends Callable
      ? never
      : T extends readonly unknown[]
        ? number extends T['length']
          ? readonly Field<T[number], Context>[]
          : { readonly [K in keyof T]: Field<T[K], Context> }
        : [Methods<T>] extends [never]
          ? { [K in keyof T]: Field<T[K], Context> }
          : T;

type Part<T, Context> = T extends Primitive
  ? T
  : T extends Callable | readonly unknown[]
    ? Whole<T, Context>
    : unknown extends T
      ? Anything
      : [Methods<T>] extends [never]
        ? Patch<T, Context>
        : T;

/** A value, a function or a helper, with more of them at any depth. */
export type Field<T, Context> = 0 extends 1 & T ? Written<Context> : Whole<T, Context> | Computed<T, Context>;

/** Any of the fields of `T`. Plain objects among them may be partial too. */
export type Patch<T, Context> = {
  [K in keyof T]?: 0 extends 1 & T[K]
    ? Written<Context>
    : Part<T[K], Context> | Computed<T[K] | undefined, Context> | undefined;
};

/**
 * The fields of a definition: one for each required attribute.
 *
 * @example
 * const named: Fields<{ name: string }> = { name: ({ faker }) => faker.person.fullName() };
 */
export type Fields<Attrs, Params = unknown> = { [K in keyof Attrs]: Field<Attrs[K], FieldContext<Attrs, Params>> };

/** Accepts anything, and gives a function in it, at any depth, the type of its parameter. */
export type Written<Context> =
  | ((context: Context) => unknown)
  | readonly Written<Context>[]
  | { readonly [name: string]: Written<Context> }
  | Anything;

/** The type that a written field yields. In what a function returned, a function is a value. */
export type Yielded<F, Calls = true> = unknown extends F
  ? F
  : F extends Primitive
    ? F
    : F extends Helper<infer T>
      ? T
      : F extends (context: never) => infer R
        ? Calls extends true
          ? Yielded<Awaited<R>, false>
          : F
        : F extends readonly unknown[]
          ? number extends F['length']
            ? Yielded<F[number], Calls>[]
            : Yields<F, Calls>
          : F extends Record<string, unknown>
            ? Yields<F, Calls>
            : F;

export type Yields<T, Calls = true> = { [K in keyof T]: Yielded<T[K], Calls> } & {};
