import { expect, test } from 'vitest';
import { fromModel, journals, kill, refTo, withStore } from './support.js';

withStore((t) => {
  function setUp() {
    const Team = t.model('Team', {});
    const User = t.model('User', {
      email: { type: String, lowercase: true, trim: true, alias: 'mail' },
      age: Number,
      born: Date,
      uuid: 'UUID',
      team: refTo('Team'),
      tags: [{ type: String, uppercase: true }],
      labels: { type: [String], set: (labels) => labels.map((label) => label.toLowerCase()).sort() },
      salted: { type: String, set: (text) => text + Math.random() },
      address: { city: String, zip: Number },
      card: new t.Schema({ last: Number }),
      lines: [{ sku: { type: String, uppercase: true } }],
      scores: { type: Map, of: Number },
      meta: {},
    });
    const factories = { user: fromModel(User) };
    return { Team, User, factories, factory: t.scope(factories) };
  }
  const endings = {
    teardown: (factory) => factory.$close(),
    sweep: (factory, factories) => kill(factory)(factories),
  };

  for (const [ending, end] of Object.entries(endings)) {
    test(`at ${ending}, what matches goes, with values cast and set as the schema does`, async () => {
      const { Team, User, factories, factory } = setUp();
      const team = new Team();
      const uuid = '09190f70-3d30-11e5-8814-0f4df9a59c41';
      const id = String(t.id());
      const cases = [
        [{ email: ' Ada@Secret.example ' }],
        [{ mail: 'B@secret.example', age: null }, { email: 'b@secret.example' }],
        [{ age: '41', born: '2020-01-01' }],
        [{ uuid }],
        [{ team }],
        [{ id }, { _id: id }],
        [{ tags: 'a' }, { tags: ['b', 'a'] }],
        [{ tags: ['c', 'd'] }],
        [{ labels: ['B', 'A'] }],
        [{ labels: 'C' }, { labels: ['D', 'C'] }],
        [{ address: { zip: '7' } }, { address: { city: 'A', zip: 7 } }],
        [{ card: { last: '1' } }],
        [{ 'lines.sku': 'x' }, { lines: [{ sku: 'w' }, { sku: 'x' }] }],
        [{ scores: { a: '2' } }],
        [{ meta: { a: { b: 1 } } }, { meta: { a: { b: 1, c: 2 } } }],
      ];
      for (const [where] of cases) await factory.user.claim(where);
      for (const [where, values = where] of cases) await User.create(values);
      const near = await User.create({ email: 'c@secret.example', age: 41, tags: ['c'], address: { zip: 8 } });
      expect(JSON.stringify(journals())).not.toMatch(/secret/i);
      await end(factory, factories);
      expect((await t.rows(User)).map((row) => row._id)).toEqual([near._id]);
      expect(t.warnings).toEqual([]);
    });

    test(`at ${ending}, an older row that was updated to match stays`, async () => {
      const { User, factories, factory } = setUp();
      const old = await User.create({ email: 'old' });
      await factory.user.claim({ email: 'new' });
      await User.create({ email: 'new' });
      await User.updateOne({ _id: old._id }, { email: 'new' });
      await end(factory, factories);
      expect(await t.rows(User)).toMatchObject([{ _id: old._id }]);
      if (ending === 'teardown') expect(t.warnings.join()).toMatch(old.id);
    });
  }

  test('a sweep spares a matching row that was made after the run died, or restored from before it', async () => {
    const { User, factories, factory } = setUp();
    await factory.user.claim({ email: 'a' });
    const at = (offset) => t.mongoose.Types.ObjectId.createFromTime(Math.floor(Date.now() / 1000) + offset);
    await User.create([-3600, 0, 3600].map((offset) => ({ _id: at(offset), email: 'a' })));
    expect(await kill(factory)(factories)).toMatchObject({ deleted: 1, spared: 2 });
  });

  test('a sweep long after spares a matching row that has no time, and any in a collection made anew', async () => {
    const Plan = t.model('Plan', { _id: String });
    const { User, factories } = setUp();
    await User.create({});
    const all = { ...factories, plan: fromModel(Plan) };
    const factory = t.scope(all);
    await factory.plan.claim({ _id: 'pro' });
    await Plan.create({ _id: 'pro' });
    expect(await kill(factory, { lastSeen: Date.now() - 3_600_000 })(all)).toMatchObject({ deleted: 0, spared: 1 });

    const next = t.scope(all);
    await next.user.claim({ email: 'a' });
    await t.raw(User).drop();
    await User.insertMany([{}, { email: 'a' }]);
    expect(await kill(next)(all)).toMatchObject({ deleted: 0, spared: 1 });
  });

  test('a filter that could match too much, or matches already, is refused', async () => {
    const { User, factory } = setUp();
    await User.create({ email: 'taken' });
    const refusals = [
      [{ email: 'TAKEN' }, 'already matches a row'],
      [{ emial: 'a' }, 'Did you mean "email"?'],
      [{ address: { town: 'a' } }, '"address.town" in the filter of claim is not a field'],
      [{ constructor: 'a' }, 'is not a field'],
      [{ email: { $ne: 'a' } }, 'operator'],
      [{ meta: { a: { $exists: true } } }, 'operator'],
      [{ $where: 'true' }, 'operator'],
      [{ email: /a/ }, 'pattern'],
      [{ email: null }, 'is null or empty'],
      [{ tags: [] }, 'is null or empty'],
      [{ salted: 'a' }, 'another value each time'],
      [{ age: 'old' }, 'cannot be cast'],
      [{ age: '' }, 'cannot be cast'],
      [{ lines: [{ sku: 'a' }] }, 'holds fields of its own'],
    ];
    for (const [where, message] of refusals) await expect(factory.user.claim(where)).rejects.toThrow(message);
  });

  test("a discriminator's claim leaves the other kinds alone", async () => {
    const Event = t.model('Event', { code: String });
    const Click = Event.discriminator('Click', new t.Schema({}));
    const factory = t.scope({ click: fromModel(Click) });
    await factory.click.claim({ code: 'a' });
    const [plain] = await Promise.all([Event.create({ code: 'a' }), Click.create({ code: 'a' })]);
    await factory.$close();
    expect(await t.rows(Event)).toEqual([plain.toObject()]);
  });
});
