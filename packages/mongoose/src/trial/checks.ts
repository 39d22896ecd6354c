import type { Code, Schema } from '../internals.ts';
import { canRefuse, normalised } from '../needs/code.ts';
import { isHarmless } from '../needs/harmless.ts';
import { checksOf, defaultOf, hasCustomSetter, isDeclared, isForeign } from '../shape/declared.ts';
import { hooksOf } from '../shape/hooks.ts';
import type { Path } from '../shape/path.ts';

export interface TrialHooks {
  validate: readonly Code[];
  save: readonly Code[];
}

const known = new WeakMap<Schema, TrialHooks>();

/** The hooks that can be run on a trial document. None, unless one of them can refuse it. */
export function trialHooksOf(schema: Schema): TrialHooks {
  let hooks = known.get(schema);
  if (!hooks) {
    const [validate = [], save = []] = (['validate', 'save'] as const).map((event) =>
      hooksOf(schema, 'pre', event).filter(isHarmless),
    );
    hooks = [...validate, ...save].some((hook) => canRefuse(normalised(hook)))
      ? { validate, save }
      : { validate: [], save: [] };
    known.set(schema, hooks);
  }
  return hooks;
}

/** Whether meeting the declared constraints may not be enough to make this path valid. */
export function needsTrial(path: Path): boolean {
  const { type, form } = path;
  const hooks = form === 'document' && trialHooksOf(path.schema);
  if (hooks && hooks.validate.length + hooks.save.length > 0) return true;
  if (!type) return false;
  if (isForeign(path) || type.options.cast !== undefined || type.schemaTypes) return true;
  if (type.instance !== 'String' && type.validators.some(({ validator }) => typeof validator !== 'function'))
    return true;
  // mongoose-unique-validator repeats what the index says.
  if (checksOf(path).length > type.validators.filter((one) => one.type === 'unique' && !isDeclared(one)).length)
    return true;
  const written = defaultOf(path);
  if (form !== 'value')
    return written !== undefined && written !== null && !(Array.isArray(written) && written.length === 0);
  const isComputed = typeof written === 'function' && !type.options.auto;
  const isOnlyRequired = type.validators.every((validator) => validator.type === 'required');
  if (isComputed && !(written === Date.now && isOnlyRequired) && type.validators.length > 0) return true;
  return hasCustomSetter(path) && path.key !== path.owner.discriminatorKey;
}
