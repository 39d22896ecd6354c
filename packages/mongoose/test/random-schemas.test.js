import { fromModel } from '@fixturesmith/mongoose';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { onEachVersion } from './harness.js';

const NAMES = 'email name url phone slug price age lat title code status tags startDate endDate password data x'.split(
  ' ',
);
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const flags = { required: fc.boolean(), unique: fc.constantFrom(false, false, true) };

// Each kind leaves room for at least the handful of records that a run creates.
const lengths = fc
  .tuple(fc.nat(30), fc.integer({ min: 1, max: 30 }))
  .map(([least, more]) => ({ minlength: least, maxlength: least + more }));
const text = fc.oneof(
  lengths,
  fc.constantFrom(
    {},
    { match: /^[a-z]{2}\d{3}$/i },
    { match: /^\S+@\S+\.\S+$/i, maxlength: 24 },
    { match: /^[a-f\d]+$/i, minlength: 40 },
    { validate: (value) => /^id-\d+$/i.test(value) },
    { validate: (value) => value.length === 17 },
  ),
);
const casing = fc.constantFrom({}, { lowercase: true }, { uppercase: true }, { trim: true });
const range = fc.tuple(fc.integer({ min: -5000, max: 5000 }), fc.integer({ min: 50, max: 9000 }));
const scalar = fc.oneof(
  fc
    .tuple(text, casing, fc.record({ ...flags, default: maybe(fc.constantFrom('', 'x')) }))
    .map((parts) => Object.assign({ type: 'String' }, ...parts)),
  fc
    .tuple(range, fc.record({ ...flags, default: maybe(fc.constant(0)) }))
    .map(([[min, width], rest]) => ({ type: 'Number', min, max: min + width, ...rest })),
  fc.tuple(range, fc.record(flags)).map(([[day, width], rest]) => ({
    type: 'Date',
    min: new Date((2e4 + day) * 864e5),
    max: new Date((2e4 + day + width) * 864e5),
    ...rest,
  })),
  fc.record({
    type: fc.constantFrom('ObjectId', 'UUID', 'Decimal128', 'BigInt', 'Double', 'Int32', 'Buffer', 'Mixed'),
    ...flags,
  }),
  fc.record({ type: fc.constant('Boolean'), required: fc.boolean() }),
  fc.record({
    type: fc.constant('String'),
    enum: fc.subarray(['a', 'b', 'c'], { minLength: 1 }),
    required: fc.boolean(),
    default: maybe(fc.constant('c')),
  }),
  fc.record({ type: fc.constant('ObjectId'), ref: fc.constantFrom('Parent', 'Unregistered'), ...flags }),
);

const { fields } = fc.letrec((tie) => ({
  fields: fc.dictionary(fc.constantFrom(...NAMES), tie('field'), { minKeys: 1, maxKeys: 5, noNullPrototype: true }),
  field: fc.oneof(
    { maxDepth: 3, depthSize: 'medium' },
    { arbitrary: scalar, weight: 4 },
    fc.record({ form: fc.constantFrom('list', 'grid', 'map'), of: scalar, required: fc.boolean(), least: fc.nat(3) }),
    fc.record({
      form: fc.constantFrom('nested', 'document', 'documents', 'documentMap'),
      fields: tie('fields'),
      required: fc.boolean(),
      least: fc.nat(2),
    }),
  ),
}));

onEachVersion(({ model, scope, Schema, Types, indexed }) => {
  const defined = (options) => Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
  /** MongoDB cannot index the values of a map or of an array of arrays. */
  function definitionOf(description, indexable = true) {
    const entries = Object.entries(description).map(([name, { form, of, fields: inner, least, ...rest }]) => {
      const plain = (options, unique) =>
        // Mongoose 7 has neither Double nor Int32.
        defined({
          ...options,
          type: options.type in Types ? options.type : 'Number',
          unique: (unique && indexable && options.unique) || undefined,
        });
      const { required } = rest;
      const long = least ? { validate: (items) => items.length >= least } : {};
      const schema = (canIndex = indexable) => new Schema(definitionOf(inner, canIndex));
      const forms = {
        list: () => ({ type: [plain({ ...of, default: undefined }, true)], required, ...long }),
        grid: () => ({ type: [[plain({ ...of, default: undefined })]], required }),
        // With a default on a map's values, Mongoose 8 never finishes validating.
        // Mongoose 7 refuses any map whose values are required.
        map: () => ({
          type: Map,
          of: plain({ ...of, default: undefined, required: of.required && 'Int32' in Types }),
          required,
        }),
        nested: () => definitionOf(inner, indexable),
        document: () => ({ type: schema(), required }),
        documents: () => ({ type: [schema()], required, ...long }),
        documentMap: () => ({ type: Map, of: schema(false), required }),
      };
      return [name, form ? forms[form]() : plain(rest, true)];
    });
    return Object.fromEntries(entries);
  }

  test('the documents of a random schema are saved by the server', async () => {
    model('Parent', { name: { type: String, required: true, unique: true } });
    let count = 0;
    const property = fc.asyncProperty(fields, async (description) => {
      const Model = model(`Random${++count}`, definitionOf(description));
      await indexed();
      const factory = scope({ least: fromModel(Model), most: fromModel(Model, { fill: 'all' }) }, { seed: count });
      await factory.least.build().validate();
      await factory.least.createMany(3);
      await factory.most.createMany(2);
      expect(await Model.countDocuments()).toBe(5);
      await factory.$close();
    });
    await fc.assert(property, {
      seed: Number(process.env.PROPERTY_SEED ?? 5),
      endOnFailure: true,
      numRuns: Number(process.env.PROPERTY_RUNS ?? 30),
    });
  }, 600_000);
});
