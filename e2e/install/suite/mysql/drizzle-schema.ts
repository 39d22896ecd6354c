import { int, mysqlTable, varchar } from 'drizzle-orm/mysql-core';
import { drizzle } from 'drizzle-orm/mysql2';
import { npmVersion } from 'drizzle-orm/version';
import { createPool } from 'mysql2/promise';

const columns = () => ({ id: int('id').primaryKey().autoincrement(), name: varchar('name', { length: 40 }).notNull() });

export const drizzleTeams = mysqlTable('drizzle_teams', columns());
export const drizzleUsers = mysqlTable('drizzle_users', {
  ...columns(),
  teamId: int('team_id')
    .notNull()
    .references(() => drizzleTeams.id),
});

export const pool = createPool(process.env.DATABASE_URL as string);
// Drizzle 0.34 takes the pool itself, and 1.0 only an object that holds it.
export const db = drizzle((npmVersion.startsWith('0.') ? pool : { client: pool }) as never);
