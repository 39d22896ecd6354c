import { isPlainObject } from '@fixturesmith/core';
import type { Values } from '../internals.ts';
import type { Location, Path } from '../shape/path.ts';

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

/** Every single value in the data of a path, with its own path and where it is. */
export function* leavesOf(path: Path, value: unknown, at: Location = []): Generator<[Path, unknown, Location]> {
  if (path.form === 'value') yield [path, value, at];
  else if (isContainer(value)) {
    for (const [key, item] of Object.entries(value)) {
      const inner = path.isObject ? path.variantFor(value).fields.get(key) : path.item;
      if (inner) yield* leavesOf(inner, item, [...at, key]);
    }
  }
}

/** The top-level fields that differ, or nothing. */
export function changesFrom(before: Values, after: Values): Values | undefined {
  if (before === after) return undefined;
  const changed = Object.entries(after).filter(([key, value]) => !Object.is(before[key], value) || !(key in before));
  return changed.length ? Object.fromEntries(changed) : undefined;
}
