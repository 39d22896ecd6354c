import { createRequire } from 'node:module';
import { PrismaPg } from '@prisma/adapter-pg';
import { fromModel } from 'fixturesmith/prisma';

export function prismaOn({ url, client }, options, adapterOptions) {
  const { PrismaClient } = createRequire(import.meta.url)(client);
  return new PrismaClient({ adapter: new PrismaPg({ connectionString: url }, adapterOptions), ...options });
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
