import { recipeOf } from '../fields/marks.ts';
import { misuse } from '../resolve/problems.ts';
import { kindOf, suggest } from '../text.ts';
import { type Recipe, revise, withLayer } from './recipe.ts';

/** The function traits that are being applied, to notice one that applies itself. */
const applying: { name: string; trait: unknown }[] = [];

/** `wrap` makes the definition that a function trait receives. */
export function withTrait(recipe: Recipe, name: string, wrap: (recipe: Recipe) => unknown): Recipe {
  let variant = recipe.variants?.get(name);
  if (variant === undefined) {
    variant = apply(recipe, name, wrap);
    recipe.variants ??= new Map();
    recipe.variants.set(name, variant);
  }
  return variant;
}

function apply(recipe: Recipe, name: string, wrap: (recipe: Recipe) => unknown): Recipe {
  if (typeof name !== 'string') {
    throw misuse(recipe, `with got ${kindOf(name)}.\nPass the traits' names one by one: .with('admin', 'verified').`);
  }
  const trait = recipe.traits.get(name);
  if (trait === undefined) {
    const fix = suggest(name, recipe.traits.keys(), `Define it first: .trait('${name}', { ... }).`);
    throw misuse(recipe, `there is no trait "${name}".\n${fix}`);
  }
  const result = typeof trait === 'function' ? run(recipe, name, trait, wrap) : withLayer(recipe, trait, false);
  // Applied again, a trait's fields win again, but its hooks and children are not doubled.
  if (recipe.applied.includes(name)) return revise(result, { hooks: recipe.hooks, children: recipe.children });
  return revise(result, { applied: [...result.applied, name] });
}

function run(
  recipe: Recipe,
  name: string,
  trait: (definition: unknown) => unknown,
  wrap: (recipe: Recipe) => unknown,
): Recipe {
  const start = applying.findIndex((entry) => entry.trait === trait && entry.name === name);
  if (start >= 0) {
    const loop = [...applying.slice(start).map((entry) => entry.name), name].join(' -> ');
    throw misuse(recipe, `its traits apply each other: ${loop}.\nRemove one of those .with calls.`);
  }
  applying.push({ name, trait });
  try {
    return recipeOf(trait(wrap(recipe)), `The result of the trait "${name}" of "${recipe.name}"`);
  } finally {
    applying.pop();
  }
}
