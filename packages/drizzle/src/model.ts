import { cached, FixturesmithError, isObject, kindOf } from '@fixturesmith/core';
import { type Driver, dialectNamed, joinParts, type Model, STAMP } from '@fixturesmith/sql';
import { and, type Column, eq, getTableColumns, is, type SQL, sql, Table } from 'drizzle-orm';
import { configOf, describeTable } from './describe.ts';
import { type Db, familyOf, queryPrepared } from './internals.ts';

function statementOf(parts: readonly string[], params: readonly string[]): SQL {
  return sql.join(
    parts.flatMap((part, at) => (at === 0 ? [sql.raw(part)] : [sql.param(params[at - 1]), sql.raw(part)])),
  );
}

function driverOf(db: Db): Driver {
  const dialect = dialectNamed('fixturesmith/drizzle', familyOf(db.dialect) as string);
  return {
    client: db,
    dialect,
    async query(parts, params, name) {
      const prepared = name && queryPrepared(db, name, joinParts(dialect, parts), params);
      if (prepared) return prepared;
      const statement = statementOf(parts, params);
      const result = await (db.all ? db.all(statement) : db.execute(statement));
      return Array.isArray(result) ? result : result.rows;
    },
    execute: (parts, params) => (db.run ?? db.execute).call(db, statementOf(parts, params)),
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
      const returned = stamp === undefined ? columns : { ...columns, [STAMP]: sql.raw(stamp) };
      const rows = await unwrapped(insert.values(inputs).returning(returned));
      wrote(
        rows.map(({ [STAMP]: _, ...record }) => record),
        stamp === undefined ? undefined : rows.map((row) => row[STAMP] as string),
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
  dialectNamed('fixturesmith/drizzle', family);
  if (!is(table, Table) || familyOf(table) !== family) {
    const got = is(table, Table) ? 'a table of another dialect than its database' : `${kindOf(table)}, not a table`;
    throw new FixturesmithError(`fromTable got ${got}.\n${usage}`);
  }
  const ofDb = cached(models, db as object, () => new WeakMap());
  return cached(ofDb, table, () => newModel(db as Db, table));
}
