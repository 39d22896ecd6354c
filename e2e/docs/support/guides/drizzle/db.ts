import { drizzle } from 'drizzle-orm/node-postgres';

export const db = drizzle(process.env.POSTGRES_URL as string, { casing: 'snake_case' });
