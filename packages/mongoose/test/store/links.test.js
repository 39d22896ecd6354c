import { randomUUID } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { fromModel, kill, withStore } from './support.js';

withStore((t) => {
  // Keys are numbers, so user 1 and team 1 can be told apart only by the link.
  const to = (ref) => ({ type: Number, ref });
  const notes = (options) => (schema) =>
    schema.virtual('notes', { ref: 'Note', localField: '_id', foreignField: 'owner', ...options });
  const parent = (name, options) => (schema) =>
    schema.virtual(name, { localField: 'owner', foreignField: '_id', justOne: true, ...options });
  const kinds = (holder, fields) =>
    Object.entries(fields).map(([name, paths]) => holder.discriminator(name, new t.Schema(paths)));
  const typed = { owner: Number, type: String };
  const byType = { goes: [{ owner: 1, type: 'User' }], stays: [{ owner: 1, type: 'Team' }, { owner: 1 }] };
  const neither = { goes: [], stays: [...byType.goes, ...byType.stays] };

  /** `user` and `note` extend the two schemas, and `models` adds discriminators. */
  const CASES = {
    'a virtual to one discriminator': () => ({
      user: notes({ ref: 'OfUser' }),
      fields: { owner: Number },
      models: (Note) => kinds(Note, { OfUser: {}, OfTeam: {} }),
      goes: [{ __t: 'OfUser', owner: 1 }],
      stays: [{ __t: 'OfTeam', owner: 1 }, { owner: 1 }],
    }),
    'a virtual to a base whose discriminator has a ref': () => ({
      user: notes(),
      fields: { owner: Number },
      models: (Note) => kinds(Note, { Plain: {}, OfTeam: { owner: to('Team') } }),
      goes: [{ owner: 1 }, { __t: 'Plain', owner: 1 }],
      stays: [{ __t: 'OfTeam', owner: 1 }],
    }),
    'a virtual to a list with a ref': () => ({
      user: notes(),
      fields: { owner: [to('Team')] },
      goes: [],
      stays: [{ owner: [1] }],
    }),
    'a virtual into a Mixed': () => ({
      user: notes({ foreignField: 'data.owner' }),
      fields: { data: Object },
      goes: [{ data: { owner: 1 } }],
      stays: [{ data: { other: 1 } }],
    }),
    'a discriminator that overrides a ref': () => ({
      fields: { owner: to('User') },
      models: (Note) => kinds(Note, { Plain: {}, OfTeam: { owner: to('Team') } }),
      goes: [{ owner: 1 }, { __t: 'Plain', owner: 1 }, { __t: 'unheard of', owner: 1 }],
      stays: [{ __t: 'OfTeam', owner: 1 }],
    }),
    'an embedded discriminator that overrides a ref': () => ({
      fields: { parts: [new t.Schema({ owner: to('User') })] },
      note: (schema) => kinds(schema.path('parts'), { Plain: {}, OfTeam: { owner: to('Team') } }),
      goes: [{ parts: [{ owner: 1 }] }, { parts: [{ __t: 'Plain', owner: 1 }] }],
      stays: [{ parts: [{ owner: 2 }, { __t: 'OfTeam', owner: 1 }] }],
    }),
    'a virtual with match': () => ({ user: notes({ match: { type: 'User' } }), fields: typed, ...byType }),
    'a virtual with options.match': () => ({
      user: notes({ options: { match: { type: 'User', deletedAt: null } } }),
      fields: typed,
      goes: byType.goes,
      stays: [...byType.stays, { owner: 1, type: 'User', deletedAt: new Date() }],
    }),
    'a virtual with constant functions': () => ({
      user: notes({ ref: () => 'Note', match: () => ({ type: 'User' }) }),
      fields: typed,
      ...byType,
    }),
    'a match with an operator': () => ({
      user: notes({ match: { type: { $ne: 'Team' } } }),
      fields: typed,
      ...neither,
    }),
    'a match that reads the parent': () => ({
      user: notes({ match: (user) => ({ type: user?.type }) }),
      fields: typed,
      ...neither,
    }),
    'a virtual on the child': () => ({
      fields: { owner: Number, parts: [new t.Schema({ owner: Number })] },
      note: parent('user', { ref: 'User' }),
      goes: [{ owner: 1 }],
      stays: [{ owner: 2, parts: [{ owner: 1 }] }],
    }),
    'a virtual on a subdocument': () => ({
      fields: { owner: Number, parts: [new t.Schema({ owner: Number }).plugin(parent('user', { ref: 'User' }))] },
      goes: [{ parts: [{ owner: 1 }] }],
      stays: [{ owner: 1 }],
    }),
    'a virtual on the child with a refPath': () => ({
      fields: typed,
      note: parent('it', { refPath: 'type' }),
      ...byType,
    }),
    'a virtual on the child with a ref function': () => ({
      fields: typed,
      note: parent('it', { ref: (note) => note.type }),
      ...byType,
    }),
    'two virtuals that share a path': () => ({
      fields: typed,
      note: (schema) => schema.plugin(parent('user', { ref: 'User' })).plugin(parent('team', { ref: 'Team' })),
      ...neither,
    }),
    'a refPath that names a virtual': () => ({
      fields: { ...typed, owner: { type: Number, refPath: 'named' } },
      note: (schema) => schema.virtual('named').get((_value, _virtual, note) => note.type),
      ...byType,
    }),
    'arrays of arrays': () => ({
      fields: {
        grid: [[to('User')]],
        cells: [[new t.Schema({ owner: to('User') })]],
        rows: [{ cube: [[[to('User')]]] }],
        map: { type: Map, of: [[to('User')]] },
      },
      goes: [
        { grid: [[2], [3, 1]] },
        { cells: [[{ owner: 1 }]] },
        { rows: [{ cube: [[[1]]] }] },
        { map: { a: [[1]] } },
      ],
      stays: [{ grid: [[2]], cells: [[{ owner: 2 }]] }],
    }),
    'a list of names for an array of arrays': () => ({
      fields: { types: [String], grid: [[{ type: Number, refPath: 'types' }]] },
      goes: [],
      stays: [{ types: ['User', 'Team'], grid: [[2], [1]] }],
    }),
  };

  async function setUp({ user, fields, note, models, goes, stays }) {
    const User = t.model('User', { _id: Number }, { extend: user });
    t.model('Team', { _id: Number });
    const Note = t.model('Note', fields, { extend: note });
    models?.(Note);
    const factories = { user: fromModel(User, { dependents: true }) };
    const factory = t.scope(factories);
    await factory.user.create({ _id: 1 });
    await t.raw(Note).insertMany([...goes, ...stays].map((row) => ({ ...row })));
    const left = () => t.raw(Note).find().project({ _id: 0 }).toArray();
    return { Note, factory, factories, left };
  }

  describe.each(['teardown', 'sweep'])('at %s, only the rows that a link applies to go', (ending) => {
    test.for(Object.keys(CASES))('%s', async (name) => {
      const shape = CASES[name]();
      const { factory, factories, left } = await setUp(shape);
      await (ending === 'sweep' ? kill(factory)(factories) : factory.$close());
      expect(await left()).toEqual(shape.stays);
    });
  });

  test('a discriminator that is registered late keeps its rows', async () => {
    const shape = CASES['a discriminator that overrides a ref']();
    const { Note, factory, left } = await setUp({ ...shape, models: undefined });
    shape.models(Note);
    await factory.$close();
    expect(await left()).toEqual(shape.stays);
  });

  test('so does one that the sweeping process lacks', async () => {
    const shape = CASES['a discriminator that overrides a ref']();
    const { Note, factory, factories, left } = await setUp(shape);
    t.connection.deleteModel(/Note|Plain|OfTeam/);
    t.model('Note', shape.fields, { collection: Note.collection.name });
    await kill(factory)(factories);
    expect(await left()).toEqual(shape.stays);
  });

  const [uuid, other] = [randomUUID(), randomUUID()];
  test.for([
    ['UUID', 'String', uuid, other],
    ['String', 'UUID', uuid, other],
    ['String', 'Number', '7', '8'],
    ['Number', 'String', 7, '07'],
  ])('a %s key is found in a %s ref', async ([keyType, type, _id, stranger]) => {
    const User = t.model('User', { _id: keyType });
    const Note = t.model('Note', { owner: { type, ref: 'User' } });
    const factory = t.scope({ user: fromModel(User, { dependents: true }) });
    await factory.user.create({ _id });
    const [, kept] = await Note.create([{ owner: _id }, { owner: stranger }]);
    await factory.$close();
    expect(await t.rows(Note)).toMatchObject([{ _id: kept._id }]);
  });
});
