/** Errors that name the factory, and the path from the record that the user asked for. */

import { FixturesmithError, isOurs, isThenable, isValues, kindOf, messageOf, type Values } from '../base/index.ts';

type Named = { readonly name: string };

const NAMED = /^Factory "/;

/** `text` is the problem, a line break, and the fix. */
export function problem(definition: Named, path: string, text: string, cause?: unknown): FixturesmithError {
  const where = path === definition.name ? '' : ` at ${path}`;
  return new FixturesmithError(`Factory "${definition.name}"${where}: ${text}`, cause === undefined ? {} : { cause });
}

export function misuse(definition: Named, text: string): FixturesmithError {
  return problem(definition, definition.name, text);
}

/** Says where an error happened. `doing` is the user's code that threw it, such as "its function". */
export function blame(definition: Named, path: string, error: unknown, doing: string, fix?: string): unknown {
  if (isOurs(error)) return NAMED.test(error.message) ? error : problem(definition, path, error.message, error.cause);
  const text = `${doing} failed: ${messageOf(error)}\n${fix ?? 'Mend that code; the cause of this error has its stack.'}`;
  return problem(definition, path, text, error);
}

export function checkValues(definition: Named, values: unknown, what: string): Values {
  if (isValues(values)) return values;
  let fix = "Pass an object, such as { name: 'Ada' }.";
  if (isThenable(values)) fix = 'Add the missing await.';
  else if (what === 'overrides' && typeof values === 'string') fix = `To apply a trait, write .with('${values}').`;
  else if (what === 'overrides' && (typeof values === 'number' || Array.isArray(values))) {
    fix = 'For several records, use buildMany or createMany.';
  }
  throw misuse(definition, `the ${what} must be an object, but got ${kindOf(values)}.\n${fix}`);
}
