/** Counts the records of a graph without making any, so that an oversized call is refused at once. */

import { planOf } from '../definition/plan.ts';
import type { Recipe } from '../definition/recipe.ts';
import { EMBED, GROUP, REF, type Spec, UNSET } from '../fields/spec.ts';
import { MAX_DEPTH, MAX_RECORDS } from '../limits.ts';
import type { Node } from './node.ts';
import { kindOf, recipeFor } from './parents.ts';

interface Walk {
  readonly node: Node;
  /** The recipes above the one being counted. A cycle is counted once, and refused when it is reached. */
  readonly trail: Recipe[];
  /** The kinds that an ancestor supplies. */
  readonly ancestors: readonly object[];
  /** What recipes with links came to, for those ancestors. A graph can reach one by a vast number of paths. */
  known: Map<Recipe, number> | undefined;
}

/** The records that a node will come to, itself included. What functions return is counted as it is made. */
export function weigh(node: Node): number {
  const { fields, plan, recipe } = node;
  if (
    !plan.fields.isLinked &&
    !plan.params.isLinked &&
    fields.specs === plan.fields.specs &&
    plan.counts.specs.length === 0
  ) {
    return 1;
  }
  const walk: Walk = { node, trail: [], ancestors: [], known: undefined };
  const params = plan.params.isLinked ? node.params() : undefined;
  return (
    1 +
    weighFields(fields.specs, fields.values, walk) +
    (params ? weighFields(params.specs, params.values, walk) : 0) +
    weighChildren(recipe, walk)
  );
}

export function weighChild(parent: Node, child: Recipe): number {
  const ancestors = [...parent.recipe.kinds];
  for (let brood = parent.edge?.brood; brood; brood = brood.parent.edge?.brood)
    ancestors.push(...brood.parent.recipe.kinds);
  return weighRecipe(child, { node: parent, trail: [], ancestors, known: undefined });
}

function weighRecipe(recipe: Recipe, walk: Walk): number {
  if (walk.trail.includes(recipe) || walk.trail.length > MAX_DEPTH) return 1;
  const { fields, params } = planOf(recipe);
  if (!fields.isLinked && !params.isLinked && recipe.children.length === 0) return 1;
  walk.known ??= new Map();
  if (walk.known.has(recipe)) return walk.known.get(recipe) as number;
  const having = walk.node.view.having ?? [];
  const open = (names: readonly string[]) =>
    names.map((name) => (having.some((values) => name in values) ? name : UNSET));
  walk.trail.push(recipe);
  const weight =
    1 +
    weighFields(fields.specs, open(fields.names), walk) +
    weighFields(params.specs, open(params.names), walk) +
    weighChildren(recipe, walk);
  walk.trail.pop();
  walk.known.set(recipe, weight);
  return weight;
}

/** A slot whose value is not `UNSET` was overridden, and makes nothing. */
function weighFields(specs: readonly Spec[], values: readonly unknown[], walk: Walk): number {
  let weight = 0;
  for (let slot = 0; slot < specs.length && weight <= MAX_RECORDS; slot++) {
    const spec = specs[slot] as Spec;
    if (values[slot] !== UNSET) continue;
    if (spec.kind === GROUP && spec.layout.isLinked)
      weight += weighFields(spec.layout.specs, spec.layout.initial, walk);
    if (spec.kind !== REF && spec.kind !== EMBED) continue;
    try {
      let count = spec.count ?? 1;
      if (spec.kind === REF && count > 0) {
        const kind = kindOf(spec);
        count -= walk.ancestors.includes(kind) ? 1 : (walk.node.view.pools?.get(kind)?.records.length ?? 0);
      }
      if (count > 0) weight += count * weighRecipe(recipeFor(spec, walk.node.view.world), walk);
    } catch {
      // A definition that cannot be read fails when it is reached, where the error can name its path.
    }
  }
  return weight;
}

function weighChildren(recipe: Recipe, walk: Walk): number {
  let weight = 0;
  for (const { child, count, into } of recipe.children) {
    if (typeof count !== 'number' || count === 0 || weight > MAX_RECORDS) continue;
    if (!walk.node.run.mode.stores && into === undefined) continue;
    weight +=
      count * weighRecipe(child(), { ...walk, ancestors: [...walk.ancestors, ...recipe.kinds], known: undefined });
  }
  return weight;
}
