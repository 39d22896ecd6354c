import { defineFactory, isObject, type Recipe, recipeOf } from '@fixturesmith/core';

/** A scope names each call after a recipe. This one has nothing but the name. */
export function recipeNamed(name: string): Recipe {
  return recipeOf(defineFactory(String(name) || 'unnamed', {}), 'define');
}

export function isDefinition(value: unknown): boolean {
  return isObject(value) && Symbol.for('fixturesmith.recipe') in value;
}
