import type { Source } from '../contracts/source.ts';
import { FixturesmithError } from '../errors.ts';
import { compile, DEFAULT, isReference, OPTIONAL, type Reading } from '../fields/compile.ts';
import { type Layout, layoutOf, type Spec } from '../fields/spec.ts';
import { nest } from '../objects.ts';
import { blame } from '../resolve/problems.ts';
import { suggest } from '../text.ts';
import type { Hook, Recipe } from './recipe.ts';

/** A recipe, compiled: all its layers merged into one list of fields. */
export interface Plan {
  readonly fields: Layout;
  readonly params: Layout;
  /** How many children each `has` makes. */
  readonly counts: Layout;
  /** The fields that the user wrote, as opposed to those that the source derived. */
  readonly given: ReadonlySet<string>;
  /** The `afterBuild` hooks, then the `beforeCreate` hooks. */
  readonly before: readonly Hook[];
  readonly afterCreate: readonly Hook[];
  readonly beforeDelete: readonly Hook[];
  /** Whether a built record is just its fields, with no source, hook, `construct` or child to attend to. */
  readonly isBare: boolean;
}

export function planOf(recipe: Recipe): Plan {
  recipe.plan ??= compilePlan(recipe);
  return recipe.plan;
}

/** The top-level field, and the value for it, that the user means by writing `name` on a schema's definition. */
export function fieldOf(source: Source, name: string, value: unknown): [string, unknown] {
  const known = source.names();
  const [field = name, ...rest] = source.dotted && !known?.has(name) ? name.split('.') : [name];
  if (known !== undefined && !known.has(field)) {
    const fix = suggest(field, known, 'Add it to the schema.');
    throw new FixturesmithError(`the schema has no field "${field}".\n${fix}`);
  }
  return [field, nest(rest, value)];
}

/** What a user's value is written over. A derived field is replaced whole, but a `ref` still takes a record as it is. */
export function baseOf(spec: Spec | undefined, isGiven: boolean): Spec | undefined {
  return isGiven || isReference(spec) ? spec : undefined;
}

function compilePlan(recipe: Recipe): Plan {
  const { source } = recipe;
  const fields = new Map<string, Spec>();
  const params = new Map<string, Spec>();
  const given = new Set<string>();
  const put = (specs: Map<string, Spec>, name: string, base: Spec | undefined, value: unknown, reading: Reading) => {
    if (name !== '__proto__') specs.set(name, compile(base, value, reading));
  };

  for (const [name, value] of Object.entries(source?.fields() ?? {})) put(fields, name, undefined, value, DEFAULT);
  for (const layer of recipe.layers) {
    for (const [name, value] of Object.entries(layer.values)) {
      try {
        if (layer.declaresParams && (given.has(name) || fields.has(name))) {
          throw new FixturesmithError('it is both a field and a param.\nGive the param another name.');
        }
        if (layer.declaresParams || params.has(name)) {
          put(params, name, params.get(name), value, OPTIONAL);
          continue;
        }
        const [field, content] = source ? fieldOf(source, name, value) : [name, value];
        put(fields, field, baseOf(fields.get(field), given.has(field)), content, DEFAULT);
        given.add(field);
        for (const derived of source?.supersedes?.(field) ?? []) if (!given.has(derived)) fields.delete(derived);
        for (const earlier of source?.replaces?.(field) ?? []) {
          if (Object.hasOwn(layer.values, earlier)) continue;
          fields.delete(earlier);
          given.delete(earlier);
        }
      } catch (error) {
        throw blame(recipe, `${recipe.name}.${name}`, error, 'reading it');
      }
    }
  }

  const hooks = (name: Hook['name']) => recipe.hooks.filter((hook) => hook.name === name);
  return {
    fields: layoutOf([...fields.keys()], [...fields.values()]),
    params: layoutOf([...params.keys()], [...params.values()]),
    counts: layoutOf(
      recipe.children.map((_, at) => `has[${at}]`),
      recipe.children.map(({ count }) => compile(undefined, count, DEFAULT)),
    ),
    given,
    before: [...hooks('afterBuild'), ...hooks('beforeCreate')],
    afterCreate: hooks('afterCreate'),
    beforeDelete: hooks('beforeDelete'),
    isBare: !source && !recipe.construct && recipe.hooks.length === 0 && recipe.children.length === 0,
  };
}
