/** `into`: a record's lists of its children. */

import { cached, isObject, isPlainObject, suggest, type Values } from '../base/index.ts';
import type { Link } from '../contracts/source.ts';
import { can } from '../contracts/table.ts';
import { isCalled, KEY_NAME, keyFieldOf, linkAt, linksOf, reaches } from '../definition/links.ts';
import { follow, pointer } from './evaluate.ts';
import { type Children, DONE, NEW, type PendingRecord } from './record.ts';

function linkToChildren({ parent, definition: child, pointsByKey }: Children, into: string): Link {
  const { source } = parent.definition;
  const links = linksOf(parent.definition).filter((link) => link.accepts(child.kinds));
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

/** Puts the children into the parent's lists before it is written, wherever they can be known by then. */
export function fillLists(parent: PendingRecord, all: readonly Children[]): void {
  const lists = new Map<string, Children[]>();
  for (const children of all) if (children.into !== undefined) cached(lists, children.into, () => []).push(children);
  parent.lateLists = [...lists].flatMap(([into, list]) => fillList(parent, into, list) ?? []);
}

/** If the list has to be looked at again once the children are stored, returns what then gives its right value. */
function fillList(parent: PendingRecord, into: string, list: Children[]): (() => Values | undefined) | undefined {
  const { definition: child } = list[0] as Children;
  const link = linkToChildren(list[0] as Children, into);
  if (parent.fields.isOverridden(link.name)) return undefined;
  const records = list.flatMap((children) => children.records);
  const pointAtAll = (to: (record: PendingRecord, key: string | undefined) => unknown) =>
    link.point(
      records.map((record) => (key) => to(record, key)),
      child.kinds,
    );
  if (!list.some((children) => children.needsParent) && !reaches(child, parent.definition)) {
    parent.override(pointAtAll((record, key) => pointer({ record, stage: DONE }, key)));
    return undefined;
  }

  const { source, table } = parent.definition;
  const canUpdate = parent.isStored && !source && can(table, 'update');
  const guesses: [PendingRecord, string][] = [];
  let isPossible = true;
  const values = pointAtAll((record, key) => {
    const isKnown = record.knowsEarly(key);
    // This is the stand-in that the child is going to get.
    if (!isKnown && !record.call.mode.stores && !child.source && key === keyFieldOf(child)) return record.seq();
    isPossible &&= !canUpdate && isKnown;
    guesses.push([record, key as string]);
    return pointer({ record, stage: NEW }, key);
  });
  // A `refMany` under the list must not make records of its own.
  if (isPossible) parent.override(values);
  else if (link.many) parent.override(link.point([], child.kinds));
  const stored = (record: PendingRecord, key: string | undefined) => follow({ record, stage: DONE }, key);
  // A store, or a hook, may give a child another key than its fields did.
  const wasRight = ([record, key]: [PendingRecord, string]) =>
    String(stored(record, key)) === String(record.fields.values[record.fields.slotOf(key)]);
  return () => (isPossible && guesses.every(wasRight) ? undefined : pointAtAll(stored));
}

/** A nested list is written together with the fields around it. */
function over(current: unknown, value: unknown): unknown {
  if (!isPlainObject(current) || !isPlainObject(value)) return value;
  const merged = Object.keys(value).map((name) => [name, over(current[name], value[name])]);
  return { ...current, ...Object.fromEntries(merged) };
}

export function writeLateLists(parent: PendingRecord): void {
  const late = parent.lateLists?.flatMap((values) => Object.entries(values() ?? {}));
  if (!late?.length) return;
  const { result, definition, call } = parent;
  const { table, source } = definition;
  const changes: Values = {};
  for (const [name, value] of late)
    changes[name] = over(changes[name] ?? (result as Values | undefined)?.[name], value);
  const show = () => void (isObject(result) && Object.isExtensible(result) && Object.assign(result, changes));
  if (parent.isStored && can(table, 'update')) {
    const update = () => table.update(result, changes, call.supply.context());
    const take = table === source?.table ? undefined : show;
    parent.attempt('its update', 'writing the list of its children', update, take);
  } else show();
}
