/** A call, from its arguments to its results. */

import { checkCount, isObject, MAX_RECORDS, TOO_MANY, type Values } from '../base/index.ts';
import { relativesOf } from '../definition/links.ts';
import { madeBy } from '../definition/marks.ts';
import { checkValues, misuse } from '../definition/problems.ts';
import type { DefinitionState } from '../definition/state.ts';
import { advance } from './advance.ts';
import { Call, type Caller, type Mode } from './call.ts';
import { DONE, MADE, PendingRecord } from './record.ts';
import { hasChanged, informed } from './sources.ts';
import { weigh } from './weigh.ts';

/** How many records, or the overrides of each. */
export type Count = number | Values[];

export type Make<T> = (call: Call<PendingRecord>, definition: DefinitionState, count: Count, overrides?: Values) => T;

export function newCall(mode: Mode, caller: Caller): Call<PendingRecord> {
  return new Call(mode, caller.supply(), caller, advance);
}

export const makeOne: Make<unknown> = (call, definition, _, overrides) => {
  const record = root(call, call.supply.resolve(definition), 0, overrides);
  if (weigh(record) > MAX_RECORDS) throw misuse(definition, TOO_MANY);
  call.start(record);
  return resultOf(record);
};

/** Nothing is batched, so each record is finished, and let go, before the next begins. */
export const makeMany: Make<unknown[]> = (call, definition, count, overrides) =>
  Array.from(roots(call, call.supply.resolve(definition), count, overrides), resultOf);

/** The definitions whose relatives have all read their databases. */
const visited = new WeakSet<DefinitionState>();

/** Where nothing has to be read, the records begin before this returns. */
export const makeAsync: Make<Promise<unknown[]>> = async (call, given, count, overrides) => {
  const { mode } = call;
  try {
    // Waiting half-way would change the order in which fields draw their fake data, so what is known is read first.
    for (const relative of visited.has(given) ? [] : relativesOf(given)) {
      const reading = informed(relative, mode);
      if (reading instanceof Promise) await reading;
    }
    if (mode.stores) visited.add(given);
  } catch {
    // A definition that cannot be read fails when it is reached, where the error can name its path.
  }
  const asked = informed(call.supply.resolve(given), mode);
  const definition = asked instanceof Promise ? await asked : asked;
  const records: PendingRecord[] = [];
  try {
    await call.complete(() => {
      for (const record of roots(call, definition, count, overrides)) records.push(record);
    });
  } catch (error) {
    // A migration may have changed the table since it was read. What was asked for is never stored twice.
    if (!mode.stores || records.some(({ stage }) => stage >= MADE) || !(await hasChanged(definition))) throw error;
    return makeAsync(call.afresh(), given, count, overrides);
  }
  return records.map(resultOf);
};

/** Starts the records that were asked for, one at a time. */
function* roots(call: Call<PendingRecord>, definition: DefinitionState, count: Count, overrides?: Values) {
  const each = Array.isArray(count) ? count : undefined;
  const total = checkCount(each?.length ?? count, `Factory "${definition.name}"`);
  const make = (index: number) => root(call, definition, index, overrides, each?.[index]);
  // With one set of overrides, the first record tells the size of them all.
  const first = each ? [...each.keys()].map(make) : total > 0 ? [make(0)] : [];
  let weight = 0;
  for (const record of first) {
    weight += weigh(record) * (total / first.length);
    if (weight > MAX_RECORDS) throw misuse(definition, TOO_MANY);
  }
  for (let index = 0; index < total; index++) {
    const record = first[index] ?? make(index);
    call.start(record);
    yield record;
  }
}

function root(call: Call<PendingRecord>, definition: DefinitionState, index: number, common?: Values, own?: Values) {
  const record = new PendingRecord(call, definition, index);
  if (common !== undefined) record.override(checkValues(definition, common, 'overrides'));
  if (own !== undefined) record.override(checkValues(definition, own, 'overrides'));
  return record;
}

function resultOf(record: PendingRecord): unknown {
  const { call } = record;
  if (record.stage !== DONE) call.finish();
  const { result } = record;
  if (call.supply.host && !call.mode.attrsOnly && !call.mode.stores && isObject(result))
    madeBy.set(result, record.definition);
  return result;
}
