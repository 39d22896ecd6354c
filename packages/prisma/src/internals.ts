/** The parts of a generated client that are used. Prisma has no public way to the schema, or to the adapter's options. */

import { checkVersion, isAtLeast, isObject, missingInternal, type Values } from '@fixturesmith/core';

export interface Delegate {
  create(args: Values): PromiseLike<Values>;
  createMany(args: Values): PromiseLike<unknown>;
  createManyAndReturn(args: Values): PromiseLike<Values[]>;
  updateMany(args: Values): PromiseLike<unknown>;
  findMany(args: Values): PromiseLike<Values[]>;
}

export interface Client {
  readonly _clientVersion: string;
  readonly _engineConfig: {
    readonly inlineSchema: string;
    readonly activeProvider: string;
    readonly previewFeatures?: readonly string[];
    readonly adapter?: { readonly options?: { readonly schema?: string } };
  };
  readonly _runtimeDataModel: { readonly models: Values };
  readonly _extensions?: { getAllQueryCallbacks?(model: string, operation: string): readonly unknown[] };
  /** What `$use` adds, in the releases of 6 that have it. */
  readonly _middlewares?: { length(): number };
  readonly _originalClient?: Client;
  readonly $connect?: unknown;
  $transaction(queries: readonly PromiseLike<unknown>[]): Promise<unknown[]>;
  $transaction(work: (client: Client) => Promise<void>): PromiseLike<unknown>;
  $queryRawUnsafe(statement: string, ...params: unknown[]): PromiseLike<Values[]>;
  $executeRawUnsafe(statement: string, ...params: string[]): PromiseLike<number>;
}

/** Whether it is a client. Throws for one that cannot be used. */
export function isClient(value: unknown): value is Client {
  if (!isObject(value) || typeof value.$queryRawUnsafe !== 'function') return false;
  const { _clientVersion: version, _engineConfig: config, _runtimeDataModel: data } = value as Partial<Client>;
  checkVersion('Prisma', version, '6.0.0');
  const parts = {
    '_engineConfig.inlineSchema': config?.inlineSchema,
    '_engineConfig.activeProvider': config?.activeProvider,
    '_runtimeDataModel.models': data?.models,
  };
  for (const [name, part] of Object.entries(parts)) if (!part) throw missingInternal('Prisma', version, name);
  return true;
}

/** Whether it is the client that `$transaction` hands to its callback. */
export const isTransaction = (client: Client): boolean => client.$connect === undefined;

/** The client that began a transaction, if the error says that it has ended. */
export function rootAfter(client: Client, error: unknown): Client | undefined {
  return isObject(error) && error.code === 'P2028' && isTransaction(client) ? client._originalClient : undefined;
}

export const schemaText = (client: Client): string => client._engineConfig.inlineSchema;

export const hasAdapter = (client: Client): boolean => Boolean(client._engineConfig.adapter);

export const providerOf = (client: Client): string => client._engineConfig.activeProvider;

/** The models and views that the client has, as the schema calls them. */
export const declaredNames = (client: Client): string[] => Object.keys(client._runtimeDataModel.models);

/** Where the client writes unless a model names a schema. */
export function homeOf({ _engineConfig: { adapter } }: Client): { schema?: string; isHidden?: boolean } {
  // The Rust engine makes the schema of its URL the session's search path.
  if (!adapter) return {};
  // A wrapper may not show the adapter's options.
  return 'options' in adapter ? { schema: adapter.options?.schema ?? 'public' } : { isHidden: true };
}

/** Before 6.2, the argument is refused unless its preview is on. */
export function takesOmit({ _clientVersion: version, _engineConfig: { previewFeatures } }: Client): boolean {
  return !/^\d/.test(version) || isAtLeast(version, '6.2.0') || previewFeatures?.includes('omitApi') === true;
}

/** Whether an extension or a middleware sees one of these operations of a delegate, and so may change it. */
export function isIntercepted(
  { _extensions: extensions, _middlewares: middlewares }: Client,
  name: string,
  operations: readonly string[] = ['create', 'createManyAndReturn'],
): boolean {
  const sees = (operation: string) => extensions?.getAllQueryCallbacks?.(name, operation).length !== 0;
  return Boolean(middlewares?.length()) || operations.some(sees);
}
