import { factoryFixtures } from 'fixturesmith/vitest';
import { afterAll, test as base, beforeAll } from 'vitest';
import { exercise, factories, stores } from './stores.js';

export const test = base.extend(factoryFixtures(factories));
beforeAll(async () => void (await Promise.all(stores.map((store) => store.open()))));
afterAll(async () => void (await Promise.all(stores.map((store) => store.close()))));

test('creates users', ({ factory }) => exercise(stores.map((store) => () => store.createUsers(factory))));
