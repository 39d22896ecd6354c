/** The parts of a generated client that are used. Prisma has no public way to the schema, or to the adapter's options. */

import type { Values } from '@fixturesmith/core';

export interface Delegate {
  createManyAndReturn(args: Values): PromiseLike<Values[]>;
  updateManyAndReturn(args: Values): PromiseLike<Values[]>;
}

export interface Client {
  readonly _engineConfig: {
    readonly inlineSchema: string;
    readonly activeProvider: string;
    readonly adapter?: { readonly options?: { readonly schema?: string } };
  };
  readonly _extensions?: { getAllQueryCallbacks?(model: string, operation: string): readonly unknown[] };
  $queryRawUnsafe(statement: string, ...params: string[]): PromiseLike<Values[]>;
  $executeRawUnsafe(statement: string, ...params: string[]): PromiseLike<number>;
}

/** The schema that the client writes to unless a model names one. `undefined` if a wrapper hides the adapter's options. */
export function schemaOf({ _engineConfig: { adapter } }: Client): string | undefined {
  return adapter && !('options' in adapter) ? undefined : (adapter?.options?.schema ?? 'public');
}

/** Whether an extension sees the data of this model's inserts, and so may change it. */
export function isIntercepted(client: Client, model: string): boolean {
  return client._extensions?.getAllQueryCallbacks?.(model, 'createManyAndReturn').length !== 0;
}
