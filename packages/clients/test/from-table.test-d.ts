import type { PGlite } from '@electric-sql/pglite';
import { fromTable, fromTables } from '@fixturesmith/clients';
import { ref, type Scope } from '@fixturesmith/core';
import type Sqlite from 'better-sqlite3';
import type { Knex } from 'knex';
import type { ColumnType, Generated, GeneratedAlways, JSONColumnType, Kysely, Selectable, Transaction } from 'kysely';
import type mysql from 'mysql2';
import type promised from 'mysql2/promise';
import type pg from 'pg';
import type postgres from 'postgres';
import { expectTypeOf } from 'vitest';

interface DB {
  teams: { id: GeneratedAlways<number>; name: string };
  users: {
    id: Generated<number>;
    role: Generated<'admin' | 'member'>;
    seenAt: ColumnType<Date, Date | string, never> | null;
    prefs: JSONColumnType<{ theme: string }>;
    teamId: number;
  };
  'billing.Invoices': { total: number };
  Audit: { note: string };
}

interface Team {
  id: number;
  name: string;
}

declare module 'knex/types/tables.js' {
  interface Tables {
    teams: Team;
    posts: Knex.CompositeTableType<{ id: number; title: string; slug: string }, { title: string }>;
  }
}

declare const db: Kysely<DB>;
declare const trx: Transaction<DB>;
declare const loose: Kysely<unknown>;
declare const knex: Knex;
declare const pool: pg.Pool;
declare const others: [
  pg.Client,
  pg.PoolClient,
  postgres.Sql,
  postgres.TransactionSql,
  PGlite,
  mysql.Pool,
  mysql.Connection,
  promised.Pool,
  promised.Connection,
  Sqlite.Database,
];

const set = fromTables(db, ['teams', 'users', 'Audit']);
declare const factory: Scope<typeof set>;
expectTypeOf<keyof typeof set>().toEqualTypeOf<'teams' | 'users' | 'audit'>();
expectTypeOf(await factory.users.create({ seenAt: 'today', prefs: '{}' })).toEqualTypeOf<Selectable<DB['users']>>();
expectTypeOf(await factory.teams.draft()).toEqualTypeOf<{ name: string }>();
expectTypeOf(await set.teams.buildAsync()).toEqualTypeOf<{ id: number; name: string }>();
await factory.teams.has(set.users, 2, { via: 'teamId' }).create();
fromTable(() => trx, 'users', { fill: 'all' }).fields({ teamId: ref(set.teams, 'id') });
expectTypeOf(fromTable(db, 'billing.Invoices').build().total).toBeNumber();
expectTypeOf(fromTable(loose, 'anything').build().name).toBeUnknown();
// @ts-expect-error: no such table
fromTable(db, 'user');
// @ts-expect-error: no such table
fromTables(() => db, ['teams', 'user']);
// @ts-expect-error: misspelt
await factory.users.create({ rol: 'admin' });
// @ts-expect-error: not of the union
await factory.users.create({ role: 'owner' });
// @ts-expect-error: the database generates it
await factory.teams.create({ id: 1 });

const known = fromTables(knex, ['teams', 'posts', 'undeclared']);
declare const viaKnex: Scope<typeof known>;
expectTypeOf(await viaKnex.teams.create()).toEqualTypeOf<Team>();
expectTypeOf((await viaKnex.posts.create({ title: 'A' })).slug).toBeString();
expectTypeOf((await viaKnex.undeclared.create({ any: 1 })).other).toBeUnknown();
expectTypeOf(fromTable(() => knex, 'teams').build().name).toBeString();
// @ts-expect-error: not among what an insert takes
await viaKnex.posts.create({ slug: 'a' });

expectTypeOf(fromTable<Team>(pool, 'teams').build()).toEqualTypeOf<Team>();
expectTypeOf(fromTable<Team>(knex, 'groups').build()).toEqualTypeOf<Team>();
expectTypeOf(fromTables<DB>(pool, ['teams', 'users']).users.build().teamId).toBeNumber();
expectTypeOf(fromTables(pool, ['teams']).teams.build({ any: ({ seq }) => seq }).name).toBeUnknown();
for (const client of others) fromTable<Team>(client, 'teams');
// @ts-expect-error: misspelt
fromTable<Team>(pool, 'teams').fields({ nmae: 'A' });
// @ts-expect-error: not in the type argument
fromTables<DB>(pool, ['team']);
// @ts-expect-error: not in the list
fromTables(pool, ['teams']).users;
// @ts-expect-error: not a client
fromTable('postgres://', 'teams');
