/** Where an entity's shape differs from its table's. */

import { nest, type Source, type SourceContext, type Values } from '@fixturesmith/core';
import { plainOf } from './entity.ts';
import type { Metadata } from './internals.ts';
import { columnsOf, holderOf, nameOf } from './properties.ts';

function merge(into: Values, from: Values): Values {
  for (const [name, value] of Object.entries(from)) {
    into[name] = name in into ? merge(into[name] as Values, value as Values) : value;
  }
  return into;
}

/** The made-up columns of each embedded object as one field, so that another field can read `self.address.city`. */
function embeddedFields(metadata: Metadata, derived: Values): Values {
  const paths = columnsOf(metadata).flatMap((column) => (holderOf(column) ? [] : [nameOf(column)]));
  const entries = metadata.embeddeds.flatMap(({ propertyName }) => {
    const own = paths.filter((path) => path.startsWith(`${propertyName}.`) && path in derived);
    const gather = ({ self }: SourceContext) =>
      own.reduce((all: Values, path) => merge(all, nest(path.split('.').slice(1), self[path]) as Values), {});
    return own.length > 0 ? [[propertyName, gather] as const] : [];
  });
  return Object.fromEntries(entries);
}

/** `ancestors` are the kinds of the entities that it shares its table with, and inherits from. */
export function adaptSource(source: Source, metadata: Metadata, ancestors: readonly object[]): Source {
  let names: ReadonlySet<string> | undefined;
  const changes: Partial<Source> = {
    kinds: [...source.kinds, ...ancestors],
    dotted: true,
    fields() {
      const derived = source.fields();
      return { ...derived, ...embeddedFields(metadata, derived) };
    },
    names() {
      // A path that the user writes is then merged into the object that it leads through.
      names ??= new Set([...(source.names() ?? [])].filter((name) => !name.includes('.')));
      return names;
    },
    plain: (record) => plainOf(metadata, record as Values),
  };
  return Object.assign(Object.create(source), changes);
}
