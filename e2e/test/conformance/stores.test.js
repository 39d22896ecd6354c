import { describe } from 'vitest';
import { everyStore } from './every-store.js';
import { STORES, useStore } from './harness.js';
import { sqlOwnership } from './sql-ownership.js';
import { sqlSchemas } from './sql-schemas.js';

for (const store of STORES) {
  describe(store.title, () => {
    const world = useStore(store);
    everyStore(world, store);
    if (store.orm === 'mongoose' || store.isVariant) return;
    sqlSchemas(world, store);
    sqlOwnership(world, store);
  });
}
