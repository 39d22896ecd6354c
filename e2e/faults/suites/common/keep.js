import { afterAll, beforeAll, describe, suiteFactory, test } from './kit.js';
import { connect, disconnect, three } from './world.js';

beforeAll(connect);
afterAll(disconnect);

describe('good', () => {
  const suite = suiteFactory();
  beforeAll(() => three(suite, 'suite that passes'));
  test('passes', ({ factory }) => three(factory, 'passes'));
  test('keeps for good', ({ factory }) => three(factory, 'for good').then(() => factory.$keep()));
});

describe('bad', () => {
  const suite = suiteFactory();
  beforeAll(() => three(suite, 'suite that fails'));
  test('fails', async ({ factory }) => {
    await three(factory, 'fails');
    throw new Error('boom');
  });
});
