import { randomUUID } from 'node:crypto';
import * as mysql from 'drizzle-orm/mysql-core';
import * as pg from 'drizzle-orm/pg-core';
import * as sqlite from 'drizzle-orm/sqlite-core';
import { fromTable } from 'fixturesmith/drizzle';

const KITS = {
  postgres: {
    ...pg,
    table: pg.pgTable,
    id: () => pg.serial().primaryKey(),
    billing: pg.pgSchema('billing').table,
    bigId: () => pg.bigint({ mode: 'bigint' }).primaryKey().generatedAlwaysAsIdentity(),
  },
  sqlite: {
    ...sqlite,
    table: sqlite.sqliteTable,
    id: () => sqlite.integer().primaryKey(),
    varchar: sqlite.text,
    uuid: sqlite.text,
  },
  mysql: {
    ...mysql,
    table: mysql.mysqlTable,
    id: () => mysql.int().primaryKey().autoincrement(),
    integer: mysql.int,
    uuid: () => mysql.char({ length: 36 }),
    bigId: () => mysql.bigint({ mode: 'bigint', unsigned: true }).primaryKey().autoincrement(),
  },
};

function declare({ table, id, integer, text, varchar, uuid, primaryKey, foreignKey, billing = table, bigId = id }) {
  const short = (length) => varchar({ length }).notNull();
  const to = (name, column = integer()) => column.notNull().references(() => all[name].id);
  const toAccount = (...columns) => foreignKey({ columns, foreignColumns: [all.account.teamId, all.account.code] });
  const all = {
    team: table('teams', { id: id(), name: short(40) }),
    user: table('users', {
      id: id(),
      email: text().notNull().unique(),
      name: text().notNull(),
      role: text().notNull().default('member'),
      teamId: to('team'),
      pinnedId: integer().references(() => all.post.id),
    }),
    post: table('posts', { id: id(), title: text().notNull(), userId: to('user') }),
    tag: table('tags', { id: uuid().primaryKey().$defaultFn(randomUUID), label: text().notNull() }),
    postTag: table('post_tags', { postId: to('post'), tagId: to('tag', uuid()) }, (t) => [
      primaryKey({ columns: [t.postId, t.tagId] }),
    ]),
    node: table('Tree Nodes', {
      id: id(),
      parentId: to('node', integer('Parent Id')),
      label: text('select').notNull(),
    }),
    folder: table('folders', { id: id(), name: text().notNull(), parentId: integer().references(() => all.folder.id) }),
    account: table('accounts', { teamId: to('team'), code: short(12) }, (t) => [
      primaryKey({ columns: [t.teamId, t.code] }),
    ]),
    invoice: billing(
      'invoices',
      {
        id: bigId(),
        teamId: to('team'),
        payer: short(12),
        payee: short(12),
      },
      (t) => [toAccount(t.teamId, t.payer), toAccount(t.teamId, t.payee)],
    ),
    hen: table('hens', { id: id(), eggId: to('egg') }),
    egg: table('eggs', { id: id(), henId: to('hen') }),
    log: table('logs', { message: text().notNull(), teamId: to('team') }),
  };
  return all;
}

export async function drizzleOn({ driver, url }, config) {
  const { drizzle } = await import(/* @vite-ignore */ `drizzle-orm/${driver}`);
  // Without this option, mysql2 rounds a key beyond 2^53.
  const exact = `${url}${url.includes('?') ? '&' : '?'}supportBigNumbers=true`;
  return drizzle({ libsql: `file:${url}`, mysql2: exact }[driver] ?? url, config);
}

export async function connect({ dialect, ...place }, log) {
  const db = await drizzleOn(place, { casing: 'snake_case', logger: { logQuery: (statement) => log(statement) } });
  const all = declare(KITS[dialect]);
  return {
    define: (name, options) => fromTable(db, all[name], options),
    run: (statement) => (dialect === 'sqlite' ? db.run(statement) : db.execute(statement)),
    close: () => (dialect === 'sqlite' ? db.$client.close() : db.$client.end()),
  };
}
