import { generatorFor } from '@fixturesmith/values';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { block, drawAt, sample } from './draw.js';

const DAY = 86_400_000;
const check = (...args) => fc.assert(fc.property(...args), { seed: 5, numRuns: 200 });
const names = fc.constantFrom(
  ...'email name url phone slug price age lat zip color uuid createdAt dob ip x'.split(' '),
);
const start = fc.integer({ min: 1, max: 2 ** 31 - 100 });
const distinct = (values) => new Set(values.map((value) => String(value?.getTime?.() ?? value).toLowerCase())).size;

describe('strings', () => {
  test('keep to their lengths, need no trimming, and are unique as far as there is room', () => {
    check(
      names,
      fc.nat(40),
      fc.integer({ min: 1, max: 40 }),
      fc.boolean(),
      start,
      (name, minLength, extra, unique, seq) => {
        const maxLength = Math.max(1, minLength + extra - 1);
        const values = block(generatorFor({ kind: 'string', name, minLength, maxLength, unique }), seq, 30);
        for (const value of values) {
          expect(value.length).toBeGreaterThanOrEqual(Math.max(1, minLength));
          expect(value.length).toBeLessThanOrEqual(maxLength);
          expect(value).toBe(value.trim());
        }
        if (unique) expect(distinct(values)).toBe(30);
      },
    );
  });

  test('differ for seqs that are far apart', () => {
    check(names, fc.integer({ min: 6, max: 40 }), fc.integer({ min: 1, max: 999 }), (name, maxLength, seq) => {
      const generate = generatorFor({ kind: 'string', name, maxLength, unique: true });
      const gaps = [0, 1e3, 1e4, 1e5, 1e6, 1e8, 9e4, 9e5, 36 ** 4, 36 ** 5, 2 ** 16, 2 ** 24, 2 ** 30];
      expect(distinct(gaps.map((gap) => generate(drawAt(seq + gap, 7))))).toBe(gaps.length);
    });
  });

  test.each([
    [/^[A-Z]{3}-\d{4}$/],
    [/^\w+([.-]?\w+)*@\w+([.-]?\w+)*(\.\w{2,3})+$/],
    [/^[a-z]+@corp\.io$/, { maxLength: 16 }],
    [/^(?=.*[a-z])(?=.*[A-Z])(?=.*\d)(?=.*[#^])[A-Za-z\d#^]{8,}$/],
    [/^(?=.{20,24}$)(?![_.])(?!.*[_.]{2})[a-z._]+(?<![_.])$/],
    [/^(?!000|666)[0-8]\d{2}-(?!00)\d{2}-(?!0000)\d{4}$/],
    [/^#([0-9a-f]{3}|[0-9a-f]{6})$/i],
    [/^[\u4e00-\u9fa5]{2,4}$/],
    [/^\p{Lu}\p{Ll}+ \d$/u],
    [/^(?<q>[a-f]{3})-\k<q>$/],
    [/^([01]\d|2[0-3]):[0-5]\d$/],
    [/^[a-f]+$/, { minLength: 64, maxLength: 64 }],
    [/^sk_/g, { minLength: 12 }],
    [/\.csv$/],
    [/^x[a-z]{4}$/i, { casing: 'upper' }],
  ])('match %s', (pattern, rest = {}) => {
    for (const unique of [false, true]) {
      const generate = generatorFor({ kind: 'string', name: 'field', patterns: [pattern], unique, ...rest });
      const values = unique ? block(generate, 123_456_789, 200) : sample(generate);
      for (const value of values) {
        expect(value.search(pattern), value).not.toBe(-1);
        expect(value.length).toBeGreaterThanOrEqual(rest.minLength ?? 1);
        expect(value.length).toBeLessThanOrEqual(rest.maxLength ?? 100);
        if (rest.casing) expect(value).toBe(value.toUpperCase());
      }
      if (unique) expect(distinct(values)).toBe(200);
    }
  });

  test('match several patterns at once', () => {
    const patterns = [/^\S{9}$/, /~/, /^\d/, /Q$/];
    for (const value of sample(generatorFor({ kind: 'string', name: 'x', patterns })))
      expect(value).toMatch(/^\d\S*~\S*Q$/);
  });

  test.each([
    [{ patterns: [/^(red|green|blue)$/] }, 3],
    [{ patterns: [/^[A-C]\d$/] }, 30],
    [{ maxLength: 2 }, 1296],
  ])('use all the room of %o', (rest, room) => {
    expect(distinct(block(generatorFor({ kind: 'string', name: 'x', unique: true, ...rest }), 99_999, room))).toBe(
      room,
    );
  });
});

describe('numbers', () => {
  test('keep to their range, and are unique as far as there is room', () => {
    const kinds = fc.constantFrom('integer', 'number', 'decimal', 'bigint');
    check(kinds, names, fc.integer(), fc.nat(5000), fc.boolean(), start, (kind, name, min, width, unique, seq) => {
      const values = block(generatorFor({ kind, name, min, max: min + width, unique }), seq, 20);
      for (const value of values) expect(Number(value) >= min && Number(value) <= min + width).toBe(true);
      if (kind === 'integer') expect(values.every(Number.isInteger)).toBe(true);
      if (unique) expect(distinct(values)).toBeGreaterThanOrEqual(Math.min(20, width + 1));
    });
  });

  test('fit a precision and a scale', () => {
    check(
      names,
      fc.integer({ min: 1, max: 30 }),
      fc.nat(30),
      fc.boolean(),
      start,
      (name, precision, s, unique, seq) => {
        const scale = Math.min(s, precision);
        const [whole, fraction = ''] = generatorFor({ kind: 'decimal', name, precision, scale, unique })(
          drawAt(seq),
        ).split('.');
        expect(whole.replace(/^-?0*/, '').length).toBeLessThanOrEqual(precision - scale);
        expect(fraction.length).toBeLessThanOrEqual(scale);
      },
    );
  });

  test('find a fraction in a range without a whole number, and a bigint past 2^53', () => {
    for (const value of sample(generatorFor({ kind: 'number', name: 'x', min: 0.11, max: 0.12 })))
      expect([0.11, 0.12]).toContain(value);
    const min = 2n ** 62n + 1n;
    expect(generatorFor({ kind: 'bigint', name: 'x', min, max: min })(drawAt(1))).toBe(min);
  });
});

describe('dates', () => {
  test('keep to their range, and are unique at the stored precision', () => {
    const from = fc.integer({ min: -20_000, max: 40_000 });
    check(
      names,
      from,
      fc.integer({ min: 1, max: 9000 }),
      fc.constantFrom(0, 3),
      fc.boolean(),
      start,
      (name, day, width, scale, unique, seq) => {
        const [min, max] = [new Date(day * DAY), new Date((day + width) * DAY)];
        const values = block(generatorFor({ kind: 'date', name, min, max, scale, unique }), seq, 20);
        for (const value of values) expect(value >= min && value <= max).toBe(true);
        if (unique) expect(distinct(values.map((value) => Math.floor(value / 10 ** (3 - scale))))).toBe(20);
      },
    );
  });

  test('are ahead of the clock on request, whatever the name', () => {
    check(names, fc.boolean(), start, (name, unique, seq) => {
      expect(generatorFor({ kind: 'date', name, future: true, unique })(drawAt(seq)) - Date.now()).toBeGreaterThan(DAY);
    });
  });
});

test.each([
  ['day', /^\d{4}-\d\d-\d\d$/],
  ['time', /^\d\d:\d\d:\d\d$/],
  ['uuid', /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/],
  ['bytes', /^\d+(,\d+){15}$/],
])('a %s is well formed and can be unique', (kind, form) => {
  const unique = block(generatorFor({ kind, name: 'x', unique: true }), 2 ** 31 - 400, 300);
  for (const value of [...unique, ...sample(generatorFor({ kind, name: 'x' }))]) expect(String(value)).toMatch(form);
  expect(distinct(unique)).toBe(300);
});

test('a list gives only the values that meet the other constraints', () => {
  const values = [null, '', 'a', 'toolong', 'UP', 'ok'];
  const generate = generatorFor({ kind: 'string', name: 'x', values, maxLength: 3, casing: 'lower' });
  expect(new Set(sample(generate))).toEqual(new Set(['a', 'ok']));
});

test.each([
  [{ kind: 'string', minLength: 5, maxLength: 4 }, /least length/],
  [{ kind: 'string', patterns: [/^\d{5}$/], maxLength: 4 }, /no string/],
  [{ kind: 'integer', min: 0.2, max: 0.8 }, /no integer/],
  [{ kind: 'date', min: new Date(9), max: new Date(1) }, /earliest/],
  [{ kind: 'number', values: [1], min: 2 }, /listed/],
])('a contradiction is reported at first use: %o', (constraints, message) => {
  const generate = generatorFor({ name: 'x', ...constraints });
  expect(() => generate(drawAt(1))).toThrow(message);
});
