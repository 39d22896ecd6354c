/** `adopt` and `claim`: records that the application creates, and the scope deletes. */

import { isObject, isPlainObject, isThenable, kindOf, MAX_DEPTH, suggest, type Values } from '../base/index.ts';
import type { LoggedCall } from '../contracts/host.ts';
import { can, isCopy, type Row, type Table } from '../contracts/table.ts';
import { UNSET } from '../definition/field.ts';
import { madeBy } from '../definition/marks.ts';
import { planOf } from '../definition/plan.ts';
import { blame, checkValues, misuse } from '../definition/problems.ts';
import type { DefinitionState } from '../definition/state.ts';
import { BUILD_ASYNC, type Caller } from '../records/call.ts';
import { hookContext } from '../records/hooks.ts';
import { informed } from '../records/sources.ts';
import type { ScopeState } from './state.ts';
import { addBeforeDelete } from './write.ts';

function tableOf(definition: DefinitionState, method: string): Table {
  if (definition.table) return definition.table;
  throw misuse(
    definition,
    `it has no store, so ${method} could not delete anything.\nAdd .store({ create, delete }) to it.`,
  );
}

export async function adopt(caller: Caller, log: LoggedCall, of: DefinitionState, given: unknown): Promise<unknown> {
  const scope = caller.supply() as ScopeState;
  const { ledger } = scope;
  const definition = scope.resolve(of);
  const table = tableOf(definition, 'adopt');
  if (given === undefined || given === null || Array.isArray(given) || isThenable(given)) {
    const fix = isThenable(given) ? 'Add the missing await.' : 'Pass one record, or its key.';
    throw misuse(definition, `adopt got ${kindOf(given)}.\n${fix}`);
  }
  if (!can(table, 'adopt'))
    throw misuse(definition, 'its store cannot adopt.\nDelete the record in factory.$defer(...).');
  try {
    await informed(definition, BUILD_ASYNC);
    const identity = await scope.prepare(definition);
    // In a private database nothing needs the row, unless a hook or `shared()` wants its record.
    const isNeeded = !isCopy(identity) || definition.isShared || planOf(definition).beforeDelete.length > 0;
    const row: Row = isNeeded ? await table.adopt(given, scope.context(), scope.openedAt) : { key: undefined };
    ledger.mayRepeat = true;
    ledger.hold(table, definition.name, [row], 'stored', identity);
    const record = isNeeded ? row.record : given;
    if (isObject(record)) madeBy.set(record, definition);
    if (isObject(row.record)) scope.note(definition, row.record, 'stored');
    addBeforeDelete(row, definition, hookContext(caller, scope, constantParams(definition)));
    log.origins.push({ factory: definition.name, traits: [], role: 'adopted', row, ms: 0 });
  } catch (error) {
    throw blame(definition, definition.name, error, 'adopt', 'Pass the record as the store returns it, or its key.');
  } finally {
    ledger.afterWrite();
  }
  return given;
}

/** No call made an adopted record, so its hooks get only the params that are plain values. */
function constantParams(definition: DefinitionState): Values {
  const { names, initial } = planOf(definition).params;
  return Object.fromEntries(names.flatMap((name, slot) => (initial[slot] === UNSET ? [] : [[name, initial[slot]]])));
}

export async function claim(scope: ScopeState, of: DefinitionState, filter: unknown): Promise<void> {
  const definition = scope.resolve(of);
  const table = tableOf(definition, 'claim');
  const where = { ...checkValues(definition, filter, 'filter of claim') };
  const fix = 'Name a field that only this test uses, such as claim({ email }).';
  const gap = gapIn(where, []);
  if (gap?.length === 0) throw misuse(definition, `the filter of claim is empty, and would match every row.\n${fix}`);
  if (gap)
    throw misuse(definition, `"${gap.join('.')}" in the filter of claim is undefined or empty.\nGive it a value.`);
  if (!can(table, 'claim')) {
    throw misuse(
      definition,
      'its store cannot search, so it cannot claim.\nAdd find(where) to the store, or use adopt.',
    );
  }
  if (table !== definition.source?.table) checkFields(definition, where);
  try {
    await informed(definition, BUILD_ASYNC);
    const identity = await scope.prepare(definition);
    if (isCopy(identity)) return;
    for (const search of [await table.claim(where, scope.context())].flat())
      scope.ledger.expect('claim', table, definition.name, search, identity);
  } catch (error) {
    throw blame(definition, definition.name, error, 'claim', fix);
  } finally {
    scope.ledger.afterWrite();
  }
}

/** The path to an `undefined` or an empty object, which a database may read as "anything". */
function gapIn(value: unknown, path: readonly string[]): readonly string[] | undefined {
  if (value === undefined || path.length > MAX_DEPTH) return path;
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
function checkFields(definition: DefinitionState, where: Values): void {
  const known = [
    ...planOf(definition).fields.names,
    ...(definition.source?.names() ?? []),
    ...(definition.keyFields ?? ['id', '_id']),
  ];
  for (const name of Object.keys(where)) {
    if (known.includes(name)) continue;
    throw misuse(
      definition,
      `the filter of claim names "${name}", which is not one of its fields.\n${suggest(name, new Set(known), '')} If it is optional, declare it in the definition as ${name}: undefined.`,
    );
  }
}
