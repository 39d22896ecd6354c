/** `into`: a record's lists of its children. */

import type { Link, Values } from '../contracts/source.ts';
import type { Children, Recipe } from '../definition/recipe.ts';
import { helper } from '../fields/marks.ts';
import { isObject, isPlainObject } from '../objects.ts';
import { suggest } from '../text.ts';
import { KEY_NAME, keyFieldOf, linkToParent } from './children.ts';
import { isCalled, linkAt, linksOf, reaches } from './links.ts';
import type { Node } from './node.ts';
import { follow, knowsEarly, pointer } from './parents.ts';
import { DONE, NEW } from './stages.ts';

/** One of the parent's lists, with the children of every `has` that names it. */
interface List {
  readonly link: Link;
  readonly child: Recipe;
  readonly nodes: Node[];
}

function listsOf(parent: Node): List[] {
  const lists = new Map<string, List>();
  parent.recipe.children.forEach((children, at) => {
    if (children.into === undefined) return;
    const nodes = parent.extras.broods?.[at]?.nodes ?? [];
    const list = lists.get(children.into);
    const link = list?.link ?? linkToChildren(parent, children, children.into);
    lists.set(children.into, { link, child: children.child(), nodes: [...(list?.nodes ?? []), ...nodes] });
  });
  return [...lists.values()];
}

function linkToChildren(parent: Node, { child: lazyChild, via }: Children, into: string): Link {
  const child = lazyChild();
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
  let pointsBackByKey = false;
  linkToParent(parent, child, via)?.point([(key) => (pointsBackByKey = key !== undefined)], parent.recipe.kinds);
  const key = source || pointsBackByKey || KEY_NAME.test(into) ? keyFieldOf(child) : undefined;
  return linkAt(into, key, true, () => true);
}

/** Puts the children into the parent's lists before it is written, wherever they can be known by then. */
export function fillListsEarly(parent: Node): void {
  const canUpdate = parent.isStored && !parent.recipe.source && parent.recipe.table?.update !== undefined;
  for (const { link, child, nodes } of listsOf(parent)) {
    const needsParent = reaches(child, parent.recipe) || parent.recipe.children.some(({ via }) => via !== undefined);
    let isPossible = true;
    const pointers = nodes.map((node) => (key?: string) => {
      if (!needsParent) return helper(pointer(node, key, DONE));
      isPossible &&= !canUpdate && knowsEarly(node, key);
      return helper(pointer(node, key, NEW));
    });
    const values = link.point(pointers, child.kinds);
    // A `refMany` under the list must not make records of its own.
    if (isPossible) parent.override(values);
    else if (link.many) parent.override(link.point([], child.kinds));
    if (!isPossible || (needsParent && !parent.recipe.source)) {
      parent.extras.lateLists = [...(parent.extras.lateLists ?? []), link.name];
    }
  }
}

/** The changes to the parent's lists that could not be made before the children were. */
export function lateChanges(parent: Node): Values | undefined {
  let changes: Values | undefined;
  for (const { link, child, nodes } of listsOf(parent)) {
    if (!parent.extras.lateLists?.includes(link.name)) continue;
    const pointers = nodes.map((node) => (key?: string) => follow(pointer(node, key, DONE)));
    for (const [name, value] of Object.entries(link.point(pointers, child.kinds))) {
      const current = changes?.[name] ?? (isObject(parent.result) ? parent.result[name] : undefined);
      if (!isSameList(current, value)) changes = { ...changes, [name]: over(current, value) };
    }
  }
  return changes;
}

function isSameList(a: unknown, b: unknown): boolean {
  return Array.isArray(a) && Array.isArray(b) && a.length === b.length && a.every((item, at) => item === b[at]);
}

/** A nested list is written together with the fields around it. */
function over(current: unknown, value: unknown): unknown {
  if (!isPlainObject(current) || !isPlainObject(value)) return value;
  return {
    ...current,
    ...Object.fromEntries(Object.keys(value).map((name) => [name, over(current[name], value[name])])),
  };
}
