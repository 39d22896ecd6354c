/** `has`: the children of a record, and their link to it. */

import { checkCount, quoted, suggest, type Values } from '../base/index.ts';
import type { Link } from '../contracts/source.ts';
import { isCalled, KEY_NAME, keyFieldOf, linkAt, linksOf } from '../definition/links.ts';
import { planOf } from '../definition/plan.ts';
import type { DefinitionState, Has } from '../definition/state.ts';
import { pointer } from './evaluate.ts';
import { checkChain, toAncestor } from './parents.ts';
import { type Children, PendingRecord } from './record.ts';
import { weighChild } from './weigh.ts';

/** Makes the records of one `has`. They wait for their parent to be stored, but resolve what they can now. */
export function spawnChildren(parent: PendingRecord, has: Has, definition: DefinitionState, wanted: unknown): Children {
  const { via, into, each } = has;
  const link = linkToParent(parent, definition, via);
  const children: Children = { parent, definition, records: [], via, into, needsParent: false, pointsByKey: false };
  const count = checkCount(wanted, `Factory "${parent.definition.name}", has`);
  // A built record has no way to show children that it does not list.
  if (count === 0 || (!parent.isStored && into === undefined)) return children;
  checkChain(parent, undefined, definition);
  if (typeof has.count === 'function') parent.checkRoom(count * weighChild(parent, definition));

  const pointers = [...(link ? [linkTo(link, children, true)] : []), ...ancestorPointers(parent, definition, link)];
  const madeFor = { role: 'child', owner: parent, above: [children, ...parent.above] } as const;
  for (let index = 0; index < count; index++) {
    const record = new PendingRecord(parent.call, definition, index, madeFor);
    for (const values of pointers) record.override(values);
    if (each) record.override(each[index] as Values);
    children.records.push(record);
  }
  return children;
}

function linkTo(link: Link, children: Children, isChild: boolean): Values {
  return link.point([(key) => pointer(toAncestor(children, key, isChild), key)], children.parent.definition.kinds);
}

function linksBetween(child: DefinitionState, target: DefinitionState): Link[] {
  const all = linksOf(child).filter((link) => link.accepts(target.kinds));
  // A schema's link that the user fills from a `ref` param is the same link as that param.
  const { given, params } = planOf(child);
  const hasParam = all.some((link) => params.names.includes(link.name));
  const declared = child.source?.links() ?? [];
  return hasParam ? all.filter((link) => !(declared.includes(link) && given.has(link.name))) : all;
}

function linkToParent(parent: PendingRecord, child: DefinitionState, via: string | undefined): Link | undefined {
  const links = linksBetween(child, parent.definition);
  const names = links.map((link) => link.name);
  if (via === undefined) {
    if (links.length <= 1) return links[0];
    throw parent.problem(
      `"${child.name}" can point at it in ${links.length} ways: ${quoted(names)}.\nChoose one: .has(${child.name}, count, { via: '${names[0]}' }).`,
    );
  }
  const called = linksOf(child).filter((candidate) => isCalled(candidate, via));
  const link = called.find((candidate) => candidate.accepts(parent.definition.kinds));
  if (link) return link;
  const { fields, params } = planOf(child);
  const isField = fields.names.includes(via) || params.names.includes(via) || child.source?.names()?.has(via);
  if (called.length > 0 || (!isField && (links.length > 0 || child.source))) {
    const fix = suggest(via, names, `Add one: .fields({ ${via}: ref(${parent.definition.name}) }).`);
    throw parent.problem(`"${child.name}" has no link "${via}" that can point at it.\n${fix}`);
  }
  const holdsKey = child.source !== undefined || KEY_NAME.test(via);
  // A function that returns a `ref` finds the parent by itself, and knows what to take from it.
  if (!holdsKey && fields.items[fields.names.indexOf(via)]?.kind === 'function') return undefined;
  return linkAt(via, holdsKey ? keyFieldOf(parent.definition) : undefined, false, () => true);
}

/** A schema's optional links are not fields, so they would not reuse ancestors by themselves. */
function ancestorPointers(parent: PendingRecord, child: DefinitionState, taken: Link | undefined): Values[] {
  const pointers: Values[] = [];
  const used = new Set([taken]);
  const { given } = planOf(child);
  for (const above of child.source ? parent.above : []) {
    const [link, ...others] = linksBetween(child, above.parent.definition);
    if (!link || others.length > 0 || link.many || used.has(link) || link.name.includes('.')) continue;
    used.add(link);
    const values = linkTo(link, above, false);
    if (![link.name, ...Object.keys(values)].some((name) => given.has(name))) pointers.push(values);
  }
  return pointers;
}

export function checkLinked({ parent, definition, needsParent, into }: Children): void {
  if (needsParent || into !== undefined) return;
  const { name } = parent.definition;
  throw parent.problem(
    `it has "${definition.name}" records, but nothing connects them to it.\nGive "${definition.name}" a field such as ${name}: ref(${name}), or pass { via } or { into } to has.`,
  );
}
