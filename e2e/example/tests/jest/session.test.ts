import { expect, test } from '@jest/globals';
import { User } from '../../app/models.js';
import { visitor } from '../client.js';
import { factory } from './factory.js';

test("the model's save hook hashes the password", async () => {
  const user = await factory.user.create({ password: 'open sesame' });

  const stored = await User.findById(user.id).select('+password').orFail();

  expect(stored.password).toMatch(/^[0-9a-f]{32}:[0-9a-f]{64}$/);
});

test.concurrent.each([
  ['open sesame', 204],
  ['open barley', 401],
])('signing in with "%s" answers %i', async (password, status) => {
  const { email } = await factory.user.create({ password: 'open sesame' });

  await visitor().post('/api/session').send({ email, password }).expect(status);
});
