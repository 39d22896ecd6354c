import type { Table } from '../contracts/table.ts';
import type { Recipe } from '../definition/recipe.ts';
import { cached, isObject } from '../objects.ts';
import { misuse } from '../resolve/problems.ts';
import { kindOf } from '../text.ts';
import type { KeyOption } from './keys.ts';
import { UserTable } from './user-table.ts';

const tables = new WeakMap<object, Table>();

/** Checks the argument of `.store`, and gives what it changes in the recipe. */
export function adaptStore(recipe: Recipe, store: unknown): Pick<Recipe, 'table' | 'keyFields'> {
  const fix = 'Write .store({ create: (attrs) => ..., delete: (record) => ... }).';
  if (!isObject(store)) throw misuse(recipe, `store got ${kindOf(store)}.\n${fix}`);
  for (const name of ['create', 'delete', 'createMany', 'deleteMany', 'find', 'update', 'unlink']) {
    const isOptional = name !== 'create' && name !== 'delete';
    if (typeof store[name] === 'function' || (isOptional && store[name] === undefined)) continue;
    throw misuse(recipe, `its store's ${name} is ${kindOf(store[name])}, not a function.\n${fix}`);
  }
  const key = (typeof store.key === 'string' ? [store.key] : store.key) as KeyOption;
  if (key !== undefined && typeof key !== 'function' && !(Array.isArray(key) && key.length > 0)) {
    throw misuse(recipe, `its store's key is ${kindOf(key)}.\nName the key's field, as in key: 'id', or list several.`);
  }
  if (store.id !== undefined && typeof store.id !== 'string' && typeof store.id !== 'function') {
    throw misuse(
      recipe,
      `its store's id is ${kindOf(store.id)}.\nPass a string that names the target, such as its URL.`,
    );
  }
  const table = cached(tables, store, () => new UserTable(recipe.name, store as never, key));
  return { table, keyFields: Array.isArray(key) ? key : undefined };
}
