// The user's own hook closes the connection, and only then do the file's records end.
import { afterAll, beforeAll, suiteFactory, test } from './kit.js';
import { connect, disconnect, three } from './world.js';

const suite = suiteFactory();
beforeAll(connect);
beforeAll(() => three(suite, 'connection closed'));
afterAll(disconnect);

test('connection closed', () => {});
