/** The references that populated virtuals declare, for paths that have no `ref` of their own. */

import { isPlainObject } from '@fixturesmith/core';
import { isModel, type Model, type Schema, type Values } from '../../internals.ts';

/** A field, in the object that so many steps lead to, with a value. */
export type Kind = readonly [depth: number, key: string, value: unknown];

export interface Join {
  /** From the row to the field that holds the key. */
  readonly steps: readonly string[];
  /** How many of them lead to the subdocument that declares it. */
  readonly depth: number;
  readonly ref: unknown;
  readonly refPath?: unknown;
  readonly kinds: readonly Kind[];
}

/** An option's value, if that is the same for every document. Otherwise it stays a function. */
function constant(option: unknown): unknown {
  if (typeof option !== 'function' || isModel(option)) return option;
  const { proxy: untouchable, revoke } = Proxy.revocable({}, {});
  revoke();
  try {
    return option.call(untouchable, untouchable);
  } catch {
    return option;
  }
}

/** The options of each virtual that joins one field to another. */
function virtualsOf(schema: Schema): (Values & { localField: string; foreignField: string })[] {
  return Object.values(schema.virtuals).flatMap(({ options = {} }) => {
    const [localField, foreignField] = [constant(options.localField), constant(options.foreignField)];
    // Two models that share their keys do not thereby own each other.
    if (typeof localField !== 'string' || typeof foreignField !== 'string' || localField === foreignField) return [];
    return { ...options, localField, foreignField, match: constant(options.match ?? Object(options.options).match) };
  });
}

/** Those that the schema declares to its parents. `prefix` leads from the row to the schema. */
export function joinsFrom(schema: Schema, prefix: readonly string[]): Join[] {
  const all = virtualsOf(schema).filter(({ foreignField }) => foreignField === '_id');
  return all.flatMap(({ localField, ref, refPath, match }) => {
    // Only the application knows which of two models a row means.
    const isDisputed = all.some((other) => other.localField === localField && other.ref !== ref);
    if (isDisputed || match) return [];
    return { steps: [...prefix, ...localField.split('.')], depth: prefix.length, ref, refPath, kinds: [] };
  });
}

/** Those that a parent declares to its children, each with the child's model. */
export function joinsInto(parent: Model): (Join & { readonly child: Model })[] {
  return virtualsOf(parent.schema).flatMap(({ localField, foreignField, ref, match = {} }) => {
    const named = constant(ref);
    const child = typeof named === 'string' ? parent.db.models[named] : named;
    if (localField !== '_id' || !isModel(child) || !isPlainObject(match)) return [];
    if (Object.entries(match).some(([key, value]) => /[.$]/.test(key) || Object(value) === value)) return [];
    const kinds = Object.entries(match).map(([key, value]) => [0, key, value] as const);
    return { child, steps: foreignField.split('.'), depth: 0, ref: parent, kinds };
  });
}
