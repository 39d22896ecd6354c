/** `has`: the children of a record, and their link to it. */

import type { Link, Values } from '../contracts/source.ts';
import { planOf } from '../definition/plan.ts';
import type { Recipe } from '../definition/recipe.ts';
import { helper } from '../fields/marks.ts';
import { FUNCTION } from '../fields/spec.ts';
import { checkCount } from '../limits.ts';
import { quoted, suggest } from '../text.ts';
import { isCalled, linkAt, linksOf } from './links.ts';
import type { Node } from './node.ts';
import { checkChain, toAncestor } from './parents.ts';
import { weighChild } from './weigh.ts';

/** The children that one `has` makes for one record. */
export interface Brood {
  readonly parent: Node;
  readonly label: string;
  readonly nodes: Node[];
  readonly via: string | undefined;
  readonly into: string | undefined;
  /** Whether a descendant points at the parent, and so has to wait for it. */
  needsParent: boolean;
  /** Whether the children hold the parent's key, rather than the record. */
  pointsByKey: boolean;
}

/** A field with such a name holds keys rather than records. */
export const KEY_NAME: RegExp = /(^id|_id|Id|ID|Key)s?$/;

export function keyFieldOf(recipe: Recipe): string {
  return recipe.keyFields?.[0] ?? (planOf(recipe).fields.names.includes('_id') ? '_id' : 'id');
}

/** Makes the nodes for every `has` of the record. They wait for it to be stored, but resolve what they can now. */
export function spawnChildren(parent: Node, counts: readonly unknown[]): Brood[] {
  return parent.recipe.children.map((children, at) => {
    const child = children.child();
    const link = linkToParent(parent, child, children.via);
    const brood: Brood = {
      parent,
      label: children.into ?? child.name,
      nodes: [],
      via: children.via,
      into: children.into,
      needsParent: false,
      pointsByKey: false,
    };
    const wanted = checkCount(counts[at], `Factory "${parent.recipe.name}", has`);
    // A built record has no way to show children that it does not list.
    const count = parent.isStored || children.into !== undefined ? wanted : 0;
    if (count === 0) return brood;
    checkChain(parent, undefined, child);
    if (typeof children.count === 'function') parent.run.makeRoom(parent, count * weighChild(parent, child));

    const pointers = [...(link ? [pointAt(link, brood, true)] : []), ...ancestorPointers(parent, child, link)];
    const depth = (parent.edge?.depth ?? 0) + 1;
    const edge = { role: 'child', owner: parent, depth, frame: undefined, slot: 0, spec: undefined, brood } as const;
    for (let index = 0; index < count; index++) {
      const node = parent.run.add(child, index, edge);
      for (const values of pointers) node.override(values);
      if (children.each) node.override(children.each[index] as Values);
      brood.nodes.push(node);
    }
    return brood;
  });
}

function pointAt(link: Link, brood: Brood, isChild: boolean): Values {
  return link.point([(key) => helper(toAncestor(brood, key, isChild))], brood.parent.recipe.kinds);
}

function linksTo(recipe: Recipe, target: Recipe): Link[] {
  const all = linksOf(recipe).filter((link) => link.accepts(target.kinds));
  // A schema's link that the user fills from a `ref` param is the same link as that param.
  const { given, params } = planOf(recipe);
  const hasParam = all.some((link) => params.names.includes(link.name));
  const declared = recipe.source?.links() ?? [];
  return hasParam ? all.filter((link) => !(declared.includes(link) && given.has(link.name))) : all;
}

function linkToParent(parent: Node, child: Recipe, via: string | undefined): Link | undefined {
  const links = linksTo(child, parent.recipe);
  const names = links.map((link) => link.name);
  if (via === undefined) {
    if (links.length <= 1) return links[0];
    throw parent.problem(
      `"${child.name}" can point at it in ${links.length} ways: ${quoted(names)}.\nChoose one: .has(${child.name}, count, { via: '${names[0]}' }).`,
    );
  }
  const link = links.find((candidate) => isCalled(candidate, via));
  if (link) return link;
  const { fields, params } = planOf(child);
  const isField = fields.names.includes(via) || params.names.includes(via) || child.source?.names()?.has(via);
  const isOtherLink = linksOf(child).some((candidate) => isCalled(candidate, via));
  if (isOtherLink || (!isField && (links.length > 0 || child.source))) {
    const fix = suggest(via, names, `Add one: .fields({ ${via}: ref(${parent.recipe.name}) }).`);
    throw parent.problem(`"${child.name}" has no link "${via}" that can point at it.\n${fix}`);
  }
  // A function that returns a `ref` finds the parent by itself, and knows what to take from it.
  if (!child.source && fields.specs[fields.names.indexOf(via)]?.kind === FUNCTION && !KEY_NAME.test(via))
    return undefined;
  const key = child.source || KEY_NAME.test(via) ? keyFieldOf(parent.recipe) : undefined;
  return linkAt(via, key, false, () => true);
}

/** A schema's optional links are not fields, so they would not reuse ancestors by themselves. */
function ancestorPointers(parent: Node, child: Recipe, taken: Link | undefined): Values[] {
  const pointers: Values[] = [];
  const used = new Set([taken]);
  const { given } = planOf(child);
  for (let brood = child.source && parent.edge?.brood; brood; brood = brood.parent.edge?.brood) {
    const [link, ...others] = linksTo(child, brood.parent.recipe);
    if (!link || others.length > 0 || link.many || used.has(link) || link.name.includes('.')) continue;
    used.add(link);
    const values = pointAt(link, brood, false);
    if (![link.name, ...Object.keys(values)].some((name) => given.has(name))) pointers.push(values);
  }
  return pointers;
}

export function unlinkedProblem({ parent }: Brood, child: Recipe): Error {
  const { name } = parent.recipe;
  return parent.problem(
    `it has "${child.name}" records, but nothing connects them to it.\nGive "${child.name}" a field such as ${name}: ref(${name}), or pass { via } or { into } to has.`,
  );
}
