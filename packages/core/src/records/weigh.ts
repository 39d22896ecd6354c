/** Counts the records of a graph without making any, so that an oversized call is refused at once. */

import { cached, MAX_DEPTH, MAX_RECORDS } from '../base/index.ts';
import { type Field, type FieldList, UNSET } from '../definition/field.ts';
import { planOf } from '../definition/plan.ts';
import type { DefinitionState } from '../definition/state.ts';
import type { FieldValues } from './field-values.ts';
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
  if (plan.isAlone && fields.items === plan.fields.items) return 1;
  const walk: Walk = { call, trail: [], ancestors: [] };
  // A slot whose value is not `UNSET` was overridden, and makes nothing.
  const open = ({ items, values }: FieldValues) => weighFields(items, walk, (slot) => values[slot] === UNSET);
  return 1 + open(fields) + (plan.params.isLinked ? open(record.params()) : 0) + weighChildren(definition, walk);
}

export function weighChild(parent: PendingRecord, child: DefinitionState): number {
  const ancestors = [parent, ...parent.above.map((children) => children.parent)].flatMap((one) => one.definition.kinds);
  return weighDefinition(child, { call: parent.call, trail: [], ancestors });
}

function weighDefinition(definition: DefinitionState, walk: Walk): number {
  if (walk.trail.includes(definition) || walk.trail.length > MAX_DEPTH) return 1;
  const { fields, params, isAlone } = planOf(definition);
  if (isAlone) return 1;
  const { having } = walk.call.caller;
  const open = ({ items, names }: FieldList) =>
    weighFields(items, walk, (slot) => !having.some((values) => (names[slot] as string) in values));
  walk.known ??= new Map();
  return cached(walk.known, definition, () => {
    walk.trail.push(definition);
    const weight = 1 + open(fields) + open(params) + weighChildren(definition, walk);
    walk.trail.pop();
    return weight;
  });
}

function weighFields(items: readonly Field[], walk: Walk, isOpen: (slot: number) => boolean): number {
  const { supply, caller } = walk.call;
  let weight = 0;
  for (let slot = 0; slot < items.length && weight <= MAX_RECORDS; slot++) {
    const field = items[slot];
    if (field?.kind === 'group' && field.list.isLinked && isOpen(slot))
      weight += weighFields(field.list.items, walk, () => true);
    if ((field?.kind !== 'ref' && field?.kind !== 'embed') || !isOpen(slot)) continue;
    try {
      let count = field.count ?? 1;
      if (field.kind === 'ref' && count > 0) {
        const kind = kindWanted(field, supply);
        count -= walk.ancestors.includes(kind) ? 1 : (caller.pools.get(kind)?.records.length ?? 0);
      }
      const target = count > 0 ? targetOf(field, supply) : undefined;
      if (target && !supply.shares(target)) weight += count * weighDefinition(target, walk);
    } catch {
      // A definition that cannot be read fails when it is reached, where the error can name its path.
    }
  }
  return weight;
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
