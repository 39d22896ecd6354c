/** Between factory-girl's definitions and fixturesmith's, in both directions. */

import {
  type BoundFactory,
  bindDefinition,
  type Definition,
  defineFromSource,
  exactly,
  FixturesmithError,
  isObject,
  type ScopeState,
  type SourceContext,
  scopeOf,
} from '@fixturesmith/core';
import { AdapterTable, savedFrom } from '../adapters/adapter-table.ts';
import { knownTable } from '../adapters/known-tables.ts';
import { applyHook, type ModelFactory } from '../definitions/model-factory.ts';
import type { Adapter, Values } from '../types.ts';
import type { Owner } from './owner.ts';

export type Strategy = 'draft' | 'buildAsync' | 'create';

/** Makes records with the fixturesmith definition that a factory has as its model. */
export function makeNative(
  owner: Owner,
  factory: ModelFactory,
  strategy: Strategy,
  all: readonly Values[],
): Promise<unknown[]> {
  const scope: ScopeState = owner.scope();
  const bound = bindDefinition(factory.Model, scope) as BoundFactory<Values>;
  // The values are final: a function among them was returned by a generator.
  const each = all.map((attrs) =>
    Object.fromEntries(
      Object.entries(attrs).map(([name, value]) => [name, typeof value === 'function' ? exactly(value) : value]),
    ),
  ) as never[];
  return owner.delegate(scope, () =>
    strategy === 'create' ? bound.createMany(each) : Promise.all(each.map((attrs) => bound[strategy](attrs))),
  );
}

export interface Surroundings {
  readonly owner: Owner;
  readonly adapter: () => Adapter;
  readonly options: () => object;
}

const tables = new WeakMap<ModelFactory, AdapterTable>();

/** A fixturesmith definition whose fields, hooks and adapter are those of an old factory. */
export function definitionOf(factory: ModelFactory, buildOptions: object, registry: Surroundings): Definition<Values> {
  const { Model, name } = factory;
  if (factory.isNative) {
    throw new FixturesmithError(
      `Factory "${name}" has a fixturesmith definition already.\nUse that definition itself.`,
    );
  }
  const known = knownTable(registry.adapter(), Model);
  const child = tables.get(factory) ?? new AdapterTable(registry.adapter, Model);
  tables.set(factory, child);
  /** By a record's context and then by its model: what it was given, and where it is being made. */
  const drafts = new WeakMap<object, { overrides: Values; scope: ScopeState | undefined }>();
  const inScope = <T>(scope: ScopeState | undefined, run: () => Promise<T>) =>
    scope ? registry.owner.within({ scope, child }, run) : run();

  const runHooks = (name: 'afterBuild' | 'afterCreate', model: object, optionsList: readonly object[]) => {
    const draft = drafts.get(model) ?? drafts.get(savedFrom.get(model) as object);
    return inScope(draft?.scope, async () => {
      for (const options of optionsList) await applyHook(options, name, [model], [draft?.overrides, buildOptions]);
    });
  };

  return defineFromSource<Definition<Values>>({
    name,
    kinds: [known ? (Model as object) : factory],
    table: known ?? child,
    fields: () => ({}),
    names: () => undefined,
    links: () => [],
    complete(attrs: Values, context: SourceContext) {
      if (drafts.has(context)) return undefined;
      if (!context.async) {
        throw new FixturesmithError(
          'a factory-girl definition is async, and build and attrs cannot wait.\nUse buildAsync, or override the field.',
        );
      }
      const draft = { overrides: { ...attrs }, scope: scopeOf(context) };
      drafts.set(context, draft);
      return inScope(draft.scope, () => factory.defaults({ overrides: attrs, buildOptions }));
    },
    instantiate(attrs, context) {
      const model = registry.adapter().build(Model, attrs);
      const draft = drafts.get(context);
      if (isObject(model) && draft) drafts.set(model, draft);
      return model;
    },
  })
    .afterBuild((model) => runHooks('afterBuild', model, [factory.options]))
    .afterCreate((model) => runHooks('afterCreate', model, [factory.options, registry.options()]));
}
