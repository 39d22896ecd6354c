import { factoryFixtures } from 'fixturesmith/vitest';
import { test as base } from 'vitest';
import { factories } from '../factories.js';

export const test = base.extend(factoryFixtures(factories));
