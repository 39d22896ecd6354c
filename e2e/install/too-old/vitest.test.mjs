import { factoryFixtures } from 'fixturesmith/vitest';
import { test } from 'vitest';

test.extend(factoryFixtures({}))('is refused', ({ factory }) => factory.$faker);
