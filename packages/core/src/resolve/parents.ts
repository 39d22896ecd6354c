/** Where the records for `ref` and `embed` come from: an ancestor, `$reuse`, or a new node. */

import type { ParentLink, Values } from '../contracts/source.ts';
import { isOfKind, newRecipe, type Recipe } from '../definition/recipe.ts';
import {
  CONSTANT,
  constant,
  type EmbedSpec,
  LIST,
  POINTER,
  type PointerSpec,
  REF,
  type RefSpec,
  type Spec,
} from '../fields/spec.ts';
import { MAX_DEPTH } from '../limits.ts';
import { cached, isObject } from '../objects.ts';
import type { Brood } from './children.ts';
import { PENDING } from './evaluate.ts';
import type { Frame } from './frame.ts';
import type { Node } from './node.ts';
import { DONE, MADE, NEW } from './stages.ts';
import type { World } from './world.ts';

const derivedRecipes = new WeakMap<object, Recipe>();

export function kindOf({ target }: RefSpec): object {
  return typeof target === 'function' ? (target().kinds[0] as object) : target.kind;
}

export function recipeFor({ target }: RefSpec | EmbedSpec, world: World): Recipe {
  if (typeof target === 'function') return target();
  return (
    world.definitionOf(target.kind) ??
    cached(derivedRecipes, target.kind, () => {
      const source = target.source();
      return newRecipe(source.name, source, []);
    })
  );
}

export function pointer(node: Node, key: string | undefined, stage: number): PointerSpec {
  return { kind: POINTER, node, key, stage };
}

/** A pointer's value. At stage `NEW`, the key is taken from the record's fields without waiting for it. */
export function follow({ node, key, stage }: PointerSpec): unknown {
  if (stage === NEW && node.stage < MADE) return node.fields.read(node.fields.slotOf(key as string));
  if (node.stage < stage) return PENDING;
  if (key === undefined) return node.result;
  let value = propertyOf(node.result, key);
  if (value === undefined) value = propertyOf(node.instance, key);
  if (value === undefined && (key === 'id' || key === '_id')) {
    throw node.problem(
      `the record has no "${key}" to point at.\nHave its store's create return it, or name another key in ref.`,
    );
  }
  return value;
}

function propertyOf(record: unknown, key: string | undefined): unknown {
  if (key === undefined) return record;
  return isObject(record) ? record[key] : undefined;
}

/** Whether the record's own fields give that key, so that it is known before the record is stored. */
export function knowsEarly(node: Node, key: string | undefined): boolean {
  const slot = key === undefined ? -1 : node.fields.slotOf(key);
  return slot >= 0 && node.fields.values[slot] !== undefined;
}

export function parents(spec: RefSpec, frame: Frame, slot: number): Spec {
  const { node } = frame;
  try {
    if (spec.count !== undefined) return { kind: LIST, items: manyParents(spec, spec.count, frame, slot), values: [] };
    const group = typeof spec.target === 'function' ? undefined : spec.target.group;
    if (group === undefined) return oneParent(spec, spec.key, frame, slot);
    node.extras.groups ??= new Map();
    const whole = cached(node.extras.groups, group, () => oneParent(spec, undefined, frame, slot));
    return whole.kind === CONSTANT
      ? constant(propertyOf(whole.value, spec.key))
      : { ...(whole as PointerSpec), key: spec.key };
  } catch (error) {
    throw node.blame(error, 'finding its definition', frame.label(slot));
  }
}

function oneParent(spec: RefSpec, key: string | undefined, frame: Frame, slot: number): Spec {
  const { node } = frame;
  const kind = kindOf(spec);
  const ancestor = ancestorFor(spec, key, frame, slot);
  if (ancestor) return ancestor;
  const pool = node.view.pools?.get(kind);
  if (pool) return constant(propertyOf(pool.records[pool.turn++ % pool.records.length], key));
  const link = typeof spec.target === 'function' ? undefined : spec.target;
  const waiting = link && closesCycle(node, link);
  if (waiting) return pointer(waiting, key, NEW);
  return pointer(spawn(spec, 0, frame, slot, link?.overrides && [link.overrides]), key, DONE);
}

/** Records to reuse come first, each once. New ones make up the count. */
function manyParents(spec: RefSpec, count: number, frame: Frame, slot: number): Spec[] {
  if (count === 0) return [];
  const { node } = frame;
  const kind = kindOf(spec);
  const ancestor = ancestorFor(spec, spec.key, frame, slot);
  const reused = ancestor
    ? [ancestor]
    : (node.view.pools?.get(kind)?.records ?? []).map((record) => constant(propertyOf(record, spec.key)));
  node.run.makeRoom(node, count - reused.length);
  return Array.from({ length: count }, (_, at) => reused[at] ?? pointer(spawn(spec, at, frame, slot), spec.key, DONE));
}

export function embedded(spec: EmbedSpec, frame: Frame, slot: number): Spec {
  const make = (at: number) => pointer(spawn(spec, at, frame, slot, spec.overrides), spec.key, DONE);
  try {
    if (spec.count === undefined) return make(0);
    frame.node.run.makeRoom(frame.node, spec.count);
    return { kind: LIST, items: Array.from({ length: spec.count }, (_, at) => make(at)), values: [] };
  } catch (error) {
    throw frame.node.blame(error, 'finding its definition', frame.label(slot));
  }
}

export function toAncestor(brood: Brood, key: string | undefined, isChild: boolean): PointerSpec {
  brood.needsParent = true;
  if (isChild) brood.pointsByKey = key !== undefined;
  return pointer(brood.parent, key, MADE);
}

function ancestorFor(spec: RefSpec, key: string | undefined, frame: Frame, slot: number): PointerSpec | undefined {
  const { edge } = frame.node;
  for (let brood = spec.isOverride ? undefined : edge?.brood; brood; brood = brood.parent.edge?.brood) {
    const isChild = edge?.role === 'child' && edge.owner === brood.parent;
    // `via` chose one of the child's links to its parent. Its other links are to other records.
    const isPassedOver = isChild && brood.via !== undefined && brood.via !== frame.label(slot);
    if (!isPassedOver && isOfKind(brood.parent.recipe, kindOf(spec))) return toAncestor(brood, key, isChild);
  }
  return undefined;
}

/** The record of that kind, this one included, that is itself waiting for this field. */
function closesCycle(from: Node, link: ParentLink): Node | undefined {
  if (!link.closesCycles) return undefined;
  for (let node: Node | undefined = from; node; node = node.edge?.role === 'child' ? undefined : node.edge?.owner) {
    if (isOfKind(node.recipe, link.kind) && !node.isAttrsOnly && knowsEarly(node, link.key)) return node;
  }
  return undefined;
}

function spawn(
  spec: RefSpec | EmbedSpec,
  index: number,
  frame: Frame,
  slot: number,
  overrides?: readonly Values[],
): Node {
  const owner = frame.node;
  const recipe = recipeFor(spec, owner.view.world);
  if (owner.edge !== undefined) checkChain(owner, spec, recipe);
  const depth = (owner.edge?.depth ?? 0) + 1;
  const role = spec.kind === REF ? 'parent' : 'embedded';
  const node = owner.run.add(recipe, index, { role, owner, depth, frame, slot, spec, brood: owner.edge?.brood });
  if (overrides) for (const values of overrides) node.override(values);
  owner.run.start(node);
  return node;
}

/** Refuses a chain of parents that would never end. `spec` is the field that is about to lengthen it. */
export function checkChain(owner: Node, spec: Spec | undefined, next: Recipe): void {
  let repeats = false;
  for (let edge = owner.edge; edge?.spec && !edge.spec.conditional && !repeats; edge = edge.owner.edge) {
    repeats = edge.spec === spec;
  }
  if (!repeats && (owner.edge?.depth ?? 0) < MAX_DEPTH) return;

  const chain = [owner];
  while (chain[0]?.edge) chain.unshift(chain[0].edge.owner);
  const recipes = [...chain.map((node) => node.recipe), next];
  const first = (at: number) => recipes.findIndex((recipe) => recipe.lineage === recipes[at]?.lineage);
  const end = recipes.findIndex((_, at) => first(at) < at);
  const loop = (end < 0 ? [] : recipes.slice(first(end), end + 1)).map((recipe) => recipe.name).join(' -> ');
  const text = repeats
    ? `these records need each other: ${loop}.`
    : `it needs more than ${MAX_DEPTH} levels of parents or nested records${loop ? `: ${loop} and so on` : ''}.`;
  throw (chain[0] as Node).problem(
    `${text}\nGive one of those fields a value, such as null or an existing record, or make it a child with .has(...).`,
  );
}
