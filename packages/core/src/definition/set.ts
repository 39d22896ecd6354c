import { cached, FixturesmithError, isObject, kindOf, uncapitalised, type Values } from '../base/index.ts';
import type { Table } from '../contracts/table.ts';
import { definitionOf } from './marks.ts';
import { type DefinitionState, revise, UNNAMED } from './state.ts';

/** The `factories` that a scope is opened with, checked and indexed once. */
export interface FactorySet {
  readonly definitions: ReadonlyMap<string, DefinitionState>;
  /** For each kind of record, the definition that makes it when a schema requires one. */
  readonly byKind: ReadonlyMap<object, DefinitionState>;
  /** Those whose kind is not known before their source is. */
  readonly late: readonly DefinitionState[];
  /** The tables of the definitions that have `dependents`. */
  readonly withDependents: readonly Table[];
}

const sets = new WeakMap<object, FactorySet>();

export function setOf(factories: unknown): FactorySet {
  if (!isObject(factories) || Array.isArray(factories) || typeof factories.build === 'function') {
    const got = isObject(factories) && !Array.isArray(factories) ? 'one definition' : kindOf(factories);
    throw new FixturesmithError(`The factories are ${got}.\nPass an object of definitions, such as { user, team }.`);
  }
  return cached(sets, factories, () => {
    const definitions = new Map<string, DefinitionState>();
    for (const [name, given] of Object.entries(factories)) {
      if (name.startsWith('$') || name === 'then') {
        throw new FixturesmithError(`A factory cannot be called "${name}": the scope keeps that name.\nRename it.`);
      }
      const definition = definitionOf(given, `The entry "${name}" of the factories`);
      definitions.set(name, definition.name === UNNAMED ? revise(definition, { name }) : definition);
    }
    // Among several definitions of one kind, the one with its factory's name wins, then one without traits.
    const rank = ([key, { name, applied, has }]: [string, DefinitionState]) =>
      Number(key.toLowerCase() !== name.toLowerCase()) + 2 * Math.sign(applied.length + has.length);
    const ranked = [...definitions].sort((a, b) => rank(a) - rank(b)).map(([, definition]) => definition);
    const byKind = new Map(ranked.toReversed().map((definition) => [definition.kinds[0] as object, definition]));
    const withDependents = ranked.flatMap(({ source, table }) => (source?.dependents && table ? [table] : []));
    return { definitions, byKind, late: ranked.filter(({ lateSource }) => lateSource), withDependents };
  });
}

/** A set with a definition for each entry, under its name with a small first letter. `undefined` passes one over. */
export function definitionsOf<T>(
  entries: Readonly<Record<string, T>>,
  define: (entry: T, name: string) => unknown,
): Values {
  if (!isObject(entries) || Array.isArray(entries)) {
    throw new FixturesmithError(`The models are ${kindOf(entries)}.\nPass an object of them, such as { User, Team }.`);
  }
  const set = new Map<string, unknown>();
  for (const [name, entry] of Object.entries(entries)) {
    const key = uncapitalised(name);
    const definition = define(entry, name);
    if (definition === undefined) continue;
    if (set.has(key)) throw new FixturesmithError(`Two of the models would both be called "${key}".\nRename one.`);
    set.set(key, definition);
  }
  return Object.fromEntries(set);
}
