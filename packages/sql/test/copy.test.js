import { copies } from '@fixturesmith/core';
import { drizzle } from 'drizzle-orm/node-postgres';
import { pgTable, serial } from 'drizzle-orm/pg-core';
import { expect, onTestFinished, test } from 'vitest';
import { fromTable } from '../../drizzle/src/index.ts';
import { connectPostgres, createAndDelete, database } from './support.js';

test('in a private database, a create sends its insert and no ownership query', async () => {
  const { url, count } = await database(
    'postgres',
    'create table teams (id serial primary key); create table docs (team int references teams on delete cascade)',
  );
  const name = new URL(url).pathname.slice(1);
  copies.set(name, () => {});
  onTestFinished(() => copies.delete(name));
  const sent = [];
  const db = drizzle((await connectPostgres(url)).client, { logger: { logQuery: (text) => sent.push(text) } });
  const team = fromTable(db, pgTable('teams', { id: serial().primaryKey() }), { dependents: true });
  await createAndDelete(team, 1);
  sent.length = 0;
  expect(await createAndDelete(team, 2)).toEqual([{ id: 2 }, { id: 3 }]);
  expect(sent).toEqual(['insert into "teams" ("id") values (default), (default) returning "id"']);
  expect(await count('teams')).toBe(3);
});
