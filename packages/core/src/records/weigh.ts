/** Counts the records of a graph without making any, so that an oversized call is refused at once. */

import { cached, MAX_DEPTH, MAX_RECORDS } from '../base/index.ts';
import { type Field, UNSET } from '../definition/field.ts';
import { planOf } from '../definition/plan.ts';
import type { DefinitionState } from '../definition/state.ts';
import type { PendingRecord } from './record.ts';
import { kindWanted, targetOf } from './sources.ts';

interface Walk {
  readonly call: PendingRecord['call'];
  /** The definitions above the one being counted. A cycle is counted once, and refused when it is reached. */
  readonly trail: DefinitionState[];
  /** The kinds that an ancestor supplies. */
  readonly ancestors: readonly object[];
  /** What definitions with links came to, for those ancestors. A graph can reach one by a vast number of paths. */
  known?: Map<DefinitionState, number>;
}

/** The records that one will come to, itself included. What functions return is counted as it is made. */
export function weigh(record: PendingRecord): number {
  const { fields, plan, definition, call } = record;
  if (plan.related.length === 0 && definition.has.length === 0 && fields.items === plan.fields.items) return 1;
  const walk: Walk = { call, trail: [], ancestors: [] };
  let weight = 1;
  for (const { items, values } of plan.params.related.length > 0 ? [fields, record.params()] : [fields]) {
    // A slot whose value is not `UNSET` was overridden, and makes nothing.
    for (let slot = 0; slot < items.length; slot++)
      if (values[slot] === UNSET) weight += weighField(items[slot] as Field, walk);
  }
  return weight + weighChildren(definition, walk);
}

export function weighChild(parent: PendingRecord, child: DefinitionState): number {
  const ancestors = [parent, ...parent.above.map((children) => children.parent)].flatMap((one) => one.definition.kinds);
  return weighDefinition(child, { call: parent.call, trail: [], ancestors });
}

function weighDefinition(definition: DefinitionState, walk: Walk): number {
  if (walk.trail.includes(definition) || walk.trail.length > MAX_DEPTH) return 1;
  const { fields, params, related } = planOf(definition);
  if (related.length === 0 && definition.has.length === 0) return 1;
  walk.known ??= new Map();
  return cached(walk.known, definition, () => {
    walk.trail.push(definition);
    let weight = 1;
    for (const { names, items } of [fields, params]) {
      names.forEach((name, slot) => {
        if (weight > MAX_RECORDS || walk.call.caller.having.some((values) => name in values)) return;
        weight += weighField(items[slot] as Field, walk);
      });
    }
    weight += weighChildren(definition, walk);
    walk.trail.pop();
    return weight;
  });
}

function weighField(field: Field, walk: Walk): number {
  if (field.kind === 'group') return field.list.related.reduce((sum, one) => sum + weighField(one.field, walk), 0);
  if (field.kind !== 'ref' && field.kind !== 'embed') return 0;
  const { supply, caller } = walk.call;
  try {
    let count = field.count ?? 1;
    if (field.kind === 'ref' && count > 0) {
      const kind = kindWanted(field, supply);
      count -= walk.ancestors.includes(kind) ? 1 : (caller.pools.get(kind)?.records.length ?? 0);
    }
    const target = count > 0 ? targetOf(field, supply) : undefined;
    return target && !supply.shares(target) ? count * weighDefinition(target, walk) : 0;
  } catch {
    // A definition that cannot be read fails when it is reached, where the error can name its path.
    return 0;
  }
}

function weighChildren(definition: DefinitionState, { call, trail, ancestors }: Walk): number {
  let weight = 0;
  for (const { child, count, into } of definition.has) {
    if (typeof count !== 'number' || count === 0 || weight > MAX_RECORDS) continue;
    if (!call.mode.stores && into === undefined) continue;
    const below = { call, trail, ancestors: [...ancestors, ...definition.kinds] };
    weight += count * weighDefinition(call.supply.resolve(child()), below);
  }
  return weight;
}
