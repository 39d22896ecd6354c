import { describe, expect, test } from 'vitest';
import { autoFields, cycle, defineFactory, embed, embedMany, exactly, openScope, sequence, tick } from './support.js';

describe('a field function', () => {
  test('counts seq and nth from 1 without a scope, and index from 0 in each call', () => {
    const item = defineFactory('item', { at: ({ seq, nth, index }) => [seq, nth, index] });
    expect([item.build(), ...item.fields({}).buildMany(2)].map(({ at }) => at)).toEqual([
      [1, 1, 0],
      [2, 2, 0],
      [3, 3, 1],
    ]);
  });

  test('gets one seq a record, and an nth that starts again in each scope', () => {
    const item = defineFactory('item', { a: ({ seq }) => seq, b: ({ seq }) => seq, nth: ({ nth }) => nth });
    const [first, second] = [openScope({ item }).item.build(), openScope({ item }).item.build()];
    expect(first.a).toBe(first.b);
    expect(second.a).not.toBe(first.a);
    expect([first.nth, second.nth]).toEqual([1, 1]);
  });

  test('reads the other fields in any order, overrides included, and each is evaluated once', () => {
    let calls = 0;
    const post = defineFactory('post', {
      slug: ({ self }) => self.title.toLowerCase(),
      title: () => `Title${++calls}`,
      both: ({ self }) => `${self.title} ${self.slug} ${self.extra}`,
    });
    expect(post.build()).toEqual({ slug: 'title1', title: 'Title1', both: 'Title1 title1 undefined' });
    expect(post.build({ title: 'Hi', extra: 1 }).both).toBe('Hi hi 1');
    expect(calls).toBe(1);
  });

  test('can spread self, which gives the other fields', () => {
    const item = defineFactory('item', { a: 1, b: () => 2, gone: undefined, copy: ({ self }) => ({ ...self }) });
    expect(item.build().copy).toStrictEqual({ a: 1, b: 2 });
  });

  test('works at any depth, and reads its neighbours there', () => {
    const item = defineFactory('item', {
      address: {
        label: ({ self }) => `${self.address.city}/${self.address.geo.lat}`,
        city: () => 'Oslo',
        geo: { lat: () => 59 },
      },
      list: [1, ({ self }) => self.list[0] + self.list.length, [{ n: ({ nth }) => nth, pick: cycle(['x']) }]],
    });
    expect(item.build()).toEqual({
      address: { label: 'Oslo/59', city: 'Oslo', geo: { lat: 59 } },
      list: [1, 4, [{ n: 1, pick: 'x' }]],
    });
  });

  test('may return helpers at any depth; a function that it returns is a value', () => {
    const handler = () => 'not called';
    const item = defineFactory('item', { deep: () => ({ list: [cycle(['a'])], handler }), handler: () => handler });
    expect(item.build()).toEqual({ deep: { list: ['a'], handler }, handler });
  });

  test('leaves its field out by returning undefined', () => {
    expect(defineFactory('item', { a: () => undefined, b: { c: () => undefined } }).build()).toStrictEqual({ b: {} });
  });

  test.for([
    [{ a: ({ self }) => self.a }, 'a -> a'],
    [
      { ok: ({ self }) => self.a, a: ({ self }) => self.b, b: ({ self }) => self.c, c: ({ self }) => self.a },
      ': a -> b -> c -> a.',
    ],
    [{ a: { x: ({ self }) => self.b }, b: ({ self }) => self.a }, 'a.x -> b -> a'],
    [
      { a: async ({ self }) => (await tick()) ?? self.b, b: async ({ self }) => (await tick()) ?? self.a },
      'a -> b -> a',
    ],
  ])('in a cycle is an error that shows the path (%#)', async ([fields, path]) => {
    await expect(defineFactory('item', fields).buildAsync()).rejects.toThrow(path);
  });
});

describe('an async field', () => {
  const user = defineFactory('user', {
    shout: ({ self }) => self.token.toUpperCase(),
    token: async ({ self }) => `${await tick(2).then(() => self.name)}-token`,
    name: () => Promise.resolve('ada'),
    nested: { a: async () => 1, b: async ({ self }) => (await self.nested.a) + 1 },
  });

  test('can be read by sync and async fields', async () => {
    expect(await user.buildAsync()).toEqual({
      shout: 'ADA-TOKEN',
      token: 'ada-token',
      name: 'ada',
      nested: { a: 1, b: 2 },
    });
  });

  test('is refused by build, by name, unless it is overridden', () => {
    expect(() => user.build()).toThrow(/"user": the field "token" is async.*\nUse buildAsync/);
    expect(() => user.attrs({ token: 't' })).toThrow('the field "name" is async');
    expect(user.build({ token: 't', name: 'n', nested: null }).shout).toBe('T');
  });

  test('is waited for even by a reader that catches errors', async () => {
    const guarded = ({ self }) => {
      try {
        return self.slow;
      } catch {
        return 'too early';
      }
    };
    const item = defineFactory('item', {
      a: guarded,
      b: async (context) => guarded(context),
      slow: async () => 'ready',
    });
    expect(await item.buildAsync()).toEqual({ a: 'ready', b: 'ready', slow: 'ready' });
  });
});

describe('helpers', () => {
  test('cycle gives the values in turn, from the first in each scope and for each override', () => {
    const item = defineFactory('item', { role: cycle(['a', { b: [] }]) });
    const roles = (factory, overrides) => factory.item.buildMany(3, overrides).map(({ role }) => role);
    const factory = openScope({ item });
    expect(roles(factory)).toEqual(['a', { b: [] }, 'a']);
    expect(roles(factory, { role: cycle([1, 2]) })).toEqual([1, 2, 1]);
    const again = roles(openScope({ item }));
    expect(again[0]).toBe('a');
    expect(again[1]).not.toBe(roles(openScope({ item }))[1]);
  });

  test('cycle takes turns when a function returns it', () => {
    expect(defineFactory('turns', { a: () => cycle([1, 2]) }).buildMany(3)).toEqual([{ a: 1 }, { a: 2 }, { a: 1 }]);
  });

  test('sequence is shared by name within a scope, with a format and a start', () => {
    const invoice = defineFactory('invoice', {
      code: sequence('doc', (n) => `I${n}`, { start: 100 }),
      own: sequence('own'),
    });
    const receipt = defineFactory('receipt', { code: sequence('doc', (n) => `R${n}`, { start: 100 }) });
    const factory = openScope({ invoice, receipt });
    expect([factory.invoice.build(), factory.receipt.build(), factory.invoice.build()]).toEqual([
      { code: 'I100', own: 1 },
      { code: 'R101' },
      { code: 'I102', own: 2 },
    ]);
    expect(openScope({ receipt }).receipt.build().code).toBe('R100');
  });

  test('autoFields numbers names, or each kind of value in an example', () => {
    expect(defineFactory('a', autoFields(['first_name'])).buildMany(2)).toEqual([
      { first_name: 'first_name1' },
      { first_name: 'first_name2' },
    ]);
    const example = {
      email: 'a@example.com',
      age: 30,
      big: 1n,
      ok: true,
      at: new Date(0),
      tags: ['t'],
      home: { city: 'c' },
    };
    expect(defineFactory('b', autoFields(example)).buildMany(2)[1]).toEqual({
      email: 'a2@example.com',
      age: 31,
      big: 2n,
      ok: true,
      at: new Date(86_400_000),
      tags: ['t2'],
      home: { city: 'c2' },
    });
  });

  test('embed gives attributes, which an override merges into', () => {
    const address = defineFactory('address', {
      city: 'A',
      label: ({ self, index }) => `${self.city}${index}`,
    }).construct(String);
    const user = defineFactory('user', {
      home: embed(address),
      city: embed(address, 'city'),
      past: embedMany(address, 2, 'label'),
    });
    expect(user.build({ home: { city: 'B' } })).toEqual({
      home: { city: 'B', label: 'B0' },
      city: 'A',
      past: ['A0', 'A1'],
    });
  });

  test('exactly is neither called nor copied', () => {
    const [call, object] = [() => 1, { a: () => 2 }];
    const built = defineFactory('item', { call: exactly(call), object: exactly(object) }).build();
    expect(built.call).toBe(call);
    expect(built.object).toBe(object);
  });
});

describe('faker', () => {
  const user = defineFactory('user', {
    name: ({ faker }) => faker.person.fullName(),
    id: ({ faker }) => faker.string.uuid(),
  });

  test('depends on the seed alone', () => {
    const build = (seed) => openScope({ user }, { seed }).user.buildMany(2);
    expect(build(1)).toEqual(build(1));
    expect(build(2)).not.toEqual(build(1));
  });

  test('is each scope’s own', () => {
    const [a, b] = [openScope({ user }), openScope({ user })];
    const first = a.$faker.string.uuid();
    a.user.buildMany(5);
    expect(b.$faker.string.uuid()).toBe(first);
  });

  test('gives past dates that are behind, and future dates that are ahead, at any time of day', () => {
    const { date } = openScope({}).$faker;
    for (let round = 0; round < 200; round++) {
      expect(date.recent().getTime()).toBeLessThan(Date.now());
      expect(date.soon().getTime()).toBeGreaterThan(Date.now());
    }
  });

  test('comes from the faker option, and is made only when read', async () => {
    const { Faker, de, en, base } = await import('@faker-js/faker');
    let made = 0;
    const options = { faker: () => ++made && new Faker({ locale: [de, en, base] }) };
    const factory = openScope({ user }, options);
    expect(made).toBe(0);
    expect(factory.$faker.getMetadata().code).toBe('de');
    expect(factory.user.build()).toEqual(openScope({ user }, options).user.build());
  });
});
