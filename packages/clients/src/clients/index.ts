/** Which client a value is. To add one, write its file and list it here. */

import { checkVersion, FixturesmithError, isPlainObject, kindOf, type Values } from '@fixturesmith/core';
import { installedVersion } from '@fixturesmith/sql';
import { betterSqlite3 } from './better-sqlite3.ts';
import { type Client, hasMethods, type Library } from './client.ts';
import { knex } from './knex.ts';
import { kysely } from './kysely.ts';
import { mysql2 } from './mysql2.ts';
import { pg } from './pg.ts';
import { pglite } from './pglite.ts';
import { postgres } from './postgres.ts';

const LIBRARIES: readonly Library[] = [knex, kysely, pg, postgres, pglite, mysql2, betterSqlite3];

const SUPPORTED =
  'Pass a Knex or Kysely instance, a pg pool or client, a postgres function, PGlite, a mysql2 pool or connection, or a better-sqlite3 database.';

const MIKRO_ORM = 'Pass orm.em.getKnex(), or orm.em.getKysely() from MikroORM 7 on.';

/** What is likely to be passed by mistake: its name, the methods that tell it, and what to do. */
const OTHERS: readonly (readonly [name: string, methods: string, fix: string])[] = [
  ['MikroORM', 'getMetadata discoverEntity', MIKRO_ORM],
  ["MikroORM's EntityManager", 'fork flush', MIKRO_ORM],
  ['supabase-js', 'from rpc', "Pass a pg pool or a postgres function on the project's database URL."],
  ['TypeORM', 'getRepository createQueryBuilder', "Use fromEntity from 'fixturesmith/typeorm'."],
  ['Sequelize', 'define getDialect', "Use fromModel from 'fixturesmith/sequelize'."],
  ['Prisma', '$queryRaw', "Use fromModel from 'fixturesmith/prisma'."],
  ['Drizzle', '$with selectDistinct', "Use fromTable from 'fixturesmith/drizzle'."],
  ['the mysql package', 'query escapeId', 'Connect with mysql2, which has the same API.'],
  ['the sqlite3 package', 'serialize each', 'Connect with better-sqlite3, or through Knex.'],
  ['node:sqlite', 'prepare createSession', 'Connect with better-sqlite3.'],
  ['libSQL', 'execute executeMultiple', 'Open the file with better-sqlite3.'],
];

function libraryOf(value: unknown): Library | undefined {
  return Object(value) === value ? LIBRARIES.find((library) => library.owns(value as Values)) : undefined;
}

/** Whether it stands in for a client. Knex and `postgres` are functions themselves. */
export function isLate(value: unknown): value is () => unknown {
  return typeof value === 'function' && libraryOf(value) === undefined;
}

function refusalOf(value: unknown): Error {
  const [name, , fix = SUPPORTED] = OTHERS.find(([, methods]) => hasMethods(value, ...methods.split(' '))) ?? [];
  const kind = kindOf(value);
  const type = kind === 'an object' && !isPlainObject(value) && (value as object).constructor?.name;
  const got = name ?? (type ? `an instance of ${type}` : kind);
  return new FixturesmithError(
    `fixturesmith/sql does not support ${got} as a client.\n${kind === 'a promise' ? 'Await it first.' : fix}`,
  );
}

export function clientOf(value: unknown): Client {
  const library = libraryOf(value);
  if (library === undefined) throw refusalOf(value);
  checkVersion(library.name, installedVersion(library.name), library.oldest);
  return library.clientOf(value as never);
}
