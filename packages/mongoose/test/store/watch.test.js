import { expect, test } from 'vitest';
import { failureOf, fromModel, journals, kill, watchConnection, withStore } from './support.js';

withStore((t) => {
  const watching = (factories = {}, connection = t.connection) =>
    t.scope(factories, { watch: [watchConnection(connection)] });
  const names = async (Model) => (await t.rows(Model)).map(({ name }) => name).sort();

  test('every way of inserting is seen, and no upsert that matched', async () => {
    const User = t.model('User', { name: String, age: Number });
    await User.create({ name: 'old' });
    const factory = watching();
    const upsert = { upsert: true };
    await new User().save();
    await User.insertMany([{}, {}]);
    await User.bulkSave([new User()]);
    await User.collection.insertOne({});
    await t.connection.db.collection(User.collection.name).insertMany([{}, { _id: 'text' }]);
    for (const name of ['old', undefined]) {
      let made = 0;
      const where = () => ({ name: name ?? `new ${++made}` });
      await User.updateOne(where(), { age: 1 }, upsert);
      await User.updateMany(where(), { age: 2 }, upsert);
      await User.replaceOne(where(), { name }, upsert);
      await User.findOneAndUpdate(where(), { age: 3 }, upsert);
      await User.findOneAndReplace(where(), { name }, upsert);
      await User.bulkWrite([
        { updateOne: { filter: where(), update: { age: 4 }, upsert: true } },
        { insertOne: { document: {} } },
      ]);
    }
    expect(await t.count(User)).toBe(16);
    await factory.$close();
    expect([await names(User), t.warnings, journals()]).toEqual([['old'], [], {}]);
  });

  test('the application gets the results that it would without a watch', async () => {
    const User = t.model('User', { name: String });
    const { insertOne } = t.mongoose.mongo.Collection.prototype;
    const factory = watching();
    const upsert = (name, options) => User.findOneAndUpdate({ name }, { name }, { upsert: true, ...options });
    expect(await upsert('a')).toBeNull();
    expect(await upsert('b', { returnDocument: 'after' })).toMatchObject({ name: 'b' });
    expect(await upsert('c', { includeResultMetadata: true })).toMatchObject({
      lastErrorObject: { updatedExisting: false },
    });
    await factory.$close();
    expect(t.mongoose.mongo.Collection.prototype.insertOne).toBe(insertOne);
    await User.create({ name: 'after' });
    expect(await names(User)).toEqual(['after']);
  });

  test('a failed insert on a taken key is not tracked, and the rest of its batch is', async () => {
    const Plan = t.model('Plan', { _id: Number, name: String });
    await Plan.insertMany([1, 2].map((_id) => ({ _id, name: 'old' })));
    const factory = watching();
    const plans = (...ids) => ids.map((_id) => ({ _id }));
    await failureOf(Plan.create({ _id: 1 }));
    await failureOf(Plan.insertMany(plans(10, 1, 2, 11)));
    await failureOf(Plan.insertMany(plans(1, 20, 2, 21), { ordered: false }));
    const mixed = [
      { updateOne: { filter: { _id: 30 }, update: { name: 'a' }, upsert: true } },
      ...plans(1, 31).map((document) => ({ insertOne: { document } })),
    ];
    await failureOf(Plan.bulkWrite(mixed, { ordered: false }));
    expect(await t.count(Plan)).toBe(7);
    await factory.$close();
    expect([await names(Plan), t.warnings]).toEqual([['old', 'old'], []]);
  });

  test('an unacknowledged insert on a taken key is only reported', async () => {
    const Plan = t.model('Plan', { _id: Number });
    await Plan.create({ _id: 1 });
    const factory = watching();
    const options = { writeConcern: { w: 0 } };
    await Plan.collection.insertOne({ _id: 1 }, options);
    await Plan.collection.insertMany([{ _id: 1 }], options);
    await Plan.collection.bulkWrite([{ insertOne: { document: { _id: 1 } } }], options);
    await factory.$close();
    expect(await t.count(Plan)).toBe(1);
    expect(t.warnings.join().match(/never confirmed/g)).toHaveLength(3);
  });

  test('what save hooks write goes, awaited or not', async () => {
    const Audit = t.model('Audit', { name: String });
    const written = [];
    const extend = (schema) => {
      schema.pre('save', () => Audit.create({ name: 'awaited' }));
      schema.post('save', () => {
        written.push(Audit.create({ name: 'at once' }));
        written.push(
          Audit.find()
            .then(() => Audit.findOne())
            .then(() => Audit.create({ name: 'after queries' })),
        );
      });
    };
    const factory = watching({ user: fromModel(t.model('User', {}, { extend })) });
    await factory.user.create();
    await factory.$close();
    expect(await Promise.all(written)).toHaveLength(2);
    expect(await names(Audit)).toEqual([]);
  });

  test("a row of uncertain owner waits for both scopes, and a factory's own row for neither", async () => {
    const User = t.model('User', { name: String });
    const Hooked = t.model('Hooked', {}, { extend: (schema) => schema.pre('save', async () => {}) });
    const factories = { user: fromModel(User), hooked: fromModel(Hooked) };
    const [first, second] = [watching(factories), watching(factories)];
    await first.user.create({ name: 'own' });
    await first.user.createMany(2, { name: 'own' });
    await first.hooked.create();
    expect(JSON.stringify(journals()).match(/[0-9a-f]{24}/g)).toHaveLength(4);
    await User.create({ name: 'shared' });
    await first.$close();
    expect([await names(User), await t.count(Hooked)]).toEqual([['shared'], 0]);
    await second.$close();
    expect(await names(User)).toEqual([]);
  });

  test('it can start before the connection opens, and sees no other connection or database', async () => {
    const on = t.connect();
    const User = t.model('User', { name: String }, { on });
    const Tenant = t.model('Tenant', {}, { on: on.useDb(`${t.connection.name}_tenant`) });
    const factory = watching({}, on);
    const buffered = User.create({ name: 'early' });
    await on.openUri(t.uri);
    await Promise.all([buffered, Tenant.create({}), t.raw(User).insertOne({ name: 'outside' })]);
    await factory.$close();
    expect([await names(User), await t.count(Tenant)]).toEqual([['outside'], 1]);
  });

  test('a sweep deletes watched rows, but not one that took a key over', async () => {
    const Plan = t.model('Plan', { _id: Number });
    const factories = { plan: fromModel(Plan) };
    const factory = watching(factories);
    await Plan.insertMany([{ _id: 1 }, { _id: 2 }]);
    const sweep = kill(factory);
    await t.raw(Plan).insertOne(await t.raw(Plan).findOneAndDelete({ _id: 2 }, { includeResultMetadata: false }));
    expect(await sweep(factories)).toMatchObject({ deleted: 1, spared: 1 });
    expect(await t.rows(Plan)).toMatchObject([{ _id: 2 }]);
  });

  test('anything but a connection is refused', () => {
    expect(() => watchConnection(t.mongoose)).toThrow('Pass mongoose.connection');
  });
});
