// Each deliberate difference on the migration page, shown against factory-girl 5.0.4.
import { expect, test } from 'vitest';
import { outcomes, worldOf } from './both.js';

const destroyed = ({ log }) => log.filter((line) => line.startsWith('destroy'));

test('cleanUp deletes the newest first', async () => {
  const { theirs, ours } = await outcomes(async ({ factory, Model }) => {
    factory.define('team', Model, {});
    factory.define('user', Model, { team: factory.assoc('team') });
    await factory.create('user');
    await factory.create('team');
    await factory.cleanUp();
  });
  expect(destroyed(theirs)).toEqual(['destroy 1', 'destroy 2', 'destroy 3']);
  expect(destroyed(ours)).toEqual(['destroy 3', 'destroy 2', 'destroy 1']);
});

test('cleanUp goes on after a failure, and then lists what remains', async () => {
  const cause = new Error('it is locked');
  let caught;
  const { theirs, ours } = await outcomes(async ({ factory, Model }) => {
    factory.define('user', Model, {});
    const [, second] = await factory.createMany('user', 3);
    second.destroy = () => Promise.reject(cause);
    caught = await factory.cleanUp().catch((error) => error);
  });
  expect(destroyed(theirs)).toEqual(['destroy 1']);
  expect(destroyed(ours)).toEqual(['destroy 3', 'destroy 1']);
  expect(caught).toMatchObject({ name: 'CleanupError', cause });
  expect(caught.message).toMatch(/^1 of 3 records .*\n {2}user 2: it is locked\n/);
});

test('cleanUp takes a 404 to mean that the record is gone', async () => {
  const { theirs, ours } = await outcomes(async ({ factory, Model }) => {
    factory.define('user', Model, {});
    await factory.create('user', {
      destroy: () => () => Promise.reject(Object.assign(new Error('gone'), { status: 404 })),
    });
    await factory.cleanUp();
  });
  expect([theirs.error, ours.error]).toEqual(['gone', undefined]);
});

test('cleanUp tries again a record that was in the way', async () => {
  const { factory, Model, log } = worldOf();
  factory.define('user', Model, {});
  const [, second] = await factory.createMany('user', 2);
  second.destroy = async () => {
    if (!log.includes('destroy 1')) throw new Error('1 points at it');
    log.push('destroy 2');
  };
  await factory.cleanUp();
  expect(destroyed({ log })).toEqual(['destroy 1', 'destroy 2']);
});

test('cleanUp waits for a create in progress, and for an earlier cleanUp', async () => {
  const { theirs, ours } = await outcomes(async ({ factory, Model, log }) => {
    factory.define('team', Model, { slow: () => new Promise(setImmediate) });
    factory.define('user', Model, { team: () => new Promise(setImmediate).then(factory.assoc('team')) });
    const creating = factory.create('user');
    void factory.cleanUp();
    await factory.cleanUp();
    const seen = [...log];
    await creating;
    return seen;
  });
  expect(theirs.value).toEqual([]);
  expect(ours.value).toEqual(['save 1', 'save 2', 'destroy 2', 'destroy 1']);
});

test('what was saved is deleted, whatever afterCreate or a sibling does', async () => {
  const { theirs, ours } = await outcomes(async ({ factory, Model }) => {
    factory.define('throws', Model, {}, { afterCreate: () => Promise.reject(new Error('no')) });
    factory.define('swaps', Model, {}, { afterCreate: () => new Model({ id: 'of a stranger' }) });
    factory.define('plain', Model, {});
    await factory.create('throws').catch(() => {});
    await factory.create('swaps');
    await factory.createMany('plain', [{ save: () => () => Promise.reject(new Error('no')) }, {}]).catch(() => {});
    await factory.cleanUp();
  });
  expect(destroyed(theirs)).toEqual(['destroy of a stranger']);
  expect(destroyed(ours)).toEqual(['destroy 3', 'destroy 2', 'destroy 1']);
});

test.each([
  ['assocAttrs with a key', (factory) => factory.assocAttrs('user', 'name')(), 'Ada'],
  ['null as the overrides', async (factory) => (await factory.attrs('user', null)).name, 'Ada'],
  ['an async initializer that is extended', async (factory) => (await factory.attrs('child')).name, 'Ada'],
  [
    'the list of overrides after the call',
    async (factory, list = [{}]) => (await factory.attrsMany('user', 3, list)) && list.length,
    1,
  ],
  ['the order of the keys', async (factory) => Object.keys(await factory.attrs('user')).join(), 'name,age'],
])('%s', async (_, scenario, expected) => {
  const { theirs, ours } = await outcomes(({ factory, Model }) => {
    factory.define('user', Model, async () => ({ name: () => new Promise(setImmediate).then(() => 'Ada'), age: 36 }));
    factory.extend('user', 'child', {});
    return scenario(factory);
  });
  expect(theirs.value).not.toEqual(expected);
  expect(ours.value).toEqual(expected);
});

test.each([
  ['a misspelt name', (factory) => factory.create('usre'), 'Did you mean "user"?'],
  ['a name that every object has', (factory) => factory.create('toString'), "Invalid factory 'toString'"],
  ['a misspelt method of chance', (factory) => factory.chance('emial')(), 'Did you mean "email"?'],
  ['a fraction as the count', (factory) => factory.createMany('user', 1.5), 'Pass a whole number'],
  ['an adapter that is a class', (factory) => factory.setAdapter(class {}), 'Pass an instance'],
  [
    'an initializer without a result',
    (factory) => factory.define('a', Object, () => {}) && factory.attrs('a'),
    'returned undefined',
  ],
  ['a model without save', (factory) => factory.define('a', Object, {}) && factory.create('a'), 'factory.setAdapter'],
  [
    'a value that contains itself',
    (factory, loop = []) => loop.push(loop) && factory.attrs('user', { loop }),
    'contains itself',
  ],
  ['a format that is no function', (factory) => factory.seq('id', 'user-%d'), 'Pass a function'],
])('%s is an error with the fix', async (_, scenario, text) => {
  const { factory, Model } = worldOf();
  factory.define('user', Model, {});
  await expect(async () => scenario(factory)).rejects.toThrow(text);
});
