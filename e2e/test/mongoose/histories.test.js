import { expect, onTestFinished, test, vi } from 'vitest';
import { startMongo } from '../../servers/index.js';
import { scratchDir } from '../../support/index.js';
import { runHistories } from './histories.js';

test("in random histories no stranger's document is lost, and each of ours is deleted or reported", async () => {
  const server = await startMongo({ replicaSet: true });
  onTestFinished(() => server.close());
  vi.stubEnv('FIXTURESMITH_DIR', scratchDir());
  const tally = await runHistories({ uri: server.uri, count: 28 });
  expect(tally.deleted).toBeGreaterThan(28);
  expect(tally.spared).toBeGreaterThan(28);
  // One scope has the same key in a renamed collection and in the one that took its name.
  expect(await runHistories({ uri: server.uri, count: 1, seed: 357 })).toMatchObject({ deleted: 3 });
});
