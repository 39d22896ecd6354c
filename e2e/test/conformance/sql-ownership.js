/** Keys that are used again, and deletes that the database would pass on. */
import { beforeEach, describe, expect, test } from 'vitest';
import { unchecked } from './harness.js';

const COLUMNS = 'name text not null, parent_id integer references folders';
const RESETS = {
  postgres: {
    'TRUNCATE ... RESTART IDENTITY': 'truncate folders restart identity',
    'DELETE and setval': "delete from folders; select setval('folders_id_seq', 1, false)",
    'DROP and CREATE': `drop table folders; create table folders (id serial primary key, ${COLUMNS})`,
  },
  mysql: {
    TRUNCATE: 'truncate folders',
    'DELETE and ALTER TABLE': unchecked('delete from folders; alter table folders auto_increment = 1;'),
    'DROP and CREATE': `drop table folders; create table folders (id integer auto_increment primary key,
      name text not null, parent_id integer, foreign key (parent_id) references folders (id))`,
  },
  sqlite: {
    DELETE: 'delete from folders',
    'DROP and CREATE': `drop table folders; create table folders (id integer primary key, ${COLUMNS})`,
  },
};

export function sqlOwnership(world, { orm, dialect }) {
  const resets = Object.entries(RESETS[dialect]);

  describe('a key that is used again', () => {
    beforeEach(() => world.outside.exec(resets[0][1]));

    test.each(resets)('after %s is not ours at teardown', async (_, reset) => {
      const factory = world.open(['folder']);
      const { id } = await factory.folder.create();
      await world.outside.exec(reset);
      expect(await world.outside.insert('folders', { name: 'Stranger' })).toBe(id);
      await factory.$close();
      expect(world.warnings()).toMatch(/not provably/);
      expect(await world.outside.rows('folders')).toMatchObject([{ name: 'Stranger' }]);
    });

    test('is not ours even with the same values, after a reset through the same connection', async () => {
      const factory = world.open(['folder']);
      const { id } = await factory.folder.create({ name: 'Same' });
      // MySQL keeps no trace of a row that was deleted and written again exactly.
      await world.run(dialect === 'mysql' ? 'truncate folders' : 'delete from folders');
      await world.run(`insert into folders (id, name) values (${id}, 'Same')`);
      await factory.$close();
      expect(world.warnings()).toMatch(/not provably/);
      expect(await world.counts()).toEqual({ folders: 1 });
    });

    test('is not ours in a sweep, while the rest of the journal is', async () => {
      const { stateDir } = await world.inChild(`
        const factory = openScope({ folder: define('folder'), tag: define('tag'), team: define('team') });
        await Promise.all([factory.folder.createMany(2), factory.tag.create(), factory.team.create()]);`);
      await world.outside.exec(resets[0][1]);
      await world.outside.insert('folders', { name: 'Stranger' });
      expect(await world.sweep(['folder'], stateDir)).toMatchObject({ spared: 1, remaining: 0 });
      expect(world.warnings()).toMatch(/not provably/);
      expect(await world.counts()).toEqual({ folders: 1 });
    });

    test('leads dependents to nothing', async () => {
      const factory = world.open(['folder'], { dependents: true });
      await factory.folder.create();
      await world.outside.exec(resets[0][1]);
      await world.outside.insert('folders', {
        name: 'Child',
        parentId: await world.outside.insert('folders', { name: 'A' }),
      });
      await factory.$close();
      expect(world.warnings()).toMatch(/not provably/);
      expect(await world.counts()).toEqual({ folders: 2 });
    });

    test('by the same scope needs no warning', async () => {
      const factory = world.open(['folder']);
      await factory.folder.create();
      await world.outside.exec(resets[0][1]);
      await factory.folder.create();
      await factory.$close();
      expect(await world.counts()).toEqual({});
    });

    test('is told from a row of ours of which every column was updated', async () => {
      const factory = world.open(['team']);
      await factory.team.createMany(3);
      for (const name of ['Once', 'Twice']) await world.run(`update teams set name = '${name}'`);
      await factory.$close();
      expect(await world.counts()).toEqual({});
    });
  });

  if (dialect === 'postgres') {
    describe('rows that were updated, when no trace of that is left', () => {
      const wipe = async (update) => {
        await world.outside.exec(update);
        await world.outside.exec('vacuum folders');
      };
      beforeEach(() => world.outside.exec(resets[0][1]));

      test.each([
        ['one row, many times', 1, 300],
        ['many rows, once', 1000, 1],
      ])('go after their page was pruned: %s', async (_, rows, times) => {
        const factory = world.open(['folder']);
        await factory.folder.createMany(rows);
        for (let at = 0; at < times; at++) await world.outside.exec(`update folders set name = 'Edit ${at}'`);
        await factory.$close();
        expect(await world.counts()).toEqual({});
      });

      test('go after a vacuum', async () => {
        const factory = world.open(['folder']);
        await factory.folder.createMany(2);
        await wipe("update folders set name = 'Edited'");
        await factory.$close();
        expect(await world.counts()).toEqual({});
      });

      test.each([
        ['setval', "select setval('folders_id_seq', 1, false)", 2],
        ['ALTER SEQUENCE', 'alter sequence folders_id_seq restart', 3],
      ])('are not confused with the rows after %s', async (_, rewind, count) => {
        const factory = world.open(['folder']);
        await factory.folder.createMany(3);
        await world.outside.exec(`delete from folders; ${rewind}`);
        await wipe(`insert into folders (name) select 'Stranger' from generate_series(1, ${count})`);
        await factory.$close();
        expect(world.warnings()).toMatch(/not provably/);
        expect(await world.counts()).toEqual({ folders: count });
      });
    });
  }

  describe('foreign keys', () => {
    test('a blocked delete names the table and the fix, and the other rows go', async () => {
      const factory = world.open(['team']);
      const [, team] = await factory.team.createMany(3, { name: 'Secret Name' });
      await world.outside.insert('users', { email: 'app@example.com', name: 'App', teamId: team.id });
      const error = await factory.$close().catch((thrown) => thrown);
      const column = orm === 'drivers' ? 'teamId' : 'team_id';
      const constraint = { postgres: `users_${column}_fkey`, mysql: 'users_ibfk_1', sqlite: column }[dialect];
      expect(error.message).toContain(`${team.id}: rows in "users" still point at it (${constraint})`);
      expect(error.message).toMatch(/^1 of 3 records[\s\S]*dependents: true/);
      expect(await world.outside.ids('teams')).toEqual([String(team.id)]);
    });

    test('a trigger that refuses one row lets the others go, and no value reaches the error', async () => {
      const factory = world.open(['team']);
      await factory.team.createMany([{}, { name: 'Secret Name' }, {}, {}]);
      const when = "when (old.name = 'Secret Name')";
      const triggers = {
        postgres: `create function refuse() returns trigger language plpgsql as $$ begin raise 'locked'; end $$;
          create trigger refuse before delete on teams for each row ${when} execute function refuse()`,
        mysql: `create trigger refuse before delete on teams for each row
          if old.name = 'Secret Name' then signal sqlstate '45000' set message_text = 'locked'; end if`,
        sqlite: `create trigger refuse before delete on teams ${when} begin select raise(abort, 'locked'); end`,
      };
      await world.outside.exec(triggers[dialect]);
      const error = await factory.$close().catch((thrown) => thrown);
      await world.outside.exec(dialect === 'postgres' ? 'drop function refuse cascade' : 'drop trigger refuse');
      expect(error.message).toMatch(/^1 of 4 records.*\n.*locked/);
      expect(`${error.message} ${error.cause.message}`).not.toMatch(/Secret|params|delete from/);
      expect(await world.counts()).toEqual({ teams: 1 });
    });

    test('CASCADE and SET NULL reach rows that are newer than ours', async () => {
      const old = await world.bystanders();
      await world.outside.insert('sessions', { token: 'old', userId: old.user });
      const factory = world.open(['user', 'post']);
      const { id: postId, userId } = await factory.post.create();
      await world.outside.insert('sessions', { token: 'new', userId });
      await world.outside.insert('visits', { token: 'new' });
      await world.outside.insert('notes', { userId });
      const tagId = await world.outside.insert('tags', { id: crypto.randomUUID(), label: 'Tag' });
      await world.outside.insert('post_tags', { postId, tagId });
      await factory.$close();
      expect(await world.counts()).toEqual({ teams: 1, users: 1, posts: 1, sessions: 1, notes: 1, tags: 1 });
    });

    test.each([
      ['CASCADE', 'sessions', (post) => `update sessions set user_id = ${post.userId}`],
      ['SET NULL', 'notes', (post) => `update notes set user_id = ${post.userId}`],
      ['CASCADE', 'post_tags', (post) => `update post_tags set post_id = ${post.id}`],
      [
        'CASCADE',
        'visits',
        (post) => `insert into sessions values ('new', ${post.userId}); update visits set token = 'new'`,
      ],
    ])('%s never reaches an older row in %s', async (action, table, repoint) => {
      const old = await world.bystanders();
      const tagId = await world.outside.insert('tags', { id: crypto.randomUUID(), label: 'Tag' });
      await world.outside.insert('post_tags', { postId: old.post, tagId });
      await world.outside.insert('sessions', { token: 'old', userId: old.user });
      await world.outside.insert('visits', { token: 'old' });
      await world.outside.insert('notes', { userId: old.user });
      const factory = world.open(['post']);
      await world.outside.exec(repoint(await factory.post.create()));
      const before = await world.outside.rows(table);
      await expect(factory.$close()).rejects.toThrow(new RegExp(`rows in "${table}".*ON DELETE ${action}`));
      expect(await world.outside.rows(table)).toEqual(before);
    });

    test('a foreign key that a migration adds later is respected, and a dropped table is no error', async () => {
      const factory = world.open(['team']);
      const team = await factory.team.create();
      await world.outside.exec(`create table late (team_id integer, foreign key (team_id) references teams (id) on delete cascade);
        insert into late values (${team.id})`);
      await expect(factory.$close()).rejects.toThrow(/rows in "late"/);
      const next = world.open(['team']);
      await next.team.create();
      await world.outside.exec('drop table late');
      await next.$close();
      expect(await world.counts()).toEqual({ teams: 1 });
    });

    test('dependents reach tables that have no model, no key or no serial key', async () => {
      const old = await world.bystanders();
      await world.outside.insert('logs', { message: 'Old', teamId: old.team });
      const factory = world.open(['team'], { dependents: true });
      const { id: teamId } = await factory.team.create();
      const userId = await world.outside.insert('users', { email: 'app@example.com', name: 'App', teamId });
      await world.outside.insert('logs', { message: 'New', teamId });
      await world.outside.insert('accounts', { teamId, code: 'A' });
      await world.outside.insert(world.invoices, { teamId, payer: 'A', payee: 'A' });
      await world.outside.insert('sessions', { token: 'new', userId });
      await world.outside.insert('notes', { userId });
      await factory.$close();
      expect(await world.counts()).toEqual({ teams: 1, users: 1, posts: 1, logs: 1 });
    });
  });
}
