/** The way of one record, top to bottom. Each step says whether it is finished, and can be called again if not. */

import type { DefinitionState } from '../definition/state.ts';
import { checkLinked, spawnChildren } from './children.ts';
import { addStandIns, complete, instantiate } from './complete.ts';
import { assemble, fill } from './evaluate.ts';
import { FieldValues } from './field-values.ts';
import { constructed, runHooks } from './hooks.ts';
import { fillLists, writeLateLists } from './lists.ts';
import {
  type Children,
  COMPLETING,
  DONE,
  FINISHING,
  MADE,
  NEW,
  type PendingRecord,
  PREPARING,
  QUEUED,
  RESOLVING,
} from './record.ts';
import { informedFor } from './sources.ts';

/** Takes the record as far as it can go now, and says whether it is done. */
export function advance(record: PendingRecord): boolean {
  if (record.plan.isBare && record.madeFor === undefined && !record.call.mode.stores) {
    // Nothing below applies to the commonest record of all.
    if (!fill(record, record.fields)) return false;
    record.result = assemble(record, record.fields);
    record.stage = DONE;
    return true;
  }
  while (record.stage < DONE && (record.waits === 0 || record.stage <= RESOLVING)) {
    const next = step(record);
    if (next === record.stage) break;
    record.stage = next;
    record.call.progress++;
  }
  return record.stage === DONE;
}

function step(record: PendingRecord): number {
  const { definition, plan, stage, call, madeFor } = record;
  switch (stage) {
    case NEW:
      return planChildren(record) ? RESOLVING : stage;
    case RESOLVING:
      return resolveFields(record) ? COMPLETING : stage;
    case COMPLETING:
      if (definition.source) {
        if (!complete(record, definition.source)) return stage;
        instantiate(record, definition.source);
      } else if (!call.mode.stores && madeFor?.role !== 'embedded') addStandIns(record);
      if (madeFor?.role === 'child') checkLinked(madeFor.above[0] as Children);
      if (!record.isAttrsOnly) return PREPARING;
      record.result = record.instance;
      return MADE;
    case PREPARING:
      if (!runHooks(record, plan.before)) return stage;
      if (record.isStored) {
        const { knot } = record;
        if (!knot || knot.held.push(record) >= knot.size) call.queue(knot?.held ?? [record]);
        return QUEUED;
      }
      record.result = constructed(record);
      if (call.supply.shares(definition)) call.supply.note(definition, record.result, 'built');
      return MADE;
    case MADE:
      if (record.children?.some(({ records }) => records.some((child) => child.stage !== DONE))) return stage;
      writeLateLists(record);
      return FINISHING;
    case FINISHING:
      return !record.isStored || runHooks(record, plan.afterCreate) ? DONE : stage;
    default:
      return stage;
  }
}

function planChildren(record: PendingRecord): boolean {
  const { call } = record;
  const { has } = record.definition;
  // Children point at a stored record, which a draft or an embedded record never is.
  if (has.length === 0 || (call.mode.stores && record.isAttrsOnly)) return true;
  record.counts ??= new FieldValues(record.plan.counts);
  if (!fill(record, record.counts)) return false;
  const definitions = has.map(({ child }) => informedFor(record, call.supply.resolve(child())));
  if (definitions.includes(undefined)) return false;
  const { values } = record.counts;
  record.children = has.map((one, at) => spawnChildren(record, one, definitions[at] as DefinitionState, values[at]));
  // Only once the children have begun is it known whether they point back, which decides how a list is filled.
  for (const { records } of record.children) for (const child of records) call.start(child);
  fillLists(record, record.children);
  return true;
}

function resolveFields(record: PendingRecord): boolean {
  // A param is evaluated only if it is read. A hook cannot wait for one, so with hooks they all are.
  const hasParams = record.definition.hooks.length === 0 || record.isAttrsOnly || fill(record, record.params());
  if (!fill(record, record.fields) || !hasParams) return false;
  record.instance = assemble(record, record.fields);
  return true;
}
