import { Clues, candidatesFor, generatorFor } from '@fixturesmith/values';
import { expect, test } from 'vitest';
import { drawAt, sample } from './draw.js';

const EMAIL = /^[a-z\d.]+@example\.com$/;

test.each([
  ['email', EMAIL],
  ['contact.emailAddress', EMAIL],
  ['emailSubject', /^[A-Z][a-z]+ [A-Z][a-z]+/],
  ['avatar_url', /^https:\/\/example\.com\/\S+\.png$/],
  ['website', /^https:\/\/example\.com\/\S+$/],
  ['phoneNumber', /^\+1\d{10}$/],
  ['userName', /^[a-z\d]+$/],
  ['slug', /^[a-z\d]+(-[a-z\d]+)+$/],
  ['password', /^(?=.*[a-z])(?=.*[A-Z])(?=.*\d)(?=.*\W).{12,}$/],
  ['ipAddress', /^\d+\.\d+\.\d+\.\d+$/],
])('a string called %s looks like one, unique or not', (name, form) => {
  for (const unique of [false, true]) {
    for (const value of sample(generatorFor({ kind: 'string', name, unique }))) expect(value).toMatch(form);
  }
});

test("a user's name and a city come from faker, and nothing else loads it", () => {
  const loads = (constraints) => {
    const draw = drawAt(1);
    let loaded = false;
    generatorFor({ kind: 'string', ...constraints })({
      seq: 1,
      random: draw.random,
      get faker() {
        loaded = true;
        return draw.faker;
      },
    });
    return loaded;
  };
  expect([{ name: 'name', owner: 'User' }, { name: 'address.city' }].map(loads)).toEqual([true, true]);
  expect([{ name: 'name', owner: 'Team' }, { name: 'email' }, { name: 'x' }].map(loads)).toEqual([false, false, false]);
});

test.each([
  ['latitude', -90, 90],
  ['lng', -180, 180],
  ['age', 18, 100],
  ['unitPrice', 1, 1000],
])('a number called %s is between %d and %d', (name, low, high) => {
  for (const value of sample(generatorFor({ kind: 'number', name }))) expect(value >= low && value <= high).toBe(true);
});

test('an end follows its start, and a birth date is that of an adult', () => {
  const [starts, ends, births] = ['startDate', 'endDate', 'dateOfBirth'].map((name) =>
    sample(generatorFor({ kind: 'date', name })),
  );
  expect(Math.max(...starts)).toBeLessThan(Math.min(...ends));
  expect(new Date().getFullYear() - new Date(Math.max(...births)).getFullYear()).toBeGreaterThan(20);
});

test('the same seed gives the same value whatever the seq, unless the field is unique', () => {
  for (const kind of ['string', 'number', 'date', 'uuid']) {
    const generate = generatorFor({ kind, name: 'email' });
    expect(generate(drawAt(1, 42))).toEqual(generate(drawAt(987_654, 42)));
  }
});

test.each([
  ['string', (v) => /^[A-Z]{2}\d{3}-x$/.test(v)],
  ['string', (v) => v.startsWith('acct_')],
  ['string', (v) => v.length === 37],
  ['string', (v) => ['north', 'south'].includes(v)],
  ['string', (v) => v.includes('@') && v.endsWith('.edu') && /^\S+@\S+$/.test(v)],
  ['string', (v) => URL.canParse(v) && new URL(v).protocol.length === 6],
  ['number', (v) => v > 5000 && v < 5010],
  ['number', (v) => v % 15 === 0],
  ['number', (v) => String(v).length === 10],
  ['date', (v) => v > Date.now()],
  ['boolean', (v) => v],
])('a candidate %s passes %s', (kind, validator) => {
  const values = candidatesFor({ kind, name: 'field' }, new Clues([validator])).map((generate) => generate(drawAt(3)));
  expect(values.some((value) => value !== undefined && validator(value))).toBe(true);
});

test('candidates keep to the declared constraints', () => {
  const constraints = { kind: 'string', name: 'x', minLength: 4, maxLength: 9, patterns: [/^[a-z\d]+$/] };
  const values = candidatesFor(constraints, new Clues([(v) => v.length === 50 || /^A+$/.test(v)])).flatMap(
    (generate) => generate(drawAt(3)) ?? [],
  );
  expect(values.length).toBeGreaterThan(5);
  for (const value of values) expect(value).toMatch(/^[a-z\d]{4,9}$/);
});
