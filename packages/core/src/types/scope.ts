import type { Faker } from '@faker-js/faker';
import type { BoundOf, DefinitionOf, Names, Writable } from './definition.ts';
import type { FieldContext, Patch } from './fields.ts';

/**
 * A set of definitions, by the names that a scope gives them.
 *
 * @example
 * export const factories = { team, user } satisfies Factories;
 */
export type Factories = { readonly [name: string]: DefinitionOf };

type Inputs<D> = D extends DefinitionOf
  ? Writable<D['~types']['attrs'], D['~types']['input']> | D['~types']['params']
  : never;

type ValueAt<T, Name> = T extends unknown ? (Name extends keyof T ? T[Name] : never) : never;

/** Every field and param that any factory of the set has. */
type Shared<All> = Patch<{ [Name in Names<All>]: ValueAt<All, Name> }, FieldContext>;

/** The members of a scope that are not factories. */
export interface ScopeMembers<F extends Factories> {
  /** A view in which every `ref` to these records' factories, at any depth, uses these records. */
  $reuse(...records: (object | readonly object[])[]): Scope<F>;
  /** A view that gives these values to every factory that has such a field. */
  $having(fields: Shared<Inputs<F[keyof F]>>): Scope<F>;
  /** Binds a definition that is not in the set. */
  $use<D extends DefinitionOf>(definition: D): BoundOf<D>;
  /** Adds a teardown step. Steps run last first, before any record is deleted. */
  $defer(step: () => unknown): void;
  /** The scope's seeded faker. */
  readonly $faker: Faker;
  /** Keeps this scope's records for good: neither cleanup nor a sweep deletes them. */
  $keep(): void;
  /** Cleans up. It is safe to call twice. */
  $close(): Promise<void>;
}

/** Present only where the compiler's `lib` knows `await using`. */
type Disposable = SymbolConstructor extends { readonly asyncDispose: infer Key extends symbol }
  ? { [K in Key]: () => Promise<void> }
  : unknown;

/**
 * The `factory` that a test receives: the definitions, bound to one owner.
 *
 * @example
 * const seedTeam = (factory: Scope<typeof factories>) => factory.team.create();
 */
export type Scope<F extends Factories> = { readonly [Name in keyof F]: BoundOf<F[Name]> } & ScopeMembers<F> &
  Disposable;

/**
 * Reports what in-process code inserts, for the `watch` option.
 *
 * @example
 * const watch: Watcher[] = [watchConnection(mongoose.connection)];
 */
export interface Watcher {
  /** For the compiler only. */
  readonly '~watcher': true;
}

/**
 * The options of `factoryFixtures`, `useFactories` and `openScope`.
 *
 * @example
 * const options: ScopeOptions = { keep: 'failed', cleanupTimeout: 10_000 };
 */
export interface ScopeOptions {
  /** The run's seed, from which each test's is derived. `FIXTURESMITH_SEED` overrides it. */
  seed?: number | string;
  /** Makes the scope's faker, for other locales. The scope seeds it. */
  faker?: () => Faker;
  /** Handed to stores and hooks. */
  context?: unknown;
  /** Leaves the records of failed tests, or of all, for a later run to sweep. `FIXTURESMITH_KEEP` overrides it. */
  keep?: 'failed' | 'all' | boolean;
  /** How long cleanup may take, in milliseconds. Default: 30,000. */
  cleanupTimeout?: number;
  /** Also deletes what in-process code inserts while the scope is open. */
  watch?: readonly Watcher[];
}

export interface OpenOptions extends ScopeOptions {
  /** Names the scope in messages, and gives it a seed of its own. */
  name?: string;
}

/**
 * What a sweep did.
 *
 * @example
 * const { deleted, remaining }: SweepResult = await sweep(factories);
 */
export interface SweepResult {
  /** Rows of dead runs that are now gone. */
  deleted: number;
  /** Rows of dead runs that the journal still holds: kept, in a database not reached, or refused. */
  remaining: number;
  /** Rows that were left for good, because they are not provably ours. */
  spared: number;
  /** The warnings that it printed. */
  problems: string[];
}
