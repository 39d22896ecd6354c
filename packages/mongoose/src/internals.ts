/** The parts of Mongoose 7 to 9 that this package uses. Mongoose's own types leave several of them out. */

import { checkVersion, missingInternal, tagOf, type Values } from '@fixturesmith/core';
import type { mongo } from 'mongoose';

export type { Values };

export type Code = (this: unknown, ...args: unknown[]) => unknown;
export type Driver = typeof mongo;
export type Db = mongo.Db;
export type Collection = mongo.Collection<Values>;
export type Filter = mongo.Filter<Values>;
export type ObjectId = mongo.ObjectId;

export interface Validator {
  readonly type?: string;
  readonly validator: Code | RegExp;
  readonly message?: unknown;
  readonly propsParameter?: boolean;
  readonly min?: unknown;
  readonly max?: unknown;
  readonly minlength?: number;
  readonly maxlength?: number;
  readonly regexp?: RegExp;
  readonly enumValues?: readonly unknown[];
}

export interface SchemaType {
  readonly path: string;
  readonly instance: string;
  readonly options: Values;
  readonly validators: readonly Validator[];
  readonly getters: readonly Code[];
  readonly setters: readonly Code[];
  readonly defaultValue?: unknown;
  readonly isRequired?: boolean;
  readonly originalRequiredValue?: unknown;
  /** The functions behind Mongoose's own validators, such as `requiredValidator`. */
  readonly [builtIn: `${string}Validator`]: unknown;
  readonly schema?: Schema;
  /** The members of a union. */
  readonly schemaTypes?: readonly SchemaType[];
  /** The elements of an array: on 9, then before it. */
  readonly embeddedSchemaType?: SchemaType;
  readonly $embeddedSchemaType?: SchemaType;
  readonly caster?: SchemaType;
  /** The values of a map. */
  readonly $__schemaType?: SchemaType;
  readonly $isMongooseArray?: boolean;
  /** The class of a subdocument: on 9, then before it. */
  readonly Constructor?: { readonly discriminators?: Readonly<Record<string, { readonly schema: Schema }>> };
  readonly casterConstructor?: SchemaType['Constructor'];
  cast(value: unknown): unknown;
  applySetters(value: unknown, doc: Doc): unknown;
}

export interface IndexOptions {
  readonly unique?: unknown;
  readonly sparse?: boolean;
  readonly partialFilterExpression?: Values;
  readonly expireAfterSeconds?: number;
  readonly language_override?: string;
}

interface Virtual {
  readonly getters: readonly Code[];
  readonly setters: readonly Code[];
  readonly options?: Values;
}

type HookLists = Map<string, readonly { readonly fn: Code; readonly document?: boolean }[]>;

export interface Schema {
  readonly base: Library;
  readonly paths: Readonly<Record<string, SchemaType>>;
  readonly virtuals: Readonly<Record<string, Virtual>>;
  readonly aliases: Readonly<Record<string, string>>;
  readonly methods: Readonly<Record<string, unknown>>;
  readonly options: Values;
  /** Methods that are called on each new document. */
  readonly callQueue: readonly unknown[];
  readonly discriminators?: Readonly<Record<string, Schema>>;
  readonly discriminatorMapping?: { readonly key: string; readonly value: unknown; readonly isRoot: boolean };
  readonly $timestamps?: { readonly createdAt?: string | null; readonly updatedAt?: string | null };
  readonly s: { readonly hooks: { readonly _pres: HookLists; readonly _posts: HookLists } };
  indexes(): readonly (readonly [keys: Values, options: IndexOptions])[];
  path(name: string): SchemaType | undefined;
  pathType(name: string): string;
  _transformDuplicateKeyError?(error: unknown): unknown;
}

export interface Doc {
  readonly constructor: Model;
  readonly collection: Collection;
  readonly _id?: unknown;
  readonly _doc: Values;
  readonly $__schema: Schema;
  readonly $__: {
    validationError?: { errors: Record<string, { message: string }> } | null;
    savedState?: Values;
    inserting?: boolean;
    wasPopulated?: unknown;
    [note: symbol]: unknown;
  };
  $isNew: boolean;
  save(): Promise<unknown>;
  get(path: string): unknown;
  set(path: string, value: unknown): unknown;
  isModified(path: string): boolean;
  $parent?(): Doc | undefined;
  unmarkModified(path: string): void;
  toBSON(this: { toObject(options: Values): Values }): Values;
  toObject(options: Values): Values;
  $validate(): Promise<void>;
  $session(): unknown;
  $isDefault(path: string): boolean;
  $emit(event: string, ...args: unknown[]): void;
  $getAllSubdocs(): Doc[];
  /** The value as it is held, without getters. */
  $__getValue(path: string): unknown;
  $__version(isInsert: true, stored: Values): void;
  /** The backup is for undoing a save that then fails. Before Mongoose 9 it is always made. */
  $__reset(skipsBackup: boolean): void;
}

export interface Model {
  new (attrs?: Values): Doc;
  readonly prototype: Doc;
  readonly modelName: string;
  readonly baseModelName?: string;
  readonly discriminators?: Readonly<Record<string, Model>>;
  readonly schema: Schema;
  readonly base: Library;
  readonly db: Connection;
  readonly collection: Pick<Collection, 'findOne'> & { readonly name: string };
  findOne(filter: Values): { cast(): Values };
  $init?: Promise<unknown> | null;
  init(): Promise<unknown>;
  hydrate(stored: Values): Doc;
  emit(event: string, ...args: unknown[]): void;
}

export interface Registry {
  readonly models: Readonly<Record<string, Model>>;
  model(name: string): Model;
}

/** The user's own copy of Mongoose. Its BSON classes do not mix with those of another. */
export interface Library extends Registry {
  readonly version: string;
  readonly mongo: Driver;
  readonly Types: { readonly ObjectId: new () => object };
  readonly Document: new (attrs: Values) => Doc & { $__setSchema(schema: Schema): void };
  readonly Model: { readonly prototype: Doc };
  readonly transactionAsyncLocalStorage?: { getStore(): { session?: unknown } | undefined };
}

export interface Client extends mongo.MongoClient {
  /** Absent once the client is closed. */
  readonly topology?: unknown;
}

export type Session = mongo.ClientSession;

export interface Connection extends Registry {
  readonly base: Library;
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

const OLDEST = '7.0.0';
const DOCUMENT_PARTS = [
  '$__getValue',
  '$__reset',
  '$__setSchema',
  '$__version',
  '$emit',
  '$getAllSubdocs',
  '$validate',
];
const checked = new WeakSet<object>();

/** Refuses a Mongoose that is too old, or that lacks a private part without which a row could be missed. */
export function checkLibrary(base: Library): void {
  if (checked.has(base)) return;
  checkVersion('Mongoose', base.version, OLDEST);
  const { Schema, connection } = base as unknown as { Schema: new () => Partial<Schema>; connection?: Connection };
  const hooks = new Schema().s?.hooks;
  const parts = {
    ...Object.fromEntries(DOCUMENT_PARTS.map((name) => [`Document#${name}`, name in base.Model.prototype])),
    'Schema#s.hooks': isMap(hooks?._pres) && isMap(hooks._posts),
    'Connection#_readyState': connection === undefined || '_readyState' in connection,
  };
  const [missing] = Object.entries(parts).find(([, isThere]) => !isThere) ?? [];
  if (missing) throw missingInternal('Mongoose', base.version, missing);
  checked.add(base);
}

/** The property through which `save()` reaches its collection. */
export function collectionKey(doc: Doc): symbol {
  for (let holder = Object.getPrototypeOf(doc); holder !== null; holder = Object.getPrototypeOf(holder)) {
    const key = Object.getOwnPropertySymbols(holder).find((own) => own.description === 'mongoose#Model#collection');
    if (key) return key;
  }
  throw missingInternal('Mongoose', doc.constructor.base.version, "the symbol of a model's collection");
}

/** Whether the `_id` is as Mongoose's own default generated it. */
export function hasAutoKey(doc: Doc): boolean {
  const { defaultValue, setters = [] } = doc.$__schema.path('_id') ?? {};
  const isOwn = Object(defaultValue).name === 'defaultId' && setters.every(({ name }) => name === 'resetId');
  return isOwn && doc.$isDefault('_id');
}

/** The session of the `connection.transaction()` that the caller is in, under `transactionAsyncLocalStorage`. */
export function implicitSession(base: Library): unknown {
  return base.transactionAsyncLocalStorage?.getStore()?.session;
}

/** The driver makes one such object for each transaction of a session. */
export function transactionIn(session: Session): { readonly isStarting: boolean } {
  const { transaction } = session as { transaction?: { isStarting: boolean } };
  if (transaction) return transaction;
  throw missingInternal('the MongoDB driver', undefined, 'ClientSession#transaction');
}

export function sessionsOf(client: Client): Session[] {
  const sessions = (client as { s?: { activeSessions?: Set<Session> } }).s?.activeSessions;
  if (sessions) return [...sessions];
  throw missingInternal('the MongoDB driver', undefined, 'MongoClient#s.activeSessions');
}

/** The client of a collection or a cursor of the driver. */
export function clientOf(target: object): unknown {
  const { client, s } = target as { client?: unknown; s?: { db?: { client?: unknown; s?: { client?: unknown } } } };
  return client ?? s?.db?.client ?? s?.db?.s?.client;
}

export function isDocument(value: unknown): value is Doc {
  return (
    typeof value === 'object' && value !== null && '$__' in value && typeof (value as Doc).$__getValue === 'function'
  );
}

export function isModel(value: unknown): value is Model {
  return (
    typeof value === 'function' && typeof (value as Model).modelName === 'string' && isSchema((value as Model).schema)
  );
}

export function isSchema(value: unknown): value is Schema {
  return (value as { instanceOfSchema?: boolean } | undefined)?.instanceOfSchema === true;
}

export function isMap(value: unknown): value is Map<string, unknown> {
  return tagOf(value) === 'Map';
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
