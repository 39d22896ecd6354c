/** From a call's arguments to its results. */

import { checkCount, MAX_RECORDS, TOO_MANY } from '../base/limits.ts';
import { isObject, isThenable, type Values } from '../base/objects.ts';
import { madeBy } from '../definition/marks.ts';
import { blame, checkValues, misuse } from '../definition/problems.ts';
import type { DefinitionState } from '../definition/state.ts';
import { advance } from './advance.ts';
import { Call, type Caller, type Mode } from './call.ts';
import { PendingRecord } from './record.ts';
import { informed, informRelatives } from './sources.ts';
import { DONE } from './stages.ts';
import type { Supply } from './supply.ts';
import { weigh } from './weigh.ts';

export function newCall(mode: Mode, supply: Supply, caller: Caller): Call<PendingRecord> {
  return new Call(mode, supply, caller, advance);
}

export function makeOne(
  call: Call<PendingRecord>,
  definition: DefinitionState,
  overrides: Values | undefined,
): unknown {
  const record = new PendingRecord(call, call.supply.resolve(definition), 0);
  override(record, overrides);
  if (weigh(record) > MAX_RECORDS) throw misuse(definition, TOO_MANY);
  call.start(record);
  if (record.stage !== DONE) call.finish();
  return resultOf(record);
}

/** Nothing is batched, so each record is finished, and let go, before the next begins. */
export function makeMany(
  call: Call<PendingRecord>,
  definition: DefinitionState,
  count: Count,
  overrides: Values | undefined,
): unknown[] {
  return startAll(call, call.supply.resolve(definition), count, overrides, (record) => {
    call.finish();
    return resultOf(record);
  });
}

export async function makeAsync(
  call: Call<PendingRecord>,
  given: DefinitionState,
  count: Count,
  overrides: Values | undefined,
): Promise<unknown[]> {
  // Where nothing has to be read, the records begin before the call returns.
  const reading = informRelatives(given, call.mode);
  if (reading) await reading;
  let definition = informed(call.supply.resolve(given), call.mode);
  if (isThenable(definition)) {
    definition = await Promise.resolve(definition).catch((error) => {
      throw blame(given, given.name, error, 'reading its table', 'Check that its database is up and migrated.');
    });
  }
  const records = await call.complete(() =>
    startAll(call, definition as DefinitionState, count, overrides, (record) => record),
  );
  return records.map(resultOf);
}

/** How many records, or the overrides of each. */
export type Count = number | Values[];

function startAll<T>(
  call: Call<PendingRecord>,
  definition: DefinitionState,
  count: Count,
  overrides: Values | undefined,
  started: (record: PendingRecord) => T,
): T[] {
  const each = Array.isArray(count) ? count : undefined;
  const total = checkCount(each?.length ?? count, `Factory "${definition.name}"`);
  const make = (index: number) => {
    const record = new PendingRecord(call, definition, index);
    override(record, overrides);
    override(record, each?.[index]);
    return record;
  };
  // With one set of overrides, the first record tells the size of them all.
  const first = Array.from({ length: each ? total : Math.min(total, 1) }, (_, index) => make(index));
  let weight = 0;
  for (const record of first) {
    weight += weigh(record) * (total / first.length);
    if (weight > MAX_RECORDS) throw misuse(definition, TOO_MANY);
  }
  return Array.from({ length: total }, (_, index) => {
    const record = first[index] ?? make(index);
    call.start(record);
    return started(record);
  });
}

function override(record: PendingRecord, overrides: Values | undefined): void {
  if (overrides !== undefined) record.override(checkValues(record.definition, overrides, 'overrides'));
}

function resultOf({ result, definition, call: { supply, mode } }: PendingRecord): unknown {
  if (supply.isScope && !mode.attrsOnly && !mode.stores && isObject(result)) madeBy.set(result, definition);
  return result;
}
