import { integer, pgTable, serial, text, timestamp } from 'drizzle-orm/pg-core';

export const TABLES = 50;

/** Teams, users and posts, and other tables that point at the first two, or at each other, with this rule. */
export function ddl(rule = '', tables = TABLES) {
  const table = (name, columns) =>
    `create table ${name} (id serial primary key, ${columns}, created_at timestamptz not null default now());`;
  const others = Array.from({ length: tables - 3 }, (_, at) => {
    const parent = ['users', 'teams', `other${at - 1}`][at % 3];
    return table(`other${at}`, `name text not null, parent_id int references ${parent} ${rule}`);
  });
  return `
    ${table('teams', 'name text not null')}
    ${table('users', 'email text not null unique, team_id int not null references teams')}
    ${table('posts', 'title text not null, user_id int not null references users')}
    create index on users (team_id);
    create index on posts (user_id);
    ${others.join('\n')}`;
}

const declare = (name, columns) =>
  pgTable(name, {
    id: serial().primaryKey(),
    ...columns,
    createdAt: timestamp('created_at', { withTimezone: true }).notNull().defaultNow(),
  });
const to = (name, table) =>
  integer(name)
    .notNull()
    .references(() => table.id);

export const teams = declare('teams', { name: text().notNull() });
export const users = declare('users', { email: text().notNull().unique(), teamId: to('team_id', teams) });
export const posts = declare('posts', { title: text().notNull(), userId: to('user_id', users) });
