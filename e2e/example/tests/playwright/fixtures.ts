import { test as base, expect, type Page } from '@playwright/test';
import { factoryFixtures } from 'fixturesmith/playwright';
import { connect, disconnect } from '../../app/models.js';
import { factories, PASSWORD } from '../factories.js';

export const test = base
  .extend<object, { database: undefined }>({
    database: [
      // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's dependencies from this pattern.
      async ({}, use) => {
        await connect();
        await use(undefined);
        await disconnect();
      },
      { scope: 'worker', auto: true },
    ],
  })
  .extend(factoryFixtures(factories));

export async function signIn(page: Page, { email }: { email: string }) {
  await expect(await page.request.post('/api/session', { data: { email, password: PASSWORD } })).toBeOK();
}

export const itemsOf = (page: Page, name: string) => page.getByRole('list', { name }).getByRole('listitem');
