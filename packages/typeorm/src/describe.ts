import { randomUUID } from 'node:crypto';
import { isObject, type Values } from '@fixturesmith/core';
import type { Description, Field, Model, Relation } from '@fixturesmith/sql';
import { drawsUuid } from './cells.ts';
import { fillingOf, typeOf } from './fillings.ts';
import { codeOfHooks, namesIn } from './hooks.ts';
import type { Column, DataSource, Metadata } from './internals.ts';
import { columnsOf, nameOf, read } from './properties.ts';

/** Whether a required relation points at the column, which then needs a value even under `build`. */
function isNeeded({ entityMetadatas }: DataSource, { tablePath }: Metadata, { databaseName }: Column): boolean {
  return entityMetadatas.some(({ relations }) =>
    relations.some(
      ({ inverseEntityMetadata, isWithJoinColumn, joinColumns }) =>
        isWithJoinColumn &&
        inverseEntityMetadata.tablePath === tablePath &&
        joinColumns.every(({ isNullable }) => !isNullable) &&
        joinColumns.some(({ referencedColumn }) => referencedColumn?.databaseName === databaseName),
    ),
  );
}

function uniquesOf({ uniques, indices }: Metadata): string[][] {
  return [...uniques, ...indices.filter(({ isUnique }) => isUnique)].map(({ columns }) => columns.map(nameOf));
}

function fieldOf(dataSource: DataSource, metadata: Metadata, column: Column, blanks: readonly Values[]): Field {
  const type = typeOf(column, dataSource.driver.normalizeType(column));
  const isManaged = column.isGenerated || column.isVersion || column.isDiscriminator || column.isDeleteDate;
  const isComputed = !column.isInsert || column.asExpression !== undefined;
  const defaultsToNow = column.isCreateDate || column.isUpdateDate;
  const isNullable = column.isNullable && !isNeeded(dataSource, metadata, column);
  const isKey = [metadata.primaryColumns.map(nameOf), ...uniquesOf(metadata)].some(
    (key) => `${key}` === nameOf(column),
  );
  const [initial, again] = blanks.map((blank) => read(column, blank) ?? undefined);
  // In a key, `''` or 0 only holds the place of a value.
  const isPlaceholder = isKey && !isNullable && (initial === '' || initial === 0);
  const hasOwn = !isPlaceholder && (column.default ?? initial) !== undefined;
  const isConstant = hasOwn && !column.isGenerated && !isObject(initial) && initial === again;
  return {
    name: nameOf(column),
    column: column.databaseName,
    type,
    filling: fillingOf(dataSource, column, type),
    isNullable,
    hasDefault: isManaged || isComputed || defaultsToNow || hasOwn,
    default: isConstant ? initial : undefined,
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
  // A property's initialiser is a default too. A second entity shows whether it is a constant.
  const create = () => metadata.create(undefined, { fromDeserializer: true });
  const blanks = [create(), create()] as const;
  // The compiler may leave no trace of a property that is no column, but for a listener that reads it.
  const undeclared = namesIn(codeOfHooks(dataSource, metadata)).filter((name) => !(name in blanks[0]));
  const fields = columnsOf(metadata).map((column) => fieldOf(dataSource, metadata, column, blanks));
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
    uniques: uniquesOf(metadata),
    virtuals: [...others, ...propertiesOf(blanks[0]), ...undeclared].filter((name) => !isField(name)),
    modelAt(schema, table) {
      const paths = [table, `${schema}.${table}`].slice(schema === undefined ? 0 : 1);
      const found = dataSource.entityMetadatas.find(
        (one) => one.tableType === 'regular' && paths.includes(one.tablePath),
      );
      return found && modelOf(found);
    },
  };
}
