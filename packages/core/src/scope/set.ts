import type { Table } from '../contracts/table.ts';
import { Chain } from '../definition/definition.ts';
import type { Recipe } from '../definition/recipe.ts';
import { FixturesmithError } from '../errors.ts';
import { recipeOf } from '../fields/marks.ts';
import { cached, isObject } from '../objects.ts';
import { relativesOf } from '../resolve/links.ts';
import { kindOf } from '../text.ts';

/** The `factories` that a scope is opened with, checked and indexed once. */
export interface FactorySet {
  readonly recipes: ReadonlyMap<string, Recipe>;
  /** For each kind of record, the definition that makes it when a schema requires one. */
  readonly byKind: ReadonlyMap<object, Recipe>;
  /** The tables of the definitions that have `dependents`. */
  readonly withDependents: readonly Table[];
}

const sets = new WeakMap<object, FactorySet>();

export function setOf(factories: unknown): FactorySet {
  if (!isObject(factories) || Array.isArray(factories) || typeof factories.build === 'function') {
    const got = isObject(factories) && !Array.isArray(factories) ? 'one definition' : kindOf(factories);
    throw new FixturesmithError(`The factories are ${got}.\nPass an object of definitions, such as { user, team }.`);
  }
  return cached(sets, factories, () => {
    const recipes = new Map<string, Recipe>();
    for (const [name, definition] of Object.entries(factories)) {
      if (name.startsWith('$') || name === 'then') {
        throw new FixturesmithError(`A factory cannot be called "${name}": the scope keeps that name.\nRename it.`);
      }
      recipes.set(name, recipeOf(definition, `The entry "${name}" of the factories`));
    }
    // Among several definitions of one kind, the one with its factory's name wins, then one without traits.
    const rank = (name: string, recipe: Recipe) =>
      Number(name.toLowerCase() !== recipe.name.toLowerCase()) +
      2 * Math.sign(recipe.applied.length + recipe.children.length);
    const ranked = [...recipes].sort((a, b) => rank(...a) - rank(...b));
    const byKind = new Map<object, Recipe>();
    for (const [, recipe] of ranked) cached(byKind, recipe.kinds[0] as object, () => recipe);
    const withDependents = ranked.flatMap(([, { source, table }]) => (source?.dependents && table ? [table] : []));
    return { recipes, byKind, withDependents };
  });
}

/** The tables that a set is known to write to: its own, and those of the definitions that it refers to. */
export function tablesOf(set: FactorySet): Set<Table> {
  const tables = new Set<Table>();
  const add = (find: () => Iterable<Recipe>) => {
    try {
      for (const { table } of find()) if (table) tables.add(table);
    } catch {
      // A definition that cannot be read fails when it is used, with its path.
    }
  };
  add(() => set.recipes.values());
  for (const recipe of set.recipes.values()) {
    add(() => relativesOf(recipe));
    for (const trait of recipe.traits.keys()) add(() => relativesOf(recipeOf(new Chain(recipe).with(trait), 'with')));
  }
  return tables;
}
