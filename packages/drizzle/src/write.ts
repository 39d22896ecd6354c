/** Writes through Drizzle's own builders, so that its defaults and its columns' conversions apply. */

import { cached, isObject, type Values } from '@fixturesmith/core';
import { STAMP, type Write, type Writer } from '@fixturesmith/sql';
import { and, type Column, eq, getTableColumns, type SQL, sql, type Table } from 'drizzle-orm';
import { type Db, insertIdOf, overriding, preparesInserts } from './internals.ts';
import { type Build, PreparedInserts } from './prepared.ts';

/** Drizzle's own error quotes the whole statement, with every value of the batch. */
async function unwrapped<T>(query: PromiseLike<T>): Promise<T> {
  try {
    return await query;
  } catch (error) {
    throw isObject(error) && 'query' in error && 'params' in error && error.cause ? error.cause : error;
  }
}

const stamped = (table: Table, stamp: string | undefined): Values =>
  stamp === undefined ? getTableColumns(table) : { ...getTableColumns(table), [STAMP]: sql.raw(stamp) };

const unstamped = ({ [STAMP]: stamp, ...record }: Values) => [record, stamp as string] as const;

/** A replica may not have the rows yet. */
const select = (db: Db, table: Table, where: SQL | undefined, stamp?: string) =>
  unwrapped((db.$primary ?? db).select(stamped(table, stamp)).from(table).where(where));

const preparedInserts = new WeakMap<Db, WeakMap<Table, PreparedInserts>>();

function preparedOf(db: Db, table: Table): PreparedInserts | undefined {
  if (!preparesInserts(db)) return undefined;
  return cached(
    cached(preparedInserts, db, () => new WeakMap()),
    table,
    () => new PreparedInserts(getTableColumns(table)),
  );
}

export function writerOf(db: Db, table: Table, { stamp, wrote }: Write): Writer {
  const insertOf = (inputs: readonly Values[]) => {
    const isOverriding = Object.entries(getTableColumns(table)).some(
      ([name, column]) =>
        column.generatedIdentity?.type === 'always' && inputs.some((input) => input[name] !== undefined),
    );
    return (isOverriding ? overriding(db.insert(table)) : db.insert(table)).values(inputs);
  };
  return {
    // Drizzle has no RETURNING for MariaDB.
    isMute: true,
    async returning(inputs) {
      const build: Build = (rows) => insertOf(rows).returning(stamped(table, stamp));
      const rows = (await unwrapped(preparedOf(db, table)?.insert(build, inputs, stamp) ?? build(inputs))).map(
        unstamped,
      );
      wrote(
        rows.map(([record]) => record),
        stamp === undefined ? undefined : rows.map(([, seen]) => seen),
      );
    },
    insert: async (inputs) => insertIdOf(await unwrapped(insertOf(inputs))),
    read: async (where, wanted) => (await select(db, table, sql.raw(where), wanted)).map(unstamped),
  };
}

export async function update(
  db: Db,
  table: Table,
  record: Values,
  changes: Values,
  key: readonly string[],
): Promise<void> {
  const columns = getTableColumns(table);
  const at = (values: Values) => and(...key.map((name) => eq(columns[name] as Column, values[name])));
  const query = db.update(table).set(changes).where(at(record));
  const rows = query.returning
    ? await unwrapped(query.returning())
    : await unwrapped(query).then(() => select(db, table, at({ ...record, ...changes })));
  Object.assign(record, ...rows);
}
