/** Errors that name the factory, and the path from the record that the user asked for. */

import type { Values } from '../contracts/source.ts';
import type { Recipe } from '../definition/recipe.ts';
import { FixturesmithError, isOurs, messageOf } from '../errors.ts';
import { isObject, isThenable } from '../objects.ts';
import { kindOf } from '../text.ts';

const NAMED = /^Factory "/;

/** `text` is the problem, a line break, and the fix. */
export function problem(recipe: Recipe, path: string, text: string, cause?: unknown): FixturesmithError {
  const where = path === recipe.name ? '' : ` at ${path}`;
  return new FixturesmithError(`Factory "${recipe.name}"${where}: ${text}`, cause === undefined ? {} : { cause });
}

export function misuse(recipe: Recipe, text: string): FixturesmithError {
  return problem(recipe, recipe.name, text);
}

/** Says where an error happened. `doing` is the user's code that threw it, such as "its function". */
export function blame(recipe: Recipe, path: string, error: unknown, doing: string, fix?: string): unknown {
  if (isOurs(error)) return NAMED.test(error.message) ? error : problem(recipe, path, error.message, error.cause);
  const text = `${doing} failed: ${messageOf(error)}\n${fix ?? 'Mend that code; the cause of this error has its stack.'}`;
  return problem(recipe, path, text, error);
}

export function checkValues(recipe: Recipe, values: unknown, what: string): Values {
  if (isObject(values) && !Array.isArray(values) && !isThenable(values)) return values;
  let fix = "Pass an object, such as { name: 'Ada' }.";
  if (isThenable(values)) fix = 'Add the missing await.';
  else if (what === 'overrides' && typeof values === 'string') fix = `To apply a trait, write .with('${values}').`;
  else if (what === 'overrides' && (typeof values === 'number' || Array.isArray(values))) {
    fix = 'For several records, use buildMany or createMany.';
  }
  throw misuse(recipe, `the ${what} must be an object, but got ${kindOf(values)}.\n${fix}`);
}
