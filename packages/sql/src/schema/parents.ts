/** Foreign keys as the engine's links, and the parents of those that are required. */

import { type Link, type ParentLink, parentOf, type Source, type SourceContext, type Values } from '@fixturesmith/core';
import { describe } from '../description.ts';
import type { Field, Model, Relation } from '../model.ts';
import { isRequired } from './fill.ts';

export function linksOf(model: Model): Link[] {
  const { relations } = describe(model);
  // A column that composite keys share, such as a tenant's, does not tell them apart.
  const isShared = (name: string, relation: Relation) =>
    relation.fields.length > 1 && relations.some((other) => other !== relation && other.fields.includes(name));
  return relations.map((relation) => {
    const { name, fields, references, target } = relation;
    const own = fields.filter((field) => !isShared(field, relation));
    return {
      name: name ?? ((own.at(-1) ?? fields.at(-1)) as string),
      aliases: own,
      many: false,
      accepts: (kinds) => kinds.includes(target),
      point([record]) {
        // The database checks the key at once, so the record must be stored first. Asking for all of it says so.
        record?.();
        return Object.fromEntries(fields.map((field, at) => [field, record?.(references[at])]));
      },
    };
  });
}

/** The relations that need a parent, widest first: a composite key also fills the narrower ones inside it. */
function requiredRelations(model: Model): Relation[] {
  const { fields, relations } = describe(model);
  const needsValue = (name: string) => fields.some((field) => field.name === name && isRequired(field));
  const mayBeNull = (name: string) => fields.some((field) => field.name === name && field.isNullable);
  return relations
    .filter((relation) => relation.fields.some(needsValue) && !relation.fields.some(mayBeNull))
    .sort((a, b) => b.fields.length - a.fields.length);
}

/** The keys that a required reference to the same table takes, which must be known before the insert. */
export function ownKeysOf(model: Model): { relation: Relation; field: Field }[] {
  const { fields } = describe(model);
  return requiredRelations(model)
    .filter(({ target }) => target === model)
    .flatMap((relation) =>
      fields
        .filter((field) => field.hasDefault && relation.references.includes(field.name))
        .map((field) => ({ relation, field })),
    );
}

/** A field for each column of a required foreign key. */
export function parentFields(model: Model, sourceOf: (model: Model) => Source): Values {
  const fields: Values = {};
  for (const relation of requiredRelations(model)) {
    const { target, references } = relation;
    const isOwn = target === model;
    // In a key such as (tenant, parent) to (tenant, id), the tenant is the row's own.
    const open = relation.fields.filter((name, at) => !(name in fields) && !(isOwn && references[at] === name));
    const linkAt = (name: string, overrides?: Values): ParentLink & { overrides?: Values } => ({
      kind: target,
      source: () => sourceOf(target),
      key: references[relation.fields.indexOf(name)] as string,
      // A row may point at itself. Two rows cannot point at each other, because one is inserted first.
      closesCycles: isOwn,
      ...(open.length > 1 && !isOwn && { group: relation }),
      ...(overrides && { overrides }),
    });
    for (const name of open) {
      if (relation.fields.length === 1 || isOwn) fields[name] = parentOf(linkAt(name));
      else fields[name] = (context: SourceContext) => parentOf(linkAt(name, settledPart(relation, open, context)));
    }
  }
  return fields;
}

/** What a new parent must have, because the user or another parent decided that part of the composite key. */
function settledPart({ fields, references }: Relation, open: readonly string[], context: SourceContext): Values {
  const isSettled = (name: string) => !open.includes(name) || context.isGiven(name);
  return Object.fromEntries(
    fields.flatMap((name, at) => (isSettled(name) ? [[references[at], context.self[name]]] : [])),
  );
}
