/** Columns as the properties of an entity. A field is named by its path: `email`, `address.city` or `team.id`. */

import { isObject, type Values } from '@fixturesmith/core';
import type { Column, Member, Metadata, Relation } from './internals.ts';

/** The relation in which a column without a property of its own is kept. */
export function holderOf(column: Column): Relation | undefined {
  return column.isVirtual && column.referencedColumn ? column.relationMetadata : undefined;
}

export function nameOf(column: Column): string {
  const relation = holderOf(column);
  return relation ? `${relation.propertyPath}.${nameOf(column.referencedColumn as Column)}` : column.propertyPath;
}

export function columnsOf(metadata: Metadata): Column[] {
  return metadata.columns.filter(({ isVirtualProperty }) => !isVirtualProperty);
}

function ownerOf({ embeddedMetadata }: Member, record: Values): Values | undefined {
  const path = embeddedMetadata?.embeddedMetadataTree ?? [];
  return path.reduce<Values | undefined>((owner, { propertyName }) => owner?.[propertyName] as Values, record);
}

/** What a relation holds, if it is loaded. In attributes, a lazy one is a property like any other. */
export function relatedOf(relation: Relation, record: Values): unknown {
  const owner = ownerOf(relation, record);
  if (!isObject(owner)) return undefined;
  return Object.getOwnPropertyDescriptor(owner, relation.propertyName)?.value ?? relation.getEntityValue(record);
}

/** A column's value in an entity or in attributes. As in TypeORM, a related record wins over its key's own property. */
export function read(column: Column, record: Values): unknown {
  const { relationMetadata, referencedColumn } = column;
  const related = relationMetadata && relatedOf(relationMetadata, record);
  const key = isObject(related) && referencedColumn ? read(referencedColumn, related) : undefined;
  if (key !== undefined) return key;
  const value = holderOf(column)
    ? isObject(related)
      ? undefined
      : related
    : ownerOf(column, record)?.[column.propertyName];
  return value === undefined && nameOf(column) !== column.propertyName ? record[nameOf(column)] : value;
}

/** Sets a property, and makes the embedded objects on the way to it: instances, or plain objects. */
export function put(member: Member, record: Values, value: unknown, isPlain = false): void {
  let owner = record;
  for (const embedded of member.embeddedMetadata?.embeddedMetadataTree ?? []) {
    owner[embedded.propertyName] ??= isPlain ? {} : embedded.create({ fromDeserializer: true });
    owner = owner[embedded.propertyName] as Values;
  }
  owner[member.propertyName] = value;
}

/** Sets a column's value. A relation that is known only by its key holds a record with nothing else. */
export function write(column: Column, record: Values, value: unknown, isPlain = false): void {
  const relation = holderOf(column);
  if (relation === undefined || value === null) {
    put(relation ?? column, record, value, isPlain);
    return;
  }
  const referenced = column.referencedColumn as Column;
  const related = relatedOf(relation, record);
  if (isObject(related) && read(referenced, related) === value) return;
  const { target } = relation.inverseEntityMetadata;
  const isPartial = isObject(related) && read(referenced, related) === undefined;
  const stub = isPartial ? related : typeof target === 'function' && !isPlain ? Object.create(target.prototype) : {};
  write(referenced, stub, value, isPlain);
  put(relation, record, stub, isPlain);
}
