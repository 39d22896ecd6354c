import { expect } from '@playwright/test';
import { test } from './fixtures.js';

for (const turn of ['first', 'second']) {
  test(`the server lists only the ${turn} test's user`, async ({ factory, request }) => {
    const { email } = await factory.user.create();
    expect(await (await request.get('/users')).json()).toEqual([{ email }]);
  });
}
