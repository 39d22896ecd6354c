/** Which relations need a parent, and which of those lead back to where they began. */

import type { Description, Field, Model, Relation } from '../model.ts';
import { isRequired } from './fill.ts';

/** The description that a source goes by: the ORM's alone, or that with the database's. */
export type Describe = (model: Model) => Description;

export function fieldCalled({ fields }: Description, name: string | undefined): Field | undefined {
  return fields.find((field) => field.name === name);
}

/** Whether it is a foreign key whose default may or may not be the key of a row. */
export function hasDefaultParent(description: Description, { fields, facts }: Relation): boolean {
  const field = facts && fields.length === 1 ? fieldCalled(description, fields[0]) : undefined;
  if (!field?.hasDefault || (field.facts?.isGenerated && !field.isSerial)) return false;
  return !field.isNullable || (field.default ?? field.mint ?? field.facts?.default) !== undefined;
}

/** The relations that need a parent, widest first: a composite key also fills the narrower ones inside it. */
export function requiredRelations(description: Description): Relation[] {
  const fieldsOf = (relation: Relation) => relation.fields.flatMap((name) => fieldCalled(description, name) ?? []);
  const isNeeded = (relation: Relation) =>
    fieldsOf(relation).some(isRequired) && !fieldsOf(relation).some(({ isNullable }) => isNullable);
  return description.relations
    .filter((relation) => isNeeded(relation) || hasDefaultParent(description, relation))
    .sort((a, b) => b.fields.length - a.fields.length);
}

/** The required relations of every table that a record of this model leads to. */
function linksFrom(model: Model, describe: Describe): (readonly [from: Model, Relation])[] {
  const reached = new Set([model]);
  const links: [Model, Relation][] = [];
  for (const from of reached) {
    try {
      for (const relation of requiredRelations(describe(from))) {
        links.push([from, relation]);
        reached.add(relation.target);
      }
    } catch {
      // A model that cannot be read fails when a record needs it.
    }
  }
  return links;
}

/** The relations of the cycles through a model, if the rows of those can be written: one link has to be able to wait. */
export function cycleOf(model: Model, describe: Describe): Relation[] {
  const links = linksFrom(model, describe).filter(([from, { target }]) => from !== target);
  const leadingBack = new Set([model]);
  for (const one of leadingBack) for (const [from, { target }] of links) if (target === one) leadingBack.add(from);
  const cycle = links.flatMap(([, relation]) => (leadingBack.has(relation.target) ? [relation] : []));
  const { dialect, transaction } = model.driver;
  const canWait = ({ isLoose, facts }: Relation) =>
    isLoose || (facts?.isDeferrable && dialect.deferring && transaction);
  return cycle.some(canWait) ? cycle : [];
}

/** The keys with a default that must be known before the insert, each with a relation that takes it. */
export function earlyKeysOf(
  model: Model,
  description: Description,
  cycle: readonly Relation[],
): Map<Field, Relation | undefined> {
  const { fields, primaryKey, uniques, needsKeys } = description;
  const inbound = [...cycle, ...requiredRelations(description)].filter(({ target }) => target === model);
  const isKey = (name: string) =>
    needsKeys && (primaryKey.includes(name) || uniques.some((names) => names.join() === name));
  return new Map(
    fields.flatMap((field) => {
      const relation = inbound.find(({ references }) => references.includes(field.name));
      return field.hasDefault && field.filling && (relation || isKey(field.name)) ? [[field, relation]] : [];
    }),
  );
}
