/** How helpers, definitions and a scope's records are recognised among the values that users write. */

import { FixturesmithError, kindOf, shared } from '../base/index.ts';
import type { Helper } from '../types/fields.ts';
import type { Field } from './field.ts';
import type { DefinitionState } from './state.ts';

export const FIELD: unique symbol = Symbol.for('fixturesmith.field');
export const DEFINITION: unique symbol = Symbol.for('fixturesmith.definition');

export interface Marked {
  readonly [FIELD]?: Field;
  readonly [DEFINITION]?: DefinitionState;
}

/** A class, so that it is never taken for a plain object and merged. */
class FieldHelper {
  readonly [FIELD]: Field;

  constructor(field: Field) {
    this[FIELD] = field;
  }
}

export function helper<T>(field: Field): Helper<T> {
  return new FieldHelper(field) as unknown as Helper<T>;
}

export function definitionOf(given: unknown, where: string): DefinitionState {
  const definition = (given as Marked | null | undefined)?.[DEFINITION];
  if (definition !== undefined) return definition;
  const fix =
    given === undefined
      ? 'If it comes from a circular import, refer to it through a function: ref(() => definition).'
      : 'Pass the result of defineFactory or fromModel.';
  throw new FixturesmithError(`${where} needs a definition, but got ${kindOf(given)}.\n${fix}`);
}

/** Takes a definition or a function that returns one. The function is called once, on first use. */
export function lazyDefinition(given: unknown, where: string): () => DefinitionState {
  let definition = typeof given === 'function' ? undefined : definitionOf(given, where);
  return () => {
    definition ??= definitionOf((given as () => unknown)(), where);
    return definition;
  };
}

/** A constructor that returns its argument lends a subclass's private field to that object. */
class Lender {
  constructor(record: object) {
    // biome-ignore lint/correctness/noConstructorReturn: as above
    return record;
  }
}

/** A private field is as invisible as an entry in a WeakMap, which would cost as much as all the rest of a build. */
class Made extends Lender {
  #by: DefinitionState | undefined;

  static get(record: object): DefinitionState | undefined {
    return #by in record ? record.#by : Made.#frozen.get(record);
  }

  static set(record: object, definition: DefinitionState): void {
    if (#by in record) record.#by = definition;
    else if (Object.isExtensible(record)) new Made(record).#by = definition;
    else Made.#frozen.set(record, definition);
  }

  static readonly #frozen = new WeakMap<object, DefinitionState>();
}

/** The definition of each record that a scope made or adopted. */
export const madeBy: Pick<typeof Made, 'get' | 'set'> = shared('madeBy', () => Made);
