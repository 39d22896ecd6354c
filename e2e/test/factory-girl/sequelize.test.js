import { openScope } from 'fixturesmith';
import { FactoryGirl, SequelizeAdapter } from 'fixturesmith/factory-girl';
import { DataTypes, Sequelize, UniqueConstraintError, ValidationError } from 'sequelize';
import { expect, onTestFinished, test } from 'vitest';
import { freshPostgresUrl } from '../../servers/index.js';
import { run, scratchDir } from '../../support/index.js';

/** It is also printed into a script, so it takes all that it uses. */
async function setUp(url, { Sequelize, DataTypes, FactoryGirl, SequelizeAdapter }) {
  const sequelize = new Sequelize(url, { logging: false });
  const Team = sequelize.define('Team', { name: { type: DataTypes.STRING, allowNull: false, unique: true } });
  const User = sequelize.define('User', { slug: DataTypes.STRING }, { paranoid: true });
  User.belongsTo(Team, { onDelete: 'restrict' });
  User.beforeCreate((user) => void user.set('slug', 'from the hook'));
  await sequelize.sync();
  await Team.findOrCreate({ where: { name: 'a bystander' } });

  const factory = new FactoryGirl();
  factory.resetSeq();
  factory.setAdapter(new SequelizeAdapter());
  factory.define('team', Team, { name: factory.seq('team', (n) => `team ${n}`) });
  factory.define('user', User, { TeamId: factory.assoc('team', 'id') });
  const contents = async () => ({
    teams: (await Team.findAll({ order: ['id'] })).map(({ name }) => name),
    users: await User.count({ paranoid: false }),
  });
  return { sequelize, factory, contents, User };
}

async function open(url) {
  const world = await setUp(url, { Sequelize, DataTypes, FactoryGirl, SequelizeAdapter });
  onTestFinished(() => world.sequelize.close());
  return world;
}

test.each([
  ['PostgreSQL', freshPostgresUrl],
  ['SQLite', () => 'sqlite::memory:'],
])('bound, on %s, it saves with the hooks and deletes for good, children first', async (_, url) => {
  const { factory, contents, User } = await open(await url());
  const scope = openScope({});
  factory.bind(scope);
  const [user] = await factory.createMany('user', 2);
  expect([user instanceof User, user.slug, user.isNewRecord]).toEqual([true, 'from the hook', false]);
  await expect(factory.create('team', { name: null })).rejects.toBeInstanceOf(ValidationError);
  await expect(factory.create('team', { id: 1 })).rejects.toBeInstanceOf(UniqueConstraintError);
  await user.update({ slug: 'changed by the test' });
  expect(await contents()).toMatchObject({ teams: { length: 3 }, users: 2 });
  await scope.$close();
  expect(await contents()).toEqual({ teams: ['a bystander'], users: 0 });
});

test("unbound, it uses the model's destroy", async () => {
  const { factory, contents, User } = await open('sqlite::memory:');
  await factory.create('user', { TeamId: 1 });
  await factory.cleanUp();
  expect([await User.count(), (await contents()).users]).toEqual([0, 1]);
});

test('the next run sweeps what a killed run left', async () => {
  const url = await freshPostgresUrl();
  const head = `
    import { openScope } from 'fixturesmith';
    import { FactoryGirl, SequelizeAdapter } from 'fixturesmith/factory-girl';
    import { DataTypes, Sequelize } from 'sequelize';
    const { sequelize, factory } = await (${setUp})(process.env.POSTGRES_URL, { Sequelize, DataTypes, FactoryGirl, SequelizeAdapter });
    const scope = openScope({});
    factory.bind(scope);
    await factory.create('user');`;
  const dir = scratchDir({
    'killed.mjs': `${head} process.kill(process.pid, 'SIGKILL');`,
    'next.mjs': `${head} await scope.$close(); await sequelize.close();`,
  });
  const env = { POSTGRES_URL: url, FIXTURESMITH_DIR: scratchDir() };
  const { contents } = await open(url);
  const killed = await run('node', dir, { args: ['killed.mjs'], env });
  expect(await contents(), killed.output).toEqual({ teams: ['a bystander', 'team 1'], users: 1 });
  expect(await run('node', dir, { args: ['next.mjs'], env })).toMatchObject({ code: 0, output: '' });
  expect(await contents()).toEqual({ teams: ['a bystander'], users: 0 });
});
