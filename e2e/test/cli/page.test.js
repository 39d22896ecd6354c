import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from '@playwright/test';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { chromiumLaunchOptions } from '../../servers/index.js';
import { project } from './support.js';

const HOSTILE = [
  '</script><script>document.title = "changed"</script>',
  '"><img src=x onerror="document.title = 1">',
  "' onmouseover='document.title = 1' &amp; <!-- $& </style>",
];

let browser;
let page;
let summary;
const requests = [];
const complaints = [];

beforeAll(async () => {
  const app = project();
  await app.record({
    ...Object.fromEntries(HOSTILE.map((title) => [title, 'await factory.post.createMany(2)'])),
    admins: "await factory.user.with('admin').createMany(3)",
  });
  expect((await app.cli('profile', '--html', 'out/profile.html')).stdout).toContain('Wrote out/profile.html');
  summary = await app.json('profile');
  browser = await chromium.launch(chromiumLaunchOptions());
  page = await browser.newPage();
  page.on('request', (request) => requests.push(request.url()));
  page.on('console', (message) => complaints.push(message.text()));
  page.on('pageerror', (error) => complaints.push(error.message));
  await page.goto(pathToFileURL(join(app.dir, 'out/profile.html')).href);
});

afterAll(() => browser?.close());

const box = (name) => page.locator('#merged').getByTitle(name).filter({ visible: true });
const widthOf = async (name) => (await box(name).boundingBox()).width;

test('the flame graph puts parents below their records, as wide as their time', async () => {
  const [all, post, author, team] = await Promise.all(
    ['All tests', 'post × 6', 'author: user × 6', 'team × 6'].map((name) => box(name).boundingBox()),
  );
  expect([post.y, author.y, team.y]).toEqual([1, 2, 3].map((depth) => all.y + depth * all.height));
  expect([author.x, team.x]).toEqual([post.x, post.x]);
  const { ms } = summary.cascades.find(({ factory }) => factory === 'post').below[0].below[0];
  expect(team.width / all.width).toBeCloseTo(ms / (summary.createMs + summary.cleanupMs), 2);
});

test('a click zooms in, and one on the top box zooms out', async () => {
  const [whole, before] = [await widthOf('All tests'), await widthOf('author: user')];
  await box('author: user').click();
  expect(await widthOf('author: user')).toBe(whole);
  expect(await box('user (admin)').count()).toBe(0);
  expect(await page.locator('#detail').textContent()).toMatch(/^author: user × 6: parent, .* 12 records in all$/);
  await box('All tests').click();
  expect(await widthOf('author: user')).toBe(before);
  expect(await box('user (admin)').count()).toBe(1);
});

test('titles stay text, and the page needs nothing but itself', async () => {
  await page.getByLabel('By test').check();
  expect(await page.locator('#merged').isVisible()).toBe(false);
  const cells = await page.getByRole('table', { name: 'Slowest tests' }).getByRole('cell').allTextContents();
  for (const title of HOSTILE) {
    expect(cells).toContain(title);
    await page.locator('#by-test').getByRole('button').filter({ hasText: title }).hover();
    expect(await page.locator('#detail').textContent()).toContain(`${title}: `);
  }
  expect(await page.title()).toBe('fixturesmith profile');
  expect(await page.locator('script, img, [onerror], [onmouseover]').count()).toBe(1);
  expect(requests).toEqual([page.url()]);
  expect(complaints).toEqual([]);
});
