import { cached, FixturesmithError, isObject, kindOf, type Values } from '@fixturesmith/core';
import { type Driver, type Model, STAMP, unsupportedDialect } from '@fixturesmith/sql';
import { and, type Column, entityKind, eq, getTableColumns, is, type SQL, sql, Table } from 'drizzle-orm';
import { configOf, describeTable } from './describe.ts';

interface Insert {
  overridingSystemValue(): Insert;
  values(rows: readonly Values[]): { returning(fields: Values): PromiseLike<Values[]> };
}

/** The part of a Drizzle database that is used, whichever its driver. */
interface Db {
  readonly dialect: { readonly casing: { getColumnCasing(column: Column): string } };
  insert(table: Table): Insert;
  update(table: Table): {
    set(changes: Values): { where(where: SQL | undefined): { returning(): PromiseLike<Values[]> } };
  };
  execute(statement: SQL): PromiseLike<Values[] | { rows: Values[] }>;
  all(statement: SQL): Values[] | PromiseLike<Values[]>;
  run(statement: SQL): unknown;
}

/** `'Pg'`, `'SQLite'`, `'MySql'` and so on. */
function familyOf(entity: unknown): string | undefined {
  const kind = isObject(entity)
    ? (entity.constructor as { [entityKind]?: string } | undefined)?.[entityKind]
    : undefined;
  return kind?.replace(/(Sync|Async)?(Dialect|Table)$/, '');
}

function driverOf(db: Db): Driver {
  const isPostgres = familyOf(db.dialect) === 'Pg';
  return {
    client: db,
    dialect: isPostgres ? 'postgres' : 'sqlite',
    async query(parts, params) {
      const statement = sql.join(
        parts.flatMap((part, at) => (at === 0 ? [sql.raw(part)] : [sql.param(params[at - 1]), sql.raw(part)])),
      );
      const result = await (isPostgres ? db.execute(statement) : db.all(statement));
      return Array.isArray(result) ? result : result.rows;
    },
    execute: (statement) => db.run(sql.raw(statement)),
  };
}

/** Drizzle's own error quotes the whole statement, with every value of the batch. */
async function unwrapped<T>(query: PromiseLike<T>): Promise<T> {
  try {
    return await query;
  } catch (error) {
    throw isObject(error) && 'query' in error && 'params' in error && error.cause ? error.cause : error;
  }
}

function newModel(db: Db, table: Table): Model {
  const config = configOf(table);
  const columns = getTableColumns(table);
  const identities = Object.keys(columns).filter((name) => columns[name]?.generatedIdentity?.type === 'always');
  return {
    name: config.name,
    driver: driverOf(db),
    schema: 'schema' in config ? config.schema : undefined,
    table: config.name,
    describe: () =>
      describeTable(
        table,
        (column) => db.dialect.casing.getColumnCasing(column),
        (other) => modelOf(db, other),
      ),
    async insert({ inputs, stamp, wrote }) {
      const isOverriding = identities.some((name) => inputs.some((input) => input[name] !== undefined));
      const insert = isOverriding ? db.insert(table).overridingSystemValue() : db.insert(table);
      const rows = await unwrapped(insert.values(inputs).returning({ ...columns, [STAMP]: sql.raw(stamp) }));
      wrote(
        rows.map(({ [STAMP]: _, ...record }) => record),
        rows.map((row) => row[STAMP] as string),
      );
    },
    async update(record, changes, key) {
      const where = and(...key.map((name) => eq(columns[name] as Column, record[name])));
      Object.assign(record, ...(await unwrapped(db.update(table).set(changes).where(where).returning())));
    },
  };
}

const models = new WeakMap<object, WeakMap<object, Model>>();

export function modelOf(db: unknown, table: unknown): Model {
  const usage = 'Write fromTable(db, users), with the result of drizzle(...) and a table of your schema.';
  const family = isObject(db) ? familyOf(db.dialect) : undefined;
  if (family === undefined)
    throw new FixturesmithError(`fromTable got ${kindOf(db)}, not a Drizzle database.\n${usage}`);
  if (family !== 'Pg' && family !== 'SQLite') {
    throw unsupportedDialect('fixturesmith/drizzle', family.replace('MySql', 'MySQL'), 'PostgreSQL and SQLite');
  }
  if (!is(table, Table) || familyOf(table) !== family) {
    const got = is(table, Table) ? 'a table of another dialect than its database' : `${kindOf(table)}, not a table`;
    throw new FixturesmithError(`fromTable got ${got}.\n${usage}`);
  }
  const ofDb = cached(models, db as object, () => new WeakMap());
  return cached(ofDb, table, () => newModel(db as Db, table));
}
