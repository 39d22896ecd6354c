import { FixturesmithError, isPlainObject, kindOf, suggest } from '@fixturesmith/core';

/**
 * How much of a schema is filled in.
 *
 * @example
 * const options: SchemaOptions = { fill: 'all', arrayLength: { tags: 5, '*': 1 } };
 */
export interface SchemaOptions {
  /** `'required'`, the default, gives the least that can be saved. `'all'` gives optional paths a value too. */
  fill?: 'required' | 'all';
  /**
   * How many elements a filled array or map gets: one number, or a number for each dotted path, with `'*'` for the
   * rest. The default is 2 under `fill: 'all'`, and otherwise 1. A path that is named here is always filled.
   */
  arrayLength?: number | Readonly<Record<string, number>>;
}

/**
 * The options of `fromModel`.
 *
 * @example
 * const options: ModelOptions = { dependents: true };
 */
export interface ModelOptions extends SchemaOptions {
  /** Also deletes the documents that point at the scope's records, at any depth. */
  dependents?: boolean;
  /** `false` stores without the model's save hooks, as for a password that is already hashed. Validation still runs. */
  hooks?: boolean;
}

export function checkOptions(caller: string, options: ModelOptions, known: readonly string[]): void {
  const refuse = (text: string) => new FixturesmithError(`${caller}: ${text}`);
  if (!isPlainObject(options)) throw refuse("its options must be an object.\nPass one such as { fill: 'all' }.");
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown) throw refuse(`there is no option "${unknown}".\n${suggest(unknown, known, '')}`);
  const { fill = 'required', arrayLength = 0 } = options;
  if (fill !== 'required' && fill !== 'all')
    throw refuse(`fill cannot be ${JSON.stringify(fill)}.\nUse 'required' or 'all'.`);
  if (options.hooks !== undefined && typeof options.hooks !== 'boolean') {
    throw refuse(`hooks cannot be ${kindOf(options.hooks)}.\nUse true or false.`);
  }
  const lengths = isPlainObject(arrayLength) ? Object.values(arrayLength) : [arrayLength];
  if (!lengths.every((length) => Number.isInteger(length) && (length as number) >= 0)) {
    throw refuse('arrayLength must be a whole number, or an object of them.\nWrite it as 3, or as { tags: 3 }.');
  }
}
