/** From attributes to an entity, and back. */

import { FixturesmithError, isPlainObject, suggest, type Values } from '@fixturesmith/core';
import type { Embedded, Metadata } from './internals.ts';
import { columnsOf, nameOf, put, read, relatedOf, write } from './properties.ts';

/** The values of the columns, by field. */
export function valuesOf(metadata: Metadata, record: Values): Values {
  const values: Values = {};
  for (const column of columnsOf(metadata)) {
    const value = read(column, record);
    if (value !== undefined) values[nameOf(column)] = value;
  }
  return values;
}

/** The columns' values in the entity's own shape, with nothing of a related record but its key. */
export function plainOf(metadata: Metadata, record: Values): Values {
  const plain: Values = {};
  for (const column of columnsOf(metadata)) {
    const value = read(column, record);
    if (value !== undefined) write(column, plain, value, true);
  }
  return plain;
}

function checkEmbedded(metadata: Metadata, embedded: Embedded, given: unknown): void {
  if (!isPlainObject(given)) return;
  const relations = metadata.relations.filter(({ embeddedMetadata }) => embeddedMetadata === embedded);
  const known = [...embedded.columns, ...embedded.embeddeds, ...relations].map(({ propertyName }) => propertyName);
  const wrong = Object.keys(given).find((name) => !known.includes(name));
  if (wrong !== undefined) {
    const fix = suggest(wrong, known, 'Add it to the embedded class.');
    throw new FixturesmithError(`"${embedded.propertyPath}" has no column "${wrong}".\n${fix}`);
  }
  for (const inner of embedded.embeddeds) checkEmbedded(metadata, inner, given[inner.propertyName]);
}

/** Sets the relations and the columns that `attrs` has. */
export function assign(metadata: Metadata, entity: Values, attrs: Values): void {
  for (const relation of metadata.relations) {
    const related = relatedOf(relation, attrs);
    if (related === undefined) continue;
    const isEmpty = related === null || (Array.isArray(related) && related.length === 0);
    if (!relation.isWithJoinColumn && !relation.isManyToMany && !isEmpty) {
      throw new FixturesmithError(
        `"${relation.propertyPath}" is stored in the rows of ${relation.inverseEntityMetadata.name}.\nCreate those with .has(...), or give each its "${relation.inverseRelation?.propertyPath}".`,
      );
    }
    put(relation, entity, related);
  }
  for (const column of columnsOf(metadata)) {
    const value = read(column, attrs);
    if (value !== undefined) write(column, entity, value);
  }
}

export function entityOf(metadata: Metadata, attrs: Values): Values {
  for (const embedded of metadata.embeddeds) checkEmbedded(metadata, embedded, attrs[embedded.propertyName]);
  const entity = metadata.create(undefined, { fromDeserializer: true });
  // An initialiser such as `id = 0` is there for the compiler. Only a uuid can be drawn without the database.
  for (const column of columnsOf(metadata).filter(({ isGenerated }) => isGenerated)) {
    const initial = read(column, entity);
    if (initial !== undefined && !(initial && column.generationStrategy === 'uuid')) put(column, entity, undefined);
  }
  assign(metadata, entity, attrs);
  // The rest come last, since a setter among them may write to a column that was only made up.
  const members = [...columnsOf(metadata), ...metadata.relations, ...metadata.embeddeds];
  for (const [name, value] of Object.entries(attrs)) {
    if (!name.includes('.') && !members.some(({ propertyPath }) => propertyPath === name)) entity[name] = value;
  }
  return entity;
}
