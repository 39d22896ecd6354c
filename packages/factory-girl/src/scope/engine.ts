import {
  defineFactory,
  type FactorySet,
  isObject,
  type ScopeState,
  type SourceContext,
  setOf,
} from '@fixturesmith/core';

export type Recipe = NonNullable<ReturnType<FactorySet['recipes']['get']>>;
export type Held = ScopeState['ledger']['rows'][number];

/** A scope names each call after a recipe. This one has nothing but the name. */
export function recipeNamed(name: string): Recipe {
  return setOf({ only: defineFactory(String(name) || 'unnamed', {}) }).recipes.get('only') as Recipe;
}

export function isDefinition(value: unknown): boolean {
  return isObject(value) && Symbol.for('fixturesmith.recipe') in value;
}

/** The scope in which a definition is making a record, if there is one. */
export function scopeOf(context: SourceContext): ScopeState | undefined {
  const { world } = (context as unknown as { frame: { node: { view: { world: ScopeState } } } }).frame.node.view;
  return world.isScope ? world : undefined;
}
