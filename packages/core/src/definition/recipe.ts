import type { Source, Values } from '../contracts/source.ts';
import type { Table } from '../contracts/table.ts';
import type { Plan } from './plan.ts';

/** What all the definitions chained from one `defineFactory` or `fromModel` have in common. */
export interface Lineage {
  /** How many records were made outside any scope. */
  unscoped: number;
  /** The stores that have been given to them, oldest first. Each makes its records a kind of their own. */
  readonly stores: { readonly table: Table; readonly id: unknown }[];
}

/** One `.fields`, `.params` or trait. */
export interface Layer {
  readonly declaresParams: boolean;
  readonly values: Values;
}

export type HookName = 'afterBuild' | 'beforeCreate' | 'afterCreate' | 'beforeDelete';

export interface Hook {
  readonly name: HookName;
  readonly run: (record: unknown, context: unknown) => unknown;
  /** Whether it was added after `construct`, and so was promised the constructed value. */
  readonly seesConstructed: boolean;
}

/** One `.has`. */
export interface Children {
  readonly child: () => Recipe;
  /** A number, or a field function that gives one. */
  readonly count: unknown;
  /** Each child's own overrides, if a list was given. */
  readonly each: readonly Values[] | undefined;
  readonly via: string | undefined;
  readonly into: string | undefined;
}

/** Everything that was said in a definition's chain. It never changes; each method makes a new one. */
export interface Recipe {
  readonly name: string;
  readonly lineage: Lineage;
  /** What its records are, most specific first. A `ref` to it is satisfied by any record of the first kind. */
  readonly kinds: readonly object[];
  readonly source: Source | undefined;
  readonly table: Table | undefined;
  /** The names of the key's fields, where the store says. */
  readonly keyFields: readonly string[] | undefined;
  readonly layers: readonly Layer[];
  readonly traits: ReadonlyMap<string, Values | ((definition: unknown) => unknown)>;
  readonly applied: readonly string[];
  readonly hooks: readonly Hook[];
  readonly construct: ((attrs: Values) => unknown) | undefined;
  readonly children: readonly Children[];
  /** Compiled on first use. */
  plan: Plan | undefined;
  /** The results of `.with`, so that each combination is compiled once. */
  variants: Map<string, Recipe> | undefined;
}

export function newRecipe(name: string, source: Source | undefined, layers: readonly Layer[]): Recipe {
  const lineage = { unscoped: 0, stores: [] };
  return {
    name,
    lineage,
    kinds: source?.kinds ?? [lineage],
    source,
    table: source?.table,
    keyFields: undefined,
    layers,
    traits: new Map(),
    applied: [],
    hooks: [],
    construct: undefined,
    children: [],
    plan: undefined,
    variants: undefined,
  };
}

export function revise(recipe: Recipe, changes: Partial<Recipe>): Recipe {
  return { ...recipe, ...changes, plan: undefined, variants: undefined };
}

export function withLayer(recipe: Recipe, values: Values, declaresParams: boolean): Recipe {
  return revise(recipe, { layers: [...recipe.layers, { declaresParams, values: { ...values } }] });
}

/** Under which names a scope lists the records of a recipe as `created`. It looks them up under the first. */
export function familiesOf(recipe: Recipe): readonly object[] {
  return recipe.source ? [recipe.lineage] : recipe.kinds;
}

/** Whether a record of `recipe` satisfies a `ref` to `kind`. */
export function isOfKind(recipe: Recipe, kind: object | undefined): boolean {
  return recipe.kinds.includes(kind as object);
}
