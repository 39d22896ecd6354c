import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fromModel } from 'fixturesmith/prisma';

const require = createRequire(import.meta.url);

const ADAPTERS = {
  postgres: (url, options) => new (require('@prisma/adapter-pg').PrismaPg)({ connectionString: url }, options),
  sqlite: (url, options) => new (require('@prisma/adapter-better-sqlite3').PrismaBetterSqlite3)({ url }, options),
  mysql: (url, options) => new (require('@prisma/adapter-mariadb').PrismaMariaDb)(url, options),
};

/** schema.prisma, which is written for PostgreSQL, for any of the databases. */
export function schemaFor(dialect) {
  const schema = readFileSync(new URL('schema.prisma', import.meta.url), 'utf8');
  if (dialect === 'postgres') return schema;
  const lacking = dialect === 'sqlite' ? /@db\.\S+/g : /@db\.Uuid/g;
  return schema
    .replace('postgresql', dialect)
    .replace(/^ *(schemas|@@schema).*\n/gm, '')
    .replace(lacking, '');
}

export const adapterOn = ({ dialect = 'postgres', url }, options) => ADAPTERS[dialect](url, options);

export function prismaOn(place, options, adapterOptions) {
  const { PrismaClient } = require(place.client);
  return new PrismaClient({ adapter: adapterOn(place, adapterOptions), ...options });
}

export async function connect(place, log) {
  const prisma = prismaOn(place, { log: [{ level: 'query', emit: 'event' }] });
  prisma.$on('query', ({ query }) => log(query));
  return {
    define: (name, options) => fromModel(prisma, name, options),
    run: (statement) => prisma.$executeRawUnsafe(statement),
    close: () => prisma.$disconnect(),
  };
}
