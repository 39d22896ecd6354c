/** The tables that every SQL store is tested on. */
export function tables(dialect) {
  if (dialect === 'mysql') return forMysql(tables('sqlite'));
  const isPostgres = dialect === 'postgres';
  const id = isPostgres ? 'id serial primary key' : 'id integer primary key';
  const invoices = isPostgres ? 'billing.invoices' : 'invoices';
  // PostgreSQL cannot refer to a table before it exists, and SQLite cannot add a constraint later.
  const early = (target) => (isPostgres ? '' : `references ${target}`);
  const late = `
    alter table users add foreign key (pinned_id) references posts;
    alter table hens add foreign key (egg_id) references eggs;`;
  return `
    ${isPostgres ? 'create schema billing;' : ''}
    create table teams (${id}, name varchar(40) not null);
    create table users (
      ${id}, email text not null unique, name text not null, role text not null default 'member',
      team_id integer not null references teams, pinned_id integer ${early('posts')});
    create table posts (${id}, title text not null, user_id integer not null references users);
    create table tags (id uuid primary key, label text not null);
    create table post_tags (
      post_id integer not null references posts on delete cascade,
      tag_id uuid not null references tags on delete cascade, primary key (post_id, tag_id));
    create table sessions (token text primary key, user_id integer not null references users on delete cascade);
    create table visits (${id}, token text not null references sessions on delete cascade);
    create table notes (${id}, user_id integer references users on delete set null);
    create table "Tree Nodes" (${id}, "Parent Id" integer not null references "Tree Nodes", "select" text not null);
    create table folders (${id}, name text not null, parent_id integer references folders);
    create table accounts (
      team_id integer not null references teams, code varchar(12) not null, primary key (team_id, code));
    create table ${invoices} (
      id ${isPostgres ? 'bigint generated always as identity (start 9007199254740993)' : 'integer'} primary key,
      team_id integer not null references teams, payer varchar(12) not null, payee varchar(12) not null,
      foreign key (team_id, payer) references accounts, foreign key (team_id, payee) references accounts);
    create table hens (${id}, egg_id integer not null ${early('eggs')});
    create table eggs (${id}, hen_id integer not null references hens);
    create table logs (message text not null, team_id integer not null references teams);
    ${isPostgres ? late : ''}`;
}

/** The table of the definition that the suite knows by this name. */
export function tableOf(name, dialect) {
  const invoice = dialect === 'postgres' ? 'billing.invoices' : 'invoices';
  return { invoice, node: 'Tree Nodes', postTag: 'post_tags' }[name] ?? `${name}s`;
}

/** MySQL indexes no `text`, ignores a `references` beside a column, and wants the parent's columns named. */
function forMysql(ddl) {
  const keys = { sessions: 'token', accounts: 'team_id, code' };
  const adapted = ddl
    .replace(/invoices \(\s+id integer/, 'invoices (id bigint unsigned auto_increment')
    .replaceAll('id integer primary key', 'id integer auto_increment primary key')
    .replace(/(email|token|role) text/g, '$1 varchar(100)')
    .replaceAll(' uuid ', ' char(36) ')
    .replace(
      /(\w+|"Parent Id") ((integer|\w*char\(\d+\))( not null)?) references/g,
      '$1 $2, foreign key ($1) references',
    )
    .replace(/references (\w+|"Tree Nodes")/g, (text, table) => `${text} (${keys[table] ?? 'id'})`);
  return `set foreign_key_checks = 0; ${adapted.trim()}
    alter table invoices auto_increment = 9007199254740993; set foreign_key_checks = 1`;
}
