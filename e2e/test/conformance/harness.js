import { join } from 'node:path';
import { openScope, sweep } from 'fixturesmith';
import { afterAll, afterEach, beforeAll, beforeEach, expect, vi } from 'vitest';
import { freshMongoUri, freshMysqlUrl, freshPostgresUrl } from '../../servers/index.js';
import { run, scratchDir } from '../../support/index.js';
import { binPath, runCommand } from '../../support/run.js';
import { withCamelColumns } from './camel-columns.js';
import { outsideMongo, outsideSql } from './outside.js';
import { closePglite } from './pglite.js';
import { schemaFor } from './stores/prisma.js';
import { tables } from './stores/tables.js';

// A variant differs from another store only in its driver.
export const STORES = [
  { title: 'Mongoose', orm: 'mongoose', dialect: 'mongodb' },
  { title: 'Drizzle on PostgreSQL', orm: 'drizzle', dialect: 'postgres', driver: 'node-postgres' },
  { title: 'Drizzle on postgres.js', orm: 'drizzle', dialect: 'postgres', driver: 'postgres-js', isVariant: true },
  { title: 'Drizzle on SQLite', orm: 'drizzle', dialect: 'sqlite', driver: 'better-sqlite3' },
  { title: 'Drizzle on libSQL', orm: 'drizzle', dialect: 'sqlite', driver: 'libsql', isVariant: true },
  { title: 'Drizzle on MySQL', orm: 'drizzle', dialect: 'mysql', driver: 'mysql2' },
  { title: 'Prisma on PostgreSQL', orm: 'prisma', dialect: 'postgres' },
  { title: 'Prisma on SQLite', orm: 'prisma', dialect: 'sqlite' },
  { title: 'Prisma on MySQL', orm: 'prisma', dialect: 'mysql' },
  { title: 'Sequelize on PostgreSQL', orm: 'sequelize', dialect: 'postgres' },
  { title: 'Sequelize on SQLite', orm: 'sequelize', dialect: 'sqlite' },
  { title: 'Sequelize on MySQL', orm: 'sequelize', dialect: 'mysql' },
  { title: 'Sequelize on MySQL, as mariadb', orm: 'sequelize', dialect: 'mysql', driver: 'mariadb', isVariant: true },
  { title: 'TypeORM on PostgreSQL', orm: 'typeorm', dialect: 'postgres' },
  { title: 'TypeORM on SQLite', orm: 'typeorm', dialect: 'sqlite', isVariant: true },
  { title: 'TypeORM on MySQL', orm: 'typeorm', dialect: 'mysql', isVariant: true },
  { title: 'Knex on MySQL', orm: 'sql', dialect: 'mysql', driver: 'knex' },
  { title: 'Kysely on PostgreSQL', orm: 'sql', dialect: 'postgres', driver: 'kysely' },
  { title: 'postgres.js', orm: 'sql', dialect: 'postgres', driver: 'postgres', isVariant: true },
  { title: 'Knex on SQLite', orm: 'sql', dialect: 'sqlite', driver: 'knex' },
  { title: 'pg', orm: 'drivers', dialect: 'postgres', driver: 'pg', isVariant: true },
  { title: 'PGlite', orm: 'drivers', dialect: 'postgres', driver: 'pglite' },
  { title: 'mysql2', orm: 'drivers', dialect: 'mysql', driver: 'mysql2', isVariant: true },
  { title: 'better-sqlite3', orm: 'drivers', dialect: 'sqlite', driver: 'better-sqlite3', isVariant: true },
];

/** Runs `prisma generate` in a new folder, and returns the folder. */
export async function generatePrisma(schema, files) {
  const dir = scratchDir({ 'schema.prisma': schema, ...files });
  // Generating needs no engine, but the command would download one.
  const env = { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: '1' };
  const { code, output } = await runCommand(process.execPath, [binPath(dir, 'prisma'), 'generate'], dir, { env });
  if (code !== 0) throw new Error(output);
  return dir;
}

export async function freshPlace(store) {
  if (store.dialect === 'mongodb') return { ...store, url: freshMongoUri() };
  if (store.driver === 'pglite') return { ...store, url: join(scratchDir(), 'data') };
  if (store.dialect === 'mysql') return { ...store, url: await freshMysqlUrl() };
  return { ...store, url: store.dialect === 'postgres' ? await freshPostgresUrl() : join(scratchDir(), 'test.db') };
}

/** MySQL statements that its foreign keys do not stop. */
export const unchecked = (statements) => `set foreign_key_checks = 0; ${statements} set foreign_key_checks = 1`;

const TABLES = 'teams users posts tags post_tags sessions visits notes folders accounts hens eggs logs'.split(' ');

/**
 * Gives each test of the surrounding `describe` an empty database. A warning fails the test unless it takes it with
 * `warnings()`.
 */
export function useStore(store) {
  const isSql = store.dialect !== 'mongodb';
  const invoices = store.dialect === 'postgres' ? 'billing.invoices' : 'invoices';
  const all = [...TABLES, '"Tree Nodes"', invoices];
  const setOf = (names, options) => Object.fromEntries(names.map((name) => [name, world.define(name, options)]));
  let warned;
  const world = {
    invoices,
    key: isSql ? 'id' : '_id',
    statements: [],
    idOf: (record) => String(record[world.key]),
    /** A scope with a definition of each name. */
    open: (names, options) => openScope(setOf(names, options)),
    sweep(names, stateDir) {
      vi.stubEnv('FIXTURESMITH_DIR', stateDir);
      return sweep(setOf(names)).finally(() => vi.unstubAllEnvs());
    },
    warnings: () => warned.mock.calls.splice(0).join('\n'),
    /** The number of rows in each table that has any. */
    async counts() {
      const found = {};
      for (const table of isSql ? all : ['teams', 'users', 'posts']) {
        const { length } = await world.outside.rows(table);
        if (length > 0) found[table] = length;
      }
      return found;
    },
    /** A team, a user and a post that no scope owns. */
    async bystanders() {
      const team = await world.outside.insert('teams', { name: 'Bystanders' });
      const user = await world.outside.insert('users', { email: 'by@example.com', name: 'By', teamId: team });
      return { team, user, post: await world.outside.insert('posts', { title: 'Old', userId: user }) };
    },
    /** Runs the body of a function of `{ define, openScope }` in a process that is then killed. */
    async inChild(body) {
      const script = `
        import { openScope } from 'fixturesmith';
        import { connect } from '${new URL(`stores/${store.orm}.js`, import.meta.url)}';
        const { define } = await connect(JSON.parse(process.env.PLACE), () => {});
        const result = await (async () => { ${body} })();
        process.stdout.write(JSON.stringify(result ?? null), () => process.kill(process.pid, 'SIGKILL'));`;
      if (store.driver === 'pglite') await closePglite(world.place.url);
      const env = { PLACE: JSON.stringify(world.place) };
      const child = await run('node', scratchDir({ 'main.mjs': script }), { args: ['main.mjs'], env });
      expect(child.signal, child.output).toBe('SIGKILL');
      return { ...child, result: JSON.parse(child.stdout) };
    },
  };

  beforeAll(async () => {
    world.place = await freshPlace(store);
    if (store.orm === 'prisma') world.place.client = join(await generatePrisma(schemaFor(store.dialect)), 'client');
    world.outside = await (isSql ? outsideSql : outsideMongo)(world.place);
    if (isSql) await world.outside.exec(tables(store.dialect));
    const { connect } = await import(`./stores/${store.orm}.js`);
    Object.assign(world, await connect(world.place, (statement) => world.statements.push(statement)));
    const { run: send } = world;
    if (store.orm === 'drivers') world.run = (text) => send(withCamelColumns(text, store.dialect));
  });
  beforeEach(async () => {
    warned = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const deletes = all.map((table) => `delete from ${table};`).join(' ');
    const together = `with ${all.map((table, at) => `d${at} as (delete from ${table})`)} select 1`;
    if (store.dialect === 'postgres') await world.outside.exec(together);
    else if (store.dialect === 'mysql') await world.outside.exec(unchecked(deletes));
    else if (isSql) await world.outside.exec(`pragma foreign_keys = off; ${deletes} pragma foreign_keys = on`);
    else await world.outside.clear();
    world.statements.length = 0;
  });
  afterEach(() => {
    const left = world.warnings();
    warned.mockRestore();
    expect(left).toBe('');
  });
  afterAll(() => Promise.all([world.close(), world.outside.close()]));
  return world;
}
