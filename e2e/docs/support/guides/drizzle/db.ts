import { drizzle, type NodePgDatabase } from 'drizzle-orm/node-postgres';

export const db: NodePgDatabase = drizzle(process.env.POSTGRES_URL as string, { casing: 'snake_case' });
