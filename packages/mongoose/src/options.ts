import { isPlainObject, type OptionRules } from '@fixturesmith/core';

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

const isLength = (value: unknown) => Number.isInteger(value) && (value as number) >= 0;

export const EXAMPLE = "{ fill: 'all' }";

export const SCHEMA_OPTIONS: OptionRules = {
  fill: [(value) => value === 'required' || value === 'all', "Use 'required' or 'all'."],
  arrayLength: [
    (value) => (isPlainObject(value) ? Object.values(value) : [value]).every(isLength),
    'Use a whole number, or an object of them: 3, or { tags: 3 }.',
  ],
};

export const MODEL_OPTIONS: OptionRules = {
  ...SCHEMA_OPTIONS,
  dependents: [() => true, ''],
  hooks: [(value) => typeof value === 'boolean', 'Use true or false.'],
};
