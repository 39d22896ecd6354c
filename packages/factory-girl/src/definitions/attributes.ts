import { FixturesmithError, isPlainObject } from '@fixturesmith/core';
import type { Values } from '../types.ts';

/**
 * Calls the functions and awaits the promises among the values, inside arrays and plain objects too. All functions are
 * called at once, in order, and what they return is not looked into.
 */
export async function resolveAttributes(source: object, skipped: object = {}): Promise<Values> {
  const names = Object.keys(source).filter((name) => !Object.hasOwn(skipped, name));
  return resolveObject(source as Values, names, [source]);
}

async function resolveObject(source: Values, names: readonly string[], trail: readonly object[]): Promise<Values> {
  const values = await Promise.all(names.map((name) => resolveValue(source, name, trail)));
  return Object.fromEntries(names.map((name, at) => [name, values[at]]));
}

async function resolveValue(holder: Values, name: string, trail: readonly object[]): Promise<unknown> {
  const value = holder[name];
  if (typeof value === 'function') return value.call(holder);
  if (!Array.isArray(value) && !(isPlainObject(value) && Object.getPrototypeOf(value) !== null)) return value;
  if (trail.includes(value)) {
    throw new FixturesmithError(
      `The attribute "${name}" contains itself, so it cannot be copied.\nReturn it from a function: () => value.`,
    );
  }
  const copy = await resolveObject(value as Values, Object.keys(value), [...trail, value]);
  return Array.isArray(value) ? Object.assign([], copy) : copy;
}
