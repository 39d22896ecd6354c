import { type Definition, definitionsOf, type None } from '@fixturesmith/core';
import { defineFromLate, defineFromModel, type ModelOptions } from '@fixturesmith/sql';
import { extendsModel, isModelClass, isSequelize } from './internals.ts';
import { modelOf } from './store/index.ts';
import type { AnyInstance, Attrs, Class, Input } from './types.ts';

export type { ModelOptions, SqlOptions } from '@fixturesmith/sql';

function define<D>(given: unknown, options: ModelOptions | undefined, subject: string): D {
  const abilities = { takesHooks: true };
  // A model is itself a function, and so is any other class.
  return typeof given === 'function' && !extendsModel(given) && !/^class\b/.test(String(given))
    ? defineFromLate(given as () => unknown, (found) => modelOf(found, 'its function returned'), options, abilities)
    : defineFromModel(modelOf(given, subject), options, abilities);
}

/**
 * A definition whose required attributes, and the parents that its foreign keys need, come from a Sequelize model.
 * Its records are instances of the model. For a model that exists only at run time, pass a function that returns
 * it: it is asked again in each scope.
 *
 * @example
 * const team = fromModel(Team);
 * const user = fromModel(User).fields({ teamId: ref(team, 'id') });
 */
export function fromModel<M extends AnyInstance>(
  model: Class<M> | (() => Class<M> | null | undefined),
  options?: ModelOptions,
): Definition<Attrs<M>, M, M, None, never, Input<M>> {
  return define(model, options, 'fromModel got');
}

/**
 * An entry of the set that `fromModels` gives. It has a name so that a project which emits declarations can export the
 * set: the brands of `CreationOptional` and `NonAttribute` cannot be written out.
 *
 * @example
 * const user: ModelDefinition<User> = fromModels({ User }).user;
 */
export interface ModelDefinition<in out M extends AnyInstance>
  extends Definition<Attrs<M>, M, M, None, never, Input<M>> {}

type DefinitionOf<Entry> =
  Entry extends Class<infer M extends AnyInstance>
    ? ModelDefinition<M>
    : Entry extends () => infer Found
      ? DefinitionOf<Found>
      : never;

/** What the `models/index.js` of sequelize-cli exports beside its models. */
type Extra = 'sequelize' | 'Sequelize';

/**
 * A set with a definition for each model, under its name with the first letter in lower case. The options apply to
 * all. An entry may be a function that returns its model, or a class that is initialised later.
 *
 * @example
 * const all = fromModels({ User, Team });
 * const factories = { ...all, user: all.user.trait('admin', { role: 'admin' }) };
 */
export function fromModels<Models extends Record<Exclude<keyof Models, Extra>, Class<object> | (() => unknown)>>(
  models: Models,
  options?: ModelOptions,
): { [Name in Exclude<keyof Models & string, Extra> as Uncapitalize<Name>]: DefinitionOf<Models[Name]> } {
  return definitionsOf<unknown>(models, (entry, name) => {
    if (isSequelize(entry)) return undefined;
    const isWaiting = extendsModel(entry) && !isModelClass(entry);
    return define(isWaiting ? () => entry : entry, options, `fromModels got, as "${name}",`);
  }) as never;
}
