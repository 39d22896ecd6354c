import assert from 'node:assert/strict';
import { existsSync, readdirSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { openScope } from 'fixturesmith';
import { liveBytes, sized } from '../measure.js';
import { assertClean, journalFiles, withDatabase } from '../mongo/models.js';
import { factories } from '../mongo/ours.js';
import { amount, count } from '../results.js';

const SCOPES = sized(50_000, 50);
const AT_ONCE = 4;
/** Less than one small object a scope. */
const FLAT_BYTES = 16;

async function useScopes(total) {
  let left = total;
  async function worker() {
    while (left-- > 0) {
      const factory = openScope(factories);
      assert.ok((await factory.team.create())._id);
      await factory.$close();
    }
  }
  await Promise.all(Array.from({ length: AT_ONCE }, worker));
  await assertClean('fixturesmith');
}

/** What would keep the process alive, and open files. The driver's pool may grow, so it is counted while it is shut. */
async function handles() {
  for (let turn = 0; turn < 10; turn++) await setImmediate();
  return process.getActiveResourcesInfo().length + (existsSync('/dev/fd') ? readdirSync('/dev/fd').length : 0);
}

export async function scopes() {
  // The first connection makes Node open descriptors that it then keeps.
  await withDatabase(() => useScopes(1));
  const handlesBefore = await handles();
  const early = SCOPES / 5;
  const [before, after] = await withDatabase(async () => {
    await useScopes(early);
    const bytes = liveBytes();
    await useScopes(SCOPES - early);
    return [bytes, liveBytes()];
  });
  const opened = Math.max(0, (await handles()) - handlesBefore);
  const growth = (after - before) / (SCOPES - early);
  const journals = journalFiles().length;
  return {
    work: `${count(SCOPES)} scopes opened, used to create a record on MongoDB, and closed`,
    figures: [
      `heap after ${count(early)}: ${amount(before / 1e6, 'MB')}`,
      `after ${count(SCOPES)}: ${amount(after / 1e6, 'MB')}`,
    ],
    checks: [
      {
        target: `a flat heap (under ${FLAT_BYTES} bytes a scope)`,
        found: amount(growth, 'bytes'),
        met: growth < FLAT_BYTES,
      },
      { target: 'no open handle', found: `${opened} open`, met: opened === 0 },
      { target: 'an empty journal', found: `${journals} files`, met: journals === 0 },
    ],
  };
}
