import { expect, test } from 'vitest';
import { fromTable } from '../../drizzle/src/index.ts';
import { runHistories } from './model/run.js';
import { openScope } from './support.js';

test.each(['postgres', 'sqlite', 'mysql'])(
  "on %s, no history loses a stranger's row, and each row of ours is deleted or reported",
  async (dialect) => {
    const total = await runHistories({ library: { openScope, fromTable }, dialect, histories: 120, seed: 1 });
    expect(total.deleted).toBeGreaterThan(200);
    expect(total.spared).toBeGreaterThan(100);
    expect(total.reported).toBeGreaterThan(0);
    expect(total.reported).toBeLessThan(total.deleted / 4);
    expect(Object.values(total.limits).reduce((sum, count) => sum + count, 0)).toBeLessThan(4);
  },
);
