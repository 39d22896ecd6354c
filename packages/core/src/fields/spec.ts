/** A field, compiled. `compile.ts` makes these from what the user wrote, and `resolve/` turns them into values. */

import type { ParentLink, Values } from '../contracts/source.ts';
import type { Recipe } from '../definition/recipe.ts';
import type { Call } from '../resolve/call.ts';
import type { Frame } from '../resolve/frame.ts';
import type { Node } from '../resolve/node.ts';

export const CONSTANT = 0;
export const COPY = 1;
export const FUNCTION = 2;
export const GROUP = 3;
export const CYCLE = 4;
export const REF = 5;
export const EMBED = 6;
export const POINTER = 7;
export const NESTED = 8;
export const LIST = 9;
export const AWAITED = 10;
export const BLOCKED = 11;

export interface FunctionSpec {
  readonly kind: typeof FUNCTION;
  readonly compute: (context: Call) => unknown;
  readonly isAsync: boolean;
}

export interface RefSpec {
  readonly kind: typeof REF;
  /** A definition that the user named, or a schema's reference. */
  readonly target: (() => Recipe) | ParentLink;
  readonly key: string | undefined;
  /** Set for `refMany`. */
  readonly count: number | undefined;
  /** Whether a function decides if it is used, so that meeting it twice does not prove a cycle. */
  readonly conditional: boolean;
  /** Whether it was given as an override, and so asks for a record of its own rather than an ancestor. */
  readonly isOverride?: boolean;
}

export interface EmbedSpec {
  readonly kind: typeof EMBED;
  readonly target: () => Recipe;
  readonly key: string | undefined;
  readonly count: number | undefined;
  readonly conditional: boolean;
  /** Plain objects that were merged over it. */
  readonly overrides: readonly Values[];
}

/** One particular record of the call, or one property of it. */
export interface PointerSpec {
  readonly kind: typeof POINTER;
  readonly node: Node;
  readonly key: string | undefined;
  /** The stage that the record must reach first. */
  readonly stage: number;
}

export type Spec =
  /** `reference` marks a value that was given for a `ref`, so that a later layer replaces it whole too. */
  | { readonly kind: typeof CONSTANT; readonly value: unknown; readonly reference: boolean }
  | { readonly kind: typeof COPY; readonly value: unknown }
  | FunctionSpec
  | { readonly kind: typeof GROUP; readonly layout: Layout }
  | { readonly kind: typeof CYCLE; readonly items: readonly Spec[]; readonly counter: object | undefined }
  | RefSpec
  | EmbedSpec
  | PointerSpec
  // The rest stand in for a field of one record while its value is on the way.
  | { readonly kind: typeof NESTED; readonly frame: Frame }
  | { readonly kind: typeof LIST; readonly items: readonly Spec[]; readonly values: unknown[] }
  | { readonly kind: typeof AWAITED }
  | { readonly kind: typeof BLOCKED; readonly spec: FunctionSpec; readonly call: Call };

/** Marks a slot whose value is not known yet. */
export const UNSET: unique symbol = Symbol.for('fixturesmith.unset');

/** The fields of a record, of a plain object or of an array. */
export interface Layout {
  readonly names: readonly string[];
  readonly specs: readonly Spec[];
  readonly isArray: boolean;
  /** Each slot's constant, or `UNSET`. */
  readonly initial: readonly unknown[];
  /** The constants, and a place for every other field. A static object is made by copying it. */
  readonly template: Values;
  /** Whether it holds no function and no helper, at any depth. */
  readonly isStatic: boolean;
  /** Whether a `ref` or an `embed` is in it, at any depth. */
  readonly isLinked: boolean;
  /** Whether a field of it is an explicit `undefined`. */
  readonly hasHoles: boolean;
}

export function constant(value: unknown, reference = false): Spec {
  return { kind: CONSTANT, value, reference };
}

export function layoutOf(names: readonly string[], specs: readonly Spec[], isArray = false): Layout {
  const initial: unknown[] = [];
  const template: Values = {};
  let isStatic = true;
  let isLinked = false;
  let hasHoles = false;
  for (let slot = 0; slot < specs.length; slot++) {
    const spec = specs[slot] as Spec;
    const value = spec.kind === CONSTANT ? spec.value : UNSET;
    initial.push(value);
    if (spec.kind === GROUP) {
      isStatic &&= spec.layout.isStatic;
      isLinked ||= spec.layout.isLinked;
    } else {
      isStatic &&= spec.kind === CONSTANT || spec.kind === COPY;
      isLinked ||= spec.kind === REF || spec.kind === EMBED;
    }
    if (isArray) continue;
    if (value === undefined) hasHoles = true;
    else template[names[slot] as string] = value === UNSET ? null : value;
  }
  return { names, specs, isArray, initial, template, isStatic, isLinked, hasHoles };
}
