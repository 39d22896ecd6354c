import { randomUUID } from 'node:crypto';
import * as pg from 'drizzle-orm/pg-core';
import * as sqlite from 'drizzle-orm/sqlite-core';
import { fromTable } from 'fixturesmith/drizzle';

function declare(isPostgres) {
  const { integer, text, primaryKey, foreignKey } = isPostgres ? pg : sqlite;
  const table = isPostgres ? pg.pgTable : sqlite.sqliteTable;
  const id = () => (isPostgres ? pg.serial() : integer()).primaryKey();
  const short = (length) => (isPostgres ? pg.varchar({ length }) : text({ length })).notNull();
  const uuid = isPostgres ? pg.uuid : text;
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
    invoice: (isPostgres ? pg.pgSchema('billing').table : table)(
      'invoices',
      {
        id: isPostgres ? pg.bigint({ mode: 'bigint' }).primaryKey().generatedAlwaysAsIdentity() : id(),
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

export async function connect({ driver, dialect, url }, log) {
  const { drizzle } = await import(/* @vite-ignore */ `drizzle-orm/${driver}`);
  const logger = { logQuery: (statement) => log(statement) };
  const db = drizzle(driver === 'libsql' ? `file:${url}` : url, { casing: 'snake_case', logger });
  const all = declare(dialect === 'postgres');
  return {
    define: (name, options) => fromTable(db, all[name], options),
    run: (statement) => (dialect === 'postgres' ? db.execute(statement) : db.run(statement)),
    close: () => (dialect === 'postgres' ? db.$client.end() : db.$client.close()),
  };
}
