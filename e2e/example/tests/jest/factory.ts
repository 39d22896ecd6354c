import { afterAll, beforeAll } from '@jest/globals';
import { useFactories } from 'fixturesmith/jest';
import { startApp, stopApp } from '../client.js';
import { factories } from '../factories.js';

export const factory = useFactories(factories);

beforeAll(startApp);
afterAll(stopApp);
