import mongoose9 from 'mongoose';
import mongoose5 from 'mongoose5';
import mongoose6 from 'mongoose6';
import mongoose7 from 'mongoose7';
import mongoose8 from 'mongoose8';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { freshMongoUri } from '../../../e2e/servers/index.js';
import { fromModel } from '../../mongoose/src/index.ts';
import { openScope, ref } from '../../node/src/main.ts';
import { FactoryGirl, MongooseAdapter } from '../src/index.ts';

describe.each([
  [5, mongoose5],
  [6, mongoose6],
  [7, mongoose7],
  [8, mongoose8],
  [9, mongoose9],
])('Mongoose %i', (major, mongoose) => {
  const { Schema } = mongoose;
  const connection = mongoose.createConnection();
  const refuse = () => {
    throw new Error('A delete hook ran.');
  };
  const Team = connection.model('Team', new Schema({ name: { type: String, required: true, unique: true } }));
  const User = connection.model(
    'User',
    new Schema({ name: String, slug: String, team: { type: 'ObjectId', ref: 'Team', required: true } })
      .pre('save', function () {
        this.slug = this.name?.toLowerCase();
      })
      .pre(['remove', 'deleteOne', 'deleteMany'], { document: true, query: true }, refuse),
  );
  const Token = connection.model('Token', new Schema({ _id: major < 7 ? String : 'UUID' }));
  const counts = () => Promise.all([Team, User, Token].map((Model) => Model.collection.countDocuments()));

  beforeAll(async () => {
    await connection.openUri(freshMongoUri());
    await Team.init();
    await Team.create({ name: 'a bystander' });
  });
  afterAll(() => connection.close());

  function setUp(isBound, adapter = new MongooseAdapter(), factories = () => ({})) {
    const factory = new FactoryGirl();
    factory.setAdapter(adapter);
    factory.define('team', Team, { name: factory.seq('team', (n) => `team ${n}`) });
    factory.define('user', User, { name: 'Ada', team: factory.assoc('team', '_id') });
    factory.define('token', Token, { _id: () => crypto.randomUUID() });
    const scope = openScope(factories(factory));
    if (isBound) factory.bind(scope);
    return { factory, scope, end: () => (isBound ? scope.$close() : factory.cleanUp()) };
  }

  describe.each([
    ['bound', true],
    ['unbound', false],
  ])('%s', (_, isBound) => {
    test('saves with the hooks, and deletes below them', async () => {
      const { factory, end } = setUp(isBound);
      const users = await factory.createMany('user', 2);
      await factory.create('token');
      expect(users.map((user) => [user.slug, user.isNew])).toEqual(Array(2).fill(['ada', false]));
      expect(await counts()).toEqual([3, 2, 1]);
      await Team.collection.deleteOne({ _id: users[0].team });
      await end();
      expect(await counts()).toEqual([1, 0, 0]);
    });

    test("rejects with Mongoose's own errors, and spares the row whose key was taken", async () => {
      const { factory, end } = setUp(isBound);
      const { _id } = await Team.findOne();
      await expect(factory.create('team', { name: null })).rejects.toBeInstanceOf(mongoose.Error.ValidationError);
      await expect(factory.create('team', { _id })).rejects.toMatchObject({
        name: major < 6 ? 'MongoError' : 'MongoServerError',
        code: 11000,
      });
      await expect(factory.createMany('team', [{}, { name: 'a bystander' }])).rejects.toMatchObject({ code: 11000 });
      await end();
      expect(await Team.distinct('name')).toEqual(['a bystander']);
    });

    test.each(['save', 'destroy'])("a subclass's own %s is called", async (method) => {
      const own = vi.fn(MongooseAdapter.prototype[method]);
      const { factory, end } = setUp(isBound, Object.assign(new MongooseAdapter(), { [method]: own }));
      await factory.create('user');
      await end();
      expect(own).toHaveBeenCalledTimes(2);
      expect(await counts()).toEqual([1, 0, 0]);
    });
  });

  // fromModel needs Mongoose 7.
  if (major < 7) return;

  test('an old factory in the set makes the parents that a schema requires', async () => {
    const factories = (factory) => ({ team: factory.toDefinition('team'), user: fromModel(User) });
    const { factory, scope, end } = setUp(true, undefined, factories);
    factory.resetSeq();
    factory.define('moved', fromModel(User).fields({ team: ref(factory.toDefinition('team')) }));
    await scope.user.create();
    await factory.create('moved');
    expect(await Team.distinct('name')).toEqual(['a bystander', 'team 1', 'team 2']);
    await end();
    expect(await counts()).toEqual([1, 0, 0]);
  });
});
