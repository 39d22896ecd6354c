/** The parts of Mongoose 8 and 9 that the reader uses. Mongoose's own types leave several of them out. */

import { tagOf, type Values } from '@fixturesmith/core';

export type { Values };

export type Code = (this: unknown, ...args: unknown[]) => unknown;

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
  readonly setters: readonly Code[];
  readonly defaultValue?: unknown;
  readonly isRequired?: boolean;
  readonly originalRequiredValue?: unknown;
  readonly schema?: Schema;
  /** The members of a union. */
  readonly schemaTypes?: readonly SchemaType[];
  /** The elements of an array: on 9, then on 8. */
  readonly embeddedSchemaType?: SchemaType;
  readonly $embeddedSchemaType?: SchemaType;
  readonly caster?: SchemaType;
  /** The values of a map. */
  readonly $__schemaType?: SchemaType;
  readonly $isMongooseArray?: boolean;
  cast(value: unknown): unknown;
}

export interface IndexOptions {
  readonly unique?: unknown;
  readonly sparse?: boolean;
  readonly partialFilterExpression?: Values;
  readonly expireAfterSeconds?: number;
}

type HookLists = Map<string, readonly { readonly fn: Code; readonly document?: boolean }[]>;

export interface Schema {
  readonly base: Library;
  readonly paths: Readonly<Record<string, SchemaType>>;
  readonly virtuals: Readonly<Record<string, { readonly getters: readonly Code[]; readonly setters: readonly Code[] }>>;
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
}

export interface Doc {
  readonly _id?: unknown;
  readonly _doc: Values;
  readonly $__: { validationError?: { errors: Record<string, { message: string }> } | null };
  /** The value as it is held, without getters. */
  $__getValue(path: string): unknown;
  toObject(options: Values): Values;
}

export interface Model {
  new (attrs: Values): Doc;
  readonly modelName: string;
  readonly baseModelName?: string;
  readonly schema: Schema;
  readonly base: Library;
  readonly db: Registry;
}

export interface Registry {
  readonly models: Readonly<Record<string, Model>>;
  model(name: string): Model;
}

/** The user's own copy of Mongoose. Its BSON classes do not mix with those of another. */
export interface Library extends Registry {
  readonly Types: { readonly ObjectId: new () => object };
  readonly Document: new (attrs: Values) => Doc & { $__setSchema(schema: Schema): void };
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
