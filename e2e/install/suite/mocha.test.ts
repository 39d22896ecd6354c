import { useFactories } from 'fixturesmith/mocha';
import { exercise, factories, stores } from './stores.js';

export const factory = useFactories(factories);
before(() => Promise.all(stores.map((store) => store.open())));
after(() => Promise.all(stores.map((store) => store.close())));

it('creates users', () => exercise(stores.map((store) => () => store.createUsers(factory))));
