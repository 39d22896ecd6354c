import type { Scope } from 'fixturesmith';
import { fromModels } from 'fixturesmith/sequelize';
import { DataTypes, Model, Sequelize } from 'sequelize';

export class SequelizeTeam extends Model<{ name: string }> {}
export class SequelizeUser extends Model<{ name: string }> {
  declare name: string;
}

const define = { underscored: true, timestamps: false };
const sequelize = new Sequelize(process.env.DATABASE_URL as string, { logging: false, define });
for (const model of [SequelizeTeam, SequelizeUser]) {
  model.init({ name: { type: DataTypes.STRING(40), allowNull: false } }, { sequelize });
}
SequelizeUser.belongsTo(SequelizeTeam, { as: 'team', foreignKey: { name: 'teamId', allowNull: false } });
// With a hook, a model is stored in another way.
SequelizeUser.afterCreate(() => {});

export const factories = fromModels({ SequelizeTeam, SequelizeUser });
export const open = () => sequelize.authenticate();
export const close = () => sequelize.close();

export async function createUsers(factory: Pick<Scope<typeof factories>, 'sequelizeUser'>) {
  const users = await factory.sequelizeUser.createMany(2);
  // @ts-expect-error The types have to be real, and not `any`.
  users[0].name satisfies number;
  return users.map(({ name }) => name);
}
