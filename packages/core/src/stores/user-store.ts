import { cached, isObject, kindOf } from '../base/index.ts';
import type { Table } from '../contracts/table.ts';
import { misuse } from '../definition/problems.ts';
import type { DefinitionState } from '../definition/state.ts';
import type { KeyOption } from './keys.ts';
import { UserTable } from './user-table.ts';

const tables = new WeakMap<object, Table>();

/** Checks the argument of `.store`, and gives what it changes in the definition. */
export function adaptStore(
  definition: DefinitionState,
  store: unknown,
): Pick<DefinitionState, 'table' | 'keyFields' | 'kinds'> {
  const fix = 'Write .store({ create: (attrs) => ..., delete: (record) => ... }).';
  if (!isObject(store)) throw misuse(definition, `store got ${kindOf(store)}.\n${fix}`);
  for (const name of ['create', 'delete', 'createMany', 'deleteMany', 'find', 'update', 'unlink']) {
    const isOptional = name !== 'create' && name !== 'delete';
    if (typeof store[name] === 'function' || (isOptional && store[name] === undefined)) continue;
    throw misuse(definition, `its store's ${name} is ${kindOf(store[name])}, not a function.\n${fix}`);
  }
  const key = (typeof store.key === 'string' ? [store.key] : store.key) as KeyOption;
  if (key !== undefined && typeof key !== 'function' && !(Array.isArray(key) && key.length > 0)) {
    throw misuse(
      definition,
      `its store's key is ${kindOf(key)}.\nName the key's field, as in key: 'id', or list several.`,
    );
  }
  if (store.id !== undefined && typeof store.id !== 'string' && typeof store.id !== 'function') {
    throw misuse(
      definition,
      `its store's id is ${kindOf(store.id)}.\nPass a string that names the target, such as its URL.`,
    );
  }
  const { stores } = definition.lineage;
  const table = cached(tables, store, () => {
    // A sweep finds a store by its id and this name, so two stores of one prototype must not share both.
    const namesakes = stores.filter(({ id }) => id === store.id || typeof id === 'function').length;
    return new UserTable(
      namesakes === 0 ? definition.name : `${definition.name}#${namesakes + 1}`,
      store as never,
      key,
    );
  });
  const kind = stores.find((known) => known.table === table) ?? { table, id: store.id };
  if (!stores.includes(kind)) stores.push(kind);
  const kinds =
    definition.source || definition.lateSource
      ? definition.kinds
      : [kind, ...definition.kinds.filter((other) => other !== kind)];
  return { table, kinds, keyFields: Array.isArray(key) ? key : undefined };
}
