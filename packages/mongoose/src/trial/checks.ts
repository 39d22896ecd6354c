import { cached } from '@fixturesmith/core';
import { isPure } from '../code/purity.ts';
import { surveyOf } from '../dry-run/explore.ts';
import type { Code } from '../internals.ts';
import { checksOf, defaultOf, hasCustomSetter, isDeclared, isForeign } from '../shape/declared.ts';
import { hooksAround, hooksOf } from '../shape/hooks.ts';
import type { Path } from '../shape/path.ts';

export interface TrialHook {
  readonly code: Code;
  readonly isBeforeValidation: boolean;
  /** Whether it is really run on a trial document. Any other gets a dry run, if it `judges`. */
  readonly runs: boolean;
  readonly judges: boolean;
  readonly writes: readonly Path[];
}

const known = new WeakMap<Path, readonly TrialHook[]>();

/** A document's hooks, in order. None, unless one of them can refuse it. */
export function trialHooksOf(document: Path, saves: boolean): readonly TrialHook[] {
  return cached(known, document, () => {
    const { schema } = document;
    const hooks = hooksAround(schema, 'pre', saves).map((code) => ({
      code,
      pure: isPure(code, schema),
      survey: surveyOf(code, 'hook', document),
    }));
    const runs = hooks.some(({ pure, survey }) => pure && survey.canRefuse);
    if (!runs && !hooks.some(({ survey }) => survey.judges)) return [];
    return hooks.map(({ code, pure, survey }, at) => ({
      code,
      isBeforeValidation: at < hooksOf(schema, 'pre', 'validate').length,
      runs: runs && pure,
      judges: survey.judges,
      writes: [...survey.writes.keys()],
    }));
  });
}

/** Whether meeting the declared constraints may not be enough to make this path valid. */
export function needsTrial(path: Path, saves: boolean): boolean {
  const { type, form } = path;
  if (form === 'document' && trialHooksOf(path, saves).some(({ runs }) => runs)) return true;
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
