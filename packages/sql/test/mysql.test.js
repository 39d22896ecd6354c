/** Knowing a row again, where rows have no version. */
import { describe, expect, test } from 'vitest';
import { closing } from './support.js';
import { ID, openScope, plain } from './values/support.js';

/** What cleanup says after the change, and how many rows it leaves. */
async function after(table, given, change = 'do 0') {
  const world = await plain('mysql', `create table items ${table}`);
  const factory = openScope({ item: world.table('items') });
  await factory.item.createMany([given].flat());
  await world.outside.exec(change);
  return [await closing(factory), await world.count('items')];
}

async function isMariadb() {
  const [version] = await (await plain('mysql')).column('select version()');
  return version.includes('MariaDB');
}

test.for(['float', 'float(9, 2)', 'double'])('a key of type %s is found', async (type) => {
  const given = [1.1, 12345.67, -3e5].map((k) => ({ k }));
  expect(await after(`(k ${type} primary key, name varchar(40) not null)`, given)).toEqual(['', 0]);
});

test('a virtual column is no part of a row, even if it changes by itself', async () => {
  // MySQL allows only what is deterministic.
  const age = (await isMariadb()) ? 'timestampdiff(microsecond, at, now(6))' : 'second(at)';
  const columns = `at datetime(6) not null, age bigint as (${age}) virtual`;
  for (const key of [`${ID.mysql},`, '']) expect(await after(`(${key} ${columns})`, {})).toEqual(['', 0]);
});

test.for(['optimize table items', 'alter table items force'])('%s is not taken for a truncate', async (change) => {
  expect(await after(`(${ID.mysql}, name varchar(80) not null unique)`, {}, change)).toEqual(['', 0]);
});

describe.for(['partition by hash (id) partitions 3', 'engine = MyISAM', 'engine = MEMORY'])('with %s', (kind) => {
  const table = `(${ID.mysql}, name varchar(80) not null, n int) ${kind}`;

  test('an updated row goes if the server would show a truncate, and is otherwise reported', async () => {
    const isShown = kind.startsWith('partition') || (kind.endsWith('MyISAM') && (await isMariadb()));
    const outcome = await after(table, {}, "update items set name = 'new'");
    expect(outcome).toEqual(isShown ? ['', 0] : [expect.stringContaining('not provably'), 1]);
  });

  test('a row that has our key and text after a truncate stays', async () => {
    const outcome = await after(
      table,
      { name: 'Ada' },
      "truncate items; insert into items (name, n) values ('Ada', 7)",
    );
    expect(outcome).toEqual([expect.stringContaining('not provably'), 1]);
  });
});
