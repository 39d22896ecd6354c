/** Where definitions begin. */

import { cached, FixturesmithError, kindOf, unlessThrown, type Values } from '../base/index.ts';
import type { Source } from '../contracts/source.ts';
import type { Table } from '../contracts/table.ts';
import { relativesOf } from '../definition/links.ts';
import type { FactorySet } from '../definition/set.ts';
import { newDefinition, UNNAMED } from '../definition/state.ts';
import { withTrait } from '../definition/traits.ts';
import { unscoped } from '../records/supply.ts';
import type { Definition, Names, None } from '../types/definition.ts';
import type { FieldContext, Fields, Written, Yields } from '../types/fields.ts';
import { Chain } from './definition.ts';

/**
 * Defines how to make one kind of record. Give it the record's type, and every field is checked against it.
 *
 * @example
 * const user = defineFactory<User>('user', {
 *   name: ({ faker }) => faker.person.fullName(),
 *   email: ({ seq }) => `user${seq}@example.com`,
 * });
 */
export function defineFactory<Attrs extends object = None, Given = None>(
  name: string,
  fields: NoInfer<Fields<Attrs>> & { [K in keyof Given]: Given[K] & Written<FieldContext<Values, Values>> },
): Definition<[Names<Attrs>] extends [never] ? Yields<Given> : Attrs> {
  if (typeof name !== 'string' || name === '') {
    throw new FixturesmithError(
      `defineFactory got ${name === '' ? 'an empty string' : kindOf(name)} as the factory's name.\nWrite defineFactory('user', { ... }).`,
    );
  }
  return new Chain(newDefinition(name)).fields(fields as Values) as never;
}

/** The definition that a schema reader hands to the user. The reader supplies its type. */
export function defineFromSource<D>(source: Source): D {
  return new Chain(newDefinition(source.name, source)) as D;
}

/** The same for a model or client that exists only at run time. `ask` is the user's function, called once a scope. */
export function defineLate<D, T = object>(ask: () => T, sourceOf: (found: T) => Source): D {
  const sources = new WeakMap<object, Source>();
  const lateSource = () => {
    const found = ask();
    if (Object(found) === found) return cached(sources, found as object, () => sourceOf(found));
    throw new FixturesmithError(
      `the function that it was defined with returned ${kindOf(found)}.\nUse the factory only after the hook that makes what the function returns.`,
    );
  };
  return new Chain(newDefinition(UNNAMED, undefined, lateSource)) as D;
}

/** The tables that a set is known to write to: its own, and those of the definitions that it refers to. */
export function tablesOf({ definitions }: FactorySet): Set<Table> {
  const tables = new Set<Table>();
  for (const definition of definitions.values()) {
    for (const trait of [undefined, ...definition.traits.keys()]) {
      unlessThrown(() => {
        for (const relative of relativesOf(trait === undefined ? definition : withTrait(definition, trait))) {
          const table = unlessThrown(() => unscoped.resolve(relative).table);
          if (table) tables.add(table);
        }
      });
    }
  }
  return tables;
}
