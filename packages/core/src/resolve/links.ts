/** The references of a definition, whether the user wrote them or a schema declares them. */

import type { Link, Values } from '../contracts/source.ts';
import { type Plan, planOf } from '../definition/plan.ts';
import { isOfKind, type Recipe } from '../definition/recipe.ts';
import { EMBED, GROUP, type Layout, REF, type RefSpec } from '../fields/spec.ts';
import { cached, nest } from '../objects.ts';
import { kindOf } from './parents.ts';

const known = new WeakMap<Plan, readonly Link[]>();

/** A link at a dotted path that holds records, or their `key`. */
export function linkAt(name: string, key: string | undefined, many: boolean, accepts: Link['accepts']): Link {
  return {
    name,
    many,
    accepts,
    point(records) {
      const values = records.map((record) => record(key));
      return nest(name.split('.'), many ? values : values[0]) as Values;
    },
  };
}

function* written(layout: Layout, prefix: string): Generator<Link> {
  if (!layout.isLinked || layout.isArray) return;
  for (const [slot, spec] of layout.specs.entries()) {
    const name = prefix + layout.names[slot];
    if (spec.kind === GROUP) yield* written(spec.layout, `${name}.`);
    else if (spec.kind === REF && typeof spec.target === 'function') {
      yield linkAt(name, spec.key, spec.count !== undefined, (kinds) => kinds.includes(kindOf(spec)));
    }
  }
}

export function linksOf(recipe: Recipe): readonly Link[] {
  const plan = planOf(recipe);
  return cached(known, plan, () => {
    const own = [...written(plan.fields, ''), ...written(plan.params, '')];
    const declared = recipe.source?.links() ?? [];
    return [...own, ...declared.filter((link) => !own.some(({ name }) => isCalled(link, name)))];
  });
}

export function isCalled(link: Link, name: string): boolean {
  return link.name === name || link.aliases?.includes(name) === true;
}

/** Every `ref` that the user wrote into a definition, in arrays and embedded definitions too. */
export function* refsOf(recipe: Recipe, seen: Set<Recipe> = new Set()): Generator<RefSpec & { target: () => Recipe }> {
  if (seen.has(recipe)) return;
  seen.add(recipe);
  const { fields, params } = planOf(recipe);
  const layouts = [fields, params];
  for (const layout of layouts) {
    for (const spec of layout.isLinked ? layout.specs : []) {
      if (spec.kind === GROUP) layouts.push(spec.layout);
      else if (spec.kind === EMBED) yield* refsOf(spec.target(), seen);
      else if (spec.kind === REF && typeof spec.target === 'function') yield spec as never;
    }
  }
}

/** The definitions that making a record of this one is known to involve, itself included. */
export function relativesOf(recipe: Recipe): Set<Recipe> {
  const found = new Set([recipe]);
  for (const next of found) {
    for (const spec of refsOf(next)) found.add(spec.target());
    for (const { child } of next.children) found.add(child());
  }
  return found;
}

/** Whether making a `recipe` could come to need the `ancestor`. */
export function reaches(recipe: Recipe, ancestor: Recipe): boolean {
  return [...relativesOf(recipe)].some(
    (relative) =>
      [...refsOf(relative)].some((spec) => isOfKind(ancestor, kindOf(spec))) ||
      linksOf(relative).some((link) => link.accepts(ancestor.kinds)),
  );
}
