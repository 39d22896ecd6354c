import { once } from 'node:events';
import { createServer } from 'node:http';
import { drizzle as onSqlite } from 'drizzle-orm/better-sqlite3';
import { drizzle } from 'drizzle-orm/node-postgres';
import * as pg from 'drizzle-orm/pg-core';
import * as sqlite from 'drizzle-orm/sqlite-core';
import fc from 'fast-check';
import { defineFactory, openScope, ref } from 'fixturesmith';
import { fromTable } from 'fixturesmith/drizzle';
import { fromModel } from 'fixturesmith/mongoose';
import mongoose from 'mongoose';
import { expect, onTestFinished, test, vi } from 'vitest';
import { database } from '../../../packages/sql/test/support.js';
import { freshMongoUri } from '../../servers/index.js';

test('one scope deletes from an HTTP API, MongoDB and PostgreSQL, children first', async () => {
  const order = [];
  const { url, count } = await database('postgres', 'create table teams (id serial primary key)');
  const db = drizzle(url, { logger: { logQuery: (text) => text.includes('delete from') && order.push('team') } });
  const mongo = await mongoose.createConnection(freshMongoUri(), { monitorCommands: true }).asPromise();
  mongo.getClient().on('commandStarted', ({ commandName }) => commandName === 'delete' && order.push('profile'));
  const server = createServer((request, response) => {
    if (request.method === 'DELETE') order.push('upload');
    response.end('{"id":1}');
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => Promise.all([db.$client.end(), mongo.close(), server.close()]));

  const api = `http://127.0.0.1:${server.address().port}`;
  const Profile = mongo.model('Profile', new mongoose.Schema({ teamId: Number }));
  const team = fromTable(db, pg.pgTable('teams', { id: pg.serial().primaryKey() }));
  const profile = fromModel(Profile).fields({ teamId: ref(team, 'id') });
  const upload = defineFactory('upload', { owner: ref(profile, 'id') }).store({
    create: async (attrs) => (await fetch(api, { method: 'POST', body: JSON.stringify(attrs) })).json(),
    delete: ({ id }) => fetch(`${api}/${id}`, { method: 'DELETE' }),
  });
  const factory = openScope({ team, upload });
  await factory.upload.create();
  await factory.team.create();
  await factory.$close();
  expect(order).toEqual(['upload', 'profile', 'team']);
  expect([await count('teams'), await Profile.countDocuments()]).toEqual([0, 0]);
});

test.each(['postgres', 'sqlite'])(
  'on %s, any mix of writes and reused keys loses no stranger and leaves no row of ours',
  async (dialect) => {
    const isPostgres = dialect === 'postgres';
    const { url, outside } = await database(
      dialect,
      `create table items (id ${isPostgres ? 'serial' : 'integer'} primary key, name text not null, is_ours int)`,
    );
    const db = isPostgres ? drizzle(url) : onSqlite(url);
    const { text, integer } = isPostgres ? pg : sqlite;
    const columns = {
      id: (isPostgres ? pg.serial() : integer()).primaryKey(),
      name: text().notNull(),
      is_ours: integer(),
    };
    const item = fromTable(db, (isPostgres ? pg.pgTable : sqlite.sqliteTable)('items', columns)).fields({ is_ours: 1 });
    const run = (statement) => (isPostgres ? db.execute(statement) : db.run(statement));
    const rewind = () => isPostgres && run("select setval('items_id_seq', coalesce(max(id), 0) + 1, false) from items");
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    onTestFinished(() => Promise.all([warn.mockRestore(), isPostgres && db.$client.end()]));
    if (!isPostgres) db.run('pragma synchronous = off');

    const steps = {
      create: (n, factory) => factory.item.createMany(n),
      stranger: (n) => run(`insert into items (name, is_ours) values ('stranger ${n}', 0)`),
      update: (n) => run(`update items set name = name || '+' where id = ${n}`),
      trim: (n) => Promise.resolve(run(`delete from items where id >= ${n}`)).then(rewind),
      empty: () => run(isPostgres ? 'truncate items restart identity' : 'delete from items'),
    };
    const script = fc.array(
      fc.tuple(fc.constantFrom('create', ...Object.keys(steps)), fc.integer({ min: 1, max: 4 })),
      { minLength: 4 },
    );
    const property = fc.asyncProperty(script, async (actions) => {
      await steps.empty();
      const factory = openScope({ item });
      for (const [name, n] of actions) await steps[name](n, factory);
      const strangers = (await outside.rows('items')).filter((row) => row.is_ours === 0);
      await factory.$close();
      expect(await outside.rows('items')).toEqual(strangers);
    });
    await fc.assert(property, { seed: 7, numRuns: 40 });
  },
);
