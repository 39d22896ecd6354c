import { cached, FixturesmithError, kindOf } from '@fixturesmith/core';
import { type Driver, dialectNamed, inSavepoint, insertWith, joinParts, type Model } from '@fixturesmith/sql';
import { getTableName, isTable, type SQL, sql, type Table } from 'drizzle-orm';
import { configOf, describeTable } from './describe.ts';
import { type Db, familyOf, familyOfDb, nativeOf, queryPrepared, rowsOf, transact } from './internals.ts';
import { update, writerOf } from './write.ts';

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
      return rowsOf(await (db.all ? db.all(statement) : db.execute(statement)));
    },
    execute: (parts, params) => (db.run ?? db.execute).call(db, statementOf(parts, params)),
    isShared: () => true,
    native: () => nativeOf(db),
    transaction(first, work) {
      if (db.run) return inSavepoint((statement) => db.run?.(sql.raw(statement)), first, work);
      return transact(db, async (inner) => {
        await inner.execute(sql.raw(first));
        await work(inner);
      });
    },
  };
}

function newModel(db: Db, table: Table): Model {
  let config: ReturnType<typeof configOf> | undefined;
  const model: Model = {
    name: getTableName(table),
    driver: driverOf(db),
    // Reading the config runs the table's own callback, so it waits for the first use.
    get schema() {
      config ??= configOf(table);
      return 'schema' in config ? config.schema : undefined;
    },
    table: getTableName(table),
    describe: () => describeTable(db, table, (other) => modelOf(db, other)),
    insert: (write) => insertWith(model, write, writerOf((write.transaction as Db | undefined) ?? db, table, write)),
    update: (record, changes, key) => update(db, table, record, changes, key),
  };
  return model;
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
