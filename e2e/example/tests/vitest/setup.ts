import { afterAll, beforeAll } from 'vitest';
import { startApp, stopApp } from '../client.js';

beforeAll(startApp);
afterAll(stopApp);
