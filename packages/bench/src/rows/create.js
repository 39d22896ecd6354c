import assert from 'node:assert/strict';
import { interleave, mapValues, sized, timed } from '../measure.js';
import { assertClean, census, journalFiles, withDatabase } from '../mongo/models.js';
import { fixturesmith } from '../mongo/ours.js';
import { bareDriver, byHand, factoryGirl, fishery } from '../mongo/peers.js';
import { atMostTimes, count, figuresOf, timesFaster } from '../results.js';

/** Milliseconds to create and clean, once every contender has been seen to store the same `counts` of the same rows. */
function race(contenders, create, counts, plan) {
  return withDatabase(async () => {
    let reference;
    for (const [name, contender] of Object.entries(contenders)) {
      const cleanUp = await create(contender);
      const stored = await census();
      reference ??= stored.shapes;
      assert.deepEqual(stored, { counts, shapes: reference }, `${name} stores other rows`);
      assert.equal(journalFiles().length, name === 'fixturesmith' ? 1 : 0, 'the journal is not on');
      await cleanUp();
    }
    const sampler = (contender, name) => async () => {
      const ms = await timed(async () => (await create(contender))());
      await assertClean(name);
      return ms;
    };
    return interleave(mapValues(contenders, sampler), plan);
  });
}

export async function many() {
  const users = sized(1_000, 10);
  const medians = await race(
    {
      fixturesmith,
      fishery,
      'factory-girl': factoryGirl,
      '`insertMany` by hand': byHand,
      'the bare driver': bareDriver,
    },
    (contender) => contender.many(users),
    [users, users, 0],
    { rounds: 11, warmUp: 2 },
  );
  return {
    work: `MongoDB, created and cleaned: ${count(users)} users with a team each`,
    figures: figuresOf(medians, 'ms'),
    checks: [
      timesFaster(5, 'fishery', medians),
      atMostTimes(1.1, 'the time by hand', medians.fixturesmith / medians['`insertMany` by hand']),
    ],
  };
}

export async function tree() {
  const medians = await race(
    { fixturesmith, fishery, '`insertMany` by hand': byHand },
    (contender) => contender.tree(),
    [1, 10, 100],
    { rounds: 101, warmUp: 20 },
  );
  return {
    work: 'MongoDB, created and cleaned: a team, 10 users, 100 posts',
    figures: figuresOf(medians, 'ms'),
    checks: [atMostTimes(1.15, 'the time by hand', medians.fixturesmith / medians['`insertMany` by hand'])],
  };
}

export async function one() {
  const medians = await race({ fixturesmith, fishery }, (contender) => contender.one(), [1, 1, 1], {
    rounds: 601,
    warmUp: 200,
  });
  return {
    work: 'MongoDB, created and cleaned: one post with its user and team, in a scope of its own',
    figures: figuresOf(medians, 'ms'),
    checks: [atMostTimes(1.1, 'the time of fishery', medians.fixturesmith / medians.fishery)],
  };
}
