import assert from 'node:assert/strict';
import bot from '@jackfranklin/test-data-bot';
import factoryTs from 'factory.ts';
import { Factory } from 'fishery';
import { defineFactory, openScope, ref } from 'fixturesmith';
import rosie from 'rosie';
import { interleave, mapValues, now, sized } from '../measure.js';
import { atMostTimes, figuresOf, timesFaster } from '../results.js';

const IN_SCOPE = 'fixturesmith in a scope';

const inScope = (medians) => atMostTimes(1.5, 'as long in a scope', medians[IN_SCOPE] / medians.fixturesmith);

const constants = () => ({
  name: 'Grace',
  role: 'member',
  age: 36,
  active: true,
  tags: ['reader', 'writer'],
  address: { street: '1 Main St', city: 'Leeds', zip: 'LS1' },
});

export const user = defineFactory('user', {
  id: ({ seq }) => seq,
  email: ({ seq }) => `user${seq}@example.com`,
  ...constants(),
});

// fishery runs its function on each build, so a call of `constants` there would cost it time.
const fisheryUser = Factory.define(({ sequence }) => ({
  id: sequence,
  email: `user${sequence}@example.com`,
  name: 'Grace',
  role: 'member',
  age: 36,
  active: true,
  tags: ['reader', 'writer'],
  address: { street: '1 Main St', city: 'Leeds', zip: 'LS1' },
}));

/** Microseconds a build, once every contender has been seen to give `expected(record)`, with rising numbers. */
async function race(builders, expected) {
  for (const [name, build] of Object.entries(builders)) {
    const [first, second] = [build(), build()];
    assert.deepEqual(first, expected(first), `${name} builds another record`);
    assert.deepEqual(second, expected(second), `${name} builds another record`);
    assert.ok(first.id < second.id && first.email !== second.email, `${name} does not number its records`);
  }
  const builds = sized(20_000, 10);
  // The records are stored, so that the compiler cannot leave out their making.
  const kept = new Array(16);
  const sampler = (build) => () => {
    const started = now();
    for (let at = 0; at < builds; at++) kept[at & 15] = build();
    return ((now() - started) * 1000) / builds;
  };
  return interleave(mapValues(builders, sampler), { rounds: 21, warmUp: 3 });
}

export async function plain() {
  const factory = openScope({ user });
  const factoryTsUser = factoryTs.Sync.makeFactory({
    id: factoryTs.each((n) => n),
    email: factoryTs.each((n) => `user${n}@example.com`),
    ...constants(),
  });
  const rosieUser = new rosie.Factory()
    .sequence('id')
    .sequence('email', (n) => `user${n}@example.com`)
    .attrs(constants());
  const botUser = bot.build({
    fields: { id: bot.sequence(), email: bot.sequence((n) => `user${n}@example.com`), ...constants() },
  });
  const peers = {
    fishery: () => fisheryUser.build({ name: 'Ada' }),
    'factory.ts': () => factoryTsUser.build({ name: 'Ada' }),
    rosie: () => rosieUser.build({ name: 'Ada' }),
    'test-data-bot': () => botUser({ overrides: { name: 'Ada' } }),
  };
  const medians = await race(
    {
      fixturesmith: () => user.build({ name: 'Ada' }),
      [IN_SCOPE]: () => factory.user.build({ name: 'Ada' }),
      ...peers,
    },
    // test-data-bot draws both numbers from one counter, so they need not be equal.
    ({ id, email }) => ({ ...constants(), id, email: `user${/\d+/.exec(email)}@example.com`, name: 'Ada' }),
  );
  await factory.$close();
  const [fastest] = Object.keys(peers).sort((a, b) => medians[a] - medians[b]);
  return {
    work: '`build` of 8 fields (2 numbered, an array, a nested object) with one override',
    figures: figuresOf(medians, 'µs'),
    checks: [timesFaster(3, fastest, medians), inScope(medians)],
  };
}

export async function withTrait() {
  const team = defineFactory('team', { id: ({ seq }) => seq, name: ({ seq }) => `Team ${seq}` });
  const member = user
    .fields({ handle: ({ self }) => `@${self.name}`, team: ref(team) })
    .trait('admin', { role: 'admin' });
  const factory = openScope({ member });

  class MemberFactory extends Factory {
    admin() {
      return this.params({ role: 'admin' });
    }
  }
  const fisheryTeam = Factory.define(({ sequence }) => ({ id: sequence, name: `Team ${sequence}` }));
  const fisheryMember = MemberFactory.define(({ sequence, params, associations }) => ({
    id: sequence,
    email: `user${sequence}@example.com`,
    name: 'Grace',
    role: 'member',
    age: 36,
    active: true,
    tags: ['reader', 'writer'],
    address: { street: '1 Main St', city: 'Leeds', zip: 'LS1' },
    handle: `@${params.name ?? 'Grace'}`,
    team: associations.team ?? fisheryTeam.build(),
  }));

  const medians = await race(
    {
      fixturesmith: () => member.with('admin').build({ name: 'Ada' }),
      [IN_SCOPE]: () => factory.member.with('admin').build({ name: 'Ada' }),
      fishery: () => fisheryMember.admin().build({ name: 'Ada' }),
    },
    ({ id, team }) => ({
      ...constants(),
      ...{ id, email: `user${id}@example.com`, name: 'Ada', role: 'admin', handle: '@Ada' },
      team: { id: team.id, name: `Team ${team.id}` },
    }),
  );
  await factory.$close();
  return {
    work: 'The same with a trait, a dependent field and a built parent',
    figures: figuresOf(medians, 'µs'),
    checks: [timesFaster(3, 'fishery', medians), inScope(medians)],
  };
}
