import { fromModel } from '@fixturesmith/mongoose';
import { describe, expect, test } from 'vitest';
import { checked, onEachVersion, refTo, required } from './harness.js';

onEachVersion(({ model, scope, indexed }) => {
  test('build calls no async validator, however it is written', () => {
    const calls = [];
    const ask = async (code) => calls.push(code) > 0;
    const known = new Set(['ZQ-77']);
    const validators = [(code) => known.has(code), ask, ask.bind(null), (code) => ask(code)];
    const Coupon = model('Coupon', {
      code: checked(
        String,
        validators.map((validator) => ({ validator })),
      ),
    });
    expect([fromModel(Coupon).build().code, calls]).toEqual(['ZQ-77', []]);
  });

  describe('once a record has been made, a setter runs at most twice for each', () => {
    const blank = { type: String, default: '', validate: (text) => text.length > 0 };
    const insist = (schema) =>
      schema.pre('save', function () {
        if (!this.digest) throw new Error('No password');
      });
    test.each([
      [
        'on a virtual',
        (hash) =>
          model('Member', { alias: blank, town: blank, digest: String }, (schema) =>
            insist(schema)
              .virtual('password')
              .set(function (text) {
                this.digest = hash(text);
              }),
          ),
      ],
      [
        'on a path that is refused',
        (set) =>
          model('Member', { town: blank, digest: checked(String, (text) => /^#\d{6}$/.test(text), { set }) }, insist),
      ],
      [
        'in an element',
        (set) => model('Member', { keys: required([{ label: blank, secret: required(String, { set }) }]) }),
      ],
    ])('%s', async (_, define) => {
      let calls = 0;
      const factory = scope({ member: fromModel(define((text) => ++calls && `#${text}`)) });
      factory.member.build();
      for (const method of ['build', 'attrs', 'create', 'build']) {
        calls = 0;
        await (await factory.member[method]()).validate?.();
        expect(calls, method).toBeLessThanOrEqual(2);
      }
    });
  });

  test('a setter may assign the _id', () => {
    const set = function (id) {
      this._id = id;
      return id;
    };
    const Profile = model('Profile', { owner: required('ObjectId', { set }) });
    const { _id, owner } = fromModel(Profile).build();
    expect(_id).toEqual(owner);
  });

  test('a schema is read at first use', () => {
    const Late = model('Late', {});
    const late = fromModel(Late).trait('any', {});
    Late.schema.add({ title: required(String) });
    expect(late.attrs().title).toEqual(expect.any(String));
  });

  test('an amount is not bent to suit a parent that the test chose', async () => {
    const Product = model('Product', { stock: { type: Number, default: 0 } });
    const Line = model('Line', { product: refTo('Product'), count: required(Number) }, (schema) =>
      schema.pre('save', async function () {
        if ((await Product.findById(this.product)).stock < this.count) throw new Error('Sold out');
      }),
    );
    const factory = scope({ product: fromModel(Product), line: fromModel(Line) });
    await expect(factory.$reuse(await factory.product.create()).line.create()).rejects.toThrow('Sold out');
    expect((await factory.line.create()).count).toBeGreaterThan(0);
  });

  test('fields that share a validator get different values', () => {
    function isFilled(text) {
      return (this.origin !== 'web' && !this.checkedAt) || text.length;
    }
    const name = { type: String, default: '', validate: isFilled };
    const Guest = model('Guest', {
      firstName: name,
      lastName: name,
      a: name,
      b: name,
      origin: required(String),
      checkedAt: Date,
    });
    for (const { firstName, lastName, a, b, origin } of fromModel(Guest, { fill: 'all' }).buildMany(20))
      expect(new Set([firstName, lastName, a, b, origin]).size).toBe(5);
  });

  test.each([
    ['sole', { type: Boolean, default: true, unique: true }],
    ['scope', { type: String, enum: ['team', 'all'], default: 'all', unique: true }],
    ['key', { type: String, default: 'global', unique: true }],
    ['_id', { type: String, default: 'x' }],
  ])('the first record of each test keeps the default of a unique %s', async (name, path) => {
    const Row = model('Row', { [name]: path });
    await indexed();
    const row = fromModel(Row);
    for (const _ of [1, 2]) {
      const factory = scope({ row, other: fromModel(Row) });
      expect((await factory.row.create())[name]).toBe(path.default);
      expect((await factory.other.create())[name]).not.toBe(path.default);
      await factory.$close();
    }
  });

  test('a value follows a parent that is given, and no other parent is made', async () => {
    const Depot = model('Depot', { zones: [String] });
    const Van = model('Van', { depot: refTo('Depot'), zone: required(String) }, (schema) =>
      schema.pre('save', async function () {
        if (!(await Depot.findById(this.depot)).zones.includes(this.zone)) throw new Error('Not served');
      }),
    );
    const factory = scope({ depot: fromModel(Depot), van: fromModel(Van) });
    const { _id } = await factory.depot.create({ zones: ['north'] });
    expect((await factory.van.create({ depot: _id })).zone).toBe('north');
    await expect(factory.van.create({ depot: _id, zone: 'south' })).rejects.toThrow('Not served');
    expect(await Depot.countDocuments()).toBe(1);
  });

  test('neighbours agree, at any depth, and self shows the result', () => {
    const stamps = { createdAt: required(Date), updatedAt: required(Date) };
    const Offer = model('Offer', {
      ...stamps,
      seenAt: Date,
      price: required(Number),
      discount: required('Decimal128'),
      rows: required([stamps]),
    });
    const offer = fromModel(Offer).fields({ seenAt: ({ self }) => self.updatedAt });
    for (const one of offer.buildMany(30, { price: 2 })) {
      expect([one, ...one.rows].filter(({ createdAt, updatedAt }) => createdAt > updatedAt)).toEqual([]);
      expect([one.seenAt, Number(one.discount) <= 2]).toEqual([one.updatedAt, true]);
    }
    const note = fromModel(model('Note', { ...stamps, createdAt: { type: Date, default: Date.now } })).build();
    expect(note.updatedAt).toEqual(note.createdAt);
  });
});
