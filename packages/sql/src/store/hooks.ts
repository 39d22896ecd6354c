/** What a hook that threw may have lacked. Its code is read, since it cannot safely be run again. */

import { isObject, type Values } from '@fixturesmith/core';
import { describe } from '../description.ts';
import type { Model } from '../model.ts';

interface HookFailure {
  /** The names that the hooks read, and the record had no value for. */
  readonly empty: readonly string[];
  /** Whether `hooks: false` would skip the hook. */
  readonly isOptional: boolean;
}

export const hookFailures: WeakMap<object, HookFailure> = new WeakMap();

/** `code` is the source of the hooks that may have thrown, and `record` the values that they saw. */
export function noteHookFailure(model: Model, error: unknown, code: string, record: Values, isOptional: boolean): void {
  const { fields, virtuals = [] } = describe(model);
  const isRead = (name: string) =>
    new RegExp(`(?<![\\w$])${name.replace(/\W/g, '\\$&')}(?![\\w$]|\\s*=[^=])`).test(code);
  const isEmpty = (name: string) => name.split('.').reduce((held: unknown, key) => Object(held)[key], record) == null;
  const names = [...fields.map(({ name }) => name), ...virtuals].filter((name) => isRead(name) && isEmpty(name));
  const empty = [...new Set(names)].filter((name) => !names.some((outer) => name.startsWith(`${outer}.`)));
  if (isObject(error)) hookFailures.set(error, { empty, isOptional });
}
