import { cached, FixturesmithError, isObject, kindOf } from '@fixturesmith/core';
import { type Driver, dialectNamed, joinParts, type Model, STAMP } from '@fixturesmith/sql';
import { and, type Column, eq, getTableColumns, getTableName, isTable, type SQL, sql, type Table } from 'drizzle-orm';
import { configOf, describeTable } from './describe.ts';
import { columnName, type Db, familyOf, familyOfDb, overriding, queryPrepared } from './internals.ts';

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
  let config: ReturnType<typeof configOf> | undefined;
  const columns = getTableColumns(table);
  const identities = Object.keys(columns).filter((name) => columns[name]?.generatedIdentity?.type === 'always');
  return {
    name: getTableName(table),
    driver: driverOf(db),
    // Reading the config runs the table's own callback, so it waits for the first use.
    get schema() {
      config ??= configOf(table);
      return 'schema' in config ? config.schema : undefined;
    },
    table: getTableName(table),
    describe: () =>
      describeTable(
        table,
        (column) => columnName(db, column),
        (other) => modelOf(db, other),
      ),
    async insert({ inputs, stamp, wrote }) {
      const isOverriding = identities.some((name) => inputs.some((input) => input[name] !== undefined));
      const insert = isOverriding ? overriding(db.insert(table)) : db.insert(table);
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

const USAGE = 'Write fromTable(db, users), with the result of drizzle(...) and a table of your schema.';

export function checkTable(table: unknown): asserts table is Table {
  if (!isTable(table)) throw new FixturesmithError(`fromTable got ${kindOf(table)}, not a table.\n${USAGE}`);
}

export function modelOf(db: unknown, table: unknown, subject = 'fromTable got'): Model {
  const family = familyOfDb(db);
  if (family === undefined) throw new FixturesmithError(`${subject} ${kindOf(db)}, not a Drizzle database.\n${USAGE}`);
  dialectNamed('fixturesmith/drizzle', family);
  checkTable(table);
  if (familyOf(table) !== family) {
    throw new FixturesmithError(
      `The table "${getTableName(table)}" is of another dialect than its database.\n${USAGE}`,
    );
  }
  const ofDb = cached(models, db as object, () => new WeakMap());
  return cached(ofDb, table, () => newModel(db as Db, table));
}
