/** Where the records for `ref` and `embed` come from: an ancestor, `$reuse`, the scope's shared one, or a new one. */

import { MAX_DEPTH } from '../base/limits.ts';
import { cached } from '../base/objects.ts';
import type { ParentLink } from '../contracts/source.ts';
import { type EmbedField, type Field, REF, type RefField } from '../definition/field.ts';
import type { DefinitionState } from '../definition/state.ts';
import type { Place } from './field-values.ts';
import { type Children, PendingRecord } from './record.ts';
import { informedFor, kindWanted, targetOf } from './sources.ts';
import { DONE, MADE, NEW } from './stages.ts';

/** A record of the call and the stage that it must reach, a record that exists, or one that another call is making. */
export type Parent =
  | { readonly record: PendingRecord; readonly stage: number }
  | { readonly value: unknown }
  | { readonly promise: PromiseLike<unknown> };

/** The records of a field, or `undefined` while their definition reads its database. */
export function recordsFor(owner: PendingRecord, field: RefField | EmbedField, place: Place): Parent[] | undefined {
  try {
    const reused = field.kind === REF && field.count !== 0 ? reusedFor(owner, field, place) : [];
    const { count = 1 } = field;
    if (reused.length >= count) return reused.slice(0, count);
    const definition = informedFor(owner, targetOf(field, owner.call.supply));
    if (definition === undefined) return undefined;
    if (field.count !== undefined) owner.call.makeRoom(owner, count - reused.length);
    const make = (index: number, call = owner.call) => spawn(call, definition, index, owner, field, place);
    const one = field.kind === REF && field.count === undefined && sharedFor(owner, field, definition, make);
    const parents = one
      ? [one]
      : Array.from({ length: count }, (_, at) => reused[at] ?? { record: make(at), stage: DONE });
    const group = linkOf(field)?.group;
    if (group) owner.groups = (owner.groups ?? new Map()).set(group, parents);
    return parents;
  } catch (error) {
    throw owner.blame(error, 'finding its definition', place.fields.label(place.slot));
  }
}

function linkOf({ target }: RefField | EmbedField): ParentLink | undefined {
  return typeof target === 'function' ? undefined : target;
}

/** Records that need not be made. A `refMany` takes each once, and makes up its count with new ones. */
function reusedFor(owner: PendingRecord, field: RefField, place: Place): Parent[] {
  const { call, madeFor } = owner;
  const link = linkOf(field);
  const known = link?.group && owner.groups?.get(link.group);
  if (known) return known as Parent[];
  const kind = kindWanted(field, call.supply);
  for (let above = field.isOverride ? undefined : madeFor?.siblings; above; above = above.parent.madeFor?.siblings) {
    const isChild = madeFor?.role === 'child' && madeFor.owner === above.parent;
    // `via` chose one of the child's links to its parent. Its other links are to other records.
    const isPassedOver = isChild && above.via !== undefined && above.via !== place.fields.label(place.slot);
    if (!isPassedOver && above.parent.definition.kinds.includes(kind)) {
      return [toAncestor(above, link?.group ? undefined : field.key, isChild)];
    }
  }
  const pool = call.caller.presets?.pools.get(kind);
  if (pool) {
    if (field.count !== undefined) return pool.records.map((value) => ({ value }));
    const parents = [{ value: pool.records[pool.turn++ % pool.records.length] }];
    if (link?.group) owner.groups = (owner.groups ?? new Map()).set(link.group, parents);
    return parents;
  }
  const record = link?.closesCycles && waitingOwners(owner, kind).find((one) => one.knowsEarly(link.key));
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

/** The scope's one parent of a `shared()` kind. */
function sharedFor(
  owner: PendingRecord,
  field: RefField,
  definition: DefinitionState,
  make: (index: number, call: PendingRecord['call']) => PendingRecord,
): Parent | undefined {
  const { call } = owner;
  const { supply, mode } = call;
  const kind = definition.kinds[0] as object;
  if (!supply.isScope || !(definition.isShared || supply.definitionFor(kind)?.isShared)) return undefined;
  if (field.isOverride || linkOf(field)?.overrides) return undefined;
  const firsts = supply.firstsOf(mode.stores ? 'stored' : 'built');
  const value = supply.firstsOf('stored').get(kind) ?? firsts.get(kind);
  if (value !== undefined) return { value };
  // One that is on its way cannot be a parent of what it waits for.
  if (waitingOwners(owner, kind).length > 0) return undefined;
  if (!mode.awaits) {
    const record = make(0, call);
    if (record.stage === DONE) supply.note(definition, record.result, 'built');
    return { record, stage: DONE };
  }
  const making = cached(beingMade, firsts, () => new Map());
  return {
    promise: cached(making, kind, () =>
      call
        .fork((fork) => make(0, fork))
        .then(({ result }) => {
          if (!firsts.has(kind)) firsts.set(kind, result);
          return [firsts.get(kind)];
        })
        .finally(() => making.delete(kind)),
    ),
  };
}

/** The shared parents that some call is making, by kind. Each comes in an array, since a record may have a `then`. */
const beingMade = new WeakMap<object, Map<object, Promise<[unknown]>>>();

function spawn(
  call: PendingRecord['call'],
  definition: DefinitionState,
  index: number,
  owner: PendingRecord,
  field: RefField | EmbedField,
  place: Place,
): PendingRecord {
  if (owner.madeFor !== undefined) checkChain(owner, field, definition);
  const record = new PendingRecord(call, definition, index, {
    role: field.kind === REF ? 'parent' : 'embedded',
    owner,
    depth: (owner.madeFor?.depth ?? 0) + 1,
    place,
    field,
    siblings: call === owner.call ? owner.madeFor?.siblings : undefined,
  });
  for (const values of field.kind === REF ? [linkOf(field)?.overrides] : field.overrides)
    if (values) record.override(values);
  call.start(record);
  return record;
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
