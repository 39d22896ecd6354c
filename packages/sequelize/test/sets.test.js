import { DataTypes, Model, Sequelize } from 'sequelize';
import { expect, onTestFinished, test, vi } from 'vitest';
import { sequelizeOn } from '../../../e2e/test/conformance/stores/sequelize.js';
import { createAndDelete, openScope } from '../../sql/test/support.js';
import { fromModel, fromModels } from '../src/index.ts';

const classes = () => ({ Team: class Team extends Model {}, User: class User extends Model {} });

/** Initialises the classes on a new database. */
async function connect({ Team, User } = classes()) {
  const sequelize = sequelizeOn({ dialect: 'sqlite', url: ':memory:' }, { logging: false });
  onTestFinished(() => sequelize.close());
  const text = (validate) => ({ type: DataTypes.TEXT, allowNull: false, validate });
  Team.init({ name: text() }, { sequelize });
  User.init({ password: text({ len: [4, 60] }), bio: DataTypes.TEXT }, { sequelize });
  User.belongsTo(Team, { foreignKey: { allowNull: false } });
  Team.belongsTo(User, { as: 'lead', constraints: false });
  await sequelize.sync();
  const counts = () => Promise.all([Team, User].map((model) => model.count()));
  return { sequelize, Team, User, counts };
}

test("makes a set of what sequelize-cli's index exports, with the options of all and the refinement of one", async () => {
  const { sequelize, Team, User, counts } = await connect();
  const all = fromModels({ Team, User, sequelize, Sequelize }, { fill: 'all' });
  expect([Object.keys(all), Object.keys(fromModels(sequelize.models))].flat()).toEqual([
    'team',
    'user',
    'team',
    'user',
  ]);
  const factory = openScope({ ...all, team: all.team.fields({ name: 'Core' }) });
  expect((await factory.user.create()).bio).toEqual(expect.any(String));
  expect(await Team.findAll()).toMatchObject([{ name: 'Core' }]);
  await factory.$close();
  expect(await counts()).toEqual([0, 0]);
});

test('follows classes that are initialised later, and again on another connection', async () => {
  const models = classes();
  const all = fromModels({ Team: models.Team, User: () => models.User });
  await expect(createAndDelete(all.user, 1)).rejects.toThrow(/not a Sequelize model that is initialised/);
  for (const size of [1, 2]) {
    const { counts } = await connect(models);
    const factory = openScope(all);
    await factory.team.has(all.user, size).create();
    expect(await counts()).toEqual([1, size]);
    await factory.$close();
    expect(await counts()).toEqual([0, 0]);
  }
});

test('stores without the save hooks on request, beside a definition that runs them, and still validates', async () => {
  const { Team, User, counts } = await connect();
  const saved = vi.fn();
  User.beforeValidate((user) => user.set('bio', 'validated'));
  User.beforeCreate((user) => user.set('password', `hash of ${user.password}`));
  Team.afterSave(saved);
  const seeds = fromModels({ Team, User }, { hooks: false });
  const factory = openScope({ ...seeds, hashing: fromModel(User, { hooks: true }) });

  // Both kinds of user are ready in the same wave, and `into` updates the team.
  const [seed, hashing] = [seeds.user, fromModel(User)].map((user) => user.fields({ password: 'open' }));
  await factory.team.has(seed, 1, { via: 'TeamId', into: 'lead' }).has(hashing, 1, { via: 'TeamId' }).create();
  const stored = await User.findAll({ order: ['password'] });
  expect(stored.map(({ password, bio }) => `${password}, ${bio}`)).toEqual([
    'hash of open, validated',
    'open, validated',
  ]);
  expect(await Team.findAll()).toMatchObject([{ leadId: stored[1].id }]);
  expect(saved).not.toHaveBeenCalled();

  await expect(factory.user.create({ password: 'no' })).rejects.toThrow(/len on password/);
  expect((await factory.hashing.create({ password: 'open' })).password).toBe('hash of open');
  await factory.$close();
  expect(await counts()).toEqual([0, 0]);
});

test('takes each call of schema() and scope() for the same model', async () => {
  const { sequelize, Team } = await connect();
  await sequelize.query('create table "east.Teams" (id integer primary key, name, leadId, createdAt, updatedAt)');
  const factory = openScope({ east: fromModel(Team.schema('east')), main: fromModel(Team.unscoped()) });
  await factory.$use(fromModel(Team.unscoped().schema('east').unscoped())).create();
  await factory.$use(fromModel(Team.schema('east').schema(''))).createMany(2);
  expect([await Team.schema('east').count(), await Team.count()]).toEqual([1, 2]);
  await factory.$close();
  expect([await Team.schema('east').count(), await Team.count()]).toEqual([0, 0]);
});

test('says what is wrong with its arguments', async () => {
  const { Team } = await connect();
  expect(() => fromModels({ Team, User: undefined })).toThrow(/as "User", undefined, not a Sequelize model/);
  expect(() => fromModels([Team])).toThrow(/Pass an object/);
  expect(() => fromModel(classes().Team)).toThrow(/initialised[\s\S]*a function that returns it/);
  expect(() => fromModel(() => Team, { hooks: 'no' })).toThrow('the option hooks cannot be "no".\nUse true or false.');
});

test('refuses a version that is too old, and a newer one that lacks a private part', async () => {
  const { sequelize, Team, User } = await connect();
  const claim = (version) => Object.create(Sequelize, { version: { value: version } });
  sequelize.Sequelize = claim('6.27.0');
  expect(() => fromModels({ Team })).toThrow(/Sequelize 6\.27\.0, and fixturesmith needs 6\.28\.0/);
  sequelize.Sequelize = claim('7.0.0');
  expect(() => fromModel(Team)).not.toThrow();
  delete User._timestampAttributes;
  expect(() => fromModel(User)).toThrow(/Sequelize 7\.0\.0 lacks Model\._timestampAttributes/);
});
