/** On SQLite, with the client that the `prisma-client` generator writes. */
import { join } from 'node:path';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { generatePrisma } from '../../../e2e/test/conformance/harness.js';
import { adapterOn } from '../../../e2e/test/conformance/stores/prisma.js';
import { createAndDelete, database, openScope } from '../../sql/test/support.js';
import { fromModel, fromModels } from '../src/index.ts';
import { isIntercepted } from '../src/internals.ts';

const SCHEMA = `
  generator client {
    provider        = "prisma-client"
    output          = "./generated"
    previewFeatures = ["views"]
  }
  datasource db {
    provider = "sqlite"
  }
  model Team {
    id      Int          @id @default(autoincrement())
    name    String
    plan    String       @default("free")
    members TeamMember[]
  }
  model TeamMember {
    id     String   @id @default(cuid())
    bio    String?
    joined DateTime
    teamId Int
    team   Team     @relation(fields: [teamId], references: [id])
  }
  model Day {
    on DateTime @id
  }
  model Legacy {
    id Int @id
    @@ignore
  }
  view Summary {
    total Int
  }`;

const TABLES = `
  create table Team (id integer primary key autoincrement, name text not null, plan text not null default 'free');
  create table TeamMember (id text primary key, bio text, joined datetime not null, teamId integer not null references Team);
  create table Day ("on" datetime primary key)`;

let PrismaClient;
beforeAll(async () => {
  ({ PrismaClient } = await import(join(await generatePrisma(SCHEMA), 'generated/client.ts')));
});

async function connect(adapterOptions) {
  const place = await database('sqlite', TABLES);
  const prisma = new PrismaClient({ adapter: adapterOn(place, adapterOptions) });
  onTestFinished(() => prisma.$disconnect());
  return { ...place, prisma, counts: () => Promise.all(['Team', 'TeamMember'].map(place.count)) };
}

test('makes a set of the models of a client, with the options of all and the refinement of one', async () => {
  const { prisma, column, counts } = await connect();
  const all = fromModels(prisma, { fill: 'all' });
  expect(Object.keys(all)).toEqual(['team', 'teamMember', 'day']);
  expect(Object.keys(fromModels(prisma.$extends({}), ['day']))).toEqual(['day']);
  const factory = openScope({ ...all, team: all.team.fields({ name: 'Core' }) });
  expect(await factory.teamMember.create()).toMatchObject({ bio: expect.any(String), joined: expect.any(Date) });
  expect(await column('select name from Team')).toEqual(['Core']);
  await factory.$close();
  expect(await counts()).toEqual([0, 0]);
});

test('parses the schema only when a model is first used', async () => {
  const { prisma } = await connect();
  prisma._engineConfig.inlineSchema = SCHEMA.replace('name    String', 'name ?! String');
  const all = fromModels(prisma);
  expect(() => all.team.build()).toThrow(/could not be read at "name \?! String"/);
});

test('asks a function for the client again in each scope', async () => {
  let prisma;
  const all = fromModels(() => prisma, ['team', 'teamMember']);
  await expect(createAndDelete(all.team, 1)).rejects.toThrow(/returned undefined/);
  for (const size of [1, 2]) {
    const connected = await connect();
    prisma = connected.prisma;
    const factory = openScope(all);
    await factory.team.has(all.teamMember, size).create();
    expect(await connected.counts()).toEqual([1, size]);
    await factory.$close();
    expect(await connected.counts()).toEqual([0, 0]);
  }
});

test('returns records in order when only some leave a field to its default', async () => {
  const { prisma, counts } = await connect();
  const given = Array.from({ length: 12 }, (_, at) => ({
    name: `Team ${at}`,
    ...(at % 3 === 1 && { plan: 'paid' }),
    ...(at % 4 === 2 && { id: 100 * at }),
  }));
  expect(await createAndDelete(fromModel(prisma, 'team'), given)).toMatchObject(given);
  expect(await counts()).toEqual([0, 0]);
});

test.for(['iso8601', 'unixepoch-ms'])('deletes by a key that is a date, stored as %s', async (timestampFormat) => {
  const { prisma, count } = await connect({ timestampFormat });
  await prisma.day.create({ data: { on: new Date(0) } });
  await createAndDelete(fromModel(prisma, 'day'), [{ on: new Date(1000) }, { on: new Date(1234) }]);
  expect(await count('Day')).toBe(1);
});

test('takes no key for random that an extension of that model may have given', async () => {
  const { prisma } = await connect();
  const extended = prisma.$extends({ query: { teamMember: { create: ({ args, query }) => query(args) } } });
  const asked = [prisma, extended].flatMap((client) =>
    ['team', 'teamMember'].map((name) => isIntercepted(client, name)),
  );
  expect(asked).toEqual([false, false, false, true]);
});

test('says what is wrong with its arguments', async () => {
  const { prisma } = await connect();
  expect(() => fromModels(() => prisma)).toThrow(/Name them: fromModels\(\(\) => prisma, \[/);
  expect(() => fromModels(PrismaClient, ['team'])).toThrow(/not a client of Prisma/);
  expect(() => fromModels(prisma, ['teams'])).toThrow(/Did you mean "team"/);
  expect(() => fromModel(prisma, 'summary')).toThrow(/not the name of a model/);
  expect(() => fromModels(prisma, { hooks: false })).toThrow(/no save hooks/);
});
