import { join } from 'node:path';
import { expect, test } from 'vitest';
import { freshMongoUri, withMongo } from '../../servers/index.js';
import { rootDir, run, scratchDir } from '../../support/index.js';
import { app } from './app.js';

const head = `
  import { openScope } from 'fixturesmith';
  import app from './app.cjs';
  const { factory, create, Team } = app;
  await app.connect();`;

test.concurrent.each(['mongoose8', 'mongoose'])(
  'with %s, the next run sweeps what a killed scope made, and nothing else',
  async (name) => {
    const dir = scratchDir({
      ...app,
      'killed.mjs': `${head}
      await factory.create('team', { name: 'seeded without a binding' });
      const taken = await Team.create({ name: 'a bystander' });
      factory.bind(openScope({}));
      await create('generated key');
      await factory.create('team', { _id: 'a'.repeat(24), name: 'given key' });
      await factory.create('team', { _id: 'b'.repeat(24), name: 'replaced later' });
      await factory.create('team', { _id: taken._id }).catch(() => {});

      // It dies after the server has stored this one, and before save() has returned.
      const schema = new Team.base.Schema({}).post('save', () => process.kill(process.pid, 'SIGKILL'));
      factory.define('note', Team.base.model('Note', schema), {});
      await factory.create('note');`,
      'next.mjs': `${head}
      const scope = openScope({});
      factory.bind(scope);
      await create('collides with the leftover, unless that is swept first');
      await scope.$close();
      await app.disconnect();`,
    });
    const env = {
      MONGODB_URI: freshMongoUri(),
      FIXTURESMITH_DIR: scratchDir(),
      MONGOOSE: join(rootDir, 'packages/factory-girl/node_modules', name),
    };
    const contents = async (db) => ({
      teams: await db.collection('teams').distinct('name'),
      others: (await db.collection('users').countDocuments()) + (await db.collection('notes').countDocuments()),
    });

    const killed = await run('node', dir, { args: ['killed.mjs'], env });
    expect(killed.signal, killed.output).toBe('SIGKILL');
    await withMongo(env.MONGODB_URI, async (db) => {
      expect(await contents(db)).toMatchObject({ teams: { length: 5 }, others: 2 });
      const { _id } = await db.collection('teams').findOneAndDelete({ name: 'replaced later' });
      await db.collection('teams').insertOne({ _id, name: 'a newcomer' });
    });

    const next = await run('node', dir, { args: ['next.mjs'], env });
    expect(next.code, next.output).toBe(0);
    expect(await withMongo(env.MONGODB_URI, contents)).toEqual({
      teams: ['a bystander', 'a newcomer', 'seeded without a binding'],
      others: 0,
    });
  },
);
