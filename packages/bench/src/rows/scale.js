import assert from 'node:assert/strict';
import { interleave, liveBytes, sized, timed } from '../measure.js';
import { assertClean, Team, User, withDatabase } from '../mongo/models.js';
import { fixturesmith } from '../mongo/ours.js';
import { amount, atMostTimes, count } from '../results.js';
import { user } from './build.js';

const [SMALL, LARGE] = sized([10_000, 100_000], [100, 1_000]);

/**
 * `sample(records, whileHeld)` gives its time. Memory is measured afterwards: a forced collection throws compiled code
 * away, which would slow the small size most and so make the ratio look better than it is.
 */
async function compare(what, sample, plan) {
  const ms = await interleave({ [SMALL]: () => sample(SMALL), [LARGE]: () => sample(LARGE) }, plan);
  async function held(records) {
    const before = liveBytes();
    let bytes;
    await sample(records, () => {
      bytes = liveBytes() - before;
    });
    return bytes;
  }
  // What else is allocated or freed meanwhile weighs most on the small size, so that gets the middle of five readings.
  const readings = [];
  for (let round = 0; round < 5; round++) readings.push(await held(SMALL));
  const bytes = { [SMALL]: readings.sort((a, b) => a - b)[2], [LARGE]: await held(LARGE) };
  return {
    work: `10 times the records, ${what}`,
    figures: [SMALL, LARGE].map((n) => `${count(n)}: ${amount(ms[n], 'ms')}, ${amount(bytes[n] / 1e6, 'MB')}`),
    checks: [
      atMostTimes(12, 'the time', ms[LARGE] / ms[SMALL]),
      atMostTimes(12, 'the memory', bytes[LARGE] / bytes[SMALL]),
    ],
  };
}

export function built() {
  async function sample(records, whileHeld) {
    let users;
    const ms = await timed(() => {
      users = user.buildMany(records);
    });
    whileHeld?.();
    assert.equal(users.at(-1).id - users[0].id, records - 1);
    return ms;
  }
  return compare('built', sample, { rounds: 21, warmUp: 3 });
}

export function created() {
  async function sample(records, whileHeld) {
    let cleanUp;
    const creating = await timed(async () => {
      cleanUp = await fixturesmith.many(records / 2);
    });
    whileHeld?.();
    // Each collection also has its bystander.
    for (const model of [Team, User]) assert.equal(await model.countDocuments(), records / 2 + 1);
    const cleaning = await timed(cleanUp);
    await assertClean('fixturesmith');
    return creating + cleaning;
  }
  return withDatabase(async () => {
    // The small size is enough of a warm-up.
    await sample(SMALL);
    return compare('created and cleaned on MongoDB (users with a team each)', sample, { rounds: 3, warmUp: 0 });
  });
}
