/** What a schema reader, or a missing key, adds to a record's attributes after its fields are resolved. */

import { type Values, withoutUndefined } from '../base/index.ts';
import type { Source } from '../contracts/source.ts';
import { compileResult } from '../definition/compile.ts';
import { listOf } from '../definition/field.ts';
import { KEY_NAME, keyFieldOf } from '../definition/links.ts';
import { Context } from './context.ts';
import { fill, read } from './evaluate.ts';
import { FieldValues } from './field-values.ts';
import type { PendingRecord } from './record.ts';

const MAX_ROUNDS = 100;

const valuesOf = (added: Values) =>
  new FieldValues(listOf(Object.keys(added), Object.values(added).map(compileResult)));
const NOTHING = valuesOf({});

/** Asks the source for missing fields until it wants none. False while it waits for a promise or a parent. */
export function complete(record: PendingRecord, source: Source): boolean {
  if (source.complete === undefined) return true;
  record.completion ??= { context: new Context(record, record.fields, -1, read), rounds: 0, added: NOTHING };
  const state = record.completion;
  const take = (added: unknown) => {
    state.added = added === undefined ? undefined : valuesOf(added as Values);
  };
  while (state.added) {
    const { names, values } = state.added;
    if (!fill(record, state.added)) return false;
    record.hasHoles ||= values.includes(undefined);
    for (const [slot, name] of names.entries()) (record.instance as Values)[name] = values[slot];
    if (++state.rounds > MAX_ROUNDS) {
      throw record.problem(
        'its schema keeps asking for more fields.\nGive the fields that depend on each other with .fields({ ... }).',
      );
    }
    const ask = () => source.complete?.(record.instance as Values, state.context);
    if (!record.attempt('its schema', 'reading its schema', ask, take)) return false;
  }
  if (record.hasHoles) record.instance = withoutUndefined(record.instance);
  return true;
}

/** Turns the attributes into what hooks see and the table takes. */
export function instantiate(record: PendingRecord, source: Source): void {
  const attrs = record.instance as Values;
  const context = record.completion?.context ?? new Context(record, record.fields, -1, read);
  try {
    if (record.isAttrsOnly) {
      record.instance = source.plain?.(attrs) ?? attrs;
      return;
    }
    if (!record.isStored && source.standIns) {
      for (const [name, value] of Object.entries(source.standIns(context))) {
        if (attrs[name] === undefined && !record.isGiven(name)) attrs[name] = value;
      }
    }
    record.instance = source.instantiate?.(attrs, context) ?? attrs;
  } catch (error) {
    throw record.blame(error, 'making the record');
  }
}

/** Gives a built record the key that its store would generate, if another record has to point at it. */
export function addStandIns(record: PendingRecord): void {
  const { madeFor, definition } = record;
  const attrs = record.instance as Values;
  const wanted = madeFor?.field?.kind === 'ref' ? madeFor.field.key : undefined;
  if (wanted !== undefined && attrs[wanted] === undefined && KEY_NAME.test(wanted)) attrs[wanted] = record.seq();
  const isListed = madeFor?.role === 'child' || record.children?.some(({ records }) => records.length > 0);
  if (!isListed && (madeFor === undefined || definition.table === undefined)) return;
  for (const name of definition.keyFields ?? [keyFieldOf(definition)]) {
    if (attrs[name] === undefined) attrs[name] = record.seq();
  }
}
