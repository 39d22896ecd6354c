import { afterAll, beforeAll, describe, fakeTimers, suiteFactory, test } from './kit.js';
import { connect, disconnect, three } from './world.js';

let restore;
beforeAll(connect);
afterAll(() => {
  restore();
  return disconnect();
});

describe('left on', () => {
  const suite = suiteFactory();
  beforeAll(() => three(suite, 'fake timers (suite)'));

  test('fake timers', async ({ factory }) => {
    await three(factory, 'fake timers');
    restore = await fakeTimers();
  });
});
