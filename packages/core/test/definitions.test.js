import { describe, expect, test } from 'vitest';
import { database, defineFactory, fromClass, openScope, ref, tick } from './support.js';

describe('a definition', () => {
  test('is not changed by chaining, or by changing what it was given', () => {
    const fields = { name: 'Ada' };
    const user = defineFactory('user', fields);
    const admin = user.fields({ role: 'admin' }).afterBuild((record) => Object.assign(record, { seen: true }));
    fields.name = 'Changed';
    expect(admin.build()).toEqual({ name: 'Ada', role: 'admin', seen: true });
    expect(user.build()).toEqual({ name: 'Ada' });
  });

  test('builds whatever construct makes, while attrs stays plain', () => {
    const json = defineFactory('user', { name: 'Ada' }).construct(JSON.stringify);
    expect([json.build(), json.attrs()]).toEqual(['{"name":"Ada"}', { name: 'Ada' }]);
  });
});

describe('a trait', () => {
  const calls = [];
  const user = defineFactory('user', { role: 'member', level: 0 })
    .trait('admin', { role: 'admin' })
    .trait('logged', (definition) => definition.fields({ level: 1 }).afterBuild(() => calls.push('logged')))
    .trait('boss', (definition) => definition.with('admin', 'logged').fields({ level: 9 }));

  test('can apply other traits and add hooks, which are never doubled', () => {
    expect(user.with('boss').build()).toEqual({ role: 'admin', level: 9 });
    expect(user.with('boss', 'logged').build()).toEqual({ role: 'admin', level: 1 });
    expect(calls).toEqual(['logged', 'logged']);
  });

  test('applies to the definition as it is when used', () => {
    expect(user.fields({ name: 'Ada' }).with('admin').build()).toEqual({ role: 'admin', level: 0, name: 'Ada' });
  });
});

describe('a param', () => {
  test('steers fields and hooks, can be set by a trait, and never reaches the record', () => {
    const user = defineFactory('user', {})
      .params({ loud: false, limits: { a: 1, b: 2 }, word: ({ params }) => (params.loud ? 'HI' : 'hi') })
      .fields({ says: ({ params }) => params.word })
      .trait('loud', { loud: true })
      .afterBuild((record, { params }) => Object.assign(record, { sum: params.limits.a + params.limits.b }));
    expect(user.build()).toEqual({ says: 'hi', sum: 3 });
    expect(user.with('loud').build({ limits: { a: 5 } })).toEqual({ says: 'HI', sum: 7 });
  });

  test('that is a ref gives one parent to several fields, and none if nothing reads it', async () => {
    const db = database();
    const team = defineFactory('team', { name: 'Core' }).store(db.store('team'));
    const user = defineFactory('user', {})
      .params({ team: ref(team) })
      .fields({ teamId: ({ params }) => params.team.id, teamName: ({ params }) => params.team.name })
      .store(db.store('user', { teamId: 'team' }));
    const factory = openScope({ user });
    const [first] = await factory.user.createMany(3);
    expect(first).toMatchObject({ teamId: db.rows('team')[0].id, teamName: 'Core' });
    await factory.user.create({ team: db.rows('team')[0] });
    await factory.user.create({ teamId: null, teamName: null });
    expect(db.log).toEqual(['insert 3 team', 'insert 3 user', 'insert 1 user', 'insert 1 user']);
  });
});

describe('hooks', () => {
  test('run in the order added, each awaited, with params and context', async () => {
    const seen = [];
    const note =
      (name) =>
      async (record, { params, context }) => {
        await tick(name.endsWith('1') ? 3 : 0);
        seen.push(`${name} ${record.id} ${params.p} ${context}`);
      };
    const user = defineFactory('user', {})
      .params({ p: 'p' })
      .beforeDelete(note('delete1'))
      .afterCreate(note('created1'))
      .beforeCreate(note('before'))
      .afterBuild(note('built1'))
      .afterBuild(note('built2'))
      .afterCreate(note('created2'))
      .beforeDelete(note('delete2'))
      .store(database().store('user'));
    const factory = openScope({ user }, { context: 'c' });
    await factory.user.create();
    await factory.$close();
    expect(seen).toEqual([
      'built1 undefined p c',
      'built2 undefined p c',
      'before undefined p c',
      'created1 1 p c',
      'created2 1 p c',
      'delete1 1 p c',
      'delete2 1 p c',
    ]);
  });

  test('that write are not run by build, and none by attrs or draft', async () => {
    const seen = [];
    const user = defineFactory('user', {})
      .afterBuild(() => seen.push('built'))
      .beforeCreate(() => seen.push('no'))
      .afterCreate(() => seen.push('no'));
    user.build();
    user.attrs();
    await openScope({ user }).user.draft();
    expect(seen).toEqual(['built']);
  });

  test('change what is stored, also through a constructed value', async () => {
    const db = database();
    class User {
      constructor(attrs) {
        Object.assign(this, attrs, { cache: 'not stored' });
      }
    }
    const user = defineFactory('user', { a: 0, b: 0 })
      .afterBuild((attrs) => attrs.a++)
      .construct((attrs) => new User(attrs))
      .beforeCreate((instance) => Object.assign(instance, { b: instance instanceof User }))
      .store(db.store('user'));
    await openScope({ user }).user.create();
    expect(db.rows('user')).toStrictEqual([{ id: 1, a: 1, b: true }]);
  });

  test('create records of the same scope with use', async () => {
    const db = database();
    const post = defineFactory('post', {}).store(db.store('post', { author: 'user' }));
    const user = defineFactory('user', {})
      .afterCreate((author, { use }) => use(post).createMany(2, { author }))
      .store(db.store('user'));
    const factory = openScope({ user, post });
    await factory.user.create();
    expect(factory.post.created).toHaveLength(2);
    await factory.$close();
    expect(db.size()).toBe(0);
  });

  test('that are async are refused by build', async () => {
    const user = defineFactory('user', {}).afterBuild(async (record) => Object.assign(record, { late: true }));
    expect(() => user.build()).toThrow('its afterBuild hook is async');
    expect(await user.buildAsync()).toEqual({ late: true });
  });
});

describe('fromClass', () => {
  const saved = new Set();
  class Model {
    constructor(attrs = {}) {
      this.attributes = attrs;
    }
    async save() {
      saved.add(this);
    }
    async destroy() {
      saved.delete(this);
    }
  }

  test('builds, saves and destroys instances', async () => {
    class Book extends Model {}
    const factory = openScope({ book: fromClass(Book, { title: ({ nth }) => `t${nth}` }) });
    expect(factory.book.build()).toStrictEqual(new Book({ title: 't1' }));
    expect(factory.book.attrs()).toStrictEqual({ title: 't2' });
    const book = await factory.book.create();
    expect([...saved]).toEqual([book]);
    await factory.$close();
    expect(saved.size).toBe(0);
  });

  test('assigns the attributes where the constructor takes none, and saves as it is told', async () => {
    class Entity {
      name = 'unset';
      drop() {
        saved.delete(this);
      }
    }
    const factory = openScope({
      entity: fromClass(Entity, { name: 'a' }, { save: (entity) => saved.add(entity), destroy: 'drop' }),
    });
    await factory.entity.create();
    expect([...saved]).toMatchObject([{ name: 'a' }]);
    await factory.$close();
    expect(saved.size).toBe(0);
  });

  test('saves nothing that it could not destroy', async () => {
    class Log {
      save() {
        saved.add(this);
      }
    }
    await expect(openScope({ log: fromClass(Log, {}) }).log.create()).rejects.toThrow(
      /"log".*no method "destroy".*\nTell fromClass/,
    );
    expect(saved.size).toBe(0);
  });
});
