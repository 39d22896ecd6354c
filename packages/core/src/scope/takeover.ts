/** `adopt` and `claim`: records that the application creates, and the scope deletes. */

import type { Values } from '../contracts/source.ts';
import type { Table } from '../contracts/table.ts';
import { planOf } from '../definition/plan.ts';
import type { Recipe } from '../definition/recipe.ts';
import { madeBy } from '../fields/marks.ts';
import { UNSET } from '../fields/spec.ts';
import { isObject, isPlainObject, isThenable } from '../objects.ts';
import { blame, checkValues, misuse } from '../resolve/problems.ts';
import type { View } from '../resolve/world.ts';
import { kindOf, suggest } from '../text.ts';
import type { Act } from './history.ts';
import type { ScopeState } from './state.ts';
import { addBeforeDelete } from './write.ts';

function tableOf(recipe: Recipe, method: string): Table {
  if (recipe.table) return recipe.table;
  throw misuse(
    recipe,
    `it has no store, so ${method} could not delete anything.\nAdd .store({ create, delete }) to it.`,
  );
}

export async function adopt(view: View, act: Act, recipe: Recipe, recordOrKey: unknown): Promise<unknown> {
  const scope = view.world as ScopeState;
  const table = tableOf(recipe, 'adopt');
  if (recordOrKey === undefined || recordOrKey === null || Array.isArray(recordOrKey) || isThenable(recordOrKey)) {
    const fix = isThenable(recordOrKey) ? 'Add the missing await.' : 'Pass one record, or its key.';
    throw misuse(recipe, `adopt got ${kindOf(recordOrKey)}.\n${fix}`);
  }
  if (table.adopt === undefined)
    throw misuse(recipe, 'its store cannot adopt.\nDelete the record in factory.$defer(...).');
  try {
    await scope.prepare(recipe);
    const row = await table.adopt(recordOrKey, scope.context());
    const identity = await table.database.identify(scope.context());
    scope.ledger.hold(table, recipe.name, [row], 'stored', identity ?? null);
    if (isObject(row.record)) madeBy.set(row.record, recipe);
    const use = (definition: unknown) => scope.use(definition, view);
    addBeforeDelete(row, recipe, { params: constantParams(recipe), use, context: scope.context() });
    act.origins.push({
      factory: recipe.name,
      traits: [],
      role: 'adopted',
      owner: undefined,
      field: undefined,
      row,
      ms: 0,
    });
  } catch (error) {
    throw blame(recipe, recipe.name, error, 'adopt', 'Pass the record as the store returns it, or its key.');
  } finally {
    scope.afterWrite();
  }
  return recordOrKey;
}

/** No call made an adopted record, so its hooks get only the params that are plain values. */
function constantParams(recipe: Recipe): Values {
  const { names, initial } = planOf(recipe).params;
  return Object.fromEntries(names.flatMap((name, slot) => (initial[slot] === UNSET ? [] : [[name, initial[slot]]])));
}

export async function claim(view: View, recipe: Recipe, filter: unknown): Promise<void> {
  const scope = view.world as ScopeState;
  const table = tableOf(recipe, 'claim');
  const where = { ...checkValues(recipe, filter, 'filter of claim') };
  const fix = 'Name a field that only this test uses, such as claim({ email }).';
  const gap = gapIn(where, []);
  if (gap?.length === 0) throw misuse(recipe, `the filter of claim is empty, and would match every row.\n${fix}`);
  if (gap) throw misuse(recipe, `"${gap.join('.')}" in the filter of claim is undefined or empty.\nGive it a value.`);
  if (table.claim === undefined) {
    throw misuse(recipe, 'its store cannot search, so it cannot claim.\nAdd find(where) to the store, or use adopt.');
  }
  if (table !== recipe.source?.table) checkFields(recipe, where);
  try {
    await scope.prepare(recipe);
    scope.ledger.expect('claim', table, recipe.name, await table.claim(where, scope.context()));
  } catch (error) {
    throw blame(recipe, recipe.name, error, 'claim', fix);
  } finally {
    scope.afterWrite();
  }
}

/** The path to an `undefined` or an empty object, which a database may read as "anything". */
function gapIn(value: unknown, path: readonly string[]): readonly string[] | undefined {
  if (value === undefined || path.length > 100) return path;
  if (!isPlainObject(value) && !Array.isArray(value)) return undefined;
  const entries = Object.entries(value);
  if (entries.length === 0 && !Array.isArray(value)) return path;
  for (const [name, item] of entries) {
    const gap = gapIn(item, [...path, name]);
    if (gap) return gap;
  }
  return undefined;
}

/** A user's store has no schema, so the definition says which fields there are. */
function checkFields(recipe: Recipe, where: Values): void {
  const known = [
    ...planOf(recipe).fields.names,
    ...(recipe.source?.names() ?? []),
    ...(recipe.keyFields ?? ['id', '_id']),
  ];
  for (const name of Object.keys(where)) {
    if (known.includes(name)) continue;
    throw misuse(
      recipe,
      `the filter of claim names "${name}", which is not one of its fields.\n${suggest(name, new Set(known), '')} If it is optional, declare it in the definition as ${name}: undefined.`,
    );
  }
}
