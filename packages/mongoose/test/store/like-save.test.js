import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { tableOf } from '../../src/store/index.ts';
import { refTo, withStore } from './support.js';

const untracked = { track() {}, untrack() {} };
const some = (fields) => fc.record(fields, { requiredKeys: [] });
const word = fc.constantFrom('', 'a', ' Ab ', 'abc', 'toolong', null);
const number = fc.constantFrom(0, 1, 5, 5, 11, '3', 'x', null);
const date = fc.constantFrom(new Date(5), '2020-01-01', null);

withStore((t) => {
  const timestamps = { currentTime: () => new Date(1000) };
  const schemas = {
    flat: () => [
      {
        name: { type: String, required: true, trim: true, lowercase: true, maxlength: 5, get: (text) => `${text}!` },
        role: { type: String, enum: ['a', 'abc'], default: 'a' },
        code: { type: String, match: /^a/, minlength: 2 },
        age: { type: Number, min: 1, max: 10 },
        born: Date,
        tags: [{ type: String, enum: ['a', 'abc', null], get: (text) => `#${text}` }],
        address: { city: { type: String, maxlength: 4 }, zip: Number },
        meta: {},
      },
      { timestamps, toObject: { getters: true, virtuals: true } },
    ],
    nested: () => [
      {
        name: { type: String, validate: (text) => text !== 'toolong' },
        age: Number,
        tags: [String],
        meta: {},
        address: new t.Schema({ city: { type: String, required: true }, zip: Number }, { _id: false, timestamps }),
        lines: [new t.Schema({ zip: Number }, { _id: false, timestamps })],
        scores: { type: Map, of: Number },
      },
      { minimize: false, versionKey: 'revision', timestamps: { ...timestamps, createdAt: false } },
    ],
  };
  const inputs = fc.record(
    {
      name: fc.oneof({ weight: 4, arbitrary: fc.constant(' Ab ') }, { weight: 1, arbitrary: word }),
      role: fc.constantFrom('a', 'abc', 'abc', 'b'),
      code: fc.constantFrom('abc', 'abc', 'a', 'bb', ''),
      age: number,
      born: date,
      createdAt: date,
      updatedAt: date,
      tags: fc.array(fc.constantFrom('a', 'abc', 'a', 'b', null), { maxLength: 2 }),
      address: some({ city: word, zip: fc.constant(1) }),
      lines: fc.array(some({ zip: number }), { maxLength: 2 }),
      scores: some({ a: number }),
      meta: fc.constantFrom({}, { a: {} }, { a: [{}, 1] }, { a: [1], b: undefined }, { a: { b: new Date(1) } }, 1, []),
    },
    { requiredKeys: ['name'] },
  );

  /** Everything that a user could see of a document after `store`, the bytes of its row included. */
  async function outcome(Model, values, store) {
    const doc = new Model({ _id: t.id('a'.repeat(24)), ...structuredClone(values) });
    const events = [];
    for (const event of ['validate', 'save']) doc.on(event, () => events.push(event));
    const error = await store(doc).then(
      () => undefined,
      ({ name, errors }) => [name, Object.keys(errors).sort()],
    );
    if (error) return { error, isNew: doc.isNew };
    const row = await t.raw(Model).findOneAndDelete({});
    const state = [doc, ...doc.$getAllSubdocs()].map((part) => [part.isNew, part.modifiedPaths(), part.toObject()]);
    doc.set('age', 2).tags.push('a');
    return { row, order: Object.keys(row), state, events, next: (doc.$getChanges ?? doc.getChanges).call(doc) };
  }

  test.each(Object.keys(schemas))('a %s document is stored or refused just as save() does it', async (kind) => {
    const Model = t.model('Thing', ...schemas[kind]());
    const save = vi.spyOn(Model.prototype, '$__save');
    const validate = vi.spyOn(Model.prototype, '$validate');
    const seen = new Set();
    const property = fc.asyncProperty(inputs, async (values) => {
      const expected = await outcome(Model, values, (doc) => doc.save());
      vi.clearAllMocks();
      expect(await outcome(Model, values, (doc) => tableOf(Model).insert([doc], untracked))).toEqual(expected);
      expect(save).not.toHaveBeenCalled();
      // The flat schema must take the short cut, or this would not test it.
      expect(validate).toHaveBeenCalledTimes(Number(kind === 'nested' || 'error' in expected));
      seen.add('error' in expected);
    });
    await fc.assert(property, { seed: 7, numRuns: 80 });
    expect(seen.size).toBe(2);
  });

  test('populated references, binary types and discriminator keys are stored as save() stores them', async () => {
    const Team = t.model('Team', { name: String });
    const Event = t.model('Event', { team: refTo('Team'), teams: [refTo('Team')], meta: {} });
    const Click = Event.discriminator('Click', new t.Schema({ blob: Buffer, uuid: 'UUID', price: 'Decimal128' }));
    const team = new Team({ name: 'a' });
    const uuid = '09190f70-3d30-11e5-8814-0f4df9a59c41';
    const cases = [
      { team, teams: [team] },
      { team, meta: { team } },
      { __t: 'Click', blob: 'ab', uuid, price: '1.5' },
    ];
    const docs = await tableOf(Event).insert(
      cases.map((values) => new Event(values)),
      untracked,
    );
    for (const values of cases) await new Event(values).save();
    const rows = (await t.rows(Event)).map(({ _id, ...rest }) => rest);
    expect(rows.slice(0, 3)).toEqual(rows.slice(3));
    expect(docs[0].team.name).toBe('a');
    expect(docs[2]).toBeInstanceOf(Click);
  });
});
