/**
 * A hook may send mail or bump a counter, so it cannot be run just to see what it needs. A dry run follows its syntax
 * instead, and calls nothing of the application's. These are the values that it works with, besides plain data.
 */

import { isPlainObject, tagOf } from '@fixturesmith/core';
import type { FunctionSyntax, Script, Variable } from '@fixturesmith/values';
import type { Doc, Values } from '../internals.ts';
import type { Path } from '../shape/path.ts';

/** A value that only a real run would tell. */
export class Unknown {
  /** The fields that it was made from. */
  readonly from: readonly Path[];
  /** Whether it came from beyond the document: from a query, say. */
  readonly isRemote: boolean;
  /** The field that it is the value of. */
  field?: Path;
  /** Stands for each of its elements, if it is a list. */
  element?: unknown;
  /** What awaiting it gives. */
  promised?: { readonly value: unknown };
  /** It is an object of some kind, such as a promise. */
  isObject?: boolean;
  /** It is the result of a search, which may have found nothing, or something that lacks what is read from it. */
  mayBeMissing?: boolean;
  /** Whether it is truthy, once the run has guessed. */
  truth?: boolean;
  /** If it turns out to be `when`, the other value is there: it is `value !== undefined`, say. */
  proves?: { readonly value: Unknown; readonly when: boolean };
  /** It is the `typeof` of this. */
  typeOf?: Unknown;

  constructor(parts: readonly unknown[], isRemote = false) {
    const unknowns = parts.flatMap((part) => unknownsIn(part));
    this.from = [...new Set(unknowns.flatMap(({ from, field }) => (field ? [field] : from)))];
    this.isRemote = isRemote || unknowns.some((part) => part.isRemote);
  }
}

/** An object or function of the application or of JavaScript, which is never changed. */
export class Outside {
  readonly value: unknown;
  readonly isBuiltIn: boolean;

  constructor(value: unknown, isBuiltIn = false) {
    this.value = value;
    this.isBuiltIn = isBuiltIn;
  }
}

/** The variables of one call. */
export interface Frame {
  readonly script: Script;
  readonly owner: FunctionSyntax;
  readonly self: unknown;
  readonly variables: Map<Variable, { readonly value: unknown; readonly origins: readonly Path[] }>;
  readonly outer: Frame | undefined;
}

/** A function whose syntax is known. */
export class Closure {
  readonly script: Script;
  readonly node: FunctionSyntax;
  readonly frame: Frame | undefined;

  constructor(script: Script, node: FunctionSyntax = script.node, frame?: Frame) {
    this.script = script;
    this.node = node;
    this.frame = frame;
  }
}

/** A document, or as much of one as the data of a stored one can be. */
export type Content = Pick<Doc, '$__getValue' | 'isModified'>;

export function contentOf(stored: Values): Content {
  return {
    $__getValue: (path) => path.split('.').reduce<unknown>((value, key) => Object(value)[key], stored),
    isModified: () => false,
  };
}

/** A document, or a nested object of one. */
export class View {
  readonly path: Path;
  /** Its document, if there is one yet. */
  readonly doc: Content | undefined;
  readonly parent: View | undefined;
  /** For a subdocument that may be absent. */
  presence: Unknown | undefined;
  /** What has been read or written so far. */
  readonly held: Map<string, unknown> = new Map();

  constructor(path: Path, doc: Content | undefined, parent?: View) {
    this.path = path;
    this.doc = doc;
    this.parent = parent;
  }
}

/** Stands for an error. Without a `throw` of the code's own, it is a crash. */
export class Thrown {
  readonly isCrash: boolean;

  constructor(isCrash: boolean) {
    this.isCrash = isCrash;
  }
}

/** Ends a run that goes on for too long. */
export const EXHAUSTED: unique symbol = Symbol('exhausted');

export const anObject = (): Unknown => Object.assign(new Unknown([], true), { isObject: true });

/** The `next` that a hook is given. */
export const NEXT: Outside = new Outside(() => {});

export function unknownsIn(value: unknown, depth = 4): Unknown[] {
  if (value instanceof Unknown) return [value];
  const isList = Array.isArray(value) || tagOf(value) === 'Set';
  const parts = isList ? [...(value as unknown[])] : isPlainObject(value) ? Object.values(value) : [];
  return depth > 0 ? parts.flatMap((part) => unknownsIn(part, depth - 1)) : [];
}

/** Whether JavaScript itself can compute with it. */
export function isPlain(value: unknown): boolean {
  return !(value instanceof Unknown || value instanceof View || value instanceof Outside || value instanceof Closure);
}
