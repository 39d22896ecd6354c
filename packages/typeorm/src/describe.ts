import { randomUUID } from 'node:crypto';
import type { Values } from '@fixturesmith/core';
import type { Description, Field, Model, Relation } from '@fixturesmith/sql';
import { drawsUuid } from './cells.ts';
import { fillingOf, typeOf } from './fillings.ts';
import type { Column, DataSource, Metadata } from './internals.ts';
import { columnsOf, nameOf, read } from './properties.ts';

function fieldOf(dataSource: DataSource, column: Column, blank: Values): Field {
  const type = typeOf(column, dataSource.driver.normalizeType(column));
  const isManaged = column.isGenerated || column.isVersion || column.isDiscriminator || column.isDeleteDate;
  const isComputed = !column.isInsert || column.asExpression !== undefined;
  const defaultsToNow = column.isCreateDate || column.isUpdateDate;
  const hasOwn = (column.default ?? read(column, blank) ?? null) !== null;
  return {
    name: nameOf(column),
    column: column.databaseName,
    type,
    filling: fillingOf(column, type),
    isNullable: column.isNullable,
    hasDefault: isManaged || isComputed || defaultsToNow || hasOwn,
    defaultsToNow,
    isSerial: column.isGenerated && column.generationStrategy !== 'uuid',
    mint: drawsUuid(dataSource, column) ? randomUUID : undefined,
    encode: (value) => dataSource.driver.preparePersistentValue(value, column),
  };
}

/** The properties that a class declares or has setters for, such as a password that a listener hashes. */
function propertiesOf(object: object | null): string[] {
  if (object === null || Object.getPrototypeOf(object) === null) return [];
  const own = Object.entries(Object.getOwnPropertyDescriptors(object)).flatMap(([name, { set, enumerable, value }]) =>
    set || (enumerable && typeof value !== 'function') ? [name] : [],
  );
  return [...own, ...propertiesOf(Object.getPrototypeOf(object))];
}

export function describeEntity(
  dataSource: DataSource,
  metadata: Metadata,
  modelOf: (metadata: Metadata) => Model,
): Description {
  // A property's initialiser is a default too.
  const blank = metadata.create(undefined, { fromDeserializer: true });
  const fields = columnsOf(metadata).map((column) => fieldOf(dataSource, column, blank));
  const isField = (name: string) => fields.some((field) => field.name === name);
  const relations = metadata.relations
    .filter(({ isWithJoinColumn, joinColumns }) => isWithJoinColumn && joinColumns.length > 0)
    .map(
      ({ propertyPath, joinColumns, inverseEntityMetadata }): Relation => ({
        // One property can be both the column and the relation.
        name: isField(propertyPath) ? undefined : propertyPath,
        holdsRecord: joinColumns.length === 1 && !isField(propertyPath) && !propertyPath.includes('.'),
        fields: joinColumns.map(nameOf),
        target: modelOf(inverseEntityMetadata),
        references: joinColumns.map(({ referencedColumn }) => nameOf(referencedColumn as Column)),
      }),
    );
  const lists = metadata.relations
    .filter(({ isManyToMany }) => isManyToMany)
    .map(({ propertyPath: name, inverseEntityMetadata: other }) => ({
      name,
      target: modelOf(other),
      references: other.primaryColumns.map(nameOf),
    }));
  const others = [...metadata.embeddeds, ...metadata.relations].map(({ propertyPath }) => propertyPath);
  return {
    fields,
    relations,
    lists,
    primaryKey: metadata.primaryColumns.map(nameOf),
    uniques: [...metadata.uniques, ...metadata.indices.filter(({ isUnique }) => isUnique)].map(({ columns }) =>
      columns.map(nameOf),
    ),
    virtuals: [...others, ...propertiesOf(blank)].filter((name) => !isField(name)),
    modelAt(schema, table) {
      const paths = [table, `${schema}.${table}`].slice(schema === undefined ? 0 : 1);
      const found = dataSource.entityMetadatas.find(
        (one) => one.tableType === 'regular' && paths.includes(one.tablePath),
      );
      return found && modelOf(found);
    },
  };
}
