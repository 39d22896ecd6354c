import { fromModel } from 'fixturesmith/sequelize';
import { DataTypes, Sequelize } from 'sequelize';

export function sequelizeOn({ dialect, driver, url }, options) {
  if (dialect === 'sqlite') return new Sequelize({ dialect, storage: url, ...options });
  return new Sequelize(driver === 'mariadb' ? url.replace('mysql:', 'mariadb:') : url, options);
}

export async function connect(place, log) {
  const isPostgres = place.dialect === 'postgres';
  const sequelize = sequelizeOn(place, { logging: log, define: { underscored: true, timestamps: false } });
  const required = (type = DataTypes.TEXT, more = {}) => ({ type, allowNull: false, ...more });
  const model = (name, attributes = {}, options = {}) => sequelize.define(name, attributes, options);
  const key = (name, more) => ({ foreignKey: { name, allowNull: false, ...more } });

  const team = model('team', { name: required(DataTypes.STRING(40)) });
  const user = model('user', {
    email: required(DataTypes.TEXT, { unique: true, validate: { isEmail: true } }),
    name: required(),
    role: required(DataTypes.TEXT, { defaultValue: 'member' }),
  });
  const post = model('post', { title: required() });
  const tag = model('tag', {
    id: { type: DataTypes.UUID, primaryKey: true, defaultValue: DataTypes.UUIDV4 },
    label: required(),
  });
  const node = model('node', { label: required(DataTypes.TEXT, { field: 'select' }) }, { tableName: 'Tree Nodes' });
  const folder = model('folder', { name: required() });
  const [hen, egg, entry] = [model('hen'), model('egg'), model('log', { message: required() })];
  entry.removeAttribute('id');
  model('account', {
    teamId: { type: DataTypes.INTEGER, primaryKey: true, references: { model: team } },
    code: { type: DataTypes.STRING(12), primaryKey: true },
  });
  const invoice = model(
    'invoice',
    { id: { type: DataTypes.BIGINT, primaryKey: true, autoIncrement: true }, payer: required(), payee: required() },
    isPostgres ? { schema: 'billing' } : {},
  );
  user.belongsTo(team, key('teamId'));
  user.belongsTo(post, { as: 'pinned', foreignKey: 'pinnedId' });
  user.hasMany(post, key('userId'));
  post.belongsToMany(tag, { through: model('postTag') });
  node.belongsTo(node, { as: 'parent', ...key('parentId', { field: 'Parent Id' }) });
  folder.belongsTo(folder, { as: 'parent', foreignKey: 'parentId' });
  hen.belongsTo(egg, key('eggId'));
  egg.belongsTo(hen, key('henId'));
  for (const owned of [entry, invoice]) owned.belongsTo(team, key('teamId'));
  // One model takes the way of those with hooks: a save each.
  folder.afterSave(() => {});

  return {
    define: (name, options) => fromModel(sequelize.models[name], options),
    run: (statement) => sequelize.query(statement),
    close: () => sequelize.close(),
  };
}
