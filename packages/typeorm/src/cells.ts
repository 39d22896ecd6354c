/** Between an entity's values and the driver's. */

import { randomUUID } from 'node:crypto';
import type { Values } from '@fixturesmith/core';
import { type Cells, Statement } from '@fixturesmith/sql';
import { type Column, type DataSource, type Metadata, wrapperOf } from './internals.ts';
import { columnsOf, holderOf, read, write } from './properties.ts';

const isWritten = ({ isInsert, asExpression }: Column) => isInsert && !asExpression;

export function cellOf(dataSource: DataSource, column: Column, value: unknown): unknown {
  // TypeORM's way to give SQL in place of a value.
  if (typeof value === 'function') return new Statement(String(value()));
  // The key of a relation is held as the related entity holds it.
  const as = holderOf(column) && !column.transformer ? (column.referencedColumn as Column) : column;
  const cell = dataSource.driver.preparePersistentValue(value, as);
  const wrapper = cell === undefined || cell === null ? undefined : wrapperOf(dataSource, column);
  return wrapper ? new Statement(wrapper, [cell]) : cell;
}

export function cellsOf(dataSource: DataSource, columns: readonly Column[], record: Values): Map<string, unknown> {
  const cells = new Map<string, unknown>();
  for (const column of columns) {
    const cell = cellOf(dataSource, column, read(column, record));
    if (cell !== undefined) cells.set(column.databaseName, cell);
  }
  return cells;
}

/** Whether TypeORM draws the column's uuid itself, for a database that cannot. */
export function drawsUuid({ driver }: DataSource, column: Column): boolean {
  return column.isGenerated && column.generationStrategy === 'uuid' && !driver.isUUIDGenerationSupported();
}

/** The cells of a new row, with those that TypeORM itself would add. */
export function newCellsOf(dataSource: DataSource, metadata: Metadata, entity: Values): Cells {
  const columns = columnsOf(metadata).filter(isWritten);
  const cells = cellsOf(dataSource, columns, entity);
  for (const column of columns.filter(({ databaseName }) => (cells.get(databaseName) ?? null) === null)) {
    if (column.isVersion) cells.set(column.databaseName, 1);
    else if (column.isDiscriminator) cells.set(column.databaseName, metadata.discriminatorValue);
    else if (drawsUuid(dataSource, column)) cells.set(column.databaseName, randomUUID());
  }
  return cells;
}

/** Gives the entity its key, and what the database filled in. As after `save`, a value that was given stays as it is. */
export function hydrate(
  dataSource: DataSource,
  metadata: Metadata,
  entity: Values,
  row: Values,
  given: Values = entity,
): Values {
  for (const column of columnsOf(metadata)) {
    const [held, stored] = [read(column, given), row[column.databaseName]];
    const isKept =
      held !== undefined &&
      typeof held !== 'function' &&
      !(column.isPrimary && !column.referencedColumn) &&
      isWritten(column);
    const isHidden = column.isVirtual && (stored === null || !holderOf(column));
    if (isKept || isHidden || stored === undefined || (stored !== null && wrapperOf(dataSource, column))) continue;
    const value = dataSource.driver.prepareHydratedValue(stored, column);
    // TypeORM gives a generated `bigint` as a string, whatever the driver does.
    const isBig = column.isGenerated && column.type === 'bigint' && !column.transformer;
    write(column, entity, isBig ? String(value) : value);
  }
  for (const { propertyName, relation } of metadata.relationIds) {
    const [column, another] = relation.isWithJoinColumn ? relation.joinColumns : [];
    if (column && !another) entity[propertyName] = read(column, entity) ?? null;
  }
  return entity;
}
