/** A table's types, from Kysely's `DB`, Knex's `Tables` or a type argument. A library that is not installed is `any`. */

import type { Definition, None } from '@fixturesmith/core';
import type { Knex } from 'knex';
import type { Kysely } from 'kysely';

type Method = (...args: never[]) => unknown;

type AnyKysely = { readonly selectFrom: Method };

type AnyKnex = { readonly queryBuilder: Method };

/** Described by its shape, so that no client's declarations are needed. */
type Connection =
  AnyKysely | AnyKnex | { readonly query: Method } | { readonly unsafe: Method } | { readonly pragma: Method };

export type AnyClient = Connection | (() => Connection);

type Found<C> = C extends Connection ? C : C extends () => infer Given ? Given : never;

type Untyped = Record<string, unknown>;

type KnexTables = { [Name in Knex.TableNames]: Knex.TableType<Name> };

type OrUntyped<Tables> = unknown extends Tables ? Record<string, Untyped> : Tables;

type TablesIn<C> = 0 extends 1 & C
  ? Record<string, Untyped>
  : [C] extends [AnyKysely]
    ? OrUntyped<C extends Kysely<infer DB> ? DB : unknown>
    : [C] extends [AnyKnex]
      ? KnexTables
      : Record<string, Untyped>;

export type TablesOf<C> = TablesIn<Found<C>>;

/** Kysely knows all its tables. Knex takes others too. */
export type NameOf<C> = [Found<C>] extends [AnyKysely]
  ? keyof TablesOf<C> & string
  : (keyof TablesOf<C> & string) | (string & None);

export type RowOf<Tables, Name> = Name extends keyof Tables ? Tables[Name] : Untyped;

type Flat<T> = { [K in keyof T]: T[K] } & {};

/** The two sides of Kysely's `ColumnType`. */
type Read<Column> = Column extends { readonly __select__: infer T } ? T : Column;
type Written<Column> = Column extends { readonly __insert__: infer T } ? T : Column;

type Need<T> = [T] extends [never] ? 'none' : undefined extends T ? 'optional' : null extends T ? 'optional' : 'given';

/** Knex's `CompositeTableType`. */
type Composite = { base: object; insert: unknown; update: unknown };

type Saved<Row> = [Row] extends [Composite] ? Row['base'] : Flat<{ [K in keyof Row]: Read<Row[K]> }>;

type Attrs<Row> = [Row] extends [Composite]
  ? Row['insert']
  : Flat<
      { [K in keyof Row as Need<Written<Row[K]>> extends 'given' ? K : never]: Written<Row[K]> } & {
        [K in keyof Row as Need<Written<Row[K]>> extends 'optional' ? K : never]?: Written<Row[K]>;
      }
    >;

/** A built record has a stand-in for a key that the database would generate. */
type Built<Row> = Flat<Attrs<Row> & Pick<Saved<Row>, 'id' & keyof Saved<Row>>>;

export type TableDefinition<Row> = string extends keyof Row
  ? Definition<Untyped, Untyped, Untyped, None, never, Untyped>
  : Definition<Attrs<Row>, Built<Row>, Saved<Row>, None, never, Attrs<Row>>;

export type TableSet<Tables, Names extends string> = {
  [Name in Names as Uncapitalize<Name>]: TableDefinition<RowOf<Tables, Name>>;
};
