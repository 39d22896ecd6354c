/** Where the records for `ref` and `embed` come from: an ancestor, `$reuse`, the scope's shared one, or a new one. */

import { cached, MAX_DEPTH } from '../base/index.ts';
import type { RecordsField } from '../definition/field.ts';
import type { DefinitionState } from '../definition/state.ts';
import type { Call } from './call.ts';
import type { Place } from './field-values.ts';
import { type Children, DONE, MADE, type MadeFor, NEW, PendingRecord } from './record.ts';
import { informedFor, kindWanted, targetOf } from './sources.ts';
import type { Supply } from './supply.ts';

/** A record of the call with the stage that it must reach, or a record that exists. */
export type Parent = { readonly record: PendingRecord; readonly stage: number } | { readonly value: unknown };

/** The records of a field. It is `undefined` while the owner waits for a database or for another call. */
export function recordsFor(owner: PendingRecord, field: RecordsField, place: Place): Parent[] | undefined {
  const { kind, count = 1, link } = field;
  const known = link?.group && (owner.groups?.get(link.group) as Parent[] | undefined);
  if (known) return known;
  const parents = kind === 'ref' && count > 0 ? reusedFor(owner, field, place) : [];
  if (parents.length < count) {
    const { call } = owner;
    const definition = informedFor(owner, targetOf(field, call.supply));
    if (definition === undefined) return undefined;
    const role = kind === 'ref' ? 'parent' : 'embedded';
    const madeFor = { role, owner, place, field, above: owner.above } as const;
    if (field.count !== undefined) owner.checkRoom(count - parents.length);
    else if (kind === 'ref' && !field.isOverride && !link?.overrides && call.supply.shares(definition)) {
      if (!takeShared(definition, madeFor, parents)) return undefined;
    }
    while (parents.length < count) parents.push(spawn(call, definition, parents.length, madeFor));
  }
  if (link?.group) owner.groups = (owner.groups ?? new Map()).set(link.group, parents);
  return parents;
}

/** Records that need not be made. A `refMany` takes each once, and makes up its count with new ones. */
function reusedFor(owner: PendingRecord, field: RecordsField, place: Place): Parent[] {
  const { call, madeFor } = owner;
  const { link } = field;
  const kind = kindWanted(field, call.supply);
  for (const above of field.isOverride ? [] : owner.above) {
    const isChild = madeFor?.role === 'child' && madeFor.owner === above.parent;
    // `via` chose one of the child's links to its parent. Its other links are to other records.
    const isPassedOver = isChild && above.via !== undefined && above.via !== place.fields.label(place.slot);
    if (isPassedOver || !above.parent.definition.kinds.includes(kind)) continue;
    return [toAncestor(above, link?.group ? undefined : field.key, isChild)];
  }
  const pool = call.caller.pools.get(kind);
  if (pool && field.count === undefined) return [{ value: pool.records[pool.turn++ % pool.records.length] }];
  if (pool) return pool.records.slice(0, field.count).map((value) => ({ value }));
  const closes = (one: PendingRecord) =>
    one.knowsEarly(link?.key) && (!link?.together || (one.knot && one.call === call));
  const record = link?.closesCycles && waitingOwners(owner, kind).find(closes);
  return record ? [{ record, stage: NEW }] : [];
}

export function toAncestor(children: Children, key: string | undefined, isChild: boolean): Parent {
  children.needsParent = true;
  if (isChild) children.pointsByKey = key !== undefined;
  return { record: children.parent, stage: MADE };
}

/** The records of that kind, this one included, that are themselves waiting for this field. */
function waitingOwners(from: PendingRecord, kind: object): PendingRecord[] {
  const owners = from.madeFor && from.madeFor.role !== 'child' ? waitingOwners(from.madeFor.owner, kind) : [];
  return from.definition.kinds.includes(kind) && !from.isAttrsOnly ? [from, ...owners] : owners;
}

/** The shared parents that some call is making in each scope: stored ones by kind, and built ones by lineage. */
const beingMade = new WeakMap<Supply, Map<object, Promise<unknown>>>();

/** Adds the scope's one parent of a `shared()` kind, if it can have one. False while that is being made. */
function takeShared(definition: DefinitionState, madeFor: MadeFor, parents: Parent[]): boolean {
  const { owner } = madeFor;
  const { call } = owner;
  const { supply, mode } = call;
  const kind = definition.kinds[0] as object;
  const { stored, built } = supply.firsts ?? {};
  const firsts = stored?.has(kind) || mode.stores ? stored : built;
  if (firsts?.has(kind)) parents.push({ value: firsts.get(kind) });
  // One that is on its way cannot be a parent of what it waits for.
  if (parents.length > 0 || !mode.awaits || waitingOwners(owner, kind).length > 0) return true;
  const key = mode.stores ? kind : definition.lineage;
  const making = cached(beingMade, supply, () => new Map());
  const make = (fork: typeof call) => spawn(fork, definition, 0, { ...madeFor, above: [] });
  call.wait(cached(making, key, () => call.fork(make).finally(() => making.delete(key))));
  return false;
}

function spawn(call: Call<PendingRecord>, definition: DefinitionState, index: number, madeFor: MadeFor): Parent {
  const { owner } = madeFor;
  const field = madeFor.field as RecordsField;
  if (owner.madeFor) checkChain(owner, field, definition);
  const record = new PendingRecord(call, definition, index, madeFor);
  for (const values of field.overrides) record.override(values);
  const isTied = field.link?.together && owner.call === call && !owner.isAttrsOnly && record.knowsEarly(field.key);
  if (isTied) {
    owner.knot ??= { size: 1, held: [] };
    owner.knot.size++;
    record.knot = owner.knot;
  }
  call.start(record);
  // The key's function has run by now, and may have given nothing.
  return { record, stage: isTied && record.knowsEarly(field.key) ? NEW : DONE };
}

/** Refuses a chain of parents that would never end. `field` is about to lengthen it. */
export function checkChain(owner: PendingRecord, field: RecordsField | undefined, next: DefinitionState): void {
  let [depth, isSure, repeats] = [0, true, false];
  for (let step = owner.madeFor; step; step = step.owner.madeFor, depth++) {
    // Only the fields below the last one that may go unused prove a cycle.
    isSure &&= step.field !== undefined && !step.field.conditional;
    repeats ||= isSure && step.field === field;
  }
  if (!repeats && depth < MAX_DEPTH) return;

  const chain = [owner];
  while (chain[0]?.madeFor) chain.unshift(chain[0].madeFor.owner);
  const all = [...chain.map((record) => record.definition), next];
  const first = (at: number) => all.findIndex(({ lineage }) => lineage === all[at]?.lineage);
  const end = all.findIndex((_, at) => first(at) < at);
  const loop = (end < 0 ? [] : all.slice(first(end), end + 1)).map(({ name }) => name).join(' -> ');
  const text = repeats
    ? `these records need each other: ${loop}.`
    : `it needs more than ${MAX_DEPTH} levels of parents or nested records${loop ? `: ${loop} and so on` : ''}.`;
  throw (chain[0] as PendingRecord).problem(
    `${text}\nGive one of those fields a value, such as null or an existing record, or make it a child with .has(...).`,
  );
}
