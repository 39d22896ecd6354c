/** The parts of Drizzle that are used, including some that it does not document. */

import { isObject, type Values } from '@fixturesmith/core';
import { type Column, entityKind, type SQL, type Table } from 'drizzle-orm';

interface Insert {
  overridingSystemValue(): Insert;
  values(rows: readonly Values[]): { returning(fields: Values): PromiseLike<Values[]> };
}

/** A Drizzle database, whichever its driver. It has either `all` and `run`, or `execute`. */
export interface Db {
  readonly dialect: { readonly casing: { getColumnCasing(column: Column): string } };
  readonly session?: {
    readonly client?: { query(config: Values): Promise<{ rows: Values[] }> };
    readonly logger?: { logQuery(text: string, params: readonly unknown[]): void };
  };
  insert(table: Table): Insert;
  update(table: Table): {
    set(changes: Values): { where(where: SQL | undefined): { returning(): PromiseLike<Values[]> } };
  };
  execute(statement: SQL): PromiseLike<Values[] | { rows: Values[] }>;
  all?(statement: SQL): Values[] | PromiseLike<Values[]>;
  run?(statement: SQL): unknown;
}

function kindOf(entity: unknown): string | undefined {
  return isObject(entity) ? (entity.constructor as { [entityKind]?: string } | undefined)?.[entityKind] : undefined;
}

/** `'Pg'`, `'SQLite'`, `'MySQL'` and so on. */
export function familyOf(entity: unknown): string | undefined {
  return kindOf(entity)
    ?.replace(/(Sync|Async)?(Dialect|Table)$/, '')
    .replace('MySql', 'MySQL');
}

/** Runs a prepared statement, which Drizzle has no way to do for raw SQL. `undefined` if the driver is not `pg`. */
export function queryPrepared(
  { session }: Db,
  name: string,
  text: string,
  values: readonly string[],
): Promise<Values[]> | undefined {
  if (kindOf(session) !== 'NodePgSession' || !session?.client?.query) return undefined;
  session.logger?.logQuery(text, values);
  return session.client.query({ name, text, values }).then(({ rows }) => rows);
}
