import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { defineFactory, exactly, openScope } from './support.js';

const build = (fields, overrides) => defineFactory('item', fields).build(overrides);

describe('an override', () => {
  test('replaces an array', () => {
    expect(build({ tags: ['a'] }, { tags: [] })).toEqual({ tags: [] });
  });

  test('leaves a field out with undefined, and keeps null', () => {
    expect(build({ a: 'x', b: 'y' }, { a: undefined, b: null })).toStrictEqual({ b: null });
    expect(build({ o: { a: 'x', b: 'y' } }, { o: { a: undefined }, extra: undefined })).toStrictEqual({
      o: { b: 'y' },
    });
  });

  test('merges plain objects deeply, from another realm too', () => {
    const fields = { address: { city: 'A', zip: '1', geo: { lat: 1, lng: () => 2 } } };
    const expected = { address: { city: 'B', zip: '1', geo: { lat: 9, lng: 2 } } };
    expect(build(fields, { address: { city: 'B', geo: { lat: 9 } } })).toEqual(expected);
    expect(build(fields, runInNewContext("({ address: { city: 'B', geo: { lat: 9 } } })"))).toEqual(expected);
  });

  test('is not merged with exactly, on either side', () => {
    expect(build({ meta: { a: 1 } }, { meta: exactly({ b: 2 }) })).toEqual({ meta: { b: 2 } });
    expect(build({ meta: exactly({ a: 1 }) }, { meta: { b: 2 } })).toEqual({ meta: { b: 2 } });
  });

  test('keeps the field under it from being evaluated', () => {
    const never = () => expect.unreachable();
    expect(build({ a: never, b: never, c: { d: never, e: 1 } }, { a: 1, b: { x: 1 }, c: { d: 2 } })).toEqual({
      a: 1,
      b: { x: 1 },
      c: { d: 2, e: 1 },
    });
  });

  test.for([
    new Date(5),
    Buffer.from('a'),
    new Map([[1, 2]]),
    new URL('https://example.com'),
    /a/,
    new (class Id {})(),
  ])('arrives whole as %o', (value) => {
    expect(build({ field: { a: 1 } }, { field: value }).field).toBe(value);
  });

  test('changes no prototype', () => {
    const hostile = JSON.parse(
      '{"__proto__":{"bad":1},"o":{"__proto__":{"bad":1},"constructor":{"prototype":{"bad":1}}}}',
    );
    for (const built of [build({ o: {} }, hostile), build(hostile)]) {
      expect([built.bad, built.o.bad, {}.bad, Object.assign({}, built).bad]).toEqual([
        undefined,
        undefined,
        undefined,
        undefined,
      ]);
    }
  });

  test('that contains itself is used as it is', () => {
    const ring = Array.from({ length: 30 }, () => ({}));
    for (const node of ring) node.all = ring;
    expect(build({ a: { b: 1 } }, { a: ring[0] }).a).toBe(ring[0]);
    expect(build({ a: () => ring }).a).toBe(ring);
  });

  test('can differ for each record of a list', () => {
    const item = defineFactory('item', { a: 1, at: ({ index }) => index });
    expect(item.buildMany([{ a: 2 }, {}])).toEqual([
      { a: 2, at: 0 },
      { a: 1, at: 1 },
    ]);
    expect(item.attrsMany(2, { a: ({ index }) => -index - 1 })).toEqual([
      { a: -1, at: 0 },
      { a: -2, at: 1 },
    ]);
    expect([item.buildMany(0), item.buildMany([])]).toEqual([[], []]);
  });
});

test('no two records share a mutable default', () => {
  const item = defineFactory('item', {
    list: ['a'],
    o: { list: [{}] },
    at: new Date(1),
    bytes: Buffer.from('a'),
    map: new Map([[1, []]]),
    set: new Set(),
  });
  const [first, second] = item.buildMany(2);
  const before = structuredClone(second);
  first.list.push('b');
  first.o.list[0].a = 1;
  first.at.setTime(2);
  first.bytes[0] = 0;
  first.map.get(1).push(1);
  first.set.add(1);
  expect([structuredClone(second), structuredClone(item.build())]).toEqual([before, before]);
  expect(Buffer.isBuffer(second.bytes)).toBe(true);
});

test('the later wins: the definition, traits in order, $having, the call', () => {
  const item = defineFactory('item', { a: 0, b: 0, c: 0, d: 0, e: 0, prefs: { z: 0 } })
    .trait('one', { b: 1, c: 1, d: 1, e: 1, prefs: { a: 1 } })
    .trait('two', { c: 2, d: 2, e: 2 });
  const built = openScope({ item })
    .$having({ d: 3, e: 3, prefs: { h: 3 }, other: 3 })
    .item.with('one', 'two')
    .build({ e: 4, prefs: { b: 4 } });
  expect(built).toEqual({ a: 0, b: 1, c: 2, d: 3, e: 4, prefs: { z: 0, a: 1, h: 3, b: 4 } });
});

describe('for any layers of data', () => {
  const { record } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(null, undefined, 0, 'a', true),
      fc.date({ noInvalidDate: true }),
      fc.array(tie('value'), { maxLength: 3 }),
      tie('record'),
    ),
    record: fc.dictionary(fc.constantFrom('a', 'b', 'c', 'toString'), tie('value'), { noNullPrototype: true }),
  }));
  const layers = fc.tuple(record, record, record, record);
  const isPlain = (value) => value?.constructor === Object;
  const resolve = ([base, trait, having, call]) => {
    const item = defineFactory('item', { a: 0, b: 0, c: 0, toString: 0, ...base }).trait('t', trait);
    return openScope({ item }).$having(having).item.with('t').build(call);
  };
  const scribble = (value) => {
    if (!Array.isArray(value) && !isPlain(value)) return;
    Object.values(value).forEach(scribble);
    value[0] = 'scribble';
  };

  test('merging never changes its inputs, nor does changing the result', () => {
    fc.assert(
      fc.property(layers, (inputs) => {
        const before = structuredClone(inputs);
        scribble(resolve(inputs));
        expect(inputs).toEqual(before);
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  test('the result is that of a plain deep merge', () => {
    const merge = (under, over) => {
      if (Array.isArray(over)) return over.map((item) => merge(undefined, item));
      if (!isPlain(over)) return over;
      const result = new Map(isPlain(under) ? Object.entries(under) : []);
      for (const [name, value] of Object.entries(over)) result.set(name, merge(result.get(name), value));
      return Object.fromEntries([...result].filter(([, value]) => value !== undefined));
    };
    fc.assert(
      fc.property(layers, (inputs) => {
        expect(resolve(inputs)).toStrictEqual(inputs.reduce(merge, { a: 0, b: 0, c: 0, toString: 0 }));
      }),
      { seed: 2, numRuns: 300 },
    );
  });
});
