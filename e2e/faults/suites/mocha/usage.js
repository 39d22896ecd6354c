// Each test passes if the plugin behaves, except those whose title says otherwise.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { factory as girl, ObjectAdapter } from 'fixturesmith/factory-girl';
import * as jest from 'fixturesmith/jest';
import { useFactories } from 'fixturesmith/mocha';
import * as vitest from 'fixturesmith/vitest';
import { factory } from './kit.js';
import { count, factories, rows } from './memory.js';
import { messageOf, note } from './notes.js';

const { after, afterEach, before, beforeEach, describe, it } = globalThis;
const make = (label, scope = factory) => scope.team.create({ label });
const created = ({ team }, wanted) => team.created.filter(({ label }) => label === wanted);

describe('hooks', () => {
  beforeEach(() => make('hooks'));
  beforeEach((done) => void make('hooks').then(() => done()));
  afterEach(() => assert.deepEqual([created(factory, 'hooks').length, count('hooks')], [3, 3]));
  it('share the scope of a test', () => make('hooks'));
  it('and of one that takes done', (done) => void make('hooks').then(() => done()));
  it('fails: done with an error', (done) => void make('hooks').then(() => done(new Error('boom'))));
  it('fails: an uncaught error', (_done) => {
    void make('hooks').then(() => setImmediate(() => assert.fail('boom')));
  });
});

describe('a suite', () => {
  before(function () {
    this.given = 1;
    return make('outer');
  });
  describe('within another', () => {
    before((done) => void make('inner').then(() => done()));
    after(() => make('inner'));
    it('sees the records of both', function () {
      assert.deepEqual([count('outer'), count('inner'), this.given], [1, 1, 1]);
    });
  });
  describe('after that one', () => {
    it('outlasts the inner one', () => assert.deepEqual([count('outer'), count('inner')], [1, 0]));
  });
});

describe('this.skip()', () => {
  async function makeAndSkip() {
    await make('skipped');
    note('before a skip', count('skipped'));
    this.skip();
  }
  it('skips: in a test', makeAndSkip);
  it('skips: in a test that takes done', function (_done) {
    void make('skipped').then(() => setImmediate(() => this.skip()));
  });
  describe('in beforeEach', () => {
    beforeEach(makeAndSkip);
    it('skips: by its beforeEach', () => {});
  });
  describe('in before', () => {
    before(makeAndSkip);
    it('skips: by its before', () => {});
  });
});

describe('a call in a hook', () => {
  let late;
  before(() => {
    late = useFactories({ team: factories.team });
    return make('late', late);
  });
  it('gives a factory like any other', async () => {
    await make('late', late);
    assert.equal(count('late'), 2);
  });
  it('whose records are gone with their test', () => assert.equal(count('late'), 1));
});

describe('several sets', () => {
  const order = [];
  const logged = (name) => ({ team: factories.team.beforeDelete(() => order.push(name)) });
  const [first, second] = [useFactories(logged('first')), useFactories(logged('second'))];
  it('have fake data of their own', async () => {
    await make('sets', second);
    await make('sets', first);
    assert.notEqual(first.$faker.string.uuid(), second.$faker.string.uuid());
  });
  it('are deleted in reverse order of use', () => assert.deepEqual(order, ['first', 'second']));

  const again = createRequire(import.meta.url)('fixturesmith/mocha').useFactories(factories);
  it('share a scope if they are the same, also from the CommonJS build', async () => {
    assert.deepEqual([await make('sets')], created(again, 'sets'));
  });
});

describe("Sinon's fake timers", () => {
  const require = createRequire(import.meta.url);
  let clock;
  let fired = 0;
  after(() => clock.uninstall());
  it('do not stop cleanup', async () => {
    clock = createRequire(require.resolve('jest'))('@sinonjs/fake-timers').install({ toFake: ['setTimeout'] });
    setTimeout(() => fired++, 1);
    await make('timers');
    factory.$defer(() => new Promise((resolve) => setTimeout(resolve, 1)));
  });
  it('are as the test left them', () => assert.deepEqual([count('timers'), clock.countTimers(), fired], [0, 1, 0]));
});

describe('factory-girl', () => {
  const saved = new Set();
  class Adapter extends ObjectAdapter {
    save = async (model) => saved.add(model) && model;
    destroy = async (model) => saved.delete(model) && model;
  }
  girl.setAdapter(new Adapter());
  girl.define('note', class {}, { text: 'a note' });
  girl.bind(useFactories({}));
  before(() => girl.create('note'));
  for (const turn of ['first', 'second']) {
    it(`gives its records to the ${turn} test`, async () => {
      await girl.create('note');
      assert.equal(saved.size, 2);
    });
  }
});

describe('the end', () => {
  it('the other plugins name this one', async () => {
    assert.match(await messageOf(() => jest.useFactories(factories)), /'fixturesmith\/mocha'/);
    assert.match(await messageOf(() => vitest.factoryFixtures(factories)), /'fixturesmith\/mocha'/);
  });
  it('has only the rows of the root hooks', () => {
    assert.deepEqual(
      [...rows.values()].map(({ label }) => label),
      process.env.SUITE_ROOT_HOOKS ? ['root before', 'root beforeEach'] : [],
    );
  });
});
