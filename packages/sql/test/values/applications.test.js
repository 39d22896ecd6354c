/** Schemas in the manner of real applications. Every table stores with no field given. */
import { expect, test } from 'vitest';
import { plain, scoped, tableFailures } from './support.js';

const SAAS = `
  create extension citext; create extension btree_gist;
  create table tenants (id uuid primary key default gen_random_uuid(), slug citext not null unique check (slug ~ '^[a-z][a-z0-9-]{2,30}$'),
    plan text not null check (plan in ('free', 'pro')), seats int not null default 1, trial_ends_at timestamptz,
    check (plan <> 'free' or seats <= 3));
  create table members (tenant_id uuid references tenants, id bigint generated always as identity, email text not null,
    is_active boolean not null, deleted_at timestamptz, primary key (tenant_id, id));
  create unique index on members (tenant_id, lower(email)) where deleted_at is null;
  create table projects (tenant_id uuid not null references tenants, id uuid default gen_random_uuid(), owner_id bigint not null,
    key varchar(5) not null check (key = upper(key) and length(key) >= 2), primary key (tenant_id, id), unique (tenant_id, key),
    foreign key (tenant_id, owner_id) references members);
  create table tasks (tenant_id uuid not null references tenants, id serial, project_id uuid not null, author_id bigint not null,
    assignee_id bigint, position int not null default 0, state text not null default 'assigned', primary key (tenant_id, id),
    unique (project_id, position), foreign key (tenant_id, project_id) references projects,
    foreign key (tenant_id, author_id) references members, foreign key (tenant_id, assignee_id) references members,
    check (state <> 'assigned' or assignee_id is not null));
  create table subscriptions (id serial primary key, tenant_id uuid not null references tenants,
    status text not null check (status in ('active', 'ended')), period_start timestamptz not null, period_end timestamptz not null,
    cancelled_at timestamptz, check (period_end > period_start), check (cancelled_at is null or cancelled_at >= period_start));
  create unique index on subscriptions (tenant_id) where status = 'active';
  create table bookings (id serial primary key, tenant_id uuid not null references tenants, a timestamptz not null, b timestamptz not null,
    exclude using gist (tenant_id with =, tstzrange(a, b) with &&));`;

const SHOP = `
  create domain cents as bigint check (value >= 0);
  create table currencies (code char(3) primary key check (code ~ '^[A-Z]{3}$'), digits smallint not null check (digits in (0, 2, 3)));
  create table categories (id serial primary key, parent_id int references categories, depth int not null, path text unique,
    check ((parent_id is null) = (depth = 0)), check (parent_id <> id));
  create table items (id serial primary key, kind text not null check (kind in ('book', 'film', 'game')), unique (id, kind),
    category text not null references categories (path), price cents not null, compare_at cents check (compare_at > price),
    currency char(3) not null default 'USD' references currencies,
    words tsvector generated always as (to_tsvector('simple', kind)) stored);
  create table books (id int primary key, kind text not null default 'book' check (kind = 'book'), foreign key (id, kind) references items (id, kind),
    isbn text not null unique check (isbn ~ '^97[89][0-9]{10}$'));
  create table films (id int primary key, kind text not null check (kind = 'film'), foreign key (id, kind) references items (id, kind));
  create table orders (id serial primary key, subtotal numeric(12, 2) not null check (subtotal >= 0), discount numeric(12, 2) not null default 0,
    shipping numeric(12, 2) not null, total numeric(12, 2) not null check (total >= 0), refunded numeric(12, 2) not null,
    user_id int, guest_email text, check (user_id is not null or guest_email is not null),
    check (total = subtotal - discount + shipping), check (refunded between 0 and total), check (discount <= subtotal));
  create table stock (item_id int primary key references items, on_hand int not null, reserved int not null,
    free int generated always as (on_hand - reserved) stored check (free >= 0));
  create table settings (only_row boolean primary key default true check (only_row), name text not null);`;

const HOSTED = `
  create schema auth;
  create table auth.users (id uuid primary key, email varchar(255), meta jsonb, is_sso boolean not null default false);
  create function auth.uid() returns uuid language sql stable as $$ select nullif(current_setting('request.sub', true), '')::uuid $$;
  create table profiles (id uuid primary key references auth.users on delete cascade, username text unique check (char_length(username) >= 3),
    origin text not null);
  create table preferences (id serial primary key, profile_id uuid not null unique references profiles on delete cascade, theme text);
  create function welcome() returns trigger language plpgsql as $$ begin
    insert into profiles (id, origin) values (new.id, 'trigger'); insert into preferences (profile_id) values (new.id); return new; end $$;
  create trigger welcome after insert on auth.users for each row execute function welcome();
  create table todos (id bigint generated by default as identity primary key, user_id uuid not null default auth.uid() references auth.users,
    task text check (char_length(task) > 3), editor uuid default auth.uid() references auth.users);
  create table friends (a uuid references profiles, b uuid references profiles, primary key (a, b), check (a < b));`;

const FORUM = `
  create table groups_ (id tinyint unsigned auto_increment primary key, name varchar(20) not null unique);
  create table users (id binary(16) primary key, group_id tinyint unsigned not null default 2, login varchar(12) not null unique,
    signature text not null, flags set('mod', 'banned') not null, joined timestamp not null, unique (signature(12)),
    token char(40) not null default '' unique, foreign key (group_id) references groups_ (id));
  create table topics (id bigint unsigned auto_increment primary key, user_id binary(16) not null, title varchar(5) not null,
    lower_title varchar(5) as (lower(title)) stored, unique (lower_title), foreign key (user_id) references users (id));
  create table votes (topic_id bigint unsigned, user_id binary(16), value tinyint not null check (value in (-1, 1)),
    primary key (topic_id, user_id), foreign key (topic_id) references topics (id), foreign key (user_id) references users (id));
  create view short_topics as select id, user_id as author, title from topics where length(title) <= 4;`;

const namesIn = (sql) => [...sql.matchAll(/create (?:table|view) ([\w.]+)/g)].map(([, name]) => name);

test.each([
  ['a multi-tenant service', 'postgres', SAAS],
  ['a shop', 'postgres', SHOP],
  ['a hosted backend', 'postgres', HOSTED],
  ['a forum', 'mysql', FORUM],
])('stores every table of %s on %s, and leaves nothing', async (_, dialect, sql) => {
  const place = await plain(dialect, sql);
  const names = namesIn(sql);
  expect(
    await tableFailures(
      place,
      names.filter((name) => name !== 'settings'),
    ),
  ).toEqual({});
  expect(
    await tableFailures(
      place,
      names.filter((name) => name === 'settings'),
      1,
    ),
  ).toEqual({});
  for (const name of names) expect([name, await place.count(name)]).toEqual([name, 0]);
});

test('gives all the records of a scope one shared tenant, through composite keys', async () => {
  const { table, count } = await plain('postgres', SAAS);
  const factories = {
    tenant: table('tenants').shared(),
    project: table('projects'),
    task: table('tasks'),
    plan: table('subscriptions'),
  };
  await scoped(factories, async (factory) => {
    const [tasks, project] = await Promise.all([
      factory.task.createMany(3),
      factory.project.has(factories.task, 3).create(),
    ]);
    await factory.plan.createMany(5);
    expect(tasks.map(({ tenant_id }) => tenant_id)).toEqual(Array(3).fill(project.tenant_id));
    expect([await count('tenants'), await count('tasks')]).toEqual([1, 6]);
    const other = await factory.tenant.create();
    expect((await factory.task.create({ tenant_id: other.id })).tenant_id).toBe(other.id);
    expect(await count('tenants')).toBe(2);
  });
});

test("takes over the row that a trigger made for a parent of ours, and never a stranger's", async () => {
  const { table, outside, column } = await plain('postgres', HOSTED);
  const [{ id: stranger }] = await outside.query('insert into auth.users (id) values (gen_random_uuid()) returning id');
  await scoped({ profile: table('profiles') }, async (factory) => {
    const profile = await factory.profile.create({ username: 'ada' });
    expect(profile).toMatchObject({ username: 'ada', origin: 'trigger' });
    await expect(factory.profile.create({ id: profile.id })).rejects.toThrow(/duplicate/);
    await expect(factory.profile.create({ id: stranger, username: 'eve' })).rejects.toThrow(/duplicate/);
  });
  expect(await column('select username from profiles')).toEqual([null]);
});

test('keeps the default of a foreign key while a row has that key', async () => {
  const { table, outside, count } = await plain('postgres', SHOP);
  await scoped({ item: table('items') }, async (factory) => {
    await outside.exec("insert into currencies values ('USD', 2)");
    expect((await factory.item.create()).currency).toBe('USD');
    expect(await count('currencies')).toBe(1);
  });
  await outside.exec('delete from currencies');
  await scoped({ item: table('items') }, async (factory) => {
    await factory.item.create();
    expect(await count('currencies')).toBe(1);
  });
});
