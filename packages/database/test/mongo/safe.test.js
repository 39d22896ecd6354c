import { expect, onTestFinished, test } from 'vitest';
import { startMongo, withMongo } from '../../../../e2e/servers/index.js';
import { familyOf, newName } from '../../src/base/names.ts';
import { privateDatabase } from '../../src/index.ts';
import { claim, noteOf } from '../../src/mongo/databases.ts';
import { ENGINES } from '../engines.js';
import { copyOf } from '../support.js';

const { add, notes } = ENGINES.MongoDB;

test("an account of the source's own database works, and one without the roles is told which it needs", async () => {
  const { uri, port, close } = await startMongo({ auth: true });
  onTestFinished(close);
  const as = (user, database = 'app') => `mongodb://${user}:hunter2@127.0.0.1:${port}/${database}`;
  const account = (createUser, roles, db = 'admin') => ({
    createUser,
    pwd: 'hunter2',
    roles: roles.map((role) => ({ role, db })),
  });
  await withMongo(uri, (db) => db.admin().command(account('root', ['root'])));
  await withMongo(`${as('root')}?authSource=admin`, async (db) => {
    await db.command(account('narrow', ['dbOwner'], 'app'));
    for (const user of ['one', 'two']) await db.command(account(user, ['readWriteAnyDatabase', 'dbAdminAnyDatabase']));
    await db.collection('notes').insertOne({ body: 'seed' });
  });
  await expect(privateDatabase(as('narrow')).open()).rejects.toThrow(
    'roles readWriteAnyDatabase and dbAdminAnyDatabase',
  );
  await expect(privateDatabase(as('root')).open()).rejects.toThrow(
    "name the account's database in the URL with authSource",
  );

  const database = await copyOf(as('one'));
  const restore = await database.mark();
  // Neither takes the first for dead: one can see its connection, and the other cannot tell.
  await copyOf(`${as('one')}?retryReads=false`);
  await copyOf(as('two'));
  await add(database.url, 'new');
  expect(await notes(database.url)).toEqual(['seed', 'new']);
  await restore();
  expect(await notes(database.url)).toEqual(['seed']);

  const asRoot = `${as('root')}?authSource=admin`;
  const dead = newName(familyOf('app'), 'copy');
  await withMongo(as('one'), (db) => claim(db.client, dead));
  const isLeft = () => withMongo(asRoot, async (db) => (await noteOf(db.client, dead)) !== null);
  const { versionArray } = await withMongo(asRoot, (db) => db.command({ buildInfo: 1 }));
  const hidesIdleConnections = versionArray[0] * 100 + versionArray[1] > 800;
  await copyOf(`${as('one')}?retryWrites=false`);
  expect(await isLeft()).toBe(hidesIdleConnections);
  // This account sees every connection, on any version.
  await copyOf(asRoot);
  expect([await isLeft(), await notes(database.url)]).toEqual([false, ['seed']]);
});
