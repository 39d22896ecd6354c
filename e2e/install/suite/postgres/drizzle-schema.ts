import { drizzle } from 'drizzle-orm/node-postgres';
import { integer, pgTable, serial, varchar } from 'drizzle-orm/pg-core';
import { npmVersion } from 'drizzle-orm/version';
import pg from 'pg';

const columns = () => ({ id: serial('id').primaryKey(), name: varchar('name', { length: 40 }).notNull() });

export const drizzleTeams = pgTable('drizzle_teams', columns());
export const drizzleUsers = pgTable('drizzle_users', {
  ...columns(),
  teamId: integer('team_id')
    .notNull()
    .references(() => drizzleTeams.id),
});

export const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL });
// Drizzle 0.34 takes the pool itself, and 1.0 only an object that holds it.
export const db = drizzle((npmVersion.startsWith('0.') ? pool : { client: pool }) as never);
