import { isObject, type Values } from '@fixturesmith/core';
import { Statement } from '@fixturesmith/sql';
import { type Knex, lastConnections, runOnKnex } from '../internals.ts';
import { sqliteWire } from './better-sqlite3.ts';
import { type Client, hasMethods, type Library, unsupported, type Wire } from './client.ts';
import { mysql2Wire } from './mysql2.ts';
import { pgWire, preparing } from './pg.ts';
import { isDate } from './values.ts';

/** Knex stores a date in SQLite as its milliseconds. The `sqlite3` driver would bind a bigint as null. */
const knexSqliteWire: Wire = {
  ...sqliteWire,
  bind(value, isJson) {
    if (isDate(value) && !isJson) return value.getTime();
    return typeof value === 'bigint' ? String(value) : sqliteWire.bind(value, isJson);
  },
};

const WIRES = new Map<string, [Wire, rowsIn: (response: never) => unknown]>([
  ['postgresql', [pgWire, (response: { rows: Values[] }) => response.rows]],
  ['mysql', [mysql2Wire, ([rows]: unknown[]) => [rows].flat()]],
  ['sqlite3', [knexSqliteWire, (response: unknown) => (Array.isArray(response) ? response : [])]],
]);

/** `knex.fn.now()` and the like. */
function statementOf(raw: { toSQL(): { sql: string; bindings: unknown[] } }): Statement {
  const { sql, bindings } = raw.toSQL();
  const parts = sql.split(/(?<!\\)\?/).map((part) => part.replaceAll('\\?', '?'));
  return new Statement(parts, bindings);
}

export const knex: Library<Knex> = {
  name: 'knex',
  oldest: '2.0.0',
  owns: (value) => hasMethods(value, 'raw', 'queryBuilder') && isObject(value.client),
  clientOf(db) {
    const { client } = db;
    // Its CockroachDB client calls its dialect PostgreSQL.
    const dialect = client.driverName === 'cockroachdb' ? client.driverName : client.dialect;
    const found = WIRES.get(dialect);
    if (found === undefined) throw unsupported(dialect);
    const [wire, rowsIn] = found;
    const mapped = (name: string) =>
      client.wrapIdentifier(name).replace(/^(["`])(.*)\1$/s, (_, mark, inner) => inner.replaceAll(mark + mark, mark));
    const query: Client['query'] = async (statement, name) =>
      rowsIn((await runOnKnex(db, ...wire.print(statement), wire === pgWire ? name : undefined)) as never) as Values[];
    const isOpen = () => db.isCompleted?.() === false;
    return {
      dialect: wire.dialect,
      query,
      write: wire === pgWire && !db.isCompleted ? preparing(query) : undefined,
      bind: (value, isJson) =>
        hasMethods(value, 'toSQL', 'wrap') ? statementOf(value as never) : wire.bind(value, isJson),
      isShared: isOpen,
      native: () => lastConnections.get(db),
      transaction: (work) => (isOpen() ? work(db) : db.transaction(work)),
      locate: ({ schema, table }) => ({ schema: schema && mapped(schema), table: mapped(table) }),
      present: (rows) => client.postProcessResponse(rows),
    };
  },
};
