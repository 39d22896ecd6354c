import { useFactories } from 'fixturesmith/jest';
import { connect, disconnect, factories, fail } from './factories.js';

const factory = useFactories(factories);
beforeAll(connect);
afterAll(disconnect);

test('fails', async () => {
  await factory.book.createMany(2);
  // @ts-expect-error The types have to be real, and not `any`.
  factory.book satisfies string;
  await fail();
});
