import { expect, test } from 'vitest';
import { fromModel } from '../src/index.ts';
import { checked, onEachVersion, required } from './harness.js';

onEachVersion(({ model, scope, Types }) => {
  test.each(['title.size', 'tags.size', 'meta.size', 'meta.views.size', 'items.0.size', 'items.0.qty.size'])(
    'build refuses the path %s',
    (path) => {
      const Post = model('Post', { title: String, tags: [String], meta: { views: Number }, items: [{ qty: Number }] });
      expect(() => fromModel(Post).build({ [path]: 1 })).toThrow(`has no path "${path.replace('.0', '')}"`);
    },
  );

  test('an object still reaches a Mixed path, a setter and a cast', () => {
    const Post = model('Post', { data: Types.Mixed, title: { type: String, set: (v) => v.en }, code: String });
    const post = fromModel(Post).build({ 'data.size': 1, title: { en: 'Hi' }, code: { _id: 'a' } });
    expect(post.toObject()).toMatchObject({ data: { size: 1 }, title: 'Hi', code: 'a' });
  });

  test.each(['validate', 'save'])('a refusal by a %s hook shows the field to give', async (event) => {
    const verify = (text) => {
      if (btoa(text) !== 'b3Blbg==') throw new Error('Not signed');
    };
    const Grant = model('Grant', { credential: required(String), note: String }, (schema) =>
      schema.pre(event, async function () {
        verify(this.credential);
      }),
    );
    await expect(scope({ grant: fromModel(Grant) }).grant.create()).rejects.toThrow(
      /Not signed\nThe model Grant .*\.fields\(\{ credential: \.\.\. \}\)$/,
    );
  });

  test('a vector, an address range and an eleven-digit phone are found', () => {
    const Node = model('Node', {
      vector: checked([Number], (list) => list.length === 1536),
      cidr: required(String),
      phone: required(String, { minlength: 11, maxlength: 11 }),
    });
    const node = fromModel(Node).build();
    expect(node.vector).toHaveLength(1536);
    expect(node.cidr).toMatch(/^192\.0\.2\.\d+\/28$/);
    expect(node.phone).toMatch(/^\d{11}$/);
  });

  test('a pattern outside the validator is learned, with exec left alone', () => {
    const pattern = /^zq-\d{3}-x$/;
    const seen = new Set();
    const watched = (check) => (text) => seen.add(RegExp.prototype.exec) && check(text);
    const Part = model('Part', {
      tested: checked(
        String,
        watched((text) => pattern.test(text)),
      ),
      matched: checked(
        String,
        watched((text) => text.match(pattern) !== null),
      ),
    });
    const { tested, matched } = fromModel(Part).build();
    expect([tested, matched]).toEqual([expect.stringMatching(pattern), expect.stringMatching(pattern)]);
    expect([...seen]).toEqual([RegExp.prototype.exec]);
  });

  test('a nested map whose values have a default can be validated', async () => {
    const Game = model('Game', {
      stats: { title: required(String), scores: { type: Map, of: { type: Number, default: 1 } } },
    });
    await expect(fromModel(Game).build().validate()).resolves.toBeUndefined();
  });

  test('a measurement is written only if the server can delete it', async () => {
    const Reading = model('Reading', { at: Date }, undefined, { timeseries: { timeField: 'at' } });
    await Reading.createCollection();
    const { version } = await Reading.db.db.command({ buildInfo: 1 });
    const factory = scope({ reading: fromModel(Reading) });
    if (Number.parseInt(version, 10) >= 7) await factory.reading.create();
    else await expect(factory.reading.create()).rejects.toThrow(/"Reading\d+" is a time-series collection/);
    await factory.$close();
    expect(await Reading.countDocuments()).toBe(0);
  });
});
