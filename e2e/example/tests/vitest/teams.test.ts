import { useSuiteFactory } from 'fixturesmith/vitest';
import { beforeAll, describe, expect } from 'vitest';
import { visitor } from '../client.js';
import { factories } from '../factories.js';
import { test } from './fixtures.js';

test('a team lists its own members, by name', async ({ factory }) => {
  const team = await factory.team.create();
  await factory.user.create({ name: 'Grace', team });
  await factory.user.with('admin').create({ name: 'Ada', team });
  await factory.user.create({ name: 'Somebody from another team' });

  const { body } = await visitor().get(`/api/teams/${team.slug}`).expect(200);

  expect(body.members).toEqual([
    { name: 'Ada', role: 'admin' },
    { name: 'Grace', role: 'member' },
  ]);
});

test.concurrent.for([0, 1, 25])('a team lists its %i published posts and no draft', async (count, { factory }) => {
  const team = await factory.team.create();
  const inTeam = factory.$reuse(team);
  await inTeam.post.createMany(count);
  await inTeam.post.with('draft').create();

  const { body } = await visitor().get(`/api/teams/${team.slug}`).expect(200);

  expect(body.posts).toHaveLength(count);
});

describe('signing up', () => {
  const suite = useSuiteFactory(test, factories);
  let path: string;

  beforeAll(async () => {
    const team = await suite.team.create();
    path = `/api/teams/${team.slug}/members`;
  });

  test('makes a member, whatever role was asked for', async ({ factory }) => {
    const { name, email, password } = factory.user.attrs();
    await factory.user.claim({ email });

    const { body } = await visitor().post(path).send({ name, email, password, role: 'admin' }).expect(201);

    expect(body).toMatchObject({ name, role: 'member' });
  });

  test('is refused for an address that is taken', async ({ factory }) => {
    const { email } = await factory.user.create();

    await visitor().post(path).send({ name: 'Ada', email, password: 'long enough' }).expect(409);
  });

  test('is refused for a short password', async ({ factory }) => {
    const { name, email, password } = factory.user.attrs({ password: 'short' });

    const { body } = await visitor().post(path).send({ name, email, password }).expect(422);

    expect(body.error).toBe('A password needs 8 characters.');
  });
});
