import { expect } from '@playwright/test';
import { test } from './fixtures.js';

for (const turn of ['first', 'second']) {
  test(`the ${turn} test makes the first team`, async ({ request }) => {
    expect(await (await request.post('/teams')).json()).toEqual({ id: 1 });
  });
}
