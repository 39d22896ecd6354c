import { expect } from 'vitest';
import { Post } from '../../app/models.js';
import { signedInAs, visitor } from '../client.js';
import { test } from './fixtures.js';

test('a member writes a post', async ({ factory }) => {
  const author = await factory.user.create();
  const client = await signedInAs(author);

  const response = await client.post('/api/posts').send({ title: 'Lunch', body: 'At noon.' }).expect(201);
  await factory.post.adopt(response.body.id);

  const { body } = await visitor().get(`/api/posts/${response.body.id}`).expect(200);
  expect(body).toEqual({ title: 'Lunch', body: 'At noon.', author: author.name, comments: [] });
});

test('a draft is hidden', async ({ factory }) => {
  const draft = await factory.post.with('draft').create();

  await visitor().get(`/api/posts/${draft.id}`).expect(404);
});

test("an admin removes a post of their own team, but not another team's", async ({ factory }) => {
  const team = await factory.team.create();
  const client = await signedInAs(await factory.user.with('admin').create({ team }));
  const ours = await factory.$reuse(team).post.with('discussed').create();
  const theirs = await factory.post.create();

  await client.delete(`/api/posts/${ours.id}`).expect(204);
  await client.delete(`/api/posts/${theirs.id}`).expect(403);

  expect(await Post.findById(ours.id)).toBeNull();
});
