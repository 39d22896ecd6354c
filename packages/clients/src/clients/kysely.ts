import type { Values } from '@fixturesmith/core';
import { Statement } from '@fixturesmith/sql';
import { executorOf, type Kysely, rawNode, selectAllNode } from '../internals.ts';
import { sqliteWire } from './better-sqlite3.ts';
import { hasMethods, type Library, type Place, unsupported, type Wire } from './client.ts';
import { mysql2Wire } from './mysql2.ts';
import { pgWire } from './pg.ts';

/** What the `sql` tag gives. */
interface Expression {
  toOperationNode(): object;
}

const WIRES = new Map([
  ['PostgresAdapter', pgWire],
  ['MysqlAdapter', mysql2Wire],
  ['SqliteAdapter', sqliteWire],
]);

/** The dialects of other drivers use one of Kysely's own adapters, or extend it. */
function wireOf(adapter: object | null): Wire | undefined {
  return adapter ? (WIRES.get(adapter.constructor.name) ?? wireOf(Object.getPrototypeOf(adapter))) : undefined;
}

let queries = 0;
const newQueryId = () => ({ queryId: `fixturesmith${++queries}` });

export const kysely: Library<Kysely> = {
  name: 'kysely',
  oldest: '0.27.0',
  owns: (value) => hasMethods(value, 'selectFrom', 'withoutPlugins'),
  clientOf(db) {
    const executor = executorOf(db);
    const wire = wireOf(executor.adapter);
    if (wire === undefined) throw unsupported(executor.adapter.constructor.name.replace(/Adapter$/, ''));
    const bare = executor.withoutPlugins();
    const select = ({ schema, table }: Place, queryId: object) =>
      executor.transformQuery(selectAllNode(schema, table), queryId);
    return {
      dialect: wire.dialect,
      async query(statement) {
        const [sql, parameters] = wire.print(statement);
        const queryId = newQueryId();
        const { rows, insertId } = await bare.executeQuery({ sql, parameters, query: rawNode(sql), queryId });
        return insertId === undefined ? rows : [{ insertId }];
      },
      bind(value, isJson) {
        if (!hasMethods(value, 'toOperationNode')) return wire.bind(value, isJson);
        const { sql, parameters } = executor.compileQuery((value as Expression).toOperationNode(), newQueryId());
        return new Statement(parameters.length === 0 ? sql : sql.split(/\$\d+|\?/), [...parameters]);
      },
      isShared: () => db.isTransaction,
      transaction: (work) => (db.isTransaction ? work(db) : db.transaction().execute(work)),
      locate(place) {
        const found = select(place, newQueryId()).from.froms[0]?.table;
        return found?.identifier ? { schema: found.schema?.name, table: found.identifier.name } : place;
      },
      async present(rows, place) {
        if (executor.plugins.length === 0) return rows;
        // A plugin may decide what to do with a result when it sees the query.
        const queryId = newQueryId();
        select(place, queryId);
        let result: { rows: Values[] } = { rows };
        for (const plugin of executor.plugins) result = await plugin.transformResult({ result, queryId });
        return result.rows;
      },
    };
  },
};
