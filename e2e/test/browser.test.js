import { chromium } from '@playwright/test';
import { build, createLogger, preview } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { chromiumLaunchOptions, freePort } from '../servers/index.js';
import { scratchDir } from '../support/index.js';

const main = `
  import { cycle, defineFactory, ref } from 'fixturesmith';

  const team = defineFactory('team', { id: ({ seq }) => seq, name: ({ faker }) => faker.company.name() });
  const user = defineFactory('user', {
    email: ({ seq }) => 'user' + seq + '@example.com',
    name: ({ faker }) => faker.person.fullName(),
    role: cycle(['member', 'guest']),
    team: ref(team),
  }).trait('admin', { role: 'admin' });

  const users = [...user.buildMany(2), user.with('admin').build({ email: 'ada@example.com' })];
  document.querySelector('pre').textContent = JSON.stringify(users);`;

test('the main entry, bundled by Vite, builds records in Chromium with no polyfill', async () => {
  const root = scratchDir({
    'index.html': '<pre></pre><script type="module" src="main.js"></script>',
    'main.js': main,
  });
  const complaints = [];
  // Vite only warns when it replaces a Node module with an empty one.
  const customLogger = { ...createLogger('silent'), warn: (text) => complaints.push(text) };
  const config = { root, configFile: false, customLogger, logLevel: 'warn' };
  await build({ ...config, build: { chunkSizeWarningLimit: 1000 } });
  const server = await preview({ ...config, preview: { host: '127.0.0.1', port: await freePort() } });
  onTestFinished(() => server.close());
  const browser = await chromium.launch(chromiumLaunchOptions());
  onTestFinished(() => browser.close());

  const page = await browser.newPage();
  page.on('pageerror', (error) => complaints.push(error.message));
  await page.goto(server.resolvedUrls.local[0]);

  expect(complaints).toEqual([]);
  expect(await page.evaluate('[typeof process, typeof Buffer, typeof require]')).toEqual(Array(3).fill('undefined'));
  const name = expect.stringMatching(/^[A-Z]\S+ \S+/);
  expect(JSON.parse(await page.textContent('pre'))).toEqual([
    { email: 'user1@example.com', name, role: 'member', team: { id: 1, name } },
    { email: 'user2@example.com', name, role: 'guest', team: { id: 2, name } },
    { email: 'ada@example.com', name, role: 'admin', team: { id: 3, name } },
  ]);
});
