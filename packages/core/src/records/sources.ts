/** Which source a definition has in a call: a late one is asked for, and one that can reads its database first. */

import { cached, isThenable } from '../base/index.ts';
import type { EmbedField, RefField } from '../definition/field.ts';
import { relativesOf } from '../definition/links.ts';
import { blame } from '../definition/problems.ts';
import { type DefinitionState, newDefinition, withSource } from '../definition/state.ts';
import type { Mode } from './call.ts';
import type { PendingRecord } from './record.ts';
import type { Supply } from './supply.ts';

const derived = new WeakMap<object, DefinitionState>();

/** The definition that makes the records of a `ref` or an `embed`. */
export function targetOf({ target }: RefField | EmbedField, supply: Supply): DefinitionState {
  if (typeof target === 'function') return supply.resolve(target());
  return (
    supply.definitionFor(target.kind) ??
    cached(derived, target.kind, () => {
      const source = target.source();
      return newDefinition(source.name, source);
    })
  );
}

/** The kind of record that satisfies a `ref`. */
export function kindWanted({ target }: RefField, supply: Supply): object {
  return typeof target === 'function' ? (supply.resolve(target()).kinds[0] as object) : target.kind;
}

/** The definition with what its database says, or a promise of it if that has yet to be read. */
export function informed(definition: DefinitionState, mode: Mode): DefinitionState | Promise<DefinitionState> {
  const source = mode.awaits ? definition.source?.informed?.(mode.stores) : undefined;
  if (!isThenable(source)) return source ? withSource(definition, source) : definition;
  return Promise.resolve(source).then(withSource.bind(undefined, definition), (error) => {
    throw blame(definition, definition.name, error, 'reading its table', 'Check that its database is up and migrated.');
  });
}

/** Whether the database, asked again, says something else than this informed definition was made from. */
export async function hasChanged({ source }: DefinitionState): Promise<boolean> {
  try {
    return ((await source?.informed?.(true, true)) ?? source) !== source;
  } catch {
    return false;
  }
}

/** The same for a parent or a child. It is `undefined` while `owner` waits for the database. */
export function informedFor(owner: PendingRecord, definition: DefinitionState): DefinitionState | undefined {
  const result = informed(definition, owner.call.mode);
  if (!(result instanceof Promise)) return result;
  owner.call.wait(result);
  return undefined;
}

const visited = new WeakSet<DefinitionState>();

/** Waiting half-way would change the order in which fields draw their fake data, so what is known to be needed is read first. */
export function informRelatives(definition: DefinitionState, mode: Mode): Promise<void> | undefined {
  if (visited.has(definition)) return undefined;
  const relatives = relativesOf(definition);
  const readOn = (): Promise<void> | undefined => {
    try {
      for (let next = relatives.next(); !next.done; next = relatives.next()) {
        const result = informed(next.value, mode);
        if (result instanceof Promise) return result.then(readOn, () => {});
      }
      if (mode.stores) visited.add(definition);
    } catch {
      // A definition that cannot be read fails when it is reached, where the error can name its path.
    }
    return undefined;
  };
  return readOn();
}
