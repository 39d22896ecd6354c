/** What only MySQL and MariaDB can get wrong. `npm run versions` runs this file on MySQL 8 too. */
import { randomBytes } from 'node:crypto';
import { int, mysqlTable, text } from 'drizzle-orm/mysql-core';
import { drizzle } from 'drizzle-orm/mysql2';
import { openScope } from 'fixturesmith';
import { fromTable as fromDrizzle } from 'fixturesmith/drizzle';
import { fromTable, fromTables } from 'fixturesmith/sql';
import { createConnection } from 'mysql2/promise';
import { describe, expect, onTestFinished, test } from 'vitest';
import { closing } from '../../../packages/sql/test/support.js';
import { freshMysqlUrl } from '../../servers/index.js';

const ITEMS = 'create table items (id int auto_increment primary key, name text not null)';
const items = mysqlTable('items', { id: int().autoincrement().primaryKey(), name: text().notNull() });

async function connect(uri, options) {
  const connection = await createConnection({ uri, multipleStatements: true, supportBigNumbers: true, ...options });
  onTestFinished(() => connection.end());
  return connection;
}

/** `client` is the factories' connection, and `run` and `column` use another. */
async function database(tables, options) {
  const url = await freshMysqlUrl();
  const [client, outside] = [await connect(url, options), await connect(url)];
  const run = async (statement, values) => (await outside.query(statement, values))[0];
  await run(tables);
  const column = async (statement) => (await run(statement)).map((row) => Object.values(row)[0]);
  return { url, name: new URL(url).pathname.slice(1), client, run, column };
}

// Drizzle gets no rows back from an insert, even on MariaDB.
describe.for([
  ['mysql2', (client) => fromTable(client, 'items')],
  ['Drizzle', (client) => fromDrizzle(drizzle(client), items)],
])('a batch through %s', ([, define]) => {
  test.for([1, 7])('has its own keys while others insert, with an increment of %i', async (increment) => {
    const { client, run, column } = await database(ITEMS);
    await client.query(`set auto_increment_increment = ${increment}`);
    const factory = openScope({ item: define(client) });
    let [isDone, strangers] = [false, 0];
    const writing = (async () => {
      while (!isDone)
        strangers += (await run("insert into items (name) select 'stranger' union all select 'stranger'")).affectedRows;
    })();
    const made = await factory.item.createMany(60, { name: ({ index }) => `ours ${index}` }).finally(() => {
      isDone = true;
    });
    await writing;
    expect(made.map(({ name }) => name)).toEqual(made.map((_, at) => `ours ${at}`));
    expect(made.map(({ id }) => id)).toEqual(await column("select id from items where name like 'ours%' order by id"));
    expect(await closing(factory)).toBe('');
    expect(await column('select name from items')).toEqual(Array(strangers).fill('stranger'));
  });

  test('may give some keys and leave others to the counter', async () => {
    const { client, column } = await database(`${ITEMS}; insert into items values (502, 'older')`);
    const factory = openScope({ item: define(client) });
    const made = await factory.item.createMany([{}, { id: 501 }, {}, {}, { id: 900 }, { id: 3 }, {}]);
    expect(made.map(({ id }) => id).sort()).toEqual((await column('select id from items where id <> 502')).sort());
    expect([1, 4, 5].map((at) => made[at].id)).toEqual([501, 900, 3]);
    expect([await closing(factory), await column('select id from items')]).toEqual(['', [502]]);
  });

  test('may be larger than max_allowed_packet', async () => {
    const { client, column } = await database(ITEMS.replace('text', 'mediumtext'));
    const [limit] = await column('select @@max_allowed_packet');
    const factory = openScope({ item: define(client) });
    await factory.item.createMany(9, { name: 'x'.repeat(limit / 8) });
    expect(await column('select count(*) from items')).toEqual([9]);
    expect([await closing(factory), await column('select count(*) from items')]).toEqual(['', [0]]);
  });
});

describe('keys', () => {
  test.for([
    [
      'an unsigned key above 2^63',
      'id bigint unsigned auto_increment primary key, name text',
      '(18446744073709551000, 1)',
    ],
    ['a binary key', 'id binary(16) primary key, name text', "(x'00ff', 1)"],
    ['a random default', 'id char(36) default (uuid()) primary key, name text not null', "('a', 1)"],
    ['a key with a moment', 'at datetime(3) primary key, name text not null', "('2001-01-01', 1)"],
    ['a key with an instant', 'at timestamp(3) primary key, name text not null', "('2001-01-01', 1)"],
    ['no key', 'name text not null, at timestamp(6) default current_timestamp(6)', "('a', now())"],
  ])('%s is stored and deleted, in a session with a zone of its own', async ([, columns, older]) => {
    const tables = `create table \`odd?\`\`name\` (${columns}); insert into \`odd?\`\`name\` values ${older}`;
    const { client, column } = await database(tables, { timezone: '-05:00' });
    await client.query("set time_zone = '+09:00'");
    const count = () => column('select count(*) from `odd?``name`');
    const factory = openScope({ row: fromTable(client, 'odd?`name') });
    await factory.row.createMany(3);
    await client.query("set time_zone = '-03:00', sql_mode = 'NO_BACKSLASH_ESCAPES'");
    expect([await count(), await closing(factory), await count()]).toEqual([[4], '', [1]]);
  });

  test('a key that a trigger makes is found', async () => {
    const { client, run, column } = await database(
      'create table things (id varchar(36) primary key, name text not null)',
    );
    await run('create trigger mint before insert on things for each row set new.id = uuid()');
    const factory = openScope({ thing: fromTable(client, 'things') });
    const made = await factory.thing.createMany(2, { name: 'Twin' });
    expect(made.map(({ id }) => id).sort()).toEqual((await column('select id from things')).sort());
    expect([await closing(factory), await column('select id from things')]).toEqual(['', []]);
  });

  test('a key that differs only in case is not ours', async () => {
    const { client, run, column } = await database(
      'create table codes (code varchar(20) collate utf8mb4_general_ci primary key)',
    );
    const factory = openScope({ code: fromTable(client, 'codes') });
    await factory.code.create({ code: 'abc' });
    await expect(factory.code.create({ code: 'ABC' })).rejects.toThrow(/Duplicate/);
    await run("delete from codes; insert into codes values ('ABC')");
    await closing(factory);
    expect(await column('select code from codes')).toEqual(['ABC']);
  });

  test('a text that is no number adopts nothing', async () => {
    const { client } = await database(`${ITEMS}; insert into items values (12, 'older')`);
    await expect(openScope({ item: fromTable(client, 'items') }).item.adopt('12abc')).rejects.toThrow('has no row');
  });

  test('after a TRUNCATE, a counter that has passed our key proves nothing', async () => {
    const { client, run, column } = await database(ITEMS);
    const factory = openScope({ item: fromTable(client, 'items') });
    await factory.item.create();
    await run("truncate items; insert into items (name) values ('a'), ('b')");
    expect(await closing(factory)).toContain('not provably');
    expect(await column('select name from items')).toEqual(['a', 'b']);
  });

  test('a USE never leads to the row of another database', async () => {
    const [ours, other] = [await database(ITEMS), await database(`${ITEMS}; insert into items values (1, 'theirs')`)];
    const factory = openScope({ item: fromTable(ours.client, 'items') });
    await factory.item.create();
    await ours.client.query('use ??', [other.name]);
    const said = await closing(factory);
    expect(await other.column('select name from items')).toEqual(['theirs']);
    expect(said === '').toBe((await ours.column('select name from items')).length === 0);
  });
});

describe('cascades', () => {
  const notes = (
    parent,
  ) => `create table notes (id int auto_increment primary key, item int, created_at datetime default now(),
    foreign key (item) references ${parent} (id) on delete cascade); insert into notes () values ()`;

  test('an older row in another database is never reached', async () => {
    const ours = await database(ITEMS);
    const other = await database(notes(`${ours.name}.items`));
    const factory = openScope({ item: fromTable(ours.client, 'items') });
    await other.run('update notes set item = ?', [(await factory.item.create()).id]);
    expect(await closing(factory)).toContain(`rows in "${other.name}.notes" still point at it`);
    expect(await other.column('select id from notes')).toEqual([1]);
  });

  test('an account with rights on its own database alone cleans up, and spares what it cannot prove', async () => {
    const { url, name, run, column } = await database(`${ITEMS}; ${notes('items')}`);
    const [username, password] = [`u${randomBytes(6).toString('hex')}`, randomBytes(9).toString('hex')];
    await run('create user ? identified by ?; grant all on ??.* to ?', [username, password, name, username]);
    onTestFinished(() => run('drop user ?', [username]));
    const client = await connect(Object.assign(new URL(url), { username, password }).href, {
      allowPublicKeyRetrieval: true,
    });
    const factory = openScope(fromTables(client, ['items']));
    const [parent, replaced] = await factory.items.createMany(2);
    await run('insert into notes (item) values (?)', [parent.id]);
    await run("replace into items values (?, 'theirs')", [replaced.id]);
    expect(await closing(factory)).toContain('not provably');
    expect([await column('select name from items'), await column('select id from notes')]).toEqual([['theirs'], [1]]);
  });

  test('workers that create and clean at once never stop each other', async () => {
    const { url, column } = await database(`${ITEMS}; ${notes('items')}`);
    const work = async () => {
      const client = await connect(url);
      const factories = fromTables(client, ['items']);
      for (let round = 0; round < 25; round++) {
        const factory = openScope(factories);
        const [{ id }] = await factory.items.createMany(3);
        if (round % 2) await client.query('insert into notes (item) values (?)', [id]);
        await factory.$close();
      }
    };
    await Promise.all([work(), work(), work(), work()]);
    expect([await column('select id from items'), await column('select id from notes')]).toEqual([[], [1]]);
  });
});
