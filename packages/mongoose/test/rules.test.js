import { fromModel } from '@fixturesmith/mongoose';
import { describe, expect, test, vi } from 'vitest';
import { checked, onEachVersion, required } from './harness.js';

onEachVersion(({ model, scope }) => {
  describe('where no value can be found', () => {
    test('the error names the model, the path and the message, and shows the line to add', () => {
      const vault = fromModel(
        model('Vault', { lock: { code: checked(String, [(code) => btoa(code) === 'b3Blbg==', 'Wrong code']) } }),
      );
      expect(() => vault.build()).toThrow(
        `"lock.code" of the model Vault: Wrong code\nGive it one: .fields({ 'lock.code': ... })`,
      );
      expect(vault.fields({ 'lock.code': 'open' }).build().lock.code).toBe('open');
    });

    test('constraints that contradict each other are named', () => {
      const odd = fromModel(model('Odd', { size: required(Number, { min: 5, max: 1 }) }));
      expect(() => odd.build()).toThrow(
        /"size" of the model Odd: no number lies between 5 and 1.*\nNo value can pass. Mend the schema/,
      );
    });

    test("an optional path is left out under fill: 'all'", () => {
      const Odd = model('Odd', { a: { type: Number, min: 5, max: 1 }, b: { type: String, validate: () => false } });
      expect(Object.keys(fromModel(Odd, { fill: 'all' }).attrs())).toEqual(['_id']);
    });
  });

  describe("the application's code", () => {
    test('a hook with a side effect runs once a saved record, and never under build', async () => {
      const log = [];
      const counts = { validate: 0 };
      const Logged = model('Logged', { code: checked(String, (value) => /^\d{3}$/.test(value)) }, (schema) => {
        schema.pre('validate', function () {
          counts.validate++;
          if (!this.code) throw new Error('No code');
        });
        schema.pre('save', function () {
          log.push(this.code);
          if (!this.code) throw new Error('No code');
        });
      });
      fromModel(Logged).buildMany(2);
      await scope({ logged: fromModel(Logged) }).logged.createMany(3);
      expect([counts.validate, log.length]).toEqual([3, 3]);
    });

    test('what passed is remembered, so later records cost a few calls of the validator', () => {
      let calls = 0;
      const isSemver = (value) =>
        ++calls && value.split('.').length === 3 && value.split('.').every((part) => part < 99);
      const release = fromModel(model('Release', { x: checked(String, isSemver) }));
      release.build();
      expect(calls).toBeGreaterThan(20);
      calls = 0;
      release.buildMany(10);
      expect(calls).toBeLessThanOrEqual(40);
    });

    test('a record is hydrated once when its first values pass', () => {
      let calls = 0;
      const count = (value) => ++calls && value;
      fromModel(model('Once', { email: checked(String, (value) => value.includes('@'), { set: count }) })).buildMany(5);
      expect(calls).toBe(5);
    });

    test('a schema with only declared constraints is not validated in advance', () => {
      const Plain = model(
        'Plain',
        {
          email: required(String, { trim: true, lowercase: true, match: /@/, immutable: true }),
          at: required(Date, { default: Date.now }),
          rows: [{ n: required(Number, { min: 1 }) }],
        },
        undefined,
        { timestamps: true },
      );
      const checks = vi.spyOn(Plain.schema.path('email'), 'checkRequired');
      const built = fromModel(Plain).build();
      expect(checks).not.toHaveBeenCalled();
      return built.validate().then(() => expect(checks).toHaveBeenCalled());
    });

    test('build calls no async validator', () => {
      let calls = 0;
      fromModel(model('Remote', { x: checked(String, async () => ++calls) })).build();
      expect(calls).toBe(0);
    });

    test('a guarded read fills nothing, and a slug follows a given title', async () => {
      const Page = model(
        'Page',
        { title: required(String), slug: { type: String, unique: true }, note: String, password: String },
        (schema) =>
          schema.pre('save', function () {
            if (!this.slug) this.slug = this.title.toLowerCase();
            if (this.note) this.note = this.note.trim();
            if (this.isModified('password')) this.password = btoa(this.password);
          }),
      );
      const page = await scope({ page: fromModel(Page) }).page.create({ title: 'Hello' });
      expect(page.toObject()).toEqual({ _id: page._id, __v: 0, title: 'Hello', slug: 'hello' });
    });

    test('a field that a given value makes required is filled', () => {
      const Task = model('Task', {
        done: Boolean,
        doneAt: {
          type: Date,
          required() {
            return this.done;
          },
        },
      });
      expect(fromModel(Task).build().doneAt).toBeUndefined();
      expect(fromModel(Task).build({ done: true }).doneAt).toEqual(expect.any(Date));
    });

    test('a seed gives the same data whether or not an earlier test did the search', () => {
      const Coded = model('Coded', {
        x: checked(String, (value) => value.length === 36 && value[8] === '-'),
        city: required(String),
      });
      const data = (coded, seed) =>
        scope({ coded }, { seed })
          .coded.attrsMany(3)
          .map(({ x, city }) => [x, city]);
      const warm = fromModel(Coded);
      const other = data(warm, 'earlier');
      expect(data(warm, 'ours')).toEqual(data(fromModel(Coded), 'ours'));
      expect(data(warm, 'ours')).not.toEqual(other);
    });
  });

  test.each([
    ['a required date', { at: required(Date, { expires: 0 }) }],
    ['a default of now with a short life', { at: { type: Date, default: Date.now, expires: 1 } }],
    ['an index on a timestamp', {}, { updatedAt: 1 }],
  ])('a TTL does not end during the test: %s', async (_, fields, index) => {
    const Short = model('Short', fields, (schema) => index && schema.index(index, { expireAfterSeconds: 1 }), {
      timestamps: true,
    });
    const saved = await scope({ short: fromModel(Short) }).short.create();
    expect((saved.at ?? saved.updatedAt) - Date.now()).toBeGreaterThan(3_600_000);
  });

  test('a time series gets its time', () => {
    const Reading = model('Reading', { at: Date }, undefined, { timeseries: { timeField: 'at' } });
    expect(fromModel(Reading).build().at).toEqual(expect.any(Date));
  });

  test('a default that gives a long life is kept', () => {
    const Session = model('Session', { at: { type: Date, default: Date.now, expires: '1h' } });
    expect(Math.abs(fromModel(Session).build().at - Date.now())).toBeLessThan(60_000);
  });

  test('scopes with the same seed share fake data but no unique value', async () => {
    const User = model('User', {
      email: required(String, { unique: true }),
      pin: required(String, { unique: true, match: /^\d{4}$/ }),
      city: required(String),
    });
    const [a, b] = await Promise.all(
      [1, 2].map(() => scope({ user: fromModel(User) }, { seed: 1 }).user.createMany(100)),
    );
    expect(a.map((user) => user.city)).toEqual(b.map((user) => user.city));
    expect([(await User.distinct('email')).length, (await User.distinct('pin')).length]).toEqual([200, 200]);
  });
});
