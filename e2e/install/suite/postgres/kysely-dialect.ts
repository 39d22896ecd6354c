import { PostgresDialect } from 'kysely';
import pg from 'pg';

export const dialect = new PostgresDialect({ pool: new pg.Pool({ connectionString: process.env.DATABASE_URL }) });
