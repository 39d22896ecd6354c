import { embed, exactly, FixturesmithError } from '@fixturesmith/core';
import { fromModel, fromSchema, jsonSafe } from '@fixturesmith/mongoose';
import { describe, expect, test } from 'vitest';
import { checked, onEachVersion, refTo, required } from './harness.js';

onEachVersion(({ model, scope, Schema, mongoose, Types }) => {
  const order = (options) =>
    fromModel(
      model(
        'Order',
        {
          title: required(String, { trim: true }),
          status: { type: String, default: 'open' },
          note: String,
          address: { city: required(String), zip: required(String), floor: Number },
          items: [new Schema({ sku: required(String), quantity: { type: Number, default: 1 } })],
          prices: { type: Map, of: new Schema({ amount: required(Number) }, { _id: false }) },
          tags: [String],
          meta: Types.Mixed,
        },
        undefined,
        { timestamps: true },
      ),
      options,
    );

  describe('what is filled', () => {
    test('by default, only what is required, in an unsaved document', async () => {
      const built = order().build();
      expect(built.isNew).toBe(true);
      expect(Object.keys(built.toObject()).sort()).toEqual(['_id', 'address', 'items', 'status', 'tags', 'title']);
      expect(built.address.floor).toBeUndefined();
      await built.validate();
    });

    test('self._id is the key of the document, also to a default that reads it', () => {
      const echo = {
        type: String,
        default() {
          return String(this._id);
        },
      };
      for (const fields of [{ note: String }, { note: String, echo }]) {
        const built = fromModel(model(`Keyed${Object.keys(fields).length}`, fields)).build({
          note: ({ self }) => String(self._id),
        });
        expect([built.note, built.echo ?? built.id]).toEqual([built.id, built.id]);
      }
    });

    test('a default stays a default to hooks, and shows in self and attrs', () => {
      const definition = order().fields({ note: ({ self }) => `${self.status} ${self.title}` });
      const built = definition.build();
      expect(built.note).toBe(`open ${built.title}`);
      expect(built.isModified('status')).toBe(false);
      expect(definition.build({ status: 'open' }).isModified('status')).toBe(true);
      expect(definition.attrs({ items: [{}] })).toMatchObject({ status: 'open', tags: [], items: [{ quantity: 1 }] });
    });

    test("fill: 'all' gives optional paths values and arrays two elements, and leaves defaults and timestamps", () => {
      const attrs = order({ fill: 'all' }).attrs();
      expect(attrs).toMatchObject({ note: expect.any(String), status: 'open', address: { floor: expect.any(Number) } });
      expect([attrs.items.length, attrs.tags.length, Object.keys(attrs.prices).length]).toEqual([2, 2, 2]);
      expect(attrs).not.toHaveProperty('createdAt');
      expect(attrs).not.toHaveProperty('__v');
    });

    test.each([
      [{ fill: 'all', arrayLength: 3 }, [3, 3]],
      [{ fill: 'all', arrayLength: { tags: 5 } }, [5, 2]],
      [{ fill: 'all', arrayLength: { tags: 5, '*': 0 } }, [5, 0]],
      [{ arrayLength: { items: 4 } }, [0, 4]],
    ])('arrays are sized by %j', (options, lengths) => {
      const { tags, items } = order(options).attrs();
      expect([tags.length, items.length]).toEqual(lengths);
    });

    test("fill: 'all' does not mark a record as deleted", () => {
      const attrs = fromModel(model('Soft', { deletedAt: Date, isDeleted: Boolean, name: String }), {
        fill: 'all',
      }).attrs();
      expect(Object.keys(attrs).sort()).toEqual(['_id', 'name']);
    });
  });

  describe('overrides', () => {
    test('part of an object, a dotted path, and part of each element are completed', async () => {
      const built = order().build({ 'address.city': 'Oslo', items: [{ quantity: 7 }, {}], prices: { eur: {} } });
      await built.validate();
      expect(built.address.city).toBe('Oslo');
      expect(built.items.map((item) => item.quantity)).toEqual([7, 1]);
      expect(built.prices.get('eur').amount).toEqual(expect.any(Number));
    });

    test('a dotted path reaches into an array and into Mixed', () => {
      const { items, meta } = order().build({ 'items.1.sku': 'B', 'meta.a.b': 1 });
      expect(items.map((item) => item.sku)).toEqual([expect.any(String), 'B']);
      expect(meta).toEqual({ a: { b: 1 } });
    });

    test('undefined leaves a path out, at any depth', async () => {
      const built = order().build({ title: undefined, address: { zip: undefined } });
      const error = await built.validate().catch((thrown) => thrown);
      expect(Object.keys(error.errors).sort()).toEqual(['address.zip', 'title']);
    });

    test.each([
      [{ titel: 'x' }, /no field "titel".*\nDid you mean "title"/],
      [{ address: { ctiy: 'x' } }, /no path "address.ctiy".*\nDid you mean "city"/],
      [{ 'address.street': 'x' }, /no path "address.street"/],
      [{ items: [{ skew: 'x' }] }, /no path "items.skew"/],
      [{ prices: { eur: { amont: 1 } } }, /no path "prices.\$\*.amont"/],
      [{ id: 'x' }, /no field "id"/],
    ])('%j is refused', (overrides, message) => {
      expect(() => order().build(overrides)).toThrow(message);
    });

    test('a schema that is not strict takes any path', () => {
      const Loose = model('Loose', { a: { b: String } }, undefined, { strict: false });
      expect(
        fromModel(Loose)
          .build({ x: 1, a: { y: 2 } })
          .toObject(),
      ).toMatchObject({ x: 1, a: { y: 2 } });
    });

    test('a virtual setter and an alias win over derived values, and a given path over neither', () => {
      const User = model(
        'User',
        {
          first: required(String),
          last: required(String),
          n: required(Number, { alias: 'age' }),
          at: { c: required(String, { alias: 'city' }) },
        },
        (schema) => {
          schema.virtual('full').set(function (name) {
            [this.first, this.last] = name.split(' ');
          });
          schema.virtual('readOnly').get(() => 1);
        },
      );
      const user = fromModel(User);
      expect(user.build({ full: 'A B', age: 3, city: 'Oslo' }).toObject()).toMatchObject({
        first: 'A',
        last: 'B',
        n: 3,
        at: { c: 'Oslo' },
      });
      expect(user.attrs({ full: 'A B', city: 'Oslo' })).toMatchObject({
        full: 'A B',
        first: 'A',
        last: 'B',
        at: { c: 'Oslo' },
      });
      expect(() => user.build({ readOnly: 2 })).toThrow(/no field "readOnly"/);
    });

    test("a base model takes a discriminator's fields with its key, and only then", async () => {
      const Event = model('Event', { at: required(Date) }, undefined, { discriminatorKey: 'kind' });
      const Click = Event.discriminator('Click', new Schema({ url: required(String), x: Number }));
      const click = await scope({ event: fromModel(Event) }).event.create({ kind: 'Click', x: 3 });
      expect(await Click.findById(click._id).lean()).toMatchObject({
        x: 3,
        url: expect.stringContaining('example.com'),
      });
      expect(() => fromModel(Event).build({ x: 3 })).toThrow('add kind: "Click"');
    });
  });

  describe('an invalid value that is passed on purpose', () => {
    const account = () =>
      fromModel(
        model('Account', {
          email: checked(String, (value) => value.includes('@')),
          password: required(String, { minlength: 8 }),
          passwordConfirm: checked(
            String,
            function (value) {
              return value === this.password;
            },
            { minlength: 8 },
          ),
          age: Number,
        }),
      );

    test.each([
      [{ email: 'nobody' }, 'email'],
      [{ email: null }, 'email'],
      [{ password: 'short' }, 'password'],
      [{ passwordConfirm: 'something else' }, 'passwordConfirm'],
      [{ age: 'old' }, 'age'],
    ])('%j is built, and create rejects with the error of Mongoose as the cause', async (overrides, path) => {
      const definition = account();
      await expect(definition.build(overrides).validate()).rejects.toHaveProperty(['errors', path]);
      const error = await scope({ definition })
        .definition.create(overrides)
        .catch((thrown) => thrown);
      expect(error).toBeInstanceOf(FixturesmithError);
      expect(error.cause).toBeInstanceOf(mongoose.Error.ValidationError);
      expect(error.cause.errors).toHaveProperty(path);
    });

    test('a valid password is repeated by its confirmation', () => {
      expect(account().attrs({ password: 'correct horse' }).passwordConfirm).toBe('correct horse');
    });
  });

  describe('plain data', () => {
    test('attrs holds ids in place of documents, and applies no setter', () => {
      const team = fromModel(model('Team', {})).build();
      const user = fromModel(
        model('User', { team: refTo('Team'), pin: required(String, { set: (pin) => `#${pin}` }) }),
      );
      expect(user.attrs({ team, pin: '1' })).toStrictEqual({
        _id: expect.any(mongoose.Types.ObjectId),
        team: team._id,
        pin: '1',
      });
      expect(user.attrs({ team: team.id }).team).toStrictEqual(team._id);
    });

    test('jsonSafe survives JSON, and the model takes it back', async () => {
      const names = ['Decimal128', 'BigInt', 'Date', 'ObjectId', 'UUID', 'Double'];
      const Typed = model('Typed', {
        ...Object.fromEntries(names.map((name) => [name, required(Types[name] ?? Number)])),
        map: required(Map, { of: Date }),
      });
      const built = fromModel(Typed).build();
      for (const safe of [jsonSafe(fromModel(Typed).attrs()), jsonSafe(built)]) {
        expect(JSON.parse(JSON.stringify(safe))).toStrictEqual(safe);
        expect(safe).toMatchObject({
          Decimal128: expect.stringMatching(/^\d+\.\d\d$/),
          UUID: expect.stringMatching(/^.{8}-/),
          Double: expect.any(Number),
        });
        await new Typed(safe).validate();
      }
      expect(jsonSafe({ bytes: Buffer.from('hi') })).toEqual({ bytes: 'aGk=' });
    });

    test('fromSchema builds valid objects, registers no model, and can be embedded', async () => {
      const schema = new Schema(
        { code: checked(String, (value) => /^Z\d$/.test(value)), size: { type: Number, default: 2 } },
        { _id: false },
      );
      const part = fromSchema(schema);
      expect(part.build()).toStrictEqual({ code: expect.stringMatching(/^Z\d$/), size: 2 });
      expect(mongoose.modelNames()).toEqual([]);
      const box = fromModel(model('Box', { part: schema, meta: Types.Mixed })).fields({
        part: embed(part.fields({ size: 9 })),
        meta: { a: 1 },
      });
      const saved = await scope({ box }).box.create({ meta: exactly({ b: 2 }) });
      expect(saved.toObject()).toMatchObject({ part: { size: 9 }, meta: { b: 2 } });
    });
  });

  test.each([
    [() => fromModel(undefined), /not a Mongoose model.*\n.*circular import/],
    [() => fromModel(new Schema({})), /use fromSchema/],
    [() => fromSchema(model('A', {})), /use fromModel/],
    [() => order({ fil: 'all' }), /Did you mean "fill"/],
    [() => order({ fill: 'most' }), /Use 'required' or 'all'/],
    [() => order({ arrayLength: -1 }), /whole number/],
    [() => order({ arrayLength: { tgas: 1 } }).build(), /Did you mean "tags"/],
  ])('a bad argument is explained: %s', (call, message) => {
    expect(call).toThrow(message);
  });
});
