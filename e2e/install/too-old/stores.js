// Nothing here connects: a refusal has to come before that.
const USES = {
  mongoose: () => require('fixturesmith/mongoose').fromModel(require('mongoose').model('Team', { name: String })),
  'drizzle-orm'() {
    const { pgTable, text } = require('drizzle-orm/pg-core');
    const db = require('drizzle-orm/pg-proxy').drizzle(async () => ({ rows: [] }));
    require('fixturesmith/drizzle').fromTable(db, pgTable('teams', { name: text('name') }));
  },
  sequelize() {
    const { Sequelize } = require('sequelize');
    require('fixturesmith/sequelize').fromModel(new Sequelize({ dialect: 'postgres' }).define('team', {}));
  },
};

USES[process.argv[2]]();
