/** Which source a definition has in a call: a late one is asked for, and one that can reads its database first. */

import { isThenable } from '../base/index.ts';
import type { RecordsField } from '../definition/field.ts';
import { blame } from '../definition/problems.ts';
import { type DefinitionState, withSource } from '../definition/state.ts';
import type { Mode } from './call.ts';
import type { PendingRecord } from './record.ts';
import type { Supply } from './supply.ts';

/** The definition that makes the records of a `ref` or an `embed`. */
export function targetOf({ target, link }: RecordsField, supply: Supply): DefinitionState {
  return (link && supply.definitionFor(link.kind)) ?? supply.resolve(target());
}

/** The kind of record that satisfies a `ref`. */
export function kindWanted({ target, link }: RecordsField, supply: Supply): object {
  return link?.kind ?? (supply.resolve(target()).kinds[0] as object);
}

/** The definition with what its database says, or a promise of it if that has yet to be read. */
export function informed(definition: DefinitionState, mode: Mode): DefinitionState | Promise<DefinitionState> {
  const source = mode.awaits ? definition.source?.informed?.(mode.stores) : undefined;
  if (!isThenable(source)) return source ? withSource(definition, source) : definition;
  return Promise.resolve(source).then(withSource.bind(undefined, definition), (error) => {
    throw blame(definition, definition.name, error, 'reading its table', 'Check that its database is up and migrated.');
  });
}

/** The same for a parent or a child. It is `undefined` while `owner` waits for the database. */
export function informedFor(owner: PendingRecord, definition: DefinitionState): DefinitionState | undefined {
  const result = informed(definition, owner.call.mode);
  if (!(result instanceof Promise)) return result;
  owner.call.wait(result);
  return undefined;
}

/** Whether the database, asked again, says something else than this informed definition was made from. */
export async function hasChanged({ source }: DefinitionState): Promise<boolean> {
  try {
    return ((await source?.informed?.(true, true)) ?? source) !== source;
  } catch {
    return false;
  }
}
