/** An entity's types, read from its class or its schema. */

import type { Definition, None } from '@fixturesmith/core';
import type { EntitySchema } from 'typeorm';

type Method = (...args: never[]) => unknown;

/** A `DataSource`, or the `EntityManager` of a transaction. */
type Manager = { readonly getRepository: Method; readonly createQueryBuilder: Method };

export type AnyDataSource = Manager | (() => Manager);

type Class<T = object> = abstract new (...args: never[]) => T;

export type AnyEntity = Class | { readonly options: { readonly name: string; readonly columns: object } };

type InstanceOf<E> = E extends Class<infer T> ? T : E extends EntitySchema<infer T> ? T : unknown;

type Untyped = Record<string, unknown>;

type IsData<T> = 0 extends 1 & T ? true : NonNullable<T> extends Method ? false : true;

type Attrs<T> = { [K in keyof T as IsData<T[K]> extends true ? K : never]: T[K] };

type Leaf = string | number | boolean | bigint | null | undefined | Date | Uint8Array;

/** Only an object literal fits an index signature, which keeps out the records and the `ref` of another entity. */
type Literal = { readonly [name: `~${string}`]: never };

/** Enough of a record to point at it. The compiler cannot see which columns are the key, unless one is called `id`. */
type Partly<T> = Literal & Partial<Input<T>> & (T extends { id: infer Id } ? { id: Id } : unknown);

/** An embedded class or a related record may be given in part, whatever methods it has. A lazy relation takes no promise. */
type Given<T> = T extends Leaf
  ? T
  : T extends readonly (infer Item)[]
    ? number extends T['length']
      ? readonly Given<Item>[]
      : T
    : T extends PromiseLike<infer Loaded>
      ? Given<Loaded>
      : T extends object
        ? T | Input<T> | Partly<T>
        : T;

type Input<T> = { [K in keyof Attrs<T>]: Given<Attrs<T>[K]> };

type Typed<T> = unknown extends T
  ? Definition<Untyped, Untyped, Untyped, None, never, Untyped>
  : Definition<Attrs<T>, T, T, None, never, Input<T>>;

export type EntityDefinition<E> = Typed<InstanceOf<E>>;

export type EntitySet<Entities> = {
  [Name in keyof Entities & string as Entities[Name] extends AnyEntity ? Uncapitalize<Name> : never]: EntityDefinition<
    Entities[Name]
  >;
};
