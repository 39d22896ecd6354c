import { fromModel } from '@fixturesmith/mongoose';
import { describe, expect, test } from 'vitest';
import { checked, onEachVersion, refTo, required } from './harness.js';

/** The last line of the error: its advice. */
const adviceOf = (attempt) =>
  attempt.then(
    () => 'It was stored.',
    (error) => error.message.split('\n').at(-1),
  );

onEachVersion(({ model, scope, indexed }) => {
  describe('advice that is followed works', () => {
    test.each([
      ['email', required(String, { unique: true }), 'a@example.com'],
      ['rank', required(Number, { unique: true }), 1],
    ])('a given %s that repeats: leave it out, or use the line with seq', async (name, path, value) => {
      const user = fromModel(model('User', { [name]: path }));
      await indexed();
      const advice = await adviceOf(scope({ user }).user.createMany(2, { [name]: value }));
      const [, line] = new RegExp(`Leave "${name}" out.*use seq: (.*)$`).exec(advice);
      const factory = scope({ user, mended: new Function('user', `return user${line}`)(user) });
      expect([...(await factory.user.createMany(2)), ...(await factory.mended.createMany(2))]).toHaveLength(4);
    });

    test('seq is not offered where its value would be invalid', async () => {
      const part = fromModel(model('Part', { code: required(String, { unique: true, match: /^\d{4}$/ }) }));
      await indexed();
      expect(await adviceOf(scope({ part }).part.createMany(2, { code: '1234' }))).toMatch(/is derived\.$/);
    });

    test('a setter that makes derived values equal: give some that stay apart', async () => {
      const slot = fromModel(model('Slot', { at: required(Number, { unique: true, set: (n) => Math.min(n, 0) }) }));
      await indexed();
      const factory = scope({ slot });
      expect(await adviceOf(factory.slot.createMany(2))).toMatch(/its setter .*fields\({ at:/);
      expect(await factory.slot.createMany(2, { at: ({ seq }) => -seq })).toHaveLength(2);
    });

    test('a language that a text index does not know: give one that it does', async () => {
      const doc = fromModel(model('Doc', { body: { type: String, text: true }, language: String }));
      await indexed();
      const factory = scope({ doc });
      expect(await adviceOf(factory.doc.create({ language: 'rust' }))).toContain("such as 'english'");
      expect((await factory.doc.create({ language: 'english' })).isNew).toBe(false);
    });

    test('an index that the schema lacks: declare it, or drop it', async () => {
      const Tag = model('Tag', { kind: { type: String, default: 'a' } });
      await Tag.collection.createIndex({ gone: 1 }, { unique: true });
      const factory = scope({ tag: fromModel(Tag) });
      expect(await adviceOf(factory.tag.createMany(2))).toContain('Tag.syncIndexes()');
      await Tag.syncIndexes();
      await Tag.collection.createIndex({ kind: 1 }, { unique: true });
      expect(await adviceOf(factory.tag.create())).toContain('Declare that index in the schema');
      const Declared = Tag.db.model(
        'Declared',
        Tag.schema.clone().index({ kind: 1 }, { unique: true }),
        Tag.collection.name,
      );
      expect(await scope({ tag: fromModel(Declared) }).tag.createMany(2)).toHaveLength(2);
    });

    test.each([
      ['a Boolean', { type: Boolean, default: true, unique: true }],
      ['an enum', required(String, { enum: ['a', 'b'], unique: true })],
    ])('%s has room for two: share one', async (_, sole) => {
      const definitions = {
        site: fromModel(model('Site', { sole })),
        page: fromModel(model('Page', { site: refTo('Site') })),
      };
      await indexed();
      const crowded = scope(definitions);
      const advice = await adviceOf(crowded.page.createMany(3));
      expect(advice).toMatch(/"sole" has room for at most 2 .*\$reuse/);
      expect(advice).not.toContain('seq');
      await crowded.$close();
      const factory = scope(definitions);
      expect(await factory.$reuse(await factory.site.create()).page.createMany(3)).toHaveLength(3);
    });

    test('a unique reference: a parent for each', async () => {
      const user = fromModel(model('User', {}));
      const factory = scope({ user, wallet: fromModel(model('Wallet', { user: refTo('User', { unique: true }) })) });
      await indexed();
      const shared = factory.$reuse(await factory.user.create());
      expect(await adviceOf(shared.wallet.createMany(2))).toContain('Give each record a "user" of its own');
      expect(await factory.wallet.createMany(2)).toHaveLength(2);
    });

    test.each([
      ['calls what is no function', (photo, done) => photo.caption.trim() && done()],
      ['reads a missing setting', (photo, settings) => photo.caption + settings.bucket],
    ])('a hook that %s is blamed, and can be left out', async (_, crash) => {
      const Photo = model('Photo', { caption: required(String) }, (schema) =>
        schema.pre('save', async function () {
          crash(this);
        }),
      );
      const advice = await adviceOf(scope({ photo: fromModel(Photo) }).photo.create());
      expect(advice).toMatch(/^A hook of the model Photo crashed\..*\{ hooks: false \}/);
      expect(advice).not.toContain('.fields');
      expect((await scope({ photo: fromModel(Photo, { hooks: false }) }).photo.create()).isNew).toBe(false);
    });

    test('a hook that trips over an empty field names it', async () => {
      const Photo = model('Photo', { caption: String, size: Number }, (schema) =>
        schema.pre('save', function () {
          this.size = this.size ?? this.caption.length;
        }),
      );
      const factory = scope({ photo: fromModel(Photo) });
      expect(await adviceOf(factory.photo.create({ caption: undefined }))).toContain('.fields({ caption: ... })');
      expect((await factory.photo.create({ caption: 'Sea' })).size).toBe(3);
    });

    test('a validator that crashes is blamed', () => {
      const Odd = model('Odd', { code: checked(String, (code) => code.isValid()) });
      expect(() => fromModel(Odd).build()).toThrow(/isValid is not a function\n.*Mend the validator\.$/);
    });
  });

  test('without its save hooks, a record gets nothing that only they need', () => {
    const User = model(
      'User',
      { pin: String, bio: String, nick: String, slug: { type: String, unique: true } },
      (schema) => {
        schema.pre('validate', function () {
          this.nick = this.nick.trim();
        });
        schema.pre('save', function () {
          if (!this.bio) throw new Error('No bio');
          this.slug = this.pin.trim();
        });
      },
    );
    const keys = (options) => Object.keys(fromModel(User, options).attrs()).sort();
    expect([keys(), keys({ hooks: false })]).toEqual([
      ['_id', 'bio', 'nick', 'pin'],
      ['_id', 'nick', 'slug'],
    ]);
  });
});
