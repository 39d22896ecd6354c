// journal-1.0.0/ holds what release 1.0.0 left of two open scopes, and the documents that were stored at that moment.
import { mkdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { digest } from '@fixturesmith/core';
import { expect, test } from 'vitest';
import { sweep } from '../../../node/src/main.ts';
import { fromModel, journals, withStore } from './support.js';

const dataIn = (name) => readFileSync(new URL(`journal-1.0.0/${name}`, import.meta.url), 'utf8');
const uuidOf = async (db, name) => (await db.listCollections({ name }).next()).info.uuid.toString('hex');

withStore(
  (t) => {
    test('the rows, the claim and the dependents in a journal of 1.0.0 are swept, and strangers stay', async () => {
      const { db } = t.connection;
      const { boot, collections } = t.mongoose.mongo.BSON.EJSON.parse(dataIn('database.json'));
      const { topologyVersion, me = '' } = await db.command({ hello: 1 });
      const address = String(t.outside.options.hosts[0]).replace('localhost', '127.0.0.1');
      const identity = `mongodb ${address} ${await uuidOf(t.outside.db('admin'), 'system.version')} ${db.databaseName}`;
      // Only what a server picks for itself is replaced.
      let journal = dataIn('journal.jsonl')
        .replaceAll(/"place":"\w+"/g, `"place":"${digest(identity)}"`)
        .replaceAll(digest(''), digest(me))
        .replaceAll(boot, String(topologyVersion.processId));
      for (const [name, { uuid, documents }] of Object.entries(collections)) {
        for (let at = 1; at <= documents.at(-1).position; at++) {
          const { position, ...values } = documents.find((document) => document.position === at) ?? { isGap: true };
          await db.collection(name).insertOne(values);
        }
        await db.collection(name).deleteMany({ isGap: true });
        journal = journal.replaceAll(uuid, await uuidOf(db, name));
      }

      const User = t.model('User', {}, { collection: 'users' });
      const factories = { user: fromModel(User) };
      // The file takes the name of this process's own journal, with another start time: that of a dead owner.
      const scope = t.scope(factories);
      await scope.user.create();
      const [own] = Object.keys(journals());
      await scope.$close();
      const folder = join(process.env.FIXTURESMITH_DIR, 'journal');
      mkdirSync(folder, { recursive: true });
      const file = join(folder, own.split('-').with(4, '1').join('-'));
      writeFileSync(file, journal);
      const claimedAt = collections.users.documents.at(-1)._id.getTimestamp();
      utimesSync(file, claimedAt, claimedAt);

      expect(await sweep(factories)).toMatchObject({ deleted: 7, spared: 2, remaining: 0 });
      const left = await Promise.all(
        ['users', 'plans', 'orders', 'visits'].map((name) => db.collection(name).find().toArray()),
      );
      expect(left).toMatchObject([[{ email: 'stranger' }], [{ name: 'stranger' }], [{ note: 'stranger' }], []]);
      expect(journals()).toEqual({});
    });
  },
  { versions: [9] },
);
