import { fromModel } from '@fixturesmith/mongoose';
import { describe, expect, test } from 'vitest';
import { accounts } from './corpus/accounts.js';
import { business } from './corpus/business.js';
import { commerce } from './corpus/commerce.js';
import { lookups } from './corpus/lookups.js';
import { structures } from './corpus/structures.js';
import { workflows } from './corpus/workflows.js';
import { onEachVersion } from './harness.js';

const corpus = { ...accounts, ...business, ...lookups, ...structures, ...workflows };

onEachVersion((kit) => {
  // How code is read does not depend on the version, so the models that test only that are left to the newest.
  const models = Object.entries({ ...corpus, ...(kit.mongoose.version.startsWith('9.') && commerce) });
  describe('with no field written by hand, it saves', () => {
    // Mongoose 7 has no unions.
    test.for(models.filter(([name]) => name !== 'unions' || kit.Types.Union))('%s', async ([name, define]) => {
      const Model = define(kit);
      await kit.indexed();
      const factory = kit.scope({ least: fromModel(Model), most: fromModel(Model, { fill: 'all' }) }, { name });
      await factory.least.create();
      await factory.least.createMany(6);
      await factory.most.createMany(3);
      expect(await Model.countDocuments()).toBeGreaterThanOrEqual(10);
    });
  });
});
