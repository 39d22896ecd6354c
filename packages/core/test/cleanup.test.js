import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { CleanupError, database, defineFactory, failure, openScope, ref, refMany, tick } from './support.js';

/** A scope with one factory, whose store can be bent. */
function notes(bend = () => ({}), options = {}) {
  const db = database();
  const store = db.store('note', {}, { batches: false });
  const note = defineFactory('note', { text: 'a' }).store({ ...store, ...bend(store, db) });
  const other = defineFactory('other', {}).store(db.store('other'));
  return { db, note, factory: openScope({ note, other }, { name: 'the test', ...options }) };
}

const never = () => new Promise(() => {});

describe('the order', () => {
  test('follows the refs, whatever was created first, with one batch a store', async () => {
    const db = database();
    const author = defineFactory('author', {}).store(db.store('author'));
    const book = defineFactory('book', { author: ref(author) }).store(db.store('book', { author: 'author' }));
    const factory = openScope({ author, book });
    await factory.book.create({ author: null });
    await factory.book.create();
    await factory.author.create();
    await factory.$close();
    expect(db.log.slice(4)).toEqual(['delete 2 book', 'delete 2 author']);
  });

  test('follows a ref beside one that is always overridden, and cannot resolve', async () => {
    const db = database();
    const author = defineFactory('author', {}).store(db.store('author'));
    const fields = { meta: { old: ref(() => undefined) }, author: ref(author) };
    const book = defineFactory('book', fields).store(db.store('book', { author: 'author' }));
    const factory = openScope({ author, book });
    await factory.book.create({ meta: null, author: null });
    await factory.book.create({ meta: null });
    await factory.$close();
    expect(db.log.slice(3)).toEqual(['delete 2 book', 'delete 1 author']);
  });

  test('is put right by trying again, where no ref tells it', async () => {
    const db = database();
    const factory = openScope({
      user: defineFactory('user', {}).store(db.store('user', { profileId: 'profile' })),
      profile: defineFactory('profile', {}).store(db.store('profile')),
    });
    const user = await factory.user.create();
    db.row('user', user.id).profileId = (await factory.profile.create()).id;
    await factory.$close();
    expect(db.size()).toBe(0);
  });

  test('breaks a cycle with the store’s unlink', async () => {
    const db = database();
    const unlink = ({ id }) => Object.assign(db.row('user', id), { profileId: null });
    const user = defineFactory('user', {}).store({ ...db.store('user', { profileId: 'profile' }), unlink });
    const profile = defineFactory('profile', { userId: ref(user, 'id') }).store(
      db.store('profile', { userId: 'user' }),
    );
    const factory = openScope({ profile });
    const { id, userId } = await factory.profile.create();
    db.row('user', userId).profileId = id;
    await factory.$close();
    expect(db.size()).toBe(0);
  });

  test('is $defer steps last first, then beforeDelete hooks, then the rows', async () => {
    const { db, factory } = notes();
    const seen = [];
    const see = (name) => async () => seen.push(`${name} ${await db.size()}`);
    factory.$defer(see('first'));
    await factory.note.beforeDelete(see('hook')).create();
    await factory.other.create();
    factory.$defer(see('second'));
    await factory.$close();
    expect([seen, db.size()]).toEqual([['second 2', 'first 2', 'hook 2'], 0]);
  });

  test('deletes any random graph completely, and nothing else', async () => {
    const link = fc.record({ to: fc.nat(), form: fc.constantFrom('ref', 'many', 'function', 'param') });
    const kind = fc.record({ links: fc.array(link, { maxLength: 2 }), batches: fc.boolean() });
    const call = fc.record({
      of: fc.nat(),
      count: fc.integer({ min: 1, max: 2 }),
      has: fc.boolean(),
      reuse: fc.boolean(),
      wait: fc.boolean(),
    });
    const property = async (kinds, calls) => {
      const db = database();
      const all = [];
      kinds.forEach(({ links, batches }, at) => {
        const own =
          at === 0 ? [] : links.map(({ to, form }, slot) => ({ parent: all[to % at], form, field: `f${slot}` }));
        let definition = defineFactory(`k${at}`, {});
        for (const { parent, form, field } of own) {
          const key = ref(parent.definition, 'id');
          if (form === 'param') definition = definition.params({ [`p${field}`]: key });
          const value = {
            ref: key,
            many: refMany(parent.definition, 2),
            function: async () => key,
            param: ({ params }) => params[`p${field}`],
          };
          definition = definition.fields({ [field]: value[form] });
        }
        const store = db.store(`k${at}`, Object.fromEntries(own.map(({ field, parent }) => [field, parent.name])), {
          batches,
        });
        all.push({ name: `k${at}`, definition: definition.store(store), own });
      });
      await openScope({}).$use(all.at(-1).definition).create();
      const bystanders = all.map(({ name }) => db.rows(name));

      const factory = openScope({});
      const pending = [];
      for (const { of, count, has, reuse, wait } of calls) {
        const { definition, own } = all[of % all.length];
        const view = reuse ? factory.$reuse(await factory.$use(all[0].definition).create()) : factory;
        const via = own.find(({ form }) => form === 'ref');
        const root = has && via ? via.parent.definition.has(definition, 2, { via: via.field }) : definition;
        pending.push(view.$use(root).createMany(count));
        if (wait) await pending.at(-1);
      }
      await Promise.all([factory.$close(), ...pending]);
      expect(all.map(({ name }) => db.rows(name))).toEqual(bystanders);
    };
    await fc.assert(
      fc.asyncProperty(fc.array(kind, { minLength: 1, maxLength: 5 }), fc.array(call, { maxLength: 4 }), property),
      { seed: 3, numRuns: 150 },
    );
  });
});

describe('a failure', () => {
  test('of one delete leaves the others to go, and names the factory and the key', async () => {
    const cause = new Error('it is locked');
    const { db, factory } = notes((store) => ({
      delete: (record) => (record.id === 2 ? Promise.reject(cause) : store.delete(record)),
      deleteMany: () => Promise.reject(cause),
    }));
    await factory.note.createMany(3);
    const error = await failure(() => factory.$close());
    expect(error).toBeInstanceOf(CleanupError);
    expect(error.message).toMatch(/^1 of 3 records of "the test" could not be deleted\.\n {2}note 2: it is locked\n/);
    expect([error.cause, db.rows('note')]).toEqual([cause, [{ id: 2, text: 'a' }]]);
    await expect(factory.$close()).resolves.toBeUndefined();
  });

  test('of a hook or a $defer step is reported, and the rows still go', async () => {
    const { db, factory } = notes();
    await factory.note.beforeDelete(() => Promise.reject(new Error('hook broke'))).create();
    factory.$defer(() => Promise.reject(new Error('step broke')));
    await expect(factory.$close()).rejects.toThrow(
      /\$defer step failed: step broke\n.*beforeDelete hook of note 1 failed: hook broke/,
    );
    expect(db.size()).toBe(0);
  });

  test('half-way through a batch, or in afterCreate, leaves nothing', async () => {
    const { db, factory } = notes((store) => ({
      create: (attrs) => (attrs.bad ? Promise.reject(new Error('no')) : tick(2).then(() => store.create(attrs))),
    }));
    await expect(factory.note.createMany([{}, { bad: true }, {}])).rejects.toThrow('no');
    await expect(factory.note.afterCreate(() => Promise.reject(new Error('no'))).create()).rejects.toThrow('no');
    expect(db.size()).toBe(3);
    await factory.$close();
    expect(db.size()).toBe(0);
  });

  test('on a key that is taken never deletes the row that has it', async () => {
    const deleted = [];
    const { factory } = notes(() => ({
      create: () => Promise.reject(new Error('duplicate key')),
      delete: (record) => deleted.push(record),
    }));
    await expect(factory.note.create({ id: 7 })).rejects.toThrow('duplicate key');
    await factory.$close();
    expect(deleted).toEqual([]);
  });

  test.for([{ status: 404 }, { response: { status: 410 } }, { code: 'P2025' }])(
    'that says the row is gone (%o) is none',
    async (error) => {
      const { factory } = notes(() => ({ delete: () => Promise.reject(error) }));
      await factory.note.create();
      await expect(factory.$close()).resolves.toBeUndefined();
    },
  );

  test('is read from a response that delete returns', async () => {
    const { factory } = notes(() => ({ delete: ({ id }) => new Response(null, { status: [0, 204, 404, 409][id] }) }));
    await factory.note.createMany(3);
    await expect(factory.$close()).rejects.toThrow(/^1 of 3.*\n {2}note 3: the server answered 409\n/);
  });

  test('to end in time holds nothing else up', async () => {
    const { db, factory } = notes(
      (store) => ({ delete: (record) => (record.id === 3 ? never() : store.delete(record)) }),
      { cleanupTimeout: 300 },
    );
    await factory.other.create();
    await factory.note.createMany(3);
    factory.$defer(never);
    await expect(factory.$close()).rejects.toThrow(
      /^1 of 4.*\n {2}note 3: its delete had not ended after 300 ms\n {2}a \$defer step did not end/,
    );
    expect(db.size()).toBe(1);
  });
});

describe('closing', () => {
  test('deletes by the key that was stored, whatever the test did to its record', async () => {
    const { db, note, factory } = notes();
    const bystander = await openScope({ note }).note.create();
    const [first, second] = await factory.note.createMany(2);
    first.id = bystander.id;
    delete second.id;
    await factory.$close();
    expect(db.rows('note')).toEqual([bystander]);
  });

  test('has time left for the deletes, however many hooks hang', async () => {
    const { db, factory } = notes((store) => ({ delete: (record) => tick(10).then(() => store.delete(record)) }), {
      cleanupTimeout: 1500,
    });
    await factory.note.beforeDelete(never).createMany(15);
    await expect(factory.$close()).rejects.toThrow(/^15 steps in the teardown/);
    expect(db.size()).toBe(0);
  });

  test('deletes a record that has the fields of a failed response', async () => {
    const { db, factory } = notes();
    await factory.note.create({ ok: false, status: 500, headers: {} });
    await factory.$close();
    expect(db.log).toEqual(['insert 1 note', 'delete 1 note']);
  });

  test('waits for a create that was never awaited, and for what its hooks create', async () => {
    const { db, note, factory } = notes((store) => ({ create: (attrs) => tick(5).then(() => store.create(attrs)) }));
    void factory.note.afterCreate((_, { use }) => use(note).create()).create();
    await factory.$close();
    expect(db.log).toEqual(['insert 1 note', 'insert 1 note', 'delete 1 note', 'delete 1 note']);
  });

  test('reports a create that outlasts it, and deletes the row when it lands', async () => {
    let resolve;
    const promise = new Promise((done) => {
      resolve = done;
    });
    const { db, factory } = notes((store) => ({ create: (attrs) => promise.then(() => store.create(attrs)) }), {
      cleanupTimeout: 20,
    });
    void factory.note.create();
    await expect(factory.$close()).rejects.toThrow('note.create() did not end in time');
    resolve();
    await vi.waitFor(() => expect(db.log).toEqual(['insert 1 note', 'delete 1 note']));
  });

  test('refuses later writes, naming the test, but still builds', async () => {
    const { db, factory } = notes();
    await factory[Symbol.asyncDispose]();
    for (const method of ['create', 'draft', 'adopt', 'claim'])
      await expect(factory.note[method]({ id: 1 })).rejects.toThrow('"the test" has closed');
    expect(() => factory.$defer(() => {})).toThrow('"the test" has closed');
    expect([factory.note.build(), db.log]).toEqual([{ text: 'a' }, []]);
  });

  test('leaves an overlapping scope’s rows', async () => {
    const { db, note, factory } = notes();
    const other = openScope({ note });
    const [, kept] = await Promise.all([factory.note.create(), other.note.create()]);
    await factory.$close();
    expect(db.rows('note')).toEqual([kept]);
  });

  test('after $keep deletes nothing, from before the call or after it', async () => {
    const { db, factory } = notes();
    await factory.note.create();
    factory.$keep();
    await factory.note.create();
    await factory.$close();
    expect(db.size()).toBe(2);
  });
});

describe('records of the application', () => {
  const searchable = () =>
    notes((_, db) => ({
      find: (where) =>
        db.rows('note').filter((row) => Object.entries(where).every(([name, value]) => row[name] === value)),
    }));
  function application(note) {
    const untracked = openScope({ note });
    untracked.$keep();
    return untracked.note;
  }

  test('are adopted as records or by key', async () => {
    const { db, note, factory } = notes();
    const [first, second, third] = await application(note).createMany(3);
    expect(await factory.note.adopt(first)).toBe(first);
    await factory.note.adopt(second.id);
    await factory.$close();
    expect(db.rows('note')).toEqual([third]);
  });

  test('adopted by key never hand the store an undefined field', async () => {
    const filters = [];
    const { factory } = notes(() => ({ delete: ({ slug }) => filters.push({ slug }) }));
    await factory.note.adopt(1);
    await expect(factory.$close()).rejects.toThrow('the store read "slug" of a record of which only "id" is known');
    expect(filters).toEqual([]);
  });

  test('are deleted once, however often they are adopted', async () => {
    const { db, factory } = notes();
    const record = await factory.note.create();
    await Promise.all([factory.note.adopt(record), factory.note.adopt(record.id)]);
    await factory.$close();
    expect(db.log).toEqual(['insert 1 note', 'delete 1 note']);
  });

  test('without a key never reach the store as an undefined one', async () => {
    const ids = [];
    const { factory } = notes(() => ({ delete: ({ id }) => ids.push(id) }));
    await expect(factory.note.adopt({})).rejects.toThrow('Pass the record, with its key');
    await factory.note.adopt({ error: 'Unauthorized' });
    await expect(factory.$close()).rejects.toThrow('the store read "id"');
    expect(ids).toEqual([]);
  });

  test('that another open scope made are not claimed', async () => {
    const { db, note, factory } = searchable();
    await factory.note.claim({ text: 'b' });
    const theirs = await openScope({ note }).note.create({ text: 'b' });
    await factory.$close();
    expect(db.rows('note')).toEqual([theirs]);
  });

  test('are claimed beforehand, and each is deleted once', async () => {
    const { db, note, factory } = searchable();
    await factory.note.claim({ text: 'mine' });
    const [, other] = await application(note).createMany([{ text: 'mine' }, { text: 'other' }]);
    await factory.note.create({ text: 'mine' });
    await factory.$close();
    expect(db.rows('note')).toEqual([other]);
    expect(db.log.filter((line) => line.startsWith('delete'))).toHaveLength(2);
  });

  test.for([
    [{}, 'is empty'],
    [{ text: undefined }, '"text" in the filter of claim is undefined'],
    [{ text: { deep: {} } }, '"text.deep" in the filter'],
    [{ txet: 'b' }, 'Did you mean "text"?'],
    [{ text: 'a' }, 'already matches 1'],
  ])('cannot be claimed by %o', async ([where, message]) => {
    const { db, note, factory } = searchable();
    await application(note).create();
    await expect(factory.note.claim(where)).rejects.toThrow(message);
    await factory.$close();
    expect(db.size()).toBe(1);
  });

  test('cannot be claimed from a store without find', async () => {
    await expect(notes().factory.note.claim({ text: 'b' })).rejects.toThrow('Add find(where) to the store');
  });
});
