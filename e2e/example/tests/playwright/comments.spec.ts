import { expect } from '@playwright/test';
import { useSuiteFactory } from 'fixturesmith/playwright';
import { factories } from '../factories.js';
import { itemsOf, signIn, test } from './fixtures.js';

test('a member comments on a post', async ({ page, factory }) => {
  const post = await factory.post.create();
  await signIn(page, await factory.user.create({ name: 'Grace' }));

  // No factory makes these comments. They go because the post's factory has `dependents: true`.
  await page.goto(`/posts/${post.id}`);
  for (const comment of ['Count me in.', '<b>Twice.</b>']) {
    await page.getByLabel('Your comment').fill(comment);
    await page.getByRole('button', { name: 'Post comment' }).click();
    await expect(itemsOf(page, 'Comments').last()).toHaveText(`${comment} Grace`);
  }

  await expect(itemsOf(page, 'Comments')).toHaveCount(2);
});

test.describe('a visitor', () => {
  const suite = useSuiteFactory(test, factories);
  let path: string;

  test.beforeAll(async () => {
    const post = await suite.post.with('discussed').create();
    path = `/posts/${post.id}`;
  });

  test('reads the comments', async ({ page }) => {
    await page.goto(path);

    await expect(itemsOf(page, 'Comments')).toHaveCount(3);
  });

  test('is asked to sign in before commenting', async ({ page }) => {
    await page.goto(path);
    await page.getByRole('link', { name: 'Sign in to comment' }).click();

    await expect(page).toHaveURL('/sign-in');
  });
});
