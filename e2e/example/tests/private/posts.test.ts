import { expect } from 'vitest';
import { Comment, Post, Team } from '../../app/models.js';
import { signedInAs, visitor } from '../client.js';
import { test } from '../vitest/fixtures.js';

const seededTeam = () => Team.findOne({ slug: 'team-0' }).orFail();
const titles = async () =>
  (await visitor().get('/api/teams/team-0')).body.posts.map(({ title }: { title: string }) => title);

test('an admin removes the seeded post, with its comment', async ({ factory }) => {
  const client = await signedInAs(await factory.user.with('admin').create({ team: await seededTeam() }));
  const post = await Post.findOne({ title: 'Lunch' }).orFail();

  await client.delete(`/api/posts/${post.id}`).expect(204);

  expect(await titles()).toEqual([]);
  expect(await Comment.countDocuments()).toBe(0);
});

test('a new post comes before the seeded one', async ({ factory }) => {
  const client = await signedInAs(await factory.user.create({ team: await seededTeam() }));

  await client.post('/api/posts').send({ title: 'Dinner', body: 'At eight.' }).expect(201);

  expect(await titles()).toEqual(['Dinner', 'Lunch']);
});
