/** Where the records for `ref` and `embed` come from: an ancestor, `$reuse`, the scope's shared one, or a new one. */

import { cached, MAX_DEPTH } from '../base/index.ts';
import type { ParentLink } from '../contracts/source.ts';
import type { EmbedField, Field, RefField } from '../definition/field.ts';
import type { DefinitionState } from '../definition/state.ts';
import type { Call } from './call.ts';
import type { Place } from './field-values.ts';
import { type Children, type MadeFor, PendingRecord } from './record.ts';
import { informedFor, kindWanted, targetOf } from './sources.ts';
import { DONE, MADE, NEW } from './stages.ts';
import type { Supply } from './supply.ts';

/** A record of the call with the stage that it must reach, or a record that exists. */
export type Parent = { readonly record: PendingRecord; readonly stage: number } | { readonly value: unknown };

/** The records of a field. It is `undefined` while the owner waits for a database or for another call. */
export function recordsFor(owner: PendingRecord, field: RefField | EmbedField, place: Place): Parent[] | undefined {
  const { count = 1 } = field;
  const group = linkOf(field)?.group;
  const known = group && (owner.groups?.get(group) as Parent[] | undefined);
  if (known) return known;
  const parents = field.kind === 'ref' && count > 0 ? reusedFor(owner, field, place) : [];
  if (parents.length < count) {
    const definition = informedFor(owner, targetOf(field, owner.call.supply));
    if (definition === undefined) return undefined;
    const depth = (owner.madeFor?.depth ?? 0) + 1;
    const role = field.kind === 'ref' ? 'parent' : 'embedded';
    const madeFor = { role, owner, depth, place, field, siblings: owner.madeFor?.siblings } as const;
    if (field.count !== undefined) owner.call.makeRoom(owner, count - parents.length);
    else if (
      field.kind === 'ref' &&
      !field.isOverride &&
      !linkOf(field)?.overrides &&
      owner.call.supply.shares(definition)
    ) {
      if (!takeShared(definition, madeFor, parents)) return undefined;
    }
    while (parents.length < count) {
      const record = spawn(owner.call, definition, parents.length, madeFor);
      parents.push({ record, stage: isTogether(madeFor, record) ? NEW : DONE });
    }
  }
  if (group) owner.groups = (owner.groups ?? new Map()).set(group, parents);
  return parents;
}

function linkOf({ target }: RefField | EmbedField): ParentLink | undefined {
  return typeof target === 'function' ? undefined : target;
}

/** Records that need not be made. A `refMany` takes each once, and makes up its count with new ones. */
function reusedFor(owner: PendingRecord, field: RefField, place: Place): Parent[] {
  const { call, madeFor } = owner;
  const link = linkOf(field);
  const kind = kindWanted(field, call.supply);
  for (let above = field.isOverride ? undefined : madeFor?.siblings; above; above = above.parent.madeFor?.siblings) {
    const isChild = madeFor?.role === 'child' && madeFor.owner === above.parent;
    // `via` chose one of the child's links to its parent. Its other links are to other records.
    const isPassedOver = isChild && above.via !== undefined && above.via !== place.fields.label(place.slot);
    if (isPassedOver || !above.parent.definition.kinds.includes(kind)) continue;
    return [toAncestor(above, link?.group ? undefined : field.key, isChild)];
  }
  const pool = call.caller.presets?.pools.get(kind);
  if (pool && field.count === undefined) return [{ value: pool.records[pool.turn++ % pool.records.length] }];
  if (pool) return pool.records.slice(0, field.count).map((value) => ({ value }));
  const closes = (one: PendingRecord) => one.knowsEarly(link?.key) && (!link?.together || call.isTied(one));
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
  const make = (fork: typeof call) => spawn(fork, definition, 0, { ...madeFor, siblings: undefined });
  call.wait(cached(making, key, () => call.fork(make).finally(() => making.delete(key))));
  return false;
}

function spawn(call: Call<PendingRecord>, definition: DefinitionState, index: number, madeFor: MadeFor): PendingRecord {
  const field = madeFor.field as RefField | EmbedField;
  if (madeFor.depth > 1) checkChain(madeFor.owner, field, definition);
  const record = new PendingRecord(call, definition, index, madeFor);
  if (field.kind === 'embed') for (const values of field.overrides) record.override(values);
  else if (typeof field.target !== 'function') record.override(field.target.overrides ?? {});
  if (isTogether(madeFor, record)) call.tie(madeFor.owner, record);
  call.start(record);
  return record;
}

function isTogether({ owner, field }: MadeFor, parent: PendingRecord): boolean {
  const link = field && linkOf(field);
  return link?.together === true && owner.call === parent.call && !owner.isAttrsOnly && parent.knowsEarly(link.key);
}

/** Refuses a chain of parents that would never end. `field` is about to lengthen it. */
export function checkChain(owner: PendingRecord, field: Field | undefined, next: DefinitionState): void {
  let repeats = false;
  for (let step = owner.madeFor; step?.field && !step.field.conditional && !repeats; step = step.owner.madeFor) {
    repeats = step.field === field;
  }
  if (!repeats && (owner.madeFor?.depth ?? 0) < MAX_DEPTH) return;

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
