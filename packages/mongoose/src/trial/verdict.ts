import { locate } from '../derive/dependent.ts';
import { type Deriver, noValue } from '../derive/deriver.ts';
import { isGivenAt } from '../derive/draft.ts';
import type { Values } from '../internals.ts';
import { assignedTo, withCallees } from '../needs/code.ts';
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

  for (const failure of failures.filter(({ cause }) => cause !== 'hook')) {
    const { path, at, message } = failure;
    const { named } = lessonFor(failure);
    if (named.some((other) => isGivenAt(given, locate(other, path, at)))) continue;
    // A hook that the trial could not run may still put it right.
    const { schema } = path.owner;
    const hooks = hooksOf(schema, 'pre', 'validate').map((hook) => withCallees(hook, schema));
    if (hooks.some((text) => [path, ...named].some(({ local }) => assignedTo(text, local) !== undefined))) continue;
    throw noValue(subject, at.join('.'), message);
  }
}
