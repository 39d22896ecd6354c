import assert from 'node:assert/strict';
import { interleave, liveBytes, sized, timed } from '../measure.js';
import { assertClean, Team, User, withDatabase } from '../mongo/models.js';
import { fixturesmith } from '../mongo/ours.js';
import { amount, atMostTimes, count } from '../results.js';
import { user } from './build.js';

const [SMALL, LARGE] = sized([10_000, 100_000], [100, 1_000]);

/** `sample(records)` gives `{ ms, bytes }`. */
async function compare(what, sample, plan) {
  const { small, large } = await interleave({ small: () => sample(SMALL), large: () => sample(LARGE) }, plan);
  const figure = (records, { ms, bytes }) => `${count(records)}: ${amount(ms, 'ms')}, ${amount(bytes / 1e6, 'MB')}`;
  return {
    work: `10 times the records, ${what}`,
    figures: [figure(SMALL, small), figure(LARGE, large)],
    checks: [
      atMostTimes(12, 'the time', large.ms / small.ms),
      atMostTimes(12, 'the memory', large.bytes / small.bytes),
    ],
  };
}

export function built() {
  async function sample(records) {
    const before = liveBytes();
    let users;
    const ms = await timed(() => {
      users = user.buildMany(records);
    });
    const bytes = liveBytes() - before;
    assert.equal(new Set(users.map(({ email }) => email)).size, records);
    return { ms, bytes };
  }
  return compare('built', sample, { rounds: 15, warmUp: 2 });
}

export function created() {
  async function sample(records) {
    const before = liveBytes();
    let cleanUp;
    const creating = await timed(async () => {
      cleanUp = await fixturesmith.many(records / 2);
    });
    const bytes = liveBytes() - before;
    // Each collection also has its bystander.
    for (const model of [Team, User]) assert.equal(await model.countDocuments(), records / 2 + 1);
    const cleaning = await timed(cleanUp);
    await assertClean('fixturesmith');
    return { ms: creating + cleaning, bytes };
  }
  return withDatabase(async () => {
    // A cold first sample of the small size would make the ratio look better than it is.
    await sample(SMALL);
    return compare('created and cleaned on MongoDB (users with a team each)', sample, { rounds: 3, warmUp: 0 });
  });
}
