import { expect, test } from 'vitest';
import { ENGINES } from '../../../packages/database/test/engines.js';
import { run, scratchDir } from '../../support/index.js';

const tables = (key) => `create table teams (id ${key} primary key, name varchar(40) not null);
  create table users (id ${key} primary key, team_id int not null, foreign key (team_id) references teams (id))`;

const WITH_SEQUELIZE = `
  const { Sequelize, DataTypes } = await import('sequelize');
  const { fromModel } = await import('fixturesmith/sequelize');
  const sequelize = new Sequelize(url, { logging: (text) => sent.push(text), define: { timestamps: false, underscored: true } });
  const Team = sequelize.define('team', { name: { type: DataTypes.STRING(40), allowNull: false } });
  const User = sequelize.define('user', {});
  User.belongsTo(Team, { foreignKey: { allowNull: false } });
  return { fromModel, Team, User, count: () => User.count(), add: (team) => User.create({ teamId: team.id }), end: () => sequelize.close() };`;

const WITH_MONGOOSE = `
  const { default: mongoose } = await import('mongoose');
  const { fromModel } = await import('fixturesmith/mongoose');
  await mongoose.connect(url, { monitorCommands: true });
  const Team = mongoose.model('Team', new mongoose.Schema({ name: { type: String, required: true } }));
  const User = mongoose.model('User', new mongoose.Schema({ team: { type: 'ObjectId', ref: 'Team', required: true } }));
  await Promise.all([Team.init(), User.init()]);
  mongoose.connection.getClient().on('commandStarted', ({ commandName }) => sent.push(commandName));
  return { fromModel, Team, User, count: () => User.countDocuments(), add: (team) => User.create({ team }), end: () => mongoose.disconnect() };`;

// On a shared database, the application's user would keep the team from being deleted.
const script = (connect) => `
  import { openScope } from 'fixturesmith';
  import { privateDatabase } from 'fixturesmith/database';

  const database = privateDatabase(process.env.SOURCE);
  await database.open();
  const sent = [];
  const warnings = [];
  console.warn = (text) => warnings.push(text);
  const { fromModel, Team, User, count, add, end } = await (async (url) => {${connect}})(database.url);
  const factories = { team: fromModel(Team), user: fromModel(User) };
  const restore = await database.mark();
  const counts = [];
  let statements;
  for (const _ of ['reads the schema', 'is counted']) {
    sent.length = 0;
    const factory = openScope(factories);
    const team = await factory.team.create();
    await factory.user.create({ team });
    await add(team);
    await factory.$close();
    statements = [...sent];
    counts.push(await count(), await restore().then(count));
  }
  const wrong = await (async (url) => {${connect.replace("'mongoose');", "'mongoose').then((all) => ({ default: new all.Mongoose() }));")}})(process.env.SOURCE);
  const mistaken = openScope({ team: wrong.fromModel(wrong.Team) });
  await mistaken.team.createMany(2);
  await mistaken.$close();
  await wrong.end();
  console.log(JSON.stringify({ counts, statements, warnings }));
  await end();
  await database.close();`;

test.for([
  ['PostgreSQL', WITH_SEQUELIZE, tables('serial')],
  ['MySQL', WITH_SEQUELIZE, tables('int auto_increment')],
  ['MongoDB', WITH_MONGOOSE],
])(
  'in a copy on %s, factories send only their inserts, and leave their rows to the restore',
  async ([kind, connect, schema]) => {
    const env = { SOURCE: await ENGINES[kind].source(schema) };
    const { code, output, stdout, stderr } = await run('node', scratchDir({ 'main.mjs': script(connect) }), {
      args: ['main.mjs'],
      env,
    });
    expect([code, stderr], output).toEqual([0, '']);
    const { counts, statements, warnings } = JSON.parse(stdout);
    expect(warnings).toEqual([expect.stringContaining("the source of this worker's private database")]);
    expect(counts).toEqual([2, 0, 2, 0]);
    // Without RETURNING, a new row has to be read.
    const isReadBack = (text, at) =>
      /: select/.test(text) && /: \/\*.* insert (?!.*returning)/.test(statements[at - 1]);
    expect(statements.filter((text, at) => !isReadBack(text, at))).toEqual(
      Array(3).fill(expect.stringMatching(/^(?!.*(select|delete|xmin)).*insert/is)),
    );
  },
);
