/** The oldest version of each library that is supported. docs/reference/versions.md gives users the same. */
export const OLDEST = {
  node: '20.19.0',
  typescript: '5.4',
  vitest: '3.0.0',
  '@playwright/test': '1.50.0',
  jest: '29.0.0',
  mocha: '9.2.0',
  mongoose: '7.0.0',
  'drizzle-orm': '0.34.0',
  // The first that runs without the Rust engine, which is a download. Earlier releases of 6 are accepted, untested.
  prisma: '6.16.0',
  sequelize: '6.28.0',
  typeorm: '0.3.20',
};

const oldest = (...names) => Object.fromEntries(names.map((name) => [name, OLDEST[name]]));

/**
 * The projects that `npm run versions` makes. Each has one runner, and a store of suite/stores for each library.
 * Unless it says otherwise, it is ESM, is installed by npm, runs on Node 20.19 and 22, is compiled by the newest
 * TypeScript, and has PostgreSQL beside MongoDB.
 */
export const PROJECTS = [
  {
    runner: oldest('vitest'),
    libraries: { ...oldest('mongoose', 'drizzle-orm', 'prisma', 'sequelize', 'typeorm'), knex: '2', kysely: '0.27' },
    typescript: OLDEST.typescript,
  },
  {
    runner: { vitest: '4' },
    libraries: { mongoose: '9.0.0', 'drizzle-orm': '1.0.0-rc.6', prisma: '7', typeorm: '1', kysely: '0.28' },
    generator: 'prisma-client',
    manager: 'pnpm',
  },
  {
    runner: { vitest: '5' },
    libraries: { mongoose: '8', 'drizzle-orm': '1.0.0-rc.6', prisma: '7', sequelize: '6', kysely: '0.28' },
    sql: 'mysql',
    nodes: ['22'],
  },
  {
    runner: oldest('@playwright/test'),
    libraries: { mongoose: '8.0.0', ...oldest('drizzle-orm', 'sequelize'), typeorm: '1', knex: '3' },
    sql: 'mysql',
    manager: 'pnpm',
  },
  {
    runner: { '@playwright/test': '1' },
    libraries: { mongoose: '9', 'drizzle-orm': '0.44', prisma: '6.19' },
    generator: 'prisma-client',
    // The code that this generator writes in 6 has no declarations of its own that compile.
    declaration: false,
    typescript: '5',
  },
  {
    runner: { jest: '29' },
    libraries: { mongoose: '7', prisma: '6.19', typeorm: '0.3', 'drizzle-orm': '0.45' },
    sql: 'mysql',
    type: 'commonjs',
    typescript: '5',
  },
  {
    runner: { jest: '30' },
    libraries: { mongoose: '9', 'drizzle-orm': '0.45', sequelize: '6', knex: '3' },
    type: 'commonjs',
    manager: 'pnpm',
  },
  { runner: oldest('mocha'), libraries: { mongoose: '5' }, isFactoryGirl: true, type: 'commonjs', typescript: '5' },
  { runner: { mocha: '11' }, libraries: { mongoose: '6' }, isFactoryGirl: true, manager: 'pnpm' },
];

/** A release from before each oldest one. too-old/ has the first use of each, which must be refused. */
export const TOO_OLD = {
  vitest: '2',
  '@playwright/test': '1.49',
  jest: '28',
  mocha: '8',
  mongoose: '6',
  'drizzle-orm': '0.33',
  sequelize: '6.27',
};

/** Sets of servers from conda-forge, beside those of `npm test`. Each runs `SERVER_TESTS`. */
export const SERVERS = [
  { MYSQL_VERSION: '8.0.33', POSTGRES_VERSION: '14.22', MONGODB_VERSION: '7.0.34' },
  { MYSQL_VERSION: '8.4.2', POSTGRES_VERSION: '16.14', MONGODB_VERSION: '8.0.23' },
  { MYSQL_VERSION: '9.6.0', POSTGRES_VERSION: '18.4', MONGODB_VERSION: '8.3.7' },
];

export const SERVER_TESTS = [
  ...['sql', 'clients', 'drizzle', 'prisma', 'sequelize', 'typeorm', 'database'].map((name) => `packages/${name}/`),
  'packages/mongoose/test/store/',
  ...['conformance', 'sql', 'database', 'mongoose'].map((name) => `e2e/test/${name}/`),
];
