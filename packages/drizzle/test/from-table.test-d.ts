import { ref, type Scope } from '@fixturesmith/core';
import { fromTable, fromTables } from '@fixturesmith/drizzle';
import { integer, jsonb, pgEnum, pgTable, pgView, serial, text, timestamp } from 'drizzle-orm/pg-core';
import type { PgRemoteDatabase } from 'drizzle-orm/pg-proxy';
import * as sqlite from 'drizzle-orm/sqlite-core';
import type { SqliteRemoteDatabase } from 'drizzle-orm/sqlite-proxy';
import { expectTypeOf } from 'vitest';

declare const db: PgRemoteDatabase;
declare const local: SqliteRemoteDatabase;

const teams = pgTable('teams', { id: integer().primaryKey().generatedAlwaysAsIdentity(), name: text().notNull() });
const users = pgTable('users', {
  id: serial().primaryKey(),
  role: pgEnum('role', ['admin', 'member'])().notNull(),
  prefs: jsonb().$type<{ theme: string; size: number }>(),
  raw: jsonb(),
  seenAt: timestamp(),
  teamId: integer().notNull(),
});

const team = fromTable(db, teams);
const user = fromTable(db, users, { fill: 'all' }).fields({ teamId: ref(team, 'id') });
declare const factory: Scope<{ team: typeof team; user: typeof user }>;

expectTypeOf(await factory.user.create()).toEqualTypeOf<typeof users.$inferSelect>();
expectTypeOf(await factory.user.draft()).toEqualTypeOf<typeof users.$inferInsert>();
expectTypeOf(team.build()).toEqualTypeOf<{ id: number; name: string }>();
expectTypeOf(
  fromTable(local, sqlite.sqliteTable('a', { on: sqlite.integer({ mode: 'boolean' }).notNull() })).build().on,
).toBeBoolean();

await factory.user.create({ role: 'admin', prefs: { theme: 'dark' }, raw: [1], seenAt: null });
await factory.team.has(user, 2, { via: 'teamId' }).create({ name: ({ seq }) => `Team ${seq}` });

// @ts-expect-error: misspelt
await factory.user.create({ rol: 'admin' });
// @ts-expect-error: misspelt
user.fields({ teamID: 1 });
// @ts-expect-error: not of the enum
await factory.user.create({ role: 'owner' });
// @ts-expect-error: not a date
await factory.user.create({ seenAt: 'today' });
// @ts-expect-error: the database generates it
await factory.team.create({ id: 1 });
// @ts-expect-error: a record, where its key belongs
user.fields({ teamId: ref(team) });
// @ts-expect-error: the wrong way round
fromTable(users, db);

const schema = {
  Teams: teams,
  users,
  size: pgEnum('size', ['s']),
  view: pgView('view', { id: integer() }).existing(),
  n: 1,
};
const all = fromTables(db, schema, { dependents: true });
expectTypeOf<keyof typeof all>().toEqualTypeOf<'teams' | 'users'>();
expectTypeOf(all.teams).toEqualTypeOf(team);
expectTypeOf(fromTables((): PgRemoteDatabase | undefined => db, schema)).toEqualTypeOf(all);
expectTypeOf(fromTable(() => db, teams)).toEqualTypeOf(team);
// @ts-expect-error: Drizzle has no save hooks
fromTables(db, schema, { hooks: false });
