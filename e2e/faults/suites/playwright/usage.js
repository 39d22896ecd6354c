// Each test passes if the plugin behaves, except the one that says otherwise.
import { createServer } from 'node:http';
import { test as base, expect, mergeTests } from '@playwright/test';
import { defineFactory } from 'fixturesmith';
import { useFactories } from 'fixturesmith/jest';
import { factoryFixtures, useSuiteFactory } from 'fixturesmith/playwright';
import * as vitest from 'fixturesmith/vitest';

const notes = new Set();
let lastId = 0;
const server = createServer(({ method, url }, response) => {
  if (method === 'POST') notes.add(++lastId);
  if (method === 'DELETE') notes.delete(Number(url.slice(1)));
  response.end(JSON.stringify({ id: lastId }));
});
const url = (path = '') => `http://127.0.0.1:${server.address().port}/${path}`;

let page;
const pageWasClosed = [];
const factories = {
  note: defineFactory('note', {}).store({
    create: async (_, { context }) => (await context.post(url())).json(),
    delete({ id }, { context }) {
      if (page) pageWasClosed.push(page.isClosed());
      page = undefined;
      return context.delete(url(id));
    },
  }),
};

const ours = base.extend(factoryFixtures(factories)).extend({ factoryContext: ({ request }, use) => use(request) });
const theirs = base.extend({ visit: [({ page }, use) => page.goto(url()).then(use), { auto: true }] });
const test = ours.extend({
  otherPage: async ({ browser }, use) => {
    const context = await browser.newContext();
    await use(await context.newPage());
    await context.close();
  },
});

base.beforeAll(() => new Promise((resolve) => server.listen(0, '127.0.0.1', resolve)));
base.afterAll(() => void server.close());

function show(factory, shown) {
  page = shown;
  return factory.note.create(); // a step
}

test('page, then factory', ({ page, factory }) => show(factory, page));
test("a page of the user's own fixture", ({ otherPage, factory }) => show(factory, otherPage));
mergeTests(theirs, ours)('merged after an automatic page', ({ page, factory }) => show(factory, page));
mergeTests(ours, theirs)('merged before an automatic page', ({ page, factory }) => show(factory, page));
test('records outlived every page, and went through request', () => {
  expect([pageWasClosed, notes.size]).toEqual([[true, true, true, true], 0]);
});

test.describe('a suite on an HTTP store', () => {
  const suite = useSuiteFactory(test, factories);
  test.beforeAll(() => suite.note.create());
  test.beforeEach(({ factory }) => factory.note.create());
  test.afterEach(({ factory }) => expect([factory.note.created.length, notes.size]).toEqual([1, 2]));
  test.afterAll(() => expect(notes.size).toBe(1));
  for (const n of [1, 2]) test(`lasts for test ${n}`, () => expect(suite.note.created).toHaveLength(1));
});
test("the suite's records are gone", () => expect(notes.size).toBe(0));

test('the other plugins name this one', () => {
  expect(() => useFactories(factories)).toThrow("'fixturesmith/playwright'");
  expect(() => vitest.factoryFixtures(factories)).toThrow("'fixturesmith/playwright'");
});

test.describe('factory in beforeAll', () => {
  test.beforeAll(({ factory }) => factory.note.create());
  test('fails: is refused', () => {});
});
