import { cached, type Values } from '../base/index.ts';
import type { Source } from '../contracts/source.ts';
import type { Table } from '../contracts/table.ts';

/** What all the definitions chained from one `defineFactory` or `fromModel` have in common. */
export interface Lineage {
  /** How many records were made outside any scope. */
  unscoped: number;
  /** The stores that have been given to them, oldest first. Each makes its records a kind of their own. */
  readonly stores: { readonly table: Table; readonly id: unknown }[];
}

export type HookName = 'afterBuild' | 'beforeCreate' | 'afterCreate' | 'beforeDelete';

export interface Hook {
  readonly name: HookName;
  readonly run: (record: unknown, context: unknown) => unknown;
  /** Whether it was added after `construct`, and so was promised the constructed value. */
  readonly seesConstructed: boolean;
}

/** One `.has`. */
export interface Has {
  readonly child: () => DefinitionState;
  /** A number, or a field function that gives one. */
  readonly count: unknown;
  /** Each child's own overrides, if a list was given. */
  readonly each: readonly Values[] | undefined;
  readonly via: string | undefined;
  readonly into: string | undefined;
}

/** Everything that was said in a definition's chain. It never changes; each method makes a new one. */
export interface DefinitionState {
  readonly name: string;
  readonly lineage: Lineage;
  /** What its records are, most specific first. A `ref` to it is satisfied by any record of the first kind. */
  readonly kinds: readonly object[];
  readonly source: Source | undefined;
  /** Stands in for a source that exists only at run time. `withSource` fills in what depends on it. */
  readonly lateSource: (() => Source) | undefined;
  readonly table: Table | undefined;
  /** The names of the key's fields, where the store says. */
  readonly keyFields: readonly string[] | undefined;
  /** Each `.fields`, `.params` and applied trait. */
  readonly layers: readonly { readonly declaresParams: boolean; readonly values: Values }[];
  readonly traits: ReadonlyMap<string, (definition: DefinitionState) => DefinitionState>;
  readonly applied: readonly string[];
  readonly hooks: readonly Hook[];
  readonly construct: ((attrs: Values) => unknown) | undefined;
  readonly has: readonly Has[];
  readonly isShared: boolean;
  /** The results of `.with`, so that each combination is compiled once. */
  variants: Map<string, DefinitionState> | undefined;
}

/** The name of a definition with a late source, until a set or the source gives it one. */
export const UNNAMED = '(unnamed)';

export function newDefinition(name: string, source?: Source, lateSource?: () => Source): DefinitionState {
  const lineage = { unscoped: 0, stores: [] };
  return {
    name,
    lineage,
    kinds: source?.kinds ?? [lineage],
    source,
    lateSource,
    table: source?.table,
    keyFields: undefined,
    layers: [],
    traits: new Map(),
    applied: [],
    hooks: [],
    construct: undefined,
    has: [],
    isShared: false,
    variants: undefined,
  };
}

export function revise(definition: DefinitionState, changes: Partial<DefinitionState>): DefinitionState {
  return { ...definition, ...changes, variants: undefined };
}

export function withLayer(definition: DefinitionState, values: Values, declaresParams: boolean): DefinitionState {
  return revise(definition, { layers: [...definition.layers, { declaresParams, values: { ...values } }] });
}

const sourced = new WeakMap<Source, WeakMap<DefinitionState, DefinitionState>>();

/** The same chain on another source: the one that a late source turned out to be, or one that has read its database. */
export function withSource(definition: DefinitionState, source: Source): DefinitionState {
  if (source === definition.source) return definition;
  const { name, kinds, table, lateSource } = definition;
  const known = cached(sourced, source, () => new WeakMap());
  return cached(known, definition, () =>
    revise(definition, {
      source,
      lateSource: undefined,
      name: name === UNNAMED ? source.name : name,
      // It keeps the kind that it had before its source was known, by which its links were told.
      kinds: lateSource ? [...source.kinds, ...kinds] : kinds,
      table: table ?? source.table,
    }),
  );
}

/** Under which names a scope lists the records of a definition as `created`. It looks them up under the first. */
export function familiesOf({ source, lineage, kinds }: DefinitionState): readonly object[] {
  return source ? [lineage] : kinds;
}
