/** The parts of Mongoose 8 and 9 that the store uses, several of which are missing from their published types. */

import type { mongo } from 'mongoose';

export type Values = Record<string, unknown>;
export type Code = (this: unknown, ...args: unknown[]) => unknown;
export type Driver = typeof mongo;
export type Db = mongo.Db;
export type Collection = mongo.Collection<Values>;
export type Filter = mongo.Filter<Values>;
export type ObjectId = mongo.ObjectId;

export interface Client extends mongo.MongoClient {
  /** Absent once the client is closed. */
  readonly topology?: unknown;
}

export interface Connection {
  readonly base: {
    readonly mongo: Driver;
    readonly Model: { readonly prototype: Doc };
    readonly transactionAsyncLocalStorage?: { getStore(): { session?: unknown } | undefined };
  };
  readonly models: Readonly<Record<string, Model>>;
  readonly client?: Client;
  readonly db?: Db;
  readonly name?: string;
  /** The connection whose `useDb` made this one. */
  readonly _parent?: Connection;
  /** Unlike `readyState`, it does not depend on the clock, which a test may have moved. */
  readonly _readyState: number;
  readonly _connectionString?: string;
  readonly _connectionOptions?: mongo.MongoClientOptions;
  readonly $initialConnection?: Promise<unknown>;
  on(event: 'disconnected' | 'disconnecting', listener: () => void): unknown;
}

export interface SchemaType extends Values {
  readonly path: string;
  readonly instance?: string;
  readonly options: Values;
  readonly validators: readonly { readonly validator?: Code }[];
  readonly schema?: Schema;
  /** The type of an array's elements: `caster` on Mongoose 8. */
  readonly embeddedSchemaType?: SchemaType;
  readonly caster?: SchemaType;
  readonly $__schemaType?: SchemaType;
  readonly Constructor?: { readonly discriminators?: Readonly<Record<string, { readonly schema: Schema }>> };
  readonly casterConstructor?: SchemaType['Constructor'];
  cast(value: unknown): unknown;
  applySetters(value: unknown, doc: Doc): unknown;
}

type Hooks = Map<string, readonly { readonly fn: Code; readonly document?: boolean }[]>;

export interface Schema {
  readonly paths: Readonly<Record<string, SchemaType>>;
  readonly virtuals: Readonly<Record<string, { readonly options?: Values }>>;
  readonly aliases: Readonly<Record<string, unknown>>;
  readonly options: Values;
  readonly discriminators?: Readonly<Record<string, Schema>>;
  readonly discriminatorMapping?: { readonly key: string; readonly value: unknown; readonly isRoot: boolean };
  readonly $timestamps?: { readonly createdAt?: string | null };
  readonly s: { readonly hooks: { readonly _pres: Hooks; readonly _posts: Hooks } };
  path(name: string): SchemaType | undefined;
  pathType(name: string): string;
  _transformDuplicateKeyError?(error: unknown): unknown;
}

export interface Doc {
  readonly constructor: Model;
  readonly collection: Collection;
  readonly _doc: Values;
  readonly $__schema: Schema;
  readonly $__: {
    validationError?: unknown;
    savedState?: Values;
    inserting?: boolean;
    wasPopulated?: unknown;
    [note: symbol]: unknown;
  };
  $isNew: boolean;
  save(): Promise<unknown>;
  get(path: string): unknown;
  set(path: string, value: unknown): unknown;
  unmarkModified(path: string): void;
  toBSON(this: { toObject(options: Values): Values }): Values;
  toObject(options: Values): Values;
  $validate(): Promise<void>;
  $session(): unknown;
  $emit(event: string, ...args: unknown[]): void;
  $getAllSubdocs(): Doc[];
  $__getValue(path: string): unknown;
  $__version(isInsert: true, stored: Values): void;
  $__reset(): void;
}

export interface Model {
  new (values?: Values): Doc;
  readonly prototype: Doc;
  readonly modelName: string;
  readonly baseModelName?: string;
  readonly schema: Schema;
  readonly db: Connection;
  readonly collection: { readonly name: string };
  $init?: Promise<unknown> | null;
  init(): Promise<unknown>;
  hydrate(stored: Values): Doc;
  emit(event: string, ...args: unknown[]): void;
}

export function isDoc(value: unknown): value is Doc {
  return (value as Partial<Doc> | null | undefined)?.$__ !== undefined && (value as Doc)._doc !== undefined;
}

/** The array behind Mongoose's proxy, which would apply getters. */
export function bare(array: readonly unknown[]): readonly unknown[] {
  return (array as { __array?: unknown[] }).__array ?? array;
}

export function elementOf(type: SchemaType): SchemaType | undefined {
  return type.instance === 'Array' && !type.schema ? (type.embeddedSchemaType ?? type.caster) : undefined;
}

/** The schemas that a subdocument path can hold: its own, then those of its discriminators. */
export function schemasAt(type: SchemaType): Schema[] {
  if (!type.schema) return [];
  const kinds = Object.values((type.Constructor ?? type.casterConstructor)?.discriminators ?? {});
  return [type.schema, ...kinds.map(({ schema }) => schema)];
}
