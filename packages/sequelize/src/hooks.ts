/** The user's code that runs around an insert. */

import { type Model, noteHookFailure, type Write } from '@fixturesmith/sql';
import { codeOfHooks, type Instance, type ModelClass } from './internals.ts';

const SAVE_HOOKS = ['beforeCreate', 'afterCreate', 'beforeSave', 'afterSave'];

export function hasSaveHooks(model: ModelClass): boolean {
  const { sequelize } = model;
  return (
    model.prototype.save !== sequelize.Sequelize.Model.prototype.save ||
    SAVE_HOOKS.some((name) => model.hasHook(name) || sequelize.hasHook(name))
  );
}

/** Notes an error of validating or saving an instance, unless it is Sequelize's own, and throws it again. */
export function blameHooks(
  model: ModelClass,
  stored: Model,
  { hooks }: Write,
  instance: Instance,
  error: unknown,
): never {
  const validating = codeOfHooks(model, ['beforeValidate', 'afterValidate']);
  const code = validating + (hooks === false ? '' : codeOfHooks(model, SAVE_HOOKS));
  // Validation hooks run whatever the definition says.
  if (code && !/^Sequelize/.test(Object(error).name))
    noteHookFailure(stored, error, code, instance.dataValues, !validating);
  throw error;
}
