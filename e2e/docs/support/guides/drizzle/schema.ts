import { integer, pgEnum, pgTable, serial, text, varchar } from 'drizzle-orm/pg-core';

export const role = pgEnum('role', ['member', 'admin']);

export const teams = pgTable('teams', {
  id: serial().primaryKey(),
  name: varchar({ length: 40 }).notNull(),
});

export const users = pgTable('users', {
  id: serial().primaryKey(),
  email: text().notNull().unique(),
  role: role().notNull().default('member'),
  teamId: integer()
    .notNull()
    .references(() => teams.id),
});
