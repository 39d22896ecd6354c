import { factory } from 'fixturesmith/factory-girl';
import './factories.js';
import { connect, disconnect, Team } from './models.js';

beforeAll(connect);
afterAll(disconnect);

test.each([1, 2])('sees only its own team (%i)', async () => {
  await factory.create('user');
  expect(await Team.countDocuments()).toBe(1);
});
