import type { Faker } from '@faker-js/faker';
import type { DefinitionOf } from './definition.ts';

export type BoundOf<D extends DefinitionOf> = D;

/** A set of definitions, by the names that a scope gives them. */
export type Factories = Record<string, DefinitionOf>;

export type Scope<F extends Factories = Factories> = { readonly [K in keyof F]: BoundOf<F[K]> } & {
  $close(): Promise<void>;
};

export interface Watcher {
  readonly '~watcher': true;
}

export interface ScopeOptions {
  seed?: number | string;
  faker?: () => Faker;
  context?: unknown;
  keep?: 'failed' | 'all' | boolean;
  cleanupTimeout?: number;
  watch?: readonly Watcher[];
}
