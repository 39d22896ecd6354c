import { definitionsOf, FixturesmithError, kindOf } from '@fixturesmith/core';
import { defineFromLate, defineFromModel, type SqlOptions } from '@fixturesmith/sql';
import { isLate } from './clients/index.ts';
import { checkName, modelOf } from './model.ts';
import type { AnyClient, NameOf, RowOf, TableDefinition, TableSet, TablesOf } from './types.ts';

export type { SqlOptions } from '@fixturesmith/sql';

function define<D>(client: unknown, name: unknown, options: SqlOptions | undefined): D {
  checkName(name);
  if (isLate(client)) return defineFromLate(client, (found) => modelOf(found, name), options);
  return defineFromModel(modelOf(client, name), options);
}

/**
 * A definition whose required columns, and the parents that its foreign keys need, come from the database's catalogue.
 * `client` is a Knex or Kysely instance, a `pg` pool or client, a `postgres` function, PGlite, a `mysql2` pool or
 * connection, a `better-sqlite3` database, or a function that returns one. The types come from Kysely's `DB`, from
 * Knex's `Tables`, or from the type argument.
 *
 * @example
 * const team = fromTable(knex, 'teams');
 * const user = fromTable<User>(pool, 'users').trait('admin', { role: 'admin' });
 */
export function fromTable<
  Row extends object = never,
  Client extends AnyClient = AnyClient,
  Name extends NameOf<Client> = NameOf<Client>,
>(
  client: Client,
  table: Name,
  options?: SqlOptions,
): TableDefinition<[Row] extends [never] ? RowOf<TablesOf<Client>, Name> : NoInfer<Row>> {
  return define(client, table, options);
}

/**
 * A set with the `fromTable` of each name. The type argument, if there is one, maps those names to their rows.
 *
 * @example
 * const factories = fromTables(db, ['users', 'teams']);
 * const typed = fromTables<{ users: User; teams: Team }>(pool, ['users', 'teams']);
 */
export function fromTables<
  Tables extends object = never,
  Client extends AnyClient = AnyClient,
  Name extends [Tables] extends [never] ? NameOf<Client> : keyof Tables & string = [Tables] extends [never]
    ? NameOf<Client>
    : keyof Tables & string,
>(
  client: Client,
  tables: readonly Name[],
  options?: SqlOptions,
): TableSet<[Tables] extends [never] ? TablesOf<Client> : NoInfer<Tables>, Name> {
  if (!Array.isArray(tables)) {
    throw new FixturesmithError(
      `fromTables got ${kindOf(tables)} as its tables.\nList them, as in ['users', 'teams'].`,
    );
  }
  for (const name of tables) checkName(name);
  const entries = Object.fromEntries(tables.map((name) => [name, name]));
  return definitionsOf(entries, (name) => define(client, name, options)) as never;
}
