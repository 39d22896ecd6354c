import { defineFromSource, FixturesmithError, isPlainObject, kindOf, suggest } from '@fixturesmith/core';
import type { Model } from '../model.ts';
import { SqlSource } from './source.ts';

/**
 * The options of a factory on a SQL table.
 *
 * @example
 * const options: SqlOptions = { fill: 'all', dependents: true };
 */
export interface SqlOptions {
  /** Which columns get a value: those that need one (the default), or nullable ones too. */
  fill?: 'required' | 'all';
  /** Also deletes the new rows that point at the scope's records, at any depth. */
  dependents?: boolean;
}

const ALLOWED: ReadonlyMap<string, readonly unknown[]> = new Map<string, unknown[]>([
  ['fill', ['required', 'all']],
  ['dependents', [true, false]],
]);

export function defineFromModel<D>(model: Model, options: SqlOptions = {}): D {
  const refuse = (text: string) => new FixturesmithError(`Factory "${model.name}": ${text}`);
  if (!isPlainObject(options))
    throw refuse(`its options are ${kindOf(options)}.\nPass an object, such as { fill: 'all' }.`);
  for (const [name, value] of Object.entries(options)) {
    const allowed = ALLOWED.get(name);
    if (allowed === undefined) throw refuse(`there is no option "${name}".\n${suggest(name, ALLOWED.keys(), '')}`);
    if (value !== undefined && !allowed.includes(value)) {
      throw refuse(
        `the option "${name}" has a wrong value.\nUse ${allowed.map((one) => JSON.stringify(one)).join(' or ')}.`,
      );
    }
  }
  return defineFromSource(new SqlSource(model, options.fill === 'all', options.dependents === true));
}
