import type { Description, Field, Model } from '@fixturesmith/sql';
import { type Column, getTableColumns, is, SQL, type Table } from 'drizzle-orm';
import { MySqlTable, getTableConfig as mysqlConfig } from 'drizzle-orm/mysql-core';
import { PgTable, getTableConfig as pgConfig } from 'drizzle-orm/pg-core';
import { type SQLiteTable, getTableConfig as sqliteConfig } from 'drizzle-orm/sqlite-core';
import { fillingOf } from './columns.ts';

export function configOf(table: Table): ReturnType<typeof pgConfig | typeof sqliteConfig | typeof mysqlConfig> {
  if (is(table, MySqlTable)) return mysqlConfig(table);
  return is(table, PgTable) ? pgConfig(table) : sqliteConfig(table as SQLiteTable);
}

/** The fields that some columns, or expressions such as `lower(email)`, are about. */
function fieldsIn(table: Table, parts: readonly unknown[]): string[] {
  const columns = Object.entries(getTableColumns(table));
  return parts.flatMap((part) => {
    if (is(part, SQL)) return fieldsIn(table, part.queryChunks);
    // An index holds copies of the columns.
    return columns.find(([, column]) => column.name === (part as Column | undefined)?.name)?.[0] ?? [];
  });
}

export function describeTable(
  table: Table,
  nameOf: (column: Column) => string,
  modelOf: (table: Table) => Model,
): Description {
  const config = configOf(table);
  const columns = Object.entries(getTableColumns(table));
  const relations = config.foreignKeys.map((key) => {
    const { columns: own, foreignTable, foreignColumns } = key.reference();
    const references = fieldsIn(foreignTable, foreignColumns);
    return { name: undefined, fields: fieldsIn(table, own), target: modelOf(foreignTable), references };
  });
  const isLink = (name: string) => relations.some(({ fields }) => fields.length === 1 && fields[0] === name);

  const fields = columns.map(([name, column]): Field => {
    const isRowid = column.columnType === 'SQLiteInteger' && column.primary;
    const isSerial =
      /Serial/.test(column.columnType) ||
      column.generatedIdentity !== undefined ||
      isRowid ||
      (column as { autoIncrement?: boolean }).autoIncrement === true;
    return {
      name,
      column: nameOf(column),
      type: column.getSQLType(),
      filling: fillingOf(column),
      isNullable: !column.notNull,
      // A number that counts up by itself would point at nothing, or at somebody else's row.
      hasDefault: isSerial ? !isLink(name) : column.hasDefault || column.generated !== undefined,
      isSerial,
      mint: column.defaultFn,
      encode: (value) => column.mapToDriverValue(value),
    };
  });
  const flagged = (flag: 'primary' | 'isUnique') => columns.flatMap(([name, column]) => (column[flag] ? [name] : []));
  const indexes = config.indexes.flatMap((index) => (index.config.unique ? [index.config] : []));
  return {
    fields,
    relations,
    primaryKey: [...flagged('primary'), ...config.primaryKeys.flatMap((key) => fieldsIn(table, key.columns))],
    uniques: [
      ...flagged('isUnique').map((name) => [name]),
      ...[...config.uniqueConstraints, ...indexes].map((unique) => fieldsIn(table, unique.columns)),
    ],
  };
}
