import { PrismaMariaDb } from '@prisma/adapter-mariadb';

export const adapter = new PrismaMariaDb((process.env.DATABASE_URL as string).replace('mysql:', 'mariadb:'));
