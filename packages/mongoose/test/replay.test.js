import { openScope } from '@fixturesmith/node';
import { Schema } from 'mongoose';
import { afterEach, expect, test, vi } from 'vitest';
import { scratchDir } from '../../../e2e/support/index.js';
import { fromSchema } from '../src/index.ts';

afterEach(() => vi.unstubAllEnvs());

test('a replay value pins derived dates, but not one that would make the record expire', () => {
  const schema = new Schema({
    paidAt: { type: Date, required: true },
    endsAt: { type: Date, required: true, expires: 0 },
  });
  vi.stubEnv('FIXTURESMITH_DIR', scratchDir());
  const replay = (day) => {
    vi.stubEnv('FIXTURESMITH_SEED', `0@${day}`);
    return openScope({ order: fromSchema(schema) }).order.build();
  };
  const [first, second] = [replay('2020-01-01'), replay('2020-01-02')];
  expect(second.paidAt - first.paidAt).toBe(86_400_000);
  expect(first.paidAt.getUTCFullYear()).toBe(2019);
  expect(first.endsAt.getTime()).toBeGreaterThan(Date.now());
});
