import { randomUUID } from 'node:crypto';
import cookieSession from 'cookie-session';
import express from 'express';
import { api } from './api.js';
import { pages } from './pages.js';

export const app = express()
  .use(cookieSession({ secret: randomUUID(), sameSite: 'lax' }))
  .use('/api', api)
  .use(pages);
