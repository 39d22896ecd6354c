/** `into`: a record's lists of its children. */

import type { Link, Values } from '../contracts/source.ts';
import type { Children, Recipe } from '../definition/recipe.ts';
import { helper } from '../fields/marks.ts';
import type { PointerSpec } from '../fields/spec.ts';
import { isObject, isPlainObject } from '../objects.ts';
import { suggest } from '../text.ts';
import { type Brood, KEY_NAME, keyFieldOf } from './children.ts';
import { isCalled, linkAt, linksOf, reaches } from './links.ts';
import type { Node } from './node.ts';
import { follow, knowsEarly, pointer } from './parents.ts';
import { DONE, NEW } from './stages.ts';

/** One of the parent's lists, with the children of every `has` that names it. */
interface List {
  readonly link: Link;
  readonly child: Recipe;
  readonly broods: readonly Brood[];
}

function listsOf(parent: Node): List[] {
  const lists = new Map<string, List>();
  parent.extras.broods?.forEach((brood, at) => {
    const { into } = brood;
    if (into === undefined) return;
    const child = (parent.recipe.children[at] as Children).child();
    const list = lists.get(into);
    const link = list?.link ?? linkToChildren(brood, child, into);
    lists.set(into, { link, child, broods: [...(list?.broods ?? []), brood] });
  });
  return [...lists.values()];
}

function linkToChildren({ parent, pointsByKey }: Brood, child: Recipe, into: string): Link {
  const { source } = parent.recipe;
  const links = linksOf(parent.recipe).filter((link) => link.accepts(child.kinds));
  const link =
    links.find((candidate) => isCalled(candidate, into)) ?? links.find(({ name }) => name.startsWith(`${into}.`));
  if (link) return link;
  if (source && source.names()?.has(into.split('.')[0] as string) === false) {
    const names = links.map(({ name }) => name);
    throw parent.problem(
      `there is no list "${into}" for its children.\n${suggest(into, names, 'Add it to the schema.')}`,
    );
  }
  // An undeclared list holds keys if its name says so, or if that is how the children point back.
  const key = source || pointsByKey || KEY_NAME.test(into) ? keyFieldOf(child) : undefined;
  return linkAt(into, key, true, () => true);
}

/** A list that has to be looked at again once the children are stored. */
export interface LateList extends List {
  /** The keys that were written ahead of the children, or nothing if the list was left empty. */
  readonly guesses: readonly PointerSpec[] | undefined;
}

function pointAtChildren({ link, child, broods }: List, to: (node: Node, key: string | undefined) => unknown): Values {
  const pointers = broods.flatMap(({ nodes }) => nodes.map((node) => (key?: string) => to(node, key)));
  return link.point(pointers, child.kinds);
}

/** Puts the children into the parent's lists before it is written, wherever they can be known by then. */
export function fillListsEarly(parent: Node): void {
  const canUpdate = parent.isStored && !parent.recipe.source && parent.recipe.table?.update !== undefined;
  for (const list of listsOf(parent)) {
    const { link, child, broods } = list;
    if (parent.fields.isOverridden(link.name)) continue;
    if (!broods.some((brood) => brood.needsParent) && !reaches(child, parent.recipe)) {
      parent.override(pointAtChildren(list, (node, key) => helper(pointer(node, key, DONE))));
      continue;
    }
    const guesses: PointerSpec[] = [];
    let isPossible = true;
    const values = pointAtChildren(list, (node, key) => {
      const isKnown = knowsEarly(node, key);
      // This is the stand-in that the child is going to get.
      if (!isKnown && !node.run.mode.stores && !child.source && key === keyFieldOf(child)) return node.seq();
      isPossible &&= !canUpdate && isKnown;
      guesses.push(pointer(node, key, NEW));
      return helper(pointer(node, key, NEW));
    });
    // A `refMany` under the list must not make records of its own.
    if (isPossible) parent.override(values);
    else if (link.many) parent.override(link.point([], child.kinds));
    parent.extras.lateLists ??= [];
    parent.extras.lateLists.push({ ...list, guesses: isPossible ? guesses : undefined });
  }
}

/** A store, or a hook, may give a child another key than its fields did. */
function wasRight(guess: PointerSpec): boolean {
  const { fields } = guess.node;
  return String(follow(guess)) === String(fields.values[fields.slotOf(guess.key as string)]);
}

/** The changes to the parent's lists that could not be made before the children were. */
export function lateChanges(parent: Node, lists: readonly LateList[]): Values | undefined {
  let changes: Values | undefined;
  for (const list of lists) {
    if (list.guesses?.every(wasRight)) continue;
    const values = pointAtChildren(list, (node, key) => follow(pointer(node, key, DONE)));
    for (const [name, value] of Object.entries(values)) {
      const current = changes?.[name] ?? (isObject(parent.result) ? parent.result[name] : undefined);
      changes = { ...changes, [name]: over(current, value) };
    }
  }
  return changes;
}

/** A nested list is written together with the fields around it. */
function over(current: unknown, value: unknown): unknown {
  if (!isPlainObject(current) || !isPlainObject(value)) return value;
  return {
    ...current,
    ...Object.fromEntries(Object.keys(value).map((name) => [name, over(current[name], value[name])])),
  };
}
