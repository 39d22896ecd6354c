/** A name stops meaning the table that holds our row. */
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { run, scratchDir } from '../../../e2e/support/index.js';
import { closing, sweep } from './support.js';
import { ID, openScope, plain } from './values/support.js';

describe.for(['sqlite', 'mysql'])('on %s', (dialect) => {
  const make = (name) => `create table ${name} (${ID[dialect]}, name varchar(80) not null)`;
  const RENAME = 'alter table items rename to goods';

  async function after(change, who = 'other') {
    const world = await plain(dialect, `${make('items')}; ${make('twins')}; insert into twins values (1, 'Ada')`);
    const factory = openScope({ item: world.table('items') });
    await factory.item.create({ name: 'Ada' });
    await (who === 'own' ? world.client : world.outside).exec(change);
    const said = await closing(factory);
    expect(await world.count('twins')).toBe(1);
    return said;
  }

  test.for([
    ['renamed', RENAME],
    ['renamed, and the row updated', `${RENAME}; update goods set name = 'Bob'`],
    ['renamed, as is its column', `${RENAME}; alter table goods rename column name to title`],
    ['renamed, and another has its name', `${RENAME}; ${make('items')}`],
  ])('a row is reported if its table was %s', async ([, change]) => {
    for (const who of dialect === 'sqlite' ? ['own', 'other'] : ['other'])
      expect(await after(change, who)).toMatch(/items 1: its table seems to have been renamed.*"goods"/);
  });

  test.for([
    ['dropped', 'drop table items'],
    [
      'dropped, and another made',
      'drop table items; create table goods (id int primary key); insert into goods values (1)',
    ],
    ['copied', `${make('goods')}; insert into goods select * from items`],
    ['renamed twice', `${RENAME}; alter table goods rename to items`],
  ])('nothing is said if its table was %s', async ([, change]) => {
    expect(await after(change)).toBe('');
  });
});

test.for([
  ['reports the row of a renamed table', 'alter table items rename to goods', [expect.stringContaining('"goods"')]],
  ['says nothing of a dropped one', 'drop table items', []],
])('a sweep %s', async ([, change, problems]) => {
  const columns = `(${ID.sqlite}, name text not null)`;
  const { url, table, outside } = await plain(
    'sqlite',
    `create table items ${columns}; create table twins ${columns}; insert into twins values (1, 'older')`,
  );
  const script = `const db = new (require('better-sqlite3'))(${JSON.stringify(url)});
    require('fixturesmith').openScope({ item: require('fixturesmith/sql').fromTable(db, 'items') })
      .item.create().then(() => process.kill(process.pid, 'SIGKILL'))`;
  const { signal, stateDir } = await run('node', scratchDir({ 'main.cjs': script }), { args: ['main.cjs'] });
  await outside.exec(change);
  vi.stubEnv('FIXTURESMITH_DIR', stateDir);
  onTestFinished(() => vi.unstubAllEnvs());
  expect([signal, await sweep({ twin: table('twins') })]).toMatchObject(['SIGKILL', { remaining: 0, problems }]);
});

describe('a temporary table of the same name on SQLite', () => {
  const ITEMS = "create table items (id integer primary key, name text not null); insert into items values (1, 'Ada')";

  test('stops a create, unless the factory names the schema', async () => {
    const { client, table, count } = await plain('sqlite', ITEMS);
    client.exec('create temp table ITEMS (id integer primary key, name text, other int not null default 0)');
    const factory = openScope({ bare: table('items'), named: table('main.items') });
    await expect(factory.bare.create({ name: 'Ada' })).rejects.toThrow('a temporary table hides "items"');
    expect(await factory.named.create({ name: 'Ada' })).toEqual({ id: 2, name: 'Ada' });
    expect([await closing(factory), await count('items')]).toEqual(['', 1]);
    expect(client.prepare('select * from temp.items').all()).toEqual([]);
  });

  test('that comes later hides nothing from cleanup', async () => {
    const { client, table, column } = await plain('sqlite', ITEMS);
    const factory = openScope({ item: table('items') });
    await factory.item.create();
    client.exec(
      "create temp table items (code text primary key); insert into items values ('2'); create table more (n)",
    );
    expect([await closing(factory), await column('select id from items')]).toEqual(['', [1]]);
    expect(client.prepare('select * from temp.items').all()).toEqual([{ code: '2' }]);
  });
});
