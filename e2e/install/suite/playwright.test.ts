import { test as base } from '@playwright/test';
import { factoryFixtures } from 'fixturesmith/playwright';
import { exercise, factories, stores } from './stores.js';

export const test = base.extend(factoryFixtures(factories));
test.beforeAll(() => Promise.all(stores.map((store) => store.open())));
test.afterAll(() => Promise.all(stores.map((store) => store.close())));

test('creates users', ({ factory }) => exercise(stores.map((store) => () => store.createUsers(factory))));
