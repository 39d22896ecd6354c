// Faults that do not end the run. Each test's title is the label of its rows.
import { fromModel } from 'fixturesmith/mongoose';
import {
  afterAll,
  afterEach,
  afterEachTimesOut,
  beforeAll,
  beforeEach,
  describe,
  retried,
  suiteFactory,
  test,
  timesOut,
} from './kit.js';
import { gate, messageOf, never, note } from './notes.js';
import { connect, count, disconnect, factories, Post, Team, three, User } from './world.js';

const boom = () => {
  throw new Error('boom');
};

beforeAll(connect);
afterAll(disconnect);

test('throws', async ({ factory }) => {
  await three(factory, 'throws');
  boom();
});

describe('a timeout', () => {
  const late = gate();
  const answered = gate();
  beforeEach(({ factory }) => three(factory, 'times out'));
  afterAll(async () => {
    late.open();
    await answered;
  });
  timesOut('times out', async ({ factory }) => {
    await late;
    note('late create', await messageOf(() => three(factory, 'late')));
    answered.open();
  });
});

test('never awaits', ({ factory }) => {
  const posts = factory.$having({ label: 'never awaits' }).post.afterCreate(() => note('never awaits'));
  void posts.createMany(3);
});

test('half a batch', async ({ factory }) => {
  const users = factory.$having({ label: 'half a batch' }).user;
  const error = await messageOf(() => users.createMany([{}, { email: 'bystander@example.com' }, {}]));
  note('half a batch', { error, rows: await count('half a batch') });
});

test('taken key', async ({ factory }) => {
  const { _id } = await Team.findOne({ label: 'bystander' });
  note('taken key', await messageOf(() => factory.team.create({ _id })));
});

test('afterCreate throws', async ({ factory }) => {
  const posts = factory.$having({ label: 'afterCreate throws' }).post;
  await posts
    .afterCreate(async () => note('afterCreate throws', await count('afterCreate throws')))
    .afterCreate(boom)
    .create();
});

test('beforeDelete throws', async ({ factory }) => {
  await factory.$having({ label: 'beforeDelete throws' }).post.beforeDelete(boom).create();
  note('beforeDelete throws', await count('beforeDelete throws'));
});

describe('a beforeEach', () => {
  beforeEach(({ factory }) => three(factory, 'beforeEach throws').then(boom));
  test('beforeEach throws', () => {});
});

describe('an afterEach', () => {
  afterEach(async () => {
    note('afterEach sees', await count('afterEach throws'));
    boom();
  });
  test('afterEach throws', ({ factory }) => three(factory, 'afterEach throws'));
});

describe('a hanging afterEach', () => {
  afterEachTimesOut(never);
  test('afterEach hangs', ({ factory }) => three(factory, 'afterEach hangs'));
});

describe('a beforeAll', () => {
  const suite = suiteFactory();
  beforeAll(() => three(suite, 'beforeAll throws').then(boom));
  test('beforeAll throws', () => {});
});

describe('an afterAll', () => {
  const suite = suiteFactory();
  beforeAll(() => three(suite, 'afterAll throws'));
  afterAll(async () => {
    note('afterAll sees', await count('afterAll throws'));
    boom();
  });
  test('afterAll throws', () => {});
});

retried('a retry', () => {
  const suite = suiteFactory();
  beforeAll(() => three(suite, 'retried suite'));
  test('retried', async ({ factory }) => {
    await three(factory, 'retried');
    note('retried name', factory.$faker.person.fullName());
    // Playwright retries in a new process, so the database remembers the first attempt.
    const { upsertedCount } = await Team.db.collection('marks').updateOne({}, { $set: { a: 1 } }, { upsert: true });
    if (upsertedCount) boom();
  });
});

test('a cycle', async ({ factory }) => {
  const post = await three(factory, 'a cycle');
  await User.updateOne({ _id: post.author }, { pinned: post._id });
});

test('deletes its own', async ({ factory }) => {
  await Post.deleteOne({ _id: (await three(factory, 'deletes its own'))._id });
});

test('claims and throws', async ({ factory }) => {
  await factory.team.claim({ name: 'signed up' });
  await Team.create({ name: 'signed up', label: 'claims and throws' });
  note('claims and throws', await count('claims and throws'));
  boom();
});

test('dependents', async ({ factory }) => {
  const label = 'dependents';
  const author = await factory
    .$having({ label })
    .$use(fromModel(User, { dependents: true }))
    .create();
  await Post.create([
    { label, author },
    { label, author },
  ]);
  note(label, await count(label));
});

test('one delete fails', async ({ factory }) => {
  const teams = factory.$use(
    factories.team.store({
      create: (attrs) => Team.create(attrs),
      delete: ({ _id, label }) => (label === 'stuck' ? Promise.reject(new Error('locked')) : Team.deleteOne({ _id })),
    }),
  );
  const [, stuck] = await teams.createMany([{ label: 'free' }, { label: 'stuck' }, { label: 'free' }]);
  note('stuck key', stuck.id);
  boom();
});

describe('after all that', () => {
  test('nothing waits for the end of the run', async () => note('before the end', await Team.distinct('label')));
});
