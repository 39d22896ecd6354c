import { beforeAll, describe, expect, test } from '@jest/globals';
import { signedInAs, visitor } from '../client.js';
import { factory } from './factory.js';

test('a post comes with its comments', async () => {
  const post = await factory.post.with('discussed').create();

  const { body } = await visitor().get(`/api/posts/${post.id}`).expect(200);

  expect(body.comments).toHaveLength(3);
});

test('a member comments on a post', async () => {
  const post = await factory.post.create();
  const client = await signedInAs(await factory.user.create({ name: 'Grace' }));

  await client.post(`/api/posts/${post.id}/comments`).send({ body: 'Count me in.' }).expect(201);

  const { body } = await visitor().get(`/api/posts/${post.id}`);
  expect(body.comments).toEqual([{ body: 'Count me in.', author: 'Grace' }]);
});

describe('a comment is refused', () => {
  let path: string;

  // This post lasts until the last test of the block has ended.
  beforeAll(async () => {
    const post = await factory.post.create();
    path = `/api/posts/${post.id}/comments`;
  });

  test('from a visitor', async () => {
    await visitor().post(path).send({ body: 'Hello.' }).expect(401);
  });

  test.each([
    ['blank', '   '],
    ['too long', 'a'.repeat(2001)],
  ])('when it is %s', async (_, body) => {
    const client = await signedInAs(await factory.user.create());

    await client.post(path).send({ body }).expect(422);
  });
});
