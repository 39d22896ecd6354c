// On a private database. Each test notes what it finds, and leaves a row and an edit behind.
import { add, editSeed, labels } from './items.js';
import * as kit from './kit.js';
import { messageOf, never, note } from './notes.js';

const { afterAll, afterEach, beforeAll, beforeEach, describe, retried, test, timesOut } = kit;
const see = async (key) => note(key, await labels());
const boom = () => {
  throw new Error('boom');
};

async function dirty(key) {
  await see(key);
  note(`${key} id`, (await add(key)).id);
  await editSeed();
}
const probe = (title, then) => test(title, () => dirty(title).then(then));

describe('a file', () => {
  beforeAll(() => add('file'));
  afterAll(() => see('afterAll'));

  describe('plain tests', () => {
    probe('first');
    probe('writes late');
    probe('second');
  });

  describe('hooks', () => {
    beforeEach(() => add('each'));
    afterEach(() => see('afterEach').then(() => add('after')));
    probe('hooked');
    test('takes factory', async ({ factory }) => {
      factory.$defer(() => see('$defer').then(() => add('deferred')));
      await factory.item.beforeDelete(() => see('beforeDelete')).create();
    });
  });

  describe('outer', () => {
    beforeAll(() => add('outer'));
    describe('inner', () => {
      beforeAll(() => add('inner'));
      afterAll(() => add('inner afterAll'));
      probe('inner 1');
      probe('inner 2');
    });
    describe('after inner', () => probe('outer 1'));
  });

  describe('faults', () => {
    probe('throws', boom);
    if (kit.skipsAfter) kit.skipsAfter('skips', () => dirty('skips'));
    probe('after a skip');
  });
  describe('a timeout', () => {
    beforeEach(() => dirty('times out'));
    timesOut('times out', never);
  });
  describe('an afterEach', () => {
    afterEach(boom);
    probe('afterEach throws');
  });
  describe('a beforeAll', () => {
    beforeAll(() => dirty('beforeAll throws').then(boom));
    test('beforeAll throws', () => {});
  });
  retried('a retry', () => {
    probe('retried', async () => {
      const { mkdirSync } = process.getBuiltinModule('node:fs');
      if ((await messageOf(() => mkdirSync(`${process.env.SUITE_TALK}/tried`))) === 'no error') boom();
    });
  });
  describe('at last', () => probe('last'));
});
