import { noValue } from '../advice.ts';
import { locate } from '../derive/dependent.ts';
import type { Deriver } from '../derive/deriver.ts';
import { isGivenAt } from '../derive/draft.ts';
import { surveyOf } from '../dry-run/explore.ts';
import type { Values } from '../internals.ts';
import { instanceOf } from '../shape/declared.ts';
import { hooksOf } from '../shape/hooks.ts';
import type { Failure } from './failures.ts';
import type { Lesson } from './lessons.ts';

/** Throws for a failure that is certain and is not the user's doing. The rest are left for Mongoose to judge. */
export function checkOutcome(
  failures: readonly Failure[],
  given: Values,
  { root, subject }: Deriver,
  lessonFor: (failure: Failure) => Lesson,
): void {
  // A virtual or an alias may have written any path.
  const isIndirect = (key: string) => root.find(key)?.isVirtual ?? true;
  if (Object.keys(given).some(isIndirect) || root.schema.options.validateBeforeSave === false) return;
  if (failures.some(({ at }) => at.length > 0 && isGivenAt(given, at))) return;

  for (const failure of failures.filter(({ cause, code }) => cause !== 'hook' && !(cause === 'missing' && code))) {
    const { path, at, message, isCrash } = failure;
    const { named } = lessonFor(failure);
    if (named.some((other) => isGivenAt(given, locate(other, path, at)))) continue;
    // A hook that the trial could not run may still put it right.
    const surveys = hooksOf(path.owner.schema, 'pre', 'validate').map((hook) => surveyOf(hook, 'hook', path.owner));
    if (surveys.some(({ writes }) => [path, ...named].some((field) => writes.has(field)))) continue;
    throw noValue(subject, at.join('.'), message, isCrash && instanceOf(path) !== 'Mixed' ? 'validator' : 'value');
  }
}
