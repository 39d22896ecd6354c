import { isPlainObject } from '@fixturesmith/core';

/** One value in a stored row. */
export interface Place {
  readonly value: unknown;
  /** The objects around it: the row, then one for each step of the path but the last. */
  readonly holders: readonly Record<string, unknown>[];
  /** Its path, with array positions and map keys. */
  readonly path: string;
}

/** The step that stands for every key of a map, as Mongoose spells it. */
export const ANY_KEY = '$*';

/** Follows a path as a query does, through arrays at any step. An array at its end is given as its elements. */
export function placesAt(value: unknown, steps: readonly string[], holders: Place['holders'] = [], path = ''): Place[] {
  const under = (key: string | number) => (path === '' ? String(key) : `${path}.${key}`);
  if (Array.isArray(value)) return value.flatMap((item, at) => placesAt(item, steps, holders, under(at)));
  const [step, ...rest] = steps;
  if (step === undefined) return [{ value, holders, path }];
  if (!isPlainObject(value)) return [];
  const keys = step === ANY_KEY ? Object.keys(value) : [step].filter((key) => Object.hasOwn(value, key));
  return keys.flatMap((key) => placesAt(value[key], rest, [...holders, value], under(key)));
}

export function valuesAt(value: unknown, steps: readonly string[]): unknown[] {
  return placesAt(value, steps).map((place) => place.value);
}
