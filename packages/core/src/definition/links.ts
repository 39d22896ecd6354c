/** The references of a definition, whether the user wrote them or a schema declares them. */

import { cached, nest, type Values } from '../base/index.ts';
import type { Link } from '../contracts/source.ts';
import { planOf } from './plan.ts';
import type { DefinitionState } from './state.ts';

/** A field with such a name holds keys rather than records. */
export const KEY_NAME: RegExp = /(^id|_id|Id|ID|Key)s?$/;

export function keyFieldOf(definition: DefinitionState): string {
  return definition.keyFields?.[0] ?? (planOf(definition).fields.names.includes('_id') ? '_id' : 'id');
}

/** A link at a dotted path that holds records, or their `key`. */
export function linkAt(name: string, key: string | undefined, many: boolean, accepts: Link['accepts']): Link {
  const point: Link['point'] = (records) => {
    const values = records.map((record) => record(key));
    return nest(name.split('.'), many ? values : values[0]) as Values;
  };
  return { name, many, accepts, point };
}

const known = new WeakMap<DefinitionState, readonly Link[]>();

export function linksOf(definition: DefinitionState): readonly Link[] {
  return cached(known, definition, () => {
    const own = planOf(definition).related.flatMap(({ field: { kind, link, target, key, count }, path }) => {
      if (kind === 'embed' || link || path === undefined) return [];
      return linkAt(path, key, count !== undefined, (kinds) => kinds.includes(target().kinds[0] as object));
    });
    const declared = definition.source?.links() ?? [];
    return [...own, ...declared.filter((link) => !own.some(({ name }) => isCalled(link, name)))];
  });
}

export function isCalled(link: Link, name: string): boolean {
  return link.name === name || link.aliases?.includes(name) === true;
}

type Target = () => DefinitionState;

/** The target of every `ref` that the user wrote into a definition, in arrays and embedded definitions too. */
export function* parentsOf(definition: DefinitionState, seen: Set<object> = new Set()): Generator<Target> {
  if (seen.has(definition)) return;
  seen.add(definition);
  for (const { field } of planOf(definition).related) {
    if (field.kind === 'embed') yield* parentsOf(field.target(), seen);
    else if (!field.link) yield field.target;
  }
}

/** The definitions that making a record of this one is known to involve. Each is given before it is read. */
export function* relativesOf(definition: DefinitionState): Generator<DefinitionState> {
  const found = new Set([definition]);
  for (const next of found) {
    yield next;
    for (const parent of parentsOf(next)) found.add(parent());
    for (const { child } of next.has) found.add(child());
  }
}

/** Whether making a record of `definition` could come to need the `ancestor`. */
export function reaches(definition: DefinitionState, ancestor: DefinitionState): boolean {
  return [...relativesOf(definition)].some(
    (relative) =>
      [...parentsOf(relative)].some((parent) => ancestor.kinds.includes(parent().kinds[0] as object)) ||
      linksOf(relative).some((link) => link.accepts(ancestor.kinds)),
  );
}
