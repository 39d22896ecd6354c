import type { Scope } from 'fixturesmith';
import { fromModels } from 'fixturesmith/prisma';
import { PrismaClient } from './client.js';
import { adapter } from './prisma-adapter.js';

const prisma = new PrismaClient({ adapter }).$extends({ client: { $isExtended: () => true } });

export const factories = fromModels(prisma);
export const open = () => prisma.$connect();
export const close = () => prisma.$disconnect();

export async function createUsers(factory: Pick<Scope<typeof factories>, 'prismaUser'>) {
  const users = await factory.prismaUser.createMany(2);
  // @ts-expect-error The types have to be real, and not `any`.
  users[0].name satisfies number;
  return users.map(({ name }) => name);
}
