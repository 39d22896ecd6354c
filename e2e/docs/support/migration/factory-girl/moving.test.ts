import { factory } from 'fixturesmith/factory-girl';
import { beforeAll, expect, test } from 'vitest';
import { connect, User } from './models.js';
import './moving.js';

beforeAll(connect);

test.for([1, 2])('a comment has a post, which has an author (%i)', async () => {
  await factory.create('comment');
  expect(await User.countDocuments()).toBe(1);
});
