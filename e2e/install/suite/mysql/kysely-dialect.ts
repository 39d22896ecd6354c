import { MysqlDialect } from 'kysely';
import { createPool } from 'mysql2';

export const dialect = new MysqlDialect({ pool: createPool(process.env.DATABASE_URL as string) as never });
