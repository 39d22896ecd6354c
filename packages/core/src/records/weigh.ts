/** Counts the records of a graph without making any, so that an oversized call is refused at once. */

import { MAX_DEPTH, MAX_RECORDS } from '../base/index.ts';
import { type Field, UNSET } from '../definition/field.ts';
import { planOf } from '../definition/plan.ts';
import type { DefinitionState } from '../definition/state.ts';
import type { PendingRecord } from './record.ts';
import { kindWanted, targetOf } from './sources.ts';

interface Walk {
  readonly record: PendingRecord;
  /** The definitions above the one being counted. A cycle is counted once, and refused when it is reached. */
  readonly trail: DefinitionState[];
  /** The kinds that an ancestor supplies. */
  readonly ancestors: readonly object[];
  /** What definitions with links came to, for those ancestors. A graph can reach one by a vast number of paths. */
  known: Map<DefinitionState, number> | undefined;
}

/** The records that one will come to, itself included. What functions return is counted as it is made. */
export function weigh(record: PendingRecord): number {
  const { fields, plan, definition } = record;
  const isAlone = !plan.fields.isLinked && !plan.params.isLinked && definition.has.length === 0;
  if (isAlone && fields.items === plan.fields.items) return 1;
  const walk: Walk = { record, trail: [], ancestors: [], known: undefined };
  const params = plan.params.isLinked ? record.params() : undefined;
  return (
    1 +
    weighFields(fields.items, fields.values, walk) +
    (params ? weighFields(params.items, params.values, walk) : 0) +
    weighChildren(definition, walk)
  );
}

export function weighChild(parent: PendingRecord, child: DefinitionState): number {
  const ancestors = [...parent.definition.kinds];
  for (let above = parent.madeFor?.siblings; above; above = above.parent.madeFor?.siblings) {
    ancestors.push(...above.parent.definition.kinds);
  }
  return weighDefinition(child, { record: parent, trail: [], ancestors, known: undefined });
}

function weighDefinition(definition: DefinitionState, walk: Walk): number {
  if (walk.trail.includes(definition) || walk.trail.length > MAX_DEPTH) return 1;
  const { fields, params } = planOf(definition);
  if (!fields.isLinked && !params.isLinked && definition.has.length === 0) return 1;
  walk.known ??= new Map();
  if (walk.known.has(definition)) return walk.known.get(definition) as number;
  const having = walk.record.call.caller.presets?.having ?? [];
  const open = (names: readonly string[]) =>
    names.map((name) => (having.some((values) => name in values) ? name : UNSET));
  walk.trail.push(definition);
  const weight =
    1 +
    weighFields(fields.items, open(fields.names), walk) +
    weighFields(params.items, open(params.names), walk) +
    weighChildren(definition, walk);
  walk.trail.pop();
  walk.known.set(definition, weight);
  return weight;
}

/** A slot whose value is not `UNSET` was overridden, and makes nothing. */
function weighFields(items: readonly Field[], values: readonly unknown[], walk: Walk): number {
  const { supply, caller } = walk.record.call;
  let weight = 0;
  for (let slot = 0; slot < items.length && weight <= MAX_RECORDS; slot++) {
    const field = items[slot] as Field;
    if (values[slot] !== UNSET) continue;
    if (field.kind === 'group' && field.list.isLinked)
      weight += weighFields(field.list.items, field.list.initial, walk);
    if (field.kind !== 'ref' && field.kind !== 'embed') continue;
    try {
      let count = field.count ?? 1;
      if (field.kind === 'ref' && count > 0) {
        const kind = kindWanted(field, supply);
        count -= walk.ancestors.includes(kind) ? 1 : (caller.presets?.pools.get(kind)?.records.length ?? 0);
      }
      const target = count > 0 ? targetOf(field, supply) : undefined;
      if (target && !supply.shares(target)) weight += count * weighDefinition(target, walk);
    } catch {
      // A definition that cannot be read fails when it is reached, where the error can name its path.
    }
  }
  return weight;
}

function weighChildren(definition: DefinitionState, walk: Walk): number {
  let weight = 0;
  for (const { child, count, into } of definition.has) {
    if (typeof count !== 'number' || count === 0 || weight > MAX_RECORDS) continue;
    if (!walk.record.call.mode.stores && into === undefined) continue;
    const below = { ...walk, ancestors: [...walk.ancestors, ...definition.kinds], known: undefined };
    weight += count * weighDefinition(walk.record.call.supply.resolve(child()), below);
  }
  return weight;
}
