/** A field, compiled. `compile.ts` makes these from what the user wrote, and `records/` turns them into values. */

import type { Values } from '../base/objects.ts';
import type { ParentLink, SourceContext } from '../contracts/source.ts';
import type { DefinitionState } from './state.ts';

export const CONSTANT = 0;
export const COPY = 1;
export const FUNCTION = 2;
export const GROUP = 3;
export const CYCLE = 4;
export const REF = 5;
export const EMBED = 6;
export const WAITING = 7;

export interface FunctionField {
  readonly kind: typeof FUNCTION;
  readonly compute: (context: SourceContext & { count(name: string): number }) => unknown;
  readonly isAsync: boolean;
}

interface RecordsField {
  readonly key: string | undefined;
  /** Set for `refMany` and `embedMany`. */
  readonly count: number | undefined;
  /** Whether a function decides if it is used, so that meeting it twice does not prove a cycle. */
  readonly conditional: boolean;
}

export interface RefField extends RecordsField {
  readonly kind: typeof REF;
  /** A definition that the user named, or a schema's reference. */
  readonly target: (() => DefinitionState) | ParentLink;
  /** Whether it was given as an override, and so asks for a record of its own rather than an ancestor. */
  readonly isOverride?: boolean;
}

export interface EmbedField extends RecordsField {
  readonly kind: typeof EMBED;
  readonly target: () => DefinitionState;
  /** Plain objects that were merged over it. */
  readonly overrides: readonly Values[];
}

export type Field =
  /** `reference` marks a value that was given for a `ref`, so that a later layer replaces it whole too. */
  | { readonly kind: typeof CONSTANT; readonly value: unknown; readonly reference: boolean }
  | { readonly kind: typeof COPY; readonly value: unknown }
  | FunctionField
  | { readonly kind: typeof GROUP; readonly list: FieldList }
  | { readonly kind: typeof CYCLE; readonly items: readonly Field[]; readonly counter: object | undefined }
  | RefField
  | EmbedField
  /** A value of one record that is on its way. `poll` gives it, or `PENDING`. */
  | { readonly kind: typeof WAITING; readonly poll: () => unknown };

/** The value waits for a promise, or for a record to be stored. */
export const PENDING: unique symbol = Symbol('pending');

/** Marks a slot whose value is not known yet. */
export const UNSET: unique symbol = Symbol.for('fixturesmith.unset');

/** The fields of a record, of a plain object or of an array. A field's position in it is its slot. */
export interface FieldList {
  readonly names: readonly string[];
  readonly items: readonly Field[];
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

export function constant(value: unknown, reference = false): Field {
  return { kind: CONSTANT, value, reference };
}

export function waiting(poll: () => unknown): Field {
  return { kind: WAITING, poll };
}

export function listOf(names: readonly string[], items: readonly Field[], isArray = false): FieldList {
  const initial = items.map((field) => (field.kind === CONSTANT ? field.value : UNSET));
  const template: Values = {};
  names.forEach((name, slot) => {
    if (initial[slot] !== undefined) template[name] = initial[slot] === UNSET ? null : initial[slot];
  });
  const isStatic = items.every((field) => (field.kind === GROUP ? field.list.isStatic : field.kind <= COPY));
  const isLinked = items.some((field) =>
    field.kind === GROUP ? field.list.isLinked : field.kind === REF || field.kind === EMBED,
  );
  return {
    names,
    items,
    isArray,
    initial,
    template,
    isStatic,
    isLinked,
    hasHoles: !isArray && initial.includes(undefined),
  };
}
