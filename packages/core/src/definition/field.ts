/** A field, compiled. `compile.ts` makes these from what the user wrote, and `records/` turns them into values. */

import type { Values } from '../base/index.ts';
import type { ParentLink, SourceContext } from '../contracts/source.ts';
import type { DefinitionState } from './state.ts';

export interface FunctionField {
  readonly kind: 'function';
  readonly compute: (context: SourceContext & { count(name: string): number }) => unknown;
  readonly isAsync: boolean;
}

/** A `ref`, an `embed`, a list of either, or a schema's reference. */
export interface RecordsField {
  readonly kind: 'ref' | 'embed';
  readonly target: () => DefinitionState;
  /** Set for a schema's reference. A definition of its kind in the scope's set then comes before `target`. */
  readonly link?: ParentLink;
  readonly key: string | undefined;
  /** Set for `refMany` and `embedMany`. */
  readonly count?: number;
  /** Given to each record that has to be made: the link's, or the plain objects that were merged over an `embed`. */
  readonly overrides: readonly Values[];
  /** Whether a function decides if it is used, so that meeting it twice does not prove a cycle. */
  readonly conditional?: boolean;
  /** Whether a `ref` was given as an override, and so asks for a record of its own rather than an ancestor. */
  readonly isOverride?: boolean;
}

export type Field =
  /** `reference` marks a value that was given for a `ref`, so that a later layer replaces it whole too. */
  | { readonly kind: 'constant'; readonly value: unknown; readonly reference: boolean }
  | { readonly kind: 'copy'; readonly value: unknown }
  | FunctionField
  | { readonly kind: 'group'; readonly list: FieldList }
  | { readonly kind: 'cycle'; readonly items: readonly Field[]; readonly counter: object | undefined }
  | RecordsField
  /** A value of one record that is on its way. `poll` gives it, or `PENDING`. */
  | { readonly kind: 'waiting'; readonly poll: () => unknown };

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
  /** Each `ref` and `embed` in it, at any depth, with its dotted path. One inside an array has none. */
  readonly related: readonly { readonly field: RecordsField; readonly path: string | undefined }[];
  /** Whether a field of it is an explicit `undefined`. */
  readonly hasHoles: boolean;
}

export function constant(value: unknown, reference = false): Field {
  return { kind: 'constant', value, reference };
}

export function waiting(poll: () => unknown): Field {
  return { kind: 'waiting', poll };
}

export function listOf(names: readonly string[], items: readonly Field[], isArray = false): FieldList {
  const initial = items.map((field) => (field.kind === 'constant' ? field.value : UNSET));
  const template: Values = {};
  names.forEach((name, slot) => {
    if (initial[slot] !== undefined) template[name] = initial[slot] === UNSET ? null : initial[slot];
  });
  const isStatic = items.every((field) =>
    field.kind === 'group' ? field.list.isStatic : field.kind === 'constant' || field.kind === 'copy',
  );
  const related: FieldList['related'][number][] = [];
  items.forEach((item, slot) => {
    if (item.kind === 'ref' || item.kind === 'embed') related.push({ field: item, path: names[slot] });
    for (const { field, path } of item.kind === 'group' ? item.list.related : [])
      related.push({ field, path: isArray || path === undefined ? undefined : `${names[slot]}.${path}` });
  });
  const hasHoles = !isArray && initial.includes(undefined);
  return { names, items, isArray, initial, template, isStatic, related, hasHoles };
}
