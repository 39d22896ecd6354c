/** The shapes of schema that every SQL store handles. */
import { openScope, ref } from 'fixturesmith';
import { describe, expect, test } from 'vitest';
import { unchecked } from './harness.js';

export function sqlSchemas(world, { orm, dialect }) {
  const closeAndCount = async (factory) => {
    await factory.$close();
    return world.counts();
  };

  describe('schemas', () => {
    test('a join table with a composite key makes both parents', async () => {
      const factory = world.open(['post', 'tag', 'postTag']);
      const post = await factory.post.has(world.define('postTag'), 2).create();
      const pairs = factory.tag.created.map(({ id }) => ({ post_id: post.id, tag_id: id }));
      expect(await world.outside.rows('post_tags')).toEqual(expect.arrayContaining(pairs));
      expect(pairs).toHaveLength(2);
      expect(await closeAndCount(factory)).toEqual({});
    });

    test('a row that must have a parent in its own table is its own', async () => {
      const factory = world.open(['node']);
      const roots = await factory.node.createMany(3);
      expect(roots.map(({ parentId }) => parentId)).toEqual(roots.map(({ id }) => id));
      const top = await factory.node.has(world.define('node'), 2).create();
      expect(factory.node.created.concat(await factory.node.create({ parentId: top.id })).at(-1).parentId).toBe(top.id);
      expect(await world.outside.query(`select id from "Tree Nodes" where "Parent Id" = ${top.id}`)).toHaveLength(4);
      const built = world.define('node').build();
      expect(built.parentId).toBe(built.id);
      expect(await closeAndCount(factory)).toEqual({});
    });

    test('a tree goes in one delete, also with a loop in it', async () => {
      const folder = world.define('folder');
      const factory = openScope({ folder });
      const root = await factory.folder.has(folder.has(folder, 2), 2).create();
      await factory.$close();
      expect(world.statements.filter((text) => /delete +(\/\*.*\*\/ )?from/.test(text))).toHaveLength(1);
      expect(root.parentId ?? null).toBe(null);

      const again = openScope({ folder });
      const first = await again.folder.create();
      await world.outside.update('folders', first.id, {
        parentId: (await again.folder.create({ parentId: first.id })).id,
      });
      expect(await closeAndCount(again)).toEqual({});
    });

    test('only the row that a stranger hangs on stays', async () => {
      const factory = world.open(['folder']);
      const [root] = await factory.folder.createMany(2);
      const [branch] = await factory.folder.createMany(2, { parentId: root.id });
      const stranger = await world.outside.insert('folders', { name: 'Stranger', parentId: branch.id });
      await expect(factory.$close()).rejects.toThrow(/1 of 4 records/);
      expect(await world.outside.ids('folders')).toEqual([branch.id, stranger].map(String));
    });

    test('into fills the nullable side of two tables that point at each other', async () => {
      const factory = world.open(['user', 'post']);
      const user = await factory.user.has(world.define('post'), 1, { into: 'pinnedId' }).create();
      const [post] = await world.outside.rows('posts');
      expect([user.pinnedId, post.user_id]).toEqual([post.id, user.id]);
      expect(await world.outside.rows('users')).toMatchObject([{ pinned_id: post.id }]);
      expect(await closeAndCount(factory)).toEqual({});
    });

    test('a cycle of NOT NULL keys is named, on the way in and on the way out', async () => {
      const factory = world.open(['hen', 'egg']);
      await expect(factory.hen.create()).rejects.toThrow(/(hens? -> eggs? -> hen)[\s\S]*existing record/);
      const both = 'insert into hens values (900, 900); insert into eggs values (900, 900);';
      const pairs = {
        postgres: 'with hen as (insert into hens values (900, 900)) insert into eggs values (900, 900)',
        mysql: unchecked(both),
        sqlite: `begin; pragma defer_foreign_keys = on; ${both} commit`,
      };
      await world.outside.exec(pairs[dialect]);
      const hen = await factory.hen.create({ eggId: 900 });
      await world.run(
        `update hens set egg_id = ${(await factory.egg.create({ henId: hen.id })).id} where id = ${hen.id}`,
      );
      await expect(factory.$close()).rejects.toThrow(/hens -> eggs -> hens is a cycle[\s\S]*nullable/);
    });

    test('composite foreign keys, another schema and a key beyond 2^53', async () => {
      const factory = world.open(['team', 'account', 'invoice']);
      const account = await factory.account.create();
      const { teamId, code } = account;
      // Sequelize cannot declare a composite foreign key.
      const given = orm === 'sequelize' ? { teamId, payer: code, payee: code } : {};
      const invoices = await factory.invoice.createMany(2, given);
      expect(invoices.map(({ id }) => String(id))).toEqual(await world.outside.ids(world.invoices));
      if (orm !== 'sequelize') {
        expect(await world.counts()).toMatchObject({ teams: 3, accounts: 5 });
        await factory.invoice.create({ teamId });
        await factory.account.has(world.define('invoice'), 1, { via: 'payee' }).create({ teamId });
        expect(await world.counts()).toMatchObject({ teams: 3, accounts: 9 });
      }
      expect(await closeAndCount(factory)).toEqual({});
    });

    // Prisma and TypeORM have no model without a key.
    if (orm !== 'prisma' && orm !== 'typeorm') {
      test('rows without a key are told from their twins, also after an update', async () => {
        const { team } = await world.bystanders();
        await world.outside.insert('logs', { message: 'Twin', teamId: team });
        const factory = world.open(['log']);
        await factory.log.createMany(
          [{ message: 'Twin' }, { message: 'Edit' }].map((log) => ({ ...log, teamId: team })),
        );
        await world.run("update logs set message = 'Edited' where message = 'Edit'");
        await factory.$close();
        // In MySQL such a row is known only by its values, so one that was updated is another row.
        const edited = dialect === 'mysql' ? [{ message: 'Edited', team_id: team }] : [];
        expect(await world.outside.rows('logs')).toEqual([...edited, { message: 'Twin', team_id: team }]);
      });
    }

    if (!['drizzle', 'sql', 'drivers'].includes(orm)) {
      test('a relation takes a ref or a record, and the later of a relation and its column wins', async () => {
        const team = world.define('team');
        const user = world.define('user');
        const factory = openScope({
          team,
          user,
          byRelation: user.fields({ team: ref(team) }),
          byColumn: user.fields({ teamId: ref(team, 'id') }),
        });
        const first = await factory.byRelation.create();
        const [made] = factory.team.created;
        const others = [
          await factory.user.create({ team: made }),
          await factory.byRelation.create({ team: made }),
          await factory.byRelation.create({ teamId: made.id }),
          await factory.byColumn.create({ team: made }),
        ];
        expect([first, ...others].map(({ teamId }) => teamId)).toEqual(Array(5).fill(made.id));
        expect(await world.counts()).toEqual({ teams: 1, users: 5 });
        expect(await factory.user.draft({ team: made })).not.toHaveProperty('team');
        await expect(factory.user.create({ team: 7 })).rejects.toThrow(/not a record with "id"[\s\S]*"teamId"/);
        expect(await closeAndCount(factory)).toEqual({});
      });
    }
  });
}
