import { randomBytes } from 'node:crypto';
import { sql } from 'drizzle-orm';
import * as my from 'drizzle-orm/mysql-core';
import { expect, onTestFinished, test } from 'vitest';
import { drizzleOn } from '../../../e2e/test/conformance/stores/drizzle.js';
import { createAndDelete, database, openScope } from '../../sql/test/support.js';
import { fromTable } from '../src/index.ts';

async function connect(tables) {
  const place = await database('mysql', tables);
  // One connection, so that a session's settings hold for every statement.
  const db = await drizzleOn({ driver: 'mysql2', url: `${place.url}?connectionLimit=1` });
  onTestFinished(() => db.$client.end());
  return { ...place, db };
}

test('gives a batch its own 64-bit keys, with any increment, while another connection inserts', async () => {
  const { db, outside, column } = await connect(
    'create table posts (id bigint unsigned auto_increment primary key, title text not null) auto_increment = 9223372036854775900',
  );
  const id = my.bigint({ mode: 'bigint', unsigned: true }).primaryKey().autoincrement();
  const factory = openScope({ post: fromTable(db, my.mysqlTable('posts', { id, title: my.text().notNull() })) });
  await db.execute(sql`set auto_increment_increment = 7`);
  const strangers = async () => {
    for (let at = 0; at < 20; at++) await outside.exec("insert into posts (title) values ('Same'), ('Same')");
  };
  const given = Array.from({ length: 30 }, (_, at) => ({ title: at % 2 ? 'Same' : `Post ${at}` }));
  const [posts] = await Promise.all([factory.post.createMany(given), strangers()]);
  expect(posts).toMatchObject(given);
  await factory.$close();
  const left = await column('select id from posts');
  expect(left).toHaveLength(40);
  expect(posts.filter((post) => left.includes(String(post.id)))).toEqual([]);
});

test('finds rows by a binary key that Drizzle draws, and by a moment in a session of another zone', async () => {
  const { db, count } = await connect(`
    create table files (id binary(16) primary key, size int unsigned not null, meta json not null);
    create table ticks (at timestamp(3) primary key);
    insert into ticks values (from_unixtime(86400))`);
  await db.execute(sql`set time_zone = '+05:30'`);
  const bytes = my.customType({ dataType: () => 'binary(16)' });
  const files = my.mysqlTable('files', {
    id: bytes()
      .primaryKey()
      .$defaultFn(() => randomBytes(16)),
    size: my.int({ unsigned: true }).notNull(),
    meta: my.json().notNull(),
  });
  const stored = await createAndDelete(fromTable(db, files), 3);
  expect(new Set(stored.map(({ id }) => id.toString('hex'))).size).toBe(3);
  const ticks = my.mysqlTable('ticks', { at: my.timestamp({ fsp: 3 }).primaryKey() });
  const given = [1, 2].map((day) => ({ at: new Date(Date.UTC(2020, 0, day, 0, 0, 0, 5)) }));
  expect(await createAndDelete(fromTable(db, ticks), given)).toEqual(given);
  expect([await count('files'), await count('ticks')]).toEqual([0, 1]);
});

test('reads its rows from the primary, and never from a replica', async () => {
  const ddl = 'create table teams (id serial primary key, name text not null)';
  const [{ db, count }, replica] = [await connect(ddl), await connect(ddl)];
  const teams = my.mysqlTable('teams', { id: my.serial().primaryKey(), name: my.text().notNull() });
  expect(await createAndDelete(fromTable(my.withReplicas(db, [replica.db]), teams), 2)).toMatchObject([
    { id: 1 },
    { id: 2 },
  ]);
  expect(await count('teams')).toBe(0);
});
