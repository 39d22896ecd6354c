import type { Description, Field, Model, Relation } from '@fixturesmith/sql';
import { type Column, getTableColumns, getTableName, is, SQL, type Table } from 'drizzle-orm';
import { MySqlTable, getTableConfig as mysqlConfig } from 'drizzle-orm/mysql-core';
import { PgTable, getTableConfig as pgConfig } from 'drizzle-orm/pg-core';
import { type SQLiteTable, getTableConfig as sqliteConfig } from 'drizzle-orm/sqlite-core';
import { decoderOf, fillingOf } from './columns.ts';
import { columnName, type Db, tablesOf } from './internals.ts';
import { type Keys, pointersOf } from './relations.ts';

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

function keysOf(table: Table): Keys {
  const config = configOf(table);
  const flagged = (flag: 'primary' | 'isUnique') =>
    Object.entries(getTableColumns(table)).flatMap(([name, column]) => (column[flag] ? [name] : []));
  const indexes = config.indexes.flatMap((index) => (index.config.unique ? [index.config] : []));
  return {
    primaryKey: [...flagged('primary'), ...config.primaryKeys.flatMap((key) => fieldsIn(table, key.columns))],
    uniques: [
      ...flagged('isUnique').map((name) => [name]),
      ...[...config.uniqueConstraints, ...indexes].map((unique) => fieldsIn(table, unique.columns)),
    ],
  };
}

function relationsOf(db: Db, table: Table, modelOf: (table: Table) => Model): Relation[] {
  const keys = configOf(table).foreignKeys.map((key): Relation => {
    const { columns: own, foreignTable, foreignColumns } = key.reference();
    const references = fieldsIn(foreignTable, foreignColumns);
    return { name: undefined, fields: fieldsIn(table, own), target: modelOf(foreignTable), references };
  });
  const declared = pointersOf(db, table, keysOf)
    .filter(({ from }) => !keys.some(({ fields }) => from.fields.every((name) => fields.includes(name))))
    .map(({ from, to, scope }) => ({
      name: undefined,
      fields: from.fields,
      target: modelOf(to.table),
      references: to.fields,
      scope,
      isLoose: true,
    }));
  return [...keys, ...declared];
}

export function describeTable(db: Db, table: Table, modelOf: (table: Table) => Model): Description {
  const relations = relationsOf(db, table, modelOf);
  const isLink = (name: string) => relations.some(({ fields }) => fields.length === 1 && fields[0] === name);

  const fields = Object.entries(getTableColumns(table)).map(([name, column]): Field => {
    const isRowid = column.columnType === 'SQLiteInteger' && column.primary;
    const counts = (column as { autoIncrement?: boolean }).autoIncrement === true || /Serial/.test(column.columnType);
    const isSerial = counts || column.generatedIdentity !== undefined || isRowid;
    const isStamp = /creat|insert|updat|modif/i.test(name) && /date/.test(column.dataType);
    return {
      name,
      column: columnName(db, column),
      type: column.getSQLType(),
      filling: fillingOf(column),
      isNullable: !column.notNull,
      // A number that counts up by itself would point at nothing, or at somebody else's row.
      hasDefault: isSerial ? !isLink(name) : column.hasDefault || column.generated !== undefined,
      default: is(column.default, SQL) ? undefined : (column.default ?? undefined),
      defaultsToNow: isStamp && column.hasDefault,
      isSerial,
      mint: column.defaultFn,
      encode: (value) => column.mapToDriverValue(value),
      decode: decoderOf(column),
    };
  });
  return {
    fields,
    relations,
    ...keysOf(table),
    modelAt(schema, name) {
      const isIt = (one: Table) =>
        getTableName(one) === name && (configOf(one) as { schema?: string }).schema === schema;
      const found = tablesOf(db).find(isIt);
      return found && modelOf(found);
    },
  };
}
