/** Each piece of advice is followed, and has to work. */
import { describe, expect, test } from 'vitest';
import { DIALECTS, ID, plain, ref, scoped } from './support.js';

const refusal = (row, ...overrides) =>
  scoped({ row }, (factory) => factory.row.createMany(3, ...overrides)).then(
    () => 'stored',
    ({ message }) => message,
  );

describe.each(DIALECTS)('%s', (dialect) => {
  test('names the fields of a constraint that refused, and a fix that works', async () => {
    const { table } = await plain(
      dialect,
      `create table teams (${ID[dialect]});
      create table users (${ID[dialect]}, login varchar(30) not null unique, rank_ int not null unique, team_id int not null,
        foreign key (team_id) references teams (id));
      create table flags (${ID[dialect]}, is_on boolean not null unique);
      create table badges (${ID[dialect]}, team_id int not null unique, foreign key (team_id) references teams (id))`,
    );
    const [user, team] = [table('users'), table('teams')];
    for (const name of ['login', 'rank_']) {
      const [, line] = /as in \.fields\((.*)\)\.$/.exec(await refusal(user.fields({ [name]: 7 })));
      expect(line).toContain(name);
      expect(await refusal(user.fields(new Function(`return ${line}`)()))).toBe('stored');
    }

    expect(await refusal(user, { login: null })).toMatch(/Give "login" a value that is not null/);
    expect(await refusal(user, { team_id: 999 })).toMatch(
      /Give "team_id" the key of a row that exists in "teams", or use ref\(definition, 'id'\)/,
    );
    expect(await refusal(user.fields({ team_id: ref(team, 'id') }))).toBe('stored');

    const few = await refusal(table('flags'));
    expect(few).toMatch(/same "is_on".*create fewer records/);
    expect(few).not.toMatch(/seq/);
    await scoped({ flag: table('flags') }, (factory) => factory.flag.createMany(2));

    await scoped({ team, badge: table('badges') }, async (factory) => {
      const { id } = await factory.team.create();
      await expect(factory.badge.createMany(2, { team_id: id })).rejects.toThrow(
        /Give each record a parent of its own/,
      );
      expect(await factory.badge.createMany(2)).toHaveLength(2);
    });
  });
});

test('names the columns of a partition and of a view that refused', async () => {
  const { table } = await plain(
    'postgres',
    `create table logs (n int primary key) partition by range (n); create table logs_low partition of logs for values from (0) to (50);
    create table people (id serial primary key, age int not null);
    create view seniors as select id, age as years from people where age > 99 with check option`,
  );
  expect(await refusal(table('logs'), { n: 70 })).toMatch(/bounds of its partitions, for "n".*\.fields\(\{ n: /);
  expect(await refusal(table('seniors'), { years: 5 })).toMatch(/condition of the view, for "years"/);
  expect([await refusal(table('logs')), await refusal(table('seniors'))]).toEqual(['stored', 'stored']);
});

test.each(DIALECTS)('reads %s once, and again after a migration', async (dialect) => {
  const { table, outside } = await plain(dialect, `create table notes (${ID[dialect]}, n int not null)`);
  const note = table('notes');
  expect(await refusal(note)).toBe('stored');
  await outside.exec(
    `drop table notes; create table notes (${ID[dialect]}, n int not null check (n > 5000), body text not null)`,
  );
  expect(await refusal(note)).toBe('stored');
  await outside.exec('alter table notes add column extra int');
  expect(await refusal(note, { extra: 1 })).toBe('stored');
});

const TRIGGERS = {
  postgres: `create function few() returns trigger language plpgsql as $$
    begin if new.qty < 100000 then raise exception 'too few'; end if; return new; end $$;
    create trigger few before insert on orders for each row execute function few()`,
  sqlite: "create trigger few before insert on orders when new.qty < 100000 begin select raise(abort, 'too few'); end",
  mysql: `create trigger few before insert on orders for each row
    if new.qty < 100000 then signal sqlstate '45000' set message_text = 'too few'; end if`,
};

test.each(DIALECTS)('advises on a seeded list, an empty duplicate and a trigger in %s', async (dialect) => {
  const { table } = await plain(
    dialect,
    `create table roles (${ID[dialect]}, name varchar(10) not null unique check (name in ('admin', 'user')));
    insert into roles (name) values ('admin'), ('user');
    create table users (${ID[dialect]}, role_id int not null, foreign key (role_id) references roles (id));
    create table pages (${ID[dialect]}, slug varchar(20) not null default '' unique);
    insert into pages (slug) values (''), ('it''s');
    create table orders (${ID[dialect]}, note text, qty int not null); ${TRIGGERS[dialect]}`,
  );
  expect(await refusal(table('users'))).toMatch(/same "name".*give that row's key to its link: "users.role_id"/);
  expect(await refusal(table('users'), { role_id: 1 })).toBe('stored');

  for (const slug of ['', "it's"])
    expect(await refusal(table('pages'), { slug })).toMatch(/same "slug".*String\(seq\)/);

  expect(await refusal(table('orders'))).toMatch(/too few.*trigger of "orders".*\.fields\(\{ qty: \.\.\. \}\)/s);
  expect(await refusal(table('orders'), { qty: 100_000 })).toBe('stored');
});

test('names a setting that a default reads, and what a generated column is made from', async () => {
  const { table } = await plain(
    'postgres',
    `create table notes (id serial primary key, tenant int not null default current_setting('app.tenant')::int);
    create table events (id serial primary key, body jsonb not null, kind text generated always as (body ->> 'kind') stored not null)`,
  );
  expect(await refusal(table('notes'))).toMatch(/Set "app.tenant" on every connection.*\.fields\(\{ tenant: /);
  expect(await refusal(table('notes'), { tenant: 1 })).toBe('stored');
  expect(await refusal(table('events'), { body: {} })).toMatch(/"kind" can be generated: \.fields\(\{ body: /);
  expect(await refusal(table('events'), { kind: 'a' })).toMatch(/Leave "kind" out.*\.fields\(\{ body: /);
  expect(await refusal(table('events'), { body: { kind: 'a' } })).toBe('stored');
});
