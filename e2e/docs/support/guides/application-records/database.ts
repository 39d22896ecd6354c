import mongoose from 'mongoose';
import { afterAll, beforeAll, expect } from 'vitest';
import { Order, User, Visit } from './app.js';

beforeAll(() => mongoose.connect(process.env.MONGODB_URI as string));

// Each example on the page has to leave nothing behind.
afterAll(async () => {
  const left = await Promise.all([User.countDocuments(), Order.countDocuments(), Visit.countDocuments()]);
  await mongoose.disconnect();
  expect(left).toEqual([0, 0, 0]);
});
