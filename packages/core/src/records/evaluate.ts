/** From a record's fields to their values. A field that has to wait leaves in its slot how to carry on. */

import { copyOf, isThenable, type Values } from '../base/index.ts';
import { compileResult, holdsHelper } from '../definition/compile.ts';
import {
  type Field,
  type FieldList,
  type FunctionField,
  PENDING,
  type RecordsField,
  UNSET,
  waiting,
} from '../definition/field.ts';
import { helper } from '../definition/marks.ts';
import { Context } from './context.ts';
import { FieldValues, isAt } from './field-values.ts';
import { type Parent, recordsFor } from './parents.ts';
import { putAll } from './put-all.ts';
import { MADE, NEW, type PendingRecord } from './record.ts';

/** Marks a slot whose value is being worked out further up the stack. */
const RUNNING = Symbol('running');

/** Takes the place of a field function until its promise settles. */
const AWAITED = waiting(() => PENDING);

/** The slot's value, or `PENDING`. */
export function read(record: PendingRecord, fields: FieldValues, slot: number): unknown {
  const { values } = fields;
  const known = values[slot];
  if (known === RUNNING) throw cycleProblem(record, fields, slot);
  if (known !== UNSET) return known;
  values[slot] = RUNNING;
  let value: unknown = PENDING;
  try {
    value = evaluate(fields.items[slot] as Field, record, fields, slot);
    return value;
  } finally {
    values[slot] = value === PENDING ? UNSET : value;
  }
}

/** Takes every field as far as it can go, and says whether all have their values. */
export function fill(record: PendingRecord, fields: FieldValues): boolean {
  const { values } = fields;
  let isFull = true;
  for (let slot = 0; slot < values.length; slot++) {
    const known = values[slot];
    if ((known === UNSET || known === RUNNING) && read(record, fields, slot) === PENDING) isFull = false;
  }
  return isFull;
}

/** The object or array, once its fields are full. */
export function assemble(record: PendingRecord, { list, names, values }: FieldValues): Values {
  if (list.isArray) return values.slice() as never;
  const result: Values = {};
  if (!putAll(result, names, values)) markHoles(record, result, names, values);
  return result;
}

/** Puts explicit `undefined` fields back into an object, so that a schema reader does not fill them. */
function markHoles(record: PendingRecord, object: Values, names: readonly string[], values: readonly unknown[]): void {
  const isTop = values === record.fields.values;
  if (record.definition.source?.complete === undefined || values === record.params().values) return;
  names.forEach((name, slot) => {
    if (values[slot] !== undefined || (isTop && !record.isGiven(name))) return;
    object[name] = undefined;
    record.hasHoles = true;
  });
}

function evaluate(field: Field, record: PendingRecord, fields: FieldValues, slot: number): unknown {
  switch (field.kind) {
    case 'function':
      return invoke(field, record, fields, slot);
    case 'group':
      return field.list.isStatic ? stamp(field.list, record) : nested(field.list, record, fields, slot);
    case 'constant':
      return field.value;
    case 'copy':
      return copyOf(field.value);
    case 'cycle': {
      const turn = record.call.supply.count(field.counter ?? `\0${record.definition.name}.${fields.label(slot)}`) - 1;
      return continueWith(field.items[turn % field.items.length] as Field, record, fields, slot);
    }
    case 'waiting':
      return field.poll();
    default:
      return related(field, record, fields, slot);
  }
}

function continueWith(field: Field, record: PendingRecord, fields: FieldValues, slot: number): unknown {
  fields.replace(slot, field);
  return evaluate(field, record, fields, slot);
}

/** A fresh copy of an object or array that holds only values. */
function stamp(list: FieldList, record: PendingRecord): unknown {
  const { initial, names, items, isArray } = list;
  const copy = (isArray ? initial.slice() : { ...list.template }) as Values;
  for (let slot = 0; slot < initial.length; slot++) {
    if (initial[slot] !== UNSET) continue;
    const field = items[slot] as Field & { kind: 'group' | 'copy' };
    copy[isArray ? slot : (names[slot] as string)] =
      field.kind === 'group' ? stamp(field.list, record) : copyOf(field.value);
  }
  if (list.hasHoles) markHoles(record, copy, names, initial);
  return copy;
}

function nested(list: FieldList, record: PendingRecord, fields: FieldValues, slot: number): unknown {
  const inner = new FieldValues(list, fields, slot);
  const poll = () => (fill(record, inner) ? assemble(record, inner) : PENDING);
  return continueWith(waiting(poll), record, fields, slot);
}

function related(field: RecordsField, record: PendingRecord, fields: FieldValues, slot: number): unknown {
  let parents: Parent[] | undefined;
  try {
    parents = recordsFor(record, field, { fields, slot });
  } catch (error) {
    throw record.blame(error, 'finding its definition', fields.label(slot));
  }
  if (parents === undefined) return PENDING;
  const only = field.count === undefined ? follow(parents[0] as Parent, field.key) : PENDING;
  if (only !== PENDING) return only;
  const values: unknown[] = [];
  const poll = () => {
    while (values.length < parents.length) {
      const value = follow(parents[values.length] as Parent, field.key);
      if (value === PENDING) return PENDING;
      values.push(value);
    }
    return field.count === undefined ? values[0] : values;
  };
  return continueWith(waiting(poll), record, fields, slot);
}

/** A parent, or its `key`. At stage `NEW`, the key is taken from the record's fields without waiting for it. */
export function follow(parent: Parent, key: string | undefined): unknown {
  if (!('record' in parent)) return propertyOf(parent.value, key);
  const { record, stage } = parent;
  if (stage === NEW && record.stage < MADE) return read(record, record.fields, record.fields.slotOf(key as string));
  if (record.stage < stage) return PENDING;
  let value = propertyOf(record.result, key);
  if (value === undefined && key !== undefined) value = propertyOf(record.instance, key);
  if (value === undefined && (key === 'id' || key === '_id')) {
    throw record.problem(
      `the record has no "${key}" to point at.\nHave its store's create return it, or name another key in ref.`,
    );
  }
  return value;
}

const propertyOf = (record: unknown, key?: string) => (key === undefined ? record : (record as Values | null)?.[key]);

/** A value, for any depth of an override, that stands for the parent or its `key`. */
export function pointer(parent: Parent, key: string | undefined): unknown {
  return helper(waiting(() => follow(parent, key)));
}

function invoke(field: FunctionField, record: PendingRecord, fields: FieldValues, slot: number): unknown {
  if (field.isAsync && !record.call.mode.awaits) throw record.asyncProblem(`the field "${fields.label(slot)}"`);
  const context = new Context(record, fields, slot, read);
  const { compute } = field;
  let result: unknown;
  try {
    result = compute(context);
  } catch (error) {
    if (context.blockedOn === undefined) throw blameField(context, error);
  }
  if (isThenable(result)) return awaitResult(result, field, context);
  if (context.blockedOn === undefined && (typeof result !== 'object' || !holdsHelper(result))) return result;
  return continueWith(afterCall(result, field, context), record, fields, slot);
}

function awaitResult(promise: PromiseLike<unknown>, field: FunctionField, context: Context): unknown {
  const { record, fields, slot } = context;
  const take = (result: unknown) => fields.replace(slot, afterCall(result, field, context));
  const fail = (error: unknown) => {
    if (context.blockedOn === undefined) throw blameField(context, error);
    take(undefined);
  };
  record.wait(promise, `the field "${fields.label(slot)}"`, fail, take);
  return continueWith(AWAITED, record, fields, slot);
}

/** What the function returned. If it read a field too early, it is called again once that field has its value. */
function afterCall(result: unknown, field: FunctionField, context: Context): Field {
  const { record, fields, slot, blockedOn } = context;
  if (blockedOn)
    return waiting(() => (context.peek(blockedOn) === PENDING ? PENDING : continueWith(field, record, fields, slot)));
  try {
    return compileResult(result);
  } catch (error) {
    throw blameField(context, error);
  }
}

function blameField({ record, fields, slot }: Context, error: unknown): unknown {
  return record.blame(error, 'its function', fields.label(slot));
}

function cycleProblem(record: PendingRecord, fields: FieldValues, slot: number): Error {
  const readers = record.readers ?? [];
  const start = readers.findIndex((reader) => isAt(reader, fields, slot));
  const loop = [...readers.slice(Math.max(start, 0)), { fields, slot }].map((place) => place.fields.label(place.slot));
  return record.problem(`its fields read each other: ${loop.join(' -> ')}.\nGive one of them a value of its own.`);
}
