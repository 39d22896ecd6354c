/** The arguments of a call, in all the shapes that factory-girl takes. Errors start with its words. */

import { FixturesmithError, isObject, kindOf } from '@fixturesmith/core';

export interface Item {
  readonly overrides: object;
  readonly buildOptions: unknown;
}

export interface Request {
  /** One for each record. */
  readonly items: readonly Item[];
  /** What each of the definition's hooks gets after the model. */
  readonly hookArguments: readonly [attrs: unknown, buildOptions: unknown];
}

export function one(overrides: unknown = {}, buildOptions: unknown = {}): Request {
  return { items: [{ overrides: checkOverrides(overrides), buildOptions }], hookArguments: [overrides, buildOptions] };
}

export function many(count: unknown, overrides: unknown = [], buildOptions: unknown = []): Request {
  const size = checkCount(count, 'objects');
  const overridesAt = picker(overrides, 'attrsArray');
  const optionsAt = picker(buildOptions, 'buildOptionsArray');
  return {
    items: Array.from({ length: size }, (_, at) => ({
      overrides: checkOverrides(overridesAt(at)),
      buildOptions: optionsAt(at),
    })),
    hookArguments: [resized(overrides, size), resized(buildOptions, size)],
  };
}

export function checkCount(count: unknown, noun: string): number {
  if (Number.isInteger(count) && (count as number) > 0) return count as number;
  throw new FixturesmithError(
    `Invalid number of ${noun} requested: ${kindOf(count)}.\nPass a whole number, 1 or more.`,
  );
}

/** Hooks see a list cut or stretched to the number of records. */
export function resized(given: unknown, length: number): unknown {
  return Array.isArray(given) ? Object.assign(given.slice(), { length }) : given;
}

function picker(given: unknown, what: string): (at: number) => unknown {
  if (Array.isArray(given)) return (at) => given[at] || {};
  if (typeof given === 'object') return () => given ?? {};
  throw new FixturesmithError(
    `Invalid ${what} passed: ${kindOf(given)}.\nPass one object for all the records, or an array with one for each.`,
  );
}

function checkOverrides(overrides: unknown): object {
  if (isObject(overrides) || overrides === null) return overrides ?? {};
  throw new FixturesmithError(
    `Invalid source passed: the attributes are ${kindOf(overrides)}.\nPass an object, such as { name: 'Ada' }.`,
  );
}
