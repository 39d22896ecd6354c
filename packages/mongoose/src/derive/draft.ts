import { isPlainObject } from '@fixturesmith/core';
import type { Values } from '../internals.ts';
import type { Location } from '../shape/path.ts';

const isContainer = (value: unknown): value is Values => Array.isArray(value) || isPlainObject(value);

export function valueAt(values: unknown, at: Location): unknown {
  return at.reduce((value, key) => (isContainer(value) && Object.hasOwn(value, key) ? value[key] : undefined), values);
}

/** A copy with one value changed. `undefined` stays as a key, which keeps the path from being filled again. */
export function withValue(values: unknown, [key, ...rest]: Location, value: unknown): unknown {
  if (key === undefined) return value;
  const copy = (Array.isArray(values) ? [...values] : isPlainObject(values) ? { ...values } : {}) as Values;
  copy[key] = withValue(copy[key], rest, value);
  return copy;
}

/** Whether the user's own values reach this location, or cover it with something that is taken whole. */
export function isGivenAt(given: Values, at: Location): boolean {
  let value: unknown = given;
  for (const key of at) {
    if (!isContainer(value)) return true;
    if (!Object.hasOwn(value, key)) return false;
    value = value[key];
  }
  return true;
}

/** The top-level fields that differ, or nothing. */
export function changesFrom(before: Values, after: Values): Values | undefined {
  if (before === after) return undefined;
  const changed = Object.entries(after).filter(([key, value]) => !Object.is(before[key], value) || !(key in before));
  return changed.length ? Object.fromEntries(changed) : undefined;
}
