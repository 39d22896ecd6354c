import { expect } from '@playwright/test';
import { PASSWORD } from '../factories.js';
import { itemsOf, test } from './fixtures.js';

test('an admin signs in and sees the team', async ({ page, factory }) => {
  const team = await factory.team.create();
  const admin = await factory.user.with('admin').create({ name: 'Ada', team });
  await factory.post.createMany(2, { author: admin });

  await page.goto('/sign-in');
  await page.getByLabel('Email').fill(admin.email);
  await page.getByLabel('Password').fill(PASSWORD);
  await page.getByRole('button', { name: 'Sign in' }).click();

  await expect(page.getByRole('heading', { level: 1 })).toHaveText(team.name);
  await expect(itemsOf(page, 'Members')).toHaveText(['Ada admin']);
  await expect(itemsOf(page, 'Posts')).toHaveCount(2);
});

test('a visitor signs up', async ({ page, factory }) => {
  const team = await factory.team.create();
  const { name, email } = factory.user.attrs();
  // The application is about to create this user. The claim makes it the test's to delete.
  await factory.user.claim({ email });

  await page.goto(`/teams/${team.slug}`);
  await page.getByRole('link', { name: 'Join this team' }).click();
  await page.getByLabel('Name').fill(name);
  await page.getByLabel('Email').fill(email);
  await page.getByLabel('Password').fill(PASSWORD);
  await page.getByRole('button', { name: 'Sign up' }).click();

  await expect(page.getByRole('banner')).toContainText(`Signed in as ${name}`);
  await expect(itemsOf(page, 'Members')).toHaveText([`${name} member`]);
});
