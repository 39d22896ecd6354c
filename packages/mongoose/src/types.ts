import type { Document, Types } from 'mongoose';

type IsAny<T> = 0 extends 1 & T ? true : false;

type Callable = (...args: never[]) => unknown;

type Bson = { readonly _bsontype: string };

type Atom = string | number | boolean | bigint | null | undefined | Date | RegExp | Uint8Array | Bson;

/** Any Mongoose model. It is described by its shape, so that the models of every supported version fit. */
export interface AnyModel {
  new (...args: never[]): unknown;
  readonly modelName: string;
  castObject(object: never): unknown;
}

/** Any Mongoose schema. */
export interface AnySchema {
  readonly paths: object;
  eachPath(visit: never): unknown;
}

/** The properties that Mongoose adds to a document. An interface that extends `Document` has them among its fields. */
type Machinery<T> = T extends { $locals: unknown }
  ? `$${string}` | 'baseModelName' | 'collection' | 'db' | 'errors' | 'id' | 'isNew' | 'schema'
  : never;

/** The keys that hold data. */
type DataKey<T, K extends keyof T> = K extends Machinery<T> | symbol
  ? never
  : IsAny<T[K]> extends true
    ? K
    : [NonNullable<T[K]>] extends [never]
      ? K
      : NonNullable<T[K]> extends Callable
        ? never
        : K;

/** A value as plain data: no documents, no Mongoose arrays, and `unknown` for Mixed. */
type Data<T> =
  IsAny<T> extends true
    ? unknown
    : T extends Atom
      ? T
      : T extends readonly (infer Item)[]
        ? Data<Item>[]
        : T extends ReadonlyMap<string, infer Item>
          ? Record<string, Data<Item>>
          : T extends object
            ? { [K in keyof T as DataKey<T, K>]: Data<T[K]> }
            : T;

/** A document, or whatever else has its id. */
type Identified<Id> = { readonly _id: Id; toObject(): unknown };

/** What Mongoose can cast to a `T`. */
type Castable<T> =
  IsAny<T> extends true
    ? unknown
    : T extends { readonly _bsontype: 'ObjectId' }
      ? T | string | Identified<unknown>
      : T extends Bson
        ? T | string | (T extends { readonly _bsontype: 'Decimal128' | 'Double' } ? number : never)
        : T extends string | number
          ? T | (string extends T ? Identified<string> : number extends T ? Identified<number> : never)
          : T extends Atom
            ? T
            : T extends readonly (infer Item)[]
              ? Castable<Item>[]
              : T extends ReadonlyMap<string, infer Item>
                ? Record<string, Castable<Item>> | Map<string, Castable<Item>>
                : T extends object
                  ? Fields<T> | Identified<unknown> | Types.ObjectId
                  : T;

type Fields<T> = { [K in keyof T as DataKey<T, K>]?: Castable<T[K]> };

type Depth = [never, 0, 1, 2, 3];

/** `[dotted path, value]` for everything below a value. */
type Below<T, Prefix extends string, Left extends number> = [Left] extends [never]
  ? never
  : IsAny<T> extends true
    ? [`${Prefix}.${string}`, unknown]
    : T extends Atom
      ? never
      : T extends readonly (infer Item)[]
        ? Entry<Item, `${Prefix}.${number}`, Left>
        : T extends ReadonlyMap<string, infer Item>
          ? [`${Prefix}.${string}`, Item extends Atom ? Castable<Item> : unknown]
          : {
              [K in keyof T & string]: DataKey<T, K> extends never ? never : Entry<T[K], `${Prefix}.${K}`, Left>;
            }[keyof T & string];

type Entry<T, Name extends string, Left extends number> = [Name, Castable<T>] | Below<T, Name, Depth[Left]>;

type Dotted<T> = {
  [E in { [K in keyof T & string]: DataKey<T, K> extends never ? never : Below<T[K], K, 2> }[keyof T &
    string] as E extends [infer Name extends string, unknown] ? Name : never]?: E extends [string, infer Value]
    ? Value
    : never;
};

/** The virtuals of a document, which may have setters. */
type Virtuals<Doc, Raw> = {
  [K in keyof Doc as K extends keyof Raw | '_id' ? never : DataKey<Doc, K>]?: Castable<Doc[K]>;
};

type Flat<T> = { [K in keyof T]: T[K] } & {};

type Untyped = Record<string, unknown>;

type WithKey<Raw, Doc> = '_id' extends keyof Raw ? Raw : Doc extends { _id: infer Id } ? Raw & { _id: Id } : Raw;

type RawOf<M extends AnyModel> = ReturnType<M['castObject']>;

/** The hydrated document of a model. */
export type DocumentOf<M extends AnyModel> = M extends { hydrate(...args: never[]): infer Doc }
  ? IsAny<Doc> extends true
    ? Document & Untyped
    : Doc
  : never;

/** The plain data of a schema. */
export type AttrsFrom<Raw> = IsAny<Raw> extends true ? Untyped : unknown extends Raw ? Untyped : Data<Raw>;

/** What may be written for a schema. */
export type InputFrom<Raw, Doc = Raw> =
  IsAny<Raw> extends true
    ? Untyped
    : unknown extends Raw
      ? Untyped
      : Flat<Fields<Raw> & Virtuals<Doc, Raw>> & Dotted<Raw>;

export type ModelAttrs<M extends AnyModel> =
  IsAny<RawOf<M>> extends true ? Untyped : AttrsFrom<WithKey<RawOf<M>, DocumentOf<M>>>;

export type ModelInput<M extends AnyModel> =
  IsAny<RawOf<M>> extends true ? Untyped : InputFrom<WithKey<RawOf<M>, DocumentOf<M>>, DocumentOf<M>>;
