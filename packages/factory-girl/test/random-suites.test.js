import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectSame, worldOf } from './both.js';

const FACTORIES = 4;
const name = fc.constantFrom('a', 'b', 'c', 'd');

const { field } = fc.letrec((tie) => ({
  field: fc.oneof(
    { maxDepth: 2 },
    fc.record({ kind: fc.constantFrom('value', 'function', 'promise'), value: fc.option(fc.string({ maxLength: 2 })) }),
    fc.record({ kind: fc.constant('seq'), id: fc.option(name) }),
    fc.record({
      kind: fc.constantFrom('assoc', 'assocMany', 'assocAttrs', 'assocAttrsMany'),
      back: fc.nat(FACTORIES),
      key: fc.option(fc.constant('id')),
    }),
    fc.record({ kind: fc.constant('array'), items: fc.array(tie('field'), { maxLength: 2 }) }),
    fc.record({ kind: fc.constant('object'), fields: fc.dictionary(name, tie('field'), { maxKeys: 2 }) }),
  ),
}));
const fields = fc.dictionary(name, field, { maxKeys: 3 });

const suites = fc.record({
  definitions: fc.array(
    fc.record({ fields, isFunction: fc.boolean(), extendsLast: fc.boolean(), hasHooks: fc.boolean() }),
    {
      minLength: FACTORIES,
      maxLength: FACTORIES,
    },
  ),
  calls: fc.array(
    fc.record({
      method: fc.constantFrom('attrs', 'build', 'create', 'attrsMany', 'buildMany', 'createMany'),
      of: fc.nat(FACTORIES - 1),
      overrides: fields,
    }),
    { minLength: 1, maxLength: 3 },
  ),
});

/** A factory refers only to those before it. */
function write(factory, level, spec) {
  const { kind, value } = spec;
  if (kind === 'value') return value;
  if (kind === 'function') return () => value;
  if (kind === 'promise') return Promise.resolve(value);
  if (kind === 'seq') return factory.seq(spec.id && `${level} ${spec.id}`);
  if (kind === 'array') return spec.items.map((item) => write(factory, level, item));
  if (kind === 'object') return writeAll(factory, level, spec.fields);
  if (level === 0) return 'no parent';
  const count = kind.endsWith('Many') ? [2] : [];
  return factory[kind](`f${spec.back % level}`, ...count, kind.includes('Attrs') ? null : spec.key);
}

const writeAll = (factory, level, specs) =>
  Object.fromEntries(Object.entries(specs).map(([key, spec]) => [key, write(factory, level, spec)]));

async function play({ factory, Model }, { definitions, calls }) {
  definitions.forEach(({ fields, isFunction, extendsLast, hasHooks }, level) => {
    const attrs = writeAll(factory, level, fields);
    const initializer = isFunction ? (options) => ({ ...attrs, options }) : attrs;
    const mark = (label) => async (model) => Object.assign(model, { [label]: 'id' in model });
    const hooks = hasHooks ? { afterBuild: mark('built'), afterCreate: mark('created') } : {};
    if (extendsLast && level > 0) factory.extend(`f${level - 1}`, `f${level}`, initializer, hooks);
    else factory.define(`f${level}`, Model, initializer, hooks);
  });
  const results = [];
  for (const { method, of, overrides } of calls) {
    const count = method.endsWith('Many') ? [2] : [];
    results.push(await factory[method](`f${of}`, ...count, writeAll(factory, of, overrides), { of: `f${of}` }));
  }
  return results;
}

/** Associations that run side by side race for their ids and numbers, so only how many were drawn is compared. */
function withoutNumbers(value) {
  if (typeof value !== 'object' || value === null) return typeof value === 'number' ? 'a number' : value;
  for (const key of Object.keys(value)) value[key] = withoutNumbers(value[key]);
  return value;
}

async function summary(world, suite) {
  const results = withoutNumbers(await play(world, suite));
  const ids = Array.from({ length: FACTORIES }, (_, level) => [...'abcd'].map((id) => `${level} ${id}`));
  return { results, next: ids.flat().map((id) => world.factory.seq(id)()) };
}

test('random definitions and calls give what factory-girl gives', () =>
  fc.assert(
    fc.asyncProperty(suites, (suite) => expectSame((world) => summary(world, suite))),
    { seed: 8, numRuns: 200 },
  ));

test('cleanUp destroys whatever was saved, once, in reverse', () =>
  fc.assert(
    fc.asyncProperty(suites, async (suite) => {
      const world = worldOf();
      await play(world, suite);
      const saves = world.log.splice(0);
      await world.factory.cleanUp();
      expect(world.log).toEqual(saves.reverse().map((line) => line.replace('save', 'destroy')));
    }),
    { seed: 8, numRuns: 100 },
  ));
