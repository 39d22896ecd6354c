import { agreementsOf, generatorFor } from '@fixturesmith/values';
import { describe, expect, test } from 'vitest';
import { block, drawAt, sample } from './draw.js';

const IP = /^\d+\.\d+\.\d+\.\d+$/;

describe('the whole path is read', () => {
  test.each([
    ['remoteAddress', IP],
    ['request.remote_addr', IP],
    ['phone.home', /^\+1\d{10}$/],
    ['contact.phones.work', /^\+1\d{10}$/],
    ['emails.value', /@example\.com$/],
    ['avatar.small', /^https:.*\.png$/],
    ['social.twitter', /^https:/],
    ['shipping.line1', /^\d+ [A-Z]/],
    ['billingAddress', /^\d+ [A-Z]/],
    ['phone.carrier', /^[a-z]+ [a-z]+/],
  ])('%s', (name, form) => {
    for (const unique of [false, true])
      for (const value of sample(generatorFor({ kind: 'string', name, unique }))) expect(value).toMatch(form);
  });

  test('a number takes its range from its parent', () => {
    expect(Math.max(...sample(generatorFor({ kind: 'number', name: 'rating.average' })))).toBeLessThanOrEqual(5);
  });

  test('the fields after it keep their values', () => {
    const next = (name) => {
      const draw = drawAt(1, 5);
      generatorFor({ kind: 'string', name })(draw);
      return draw.random();
    };
    expect([next('remoteAddress'), next('phone.home')]).toEqual([next('address'), next('x')]);
  });
});

test.each([
  [{ name: 'name' }],
  [{ name: 'name', maxLength: 12 }],
  [{ name: 'title', minLength: 30, maxLength: 31 }],
  [{ name: 'firstName' }],
  [{ name: 'name', patterns: [/^[A-Z][a-z]{8}$/] }],
])('a unique %o is no row of one letter, and never repeats', (rest) => {
  const generate = generatorFor({ kind: 'string', unique: true, ...rest });
  expect(block(generate, 1, 30).join()).not.toMatch(/([a-z])\1{3}/i);
  const values = [1, 75 ** 3 - 500, 75 ** 4 - 500, 2 ** 31 - 1000].flatMap((start) => block(generate, start, 1000));
  expect(new Set(values.map((value) => value.toLowerCase())).size).toBe(4000);
});

/** Derives a record's fields in order, as a store does. */
function derive(fields, seed, given = {}) {
  const all = fields.map((field) => ({ isDerived: true, ...field }));
  const [agreements, draw, record] = [agreementsOf(all), drawAt(seed, seed * 7919), { ...given }];
  for (const field of all.filter(({ name }) => !(name in given))) {
    const value = field.isDerived ? generatorFor(field)(draw) : undefined;
    record[field.name] = agreements.get(field.name)?.(value, { settled: (name) => record[name] }) ?? value;
  }
  return record;
}
const seeds = Array.from({ length: 60 }, (_, i) => i + 1);

describe('neighbours agree', () => {
  test.each([
    ['date', 'createdAt', 'updatedAt'],
    ['date', 'created_on', 'last_login'],
    ['day', 'opening_date', 'closing_date'],
    ['date', 'startedAt', 'finishedAt'],
    ['string', 'startTime', 'endTime'],
    ['time', 'opens', 'closes'],
    ['date', 'shippedAt', 'deliveredAt'],
    ['number', 'discountAmount', 'price', { max: 3 }],
    ['number', 'offerPrice', 'price'],
    ['decimal', 'subtotal', 'total'],
    ['integer', 'ageMin', 'ageMax'],
    ['bigint', 'range.low', 'range.high'],
    ['integer', 'startYear', 'endYear'],
    ['integer', 'availableSeats', 'totalSeats'],
  ])('%s: %s is not above %s, whichever comes first', (kind, low, high, rest = {}) => {
    const fields = [
      { kind, name: low },
      { kind, name: high, ...rest },
    ];
    const read = (value) => (kind === 'decimal' ? Number(value) : value);
    for (const order of [fields, fields.toReversed()])
      for (const record of seeds.map((seed) => derive(order, seed)))
        expect(read(record[low]) <= read(record[high]), `${record[low]} and ${record[high]}`).toBe(true);
  });

  test('a value that agrees is kept, and what has happened stays in the past', () => {
    const fields = ['createdAt', 'updatedAt'].map((name) => ({ kind: 'date', name }));
    const moved = seeds.filter((seed) => {
      const { paidAt, seenAt } = derive(
        ['paidAt', 'seenAt'].map((name) => ({ kind: 'date', name })),
        seed,
      );
      const { createdAt, updatedAt } = derive(fields, seed);
      expect([createdAt, +updatedAt === +seenAt, updatedAt <= Date.now()]).toEqual([paidAt, paidAt <= seenAt, true]);
      return paidAt > seenAt;
    });
    expect(moved.length).toBeGreaterThan(10);
  });

  test('they follow a given value and a default', () => {
    const far = new Date('2090-01-01');
    const dates = ['startDate', 'endDate'].map((name) => ({ kind: 'date', name }));
    expect(derive(dates, 1, { startDate: far }).endDate > far).toBe(true);
    const price = { kind: 'number', name: 'price', isDerived: false, default: 0 };
    expect(derive([{ kind: 'number', name: 'discount' }, price], 1).discount).toBe(0);
  });

  test("a time of creation that the store's clock would give is written out", () => {
    const created = { kind: 'date', name: 'createdAt', isDerived: false, defaultsToNow: true };
    const { createdAt, updatedAt } = derive([created, { kind: 'date', name: 'updatedAt' }], 1);
    expect(updatedAt).toEqual(createdAt);
    expect(Date.now() - createdAt).toBeLessThan(60_000);
  });

  test('a last name is not the first name', () => {
    const fields = ['firstName', 'lastName'].map((name) => ({ kind: 'string', name }));
    const { lastName } = derive(fields.slice(1), 3);
    expect(derive(fields, 3, { firstName: lastName }).lastName).not.toBe(lastName);
  });

  test('places, parties and percentages are not ranges', () => {
    const names = ['fromUserId', 'toUserId', 'startLat', 'endLat', 'discountPercent', 'price'];
    expect(agreementsOf(names.map((name) => ({ kind: 'number', name, isDerived: true }))).size).toBe(0);
  });
});
