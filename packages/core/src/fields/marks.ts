/** How helpers, definitions and stored records are recognised among the values that users write. */

import type { Recipe } from '../definition/recipe.ts';
import { FixturesmithError } from '../errors.ts';
import { shared } from '../objects.ts';
import { kindOf } from '../text.ts';
import type { Helper } from '../types/fields.ts';
import type { Spec } from './spec.ts';

export const SPEC: unique symbol = Symbol.for('fixturesmith.spec');
export const RECIPE: unique symbol = Symbol.for('fixturesmith.recipe');

export interface Marked {
  readonly [SPEC]?: Spec;
  readonly [RECIPE]?: Recipe;
}

/** A class, so that it is never taken for a plain object and merged. */
class FieldHelper {
  readonly [SPEC]: Spec;

  constructor(spec: Spec) {
    this[SPEC] = spec;
  }
}

export function helper<T>(spec: Spec): Helper<T> {
  return new FieldHelper(spec) as unknown as Helper<T>;
}

export function recipeOf(definition: unknown, where: string): Recipe {
  const recipe = (definition as Marked | null | undefined)?.[RECIPE];
  if (recipe !== undefined) return recipe;
  const fix =
    definition === undefined
      ? 'If it comes from a circular import, refer to it through a function: ref(() => definition).'
      : 'Pass the result of defineFactory or fromModel.';
  throw new FixturesmithError(`${where} needs a definition, but got ${kindOf(definition)}.\n${fix}`);
}

/** Takes a definition or a function that returns one. The function is called once, on first use. */
export function lazyRecipe(definition: unknown, where: string): () => Recipe {
  let recipe = typeof definition === 'function' ? undefined : recipeOf(definition, where);
  return () => {
    recipe ??= recipeOf((definition as () => unknown)(), where);
    return recipe;
  };
}

/** The recipe of each record that a scope made or adopted. */
export const madeBy: WeakMap<object, Recipe> = shared('records', () => new WeakMap());
