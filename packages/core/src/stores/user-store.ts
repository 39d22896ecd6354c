import { cached, isObject, kindOf } from '../base/index.ts';
import type { Table } from '../contracts/table.ts';
import { misuse } from '../definition/problems.ts';
import { type DefinitionState, revise } from '../definition/state.ts';
import type { KeyOption } from './keys.ts';
import { userTable } from './user-table.ts';

const tables = new WeakMap<object, Table>();

/** Checks the argument of `.store`, and gives the definition with it. */
export function withStore(definition: DefinitionState, store: unknown): DefinitionState {
  const example = 'Write .store({ create: (attrs) => ..., delete: (record) => ... }).';
  if (!isObject(store)) throw misuse(definition, `store got ${kindOf(store)}.\n${example}`);
  const wrong = (name: string, rest: string) =>
    misuse(definition, `its store's ${name} is ${kindOf(store[name])}${rest}`);
  for (const name of ['create', 'delete', 'createMany', 'deleteMany', 'find', 'update', 'unlink']) {
    const isLeftOut = name !== 'create' && name !== 'delete' && store[name] === undefined;
    if (!isLeftOut && typeof store[name] !== 'function') throw wrong(name, `, not a function.\n${example}`);
  }
  const key = (typeof store.key === 'string' ? [store.key] : store.key) as KeyOption;
  if (key !== undefined && typeof key !== 'function' && !(Array.isArray(key) && key.length > 0)) {
    throw wrong('key', ".\nName the key's field, as in key: 'id', or list several.");
  }
  if (store.id !== undefined && typeof store.id !== 'string' && typeof store.id !== 'function') {
    throw wrong('id', '.\nPass a string that names the target, such as its URL.');
  }
  const { name, source, lateSource } = definition;
  const { stores } = definition.lineage;
  const table = cached(tables, store, () => {
    // A sweep finds a store by its id and this name, so two stores of one prototype must not share both.
    const namesakes = stores.filter(({ id }) => id === store.id || typeof id === 'function').length;
    return userTable(namesakes === 0 ? name : `${name}#${namesakes + 1}`, store as never, key);
  });
  const kind = stores.find((known) => known.table === table) ?? { table, id: store.id };
  if (!stores.includes(kind)) stores.push(kind);
  const kinds = source || lateSource ? definition.kinds : [...new Set([kind, ...definition.kinds])];
  return revise(definition, { table, kinds, keyFields: Array.isArray(key) ? key : undefined });
}
