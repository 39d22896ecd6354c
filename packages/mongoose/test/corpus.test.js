import { fromModel } from '@fixturesmith/mongoose';
import { describe, expect, test } from 'vitest';
import { accounts } from './corpus/accounts.js';
import { business } from './corpus/business.js';
import { commerce } from './corpus/commerce.js';
import { lookups } from './corpus/lookups.js';
import { structures } from './corpus/structures.js';
import { workflows } from './corpus/workflows.js';
import { onEachVersion } from './harness.js';

const corpus = Object.entries({ ...accounts, ...commerce, ...business, ...lookups, ...structures, ...workflows });

onEachVersion((kit) => {
  describe('with no field written by hand, it saves', () => {
    // Mongoose 7 has no unions.
    test.for(corpus.filter(([name]) => name !== 'unions' || kit.Types.Union))('%s', async ([name, define]) => {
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
