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
