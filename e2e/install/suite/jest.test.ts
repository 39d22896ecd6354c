import { useFactories } from 'fixturesmith/jest';
import { exercise, factories, stores } from './stores.js';

export const factory = useFactories(factories);
beforeAll(() => Promise.all(stores.map((store) => store.open())));
afterAll(() => Promise.all(stores.map((store) => store.close())));

it('creates users', () => exercise(stores.map((store) => () => store.createUsers(factory))));
