import type { CreationOptional, ForeignKey, InferAttributes, InferCreationAttributes, NonAttribute } from 'sequelize';
import { DataTypes, Model, Sequelize } from 'sequelize';

export const sequelize = new Sequelize(process.env.POSTGRES_URL as string, { logging: false });

export class Team extends Model<InferAttributes<Team>, InferCreationAttributes<Team>> {
  declare id: CreationOptional<number>;
  declare name: string;
}

export class User extends Model<InferAttributes<User>, InferCreationAttributes<User>> {
  declare id: CreationOptional<number>;
  declare email: string;
  declare teamId: ForeignKey<number>;
  declare team?: NonAttribute<Team>;
}

const id = () => ({ type: DataTypes.INTEGER, primaryKey: true, autoIncrement: true });
Team.init({ id: id(), name: { type: DataTypes.STRING(40), allowNull: false } }, { sequelize });
User.init(
  { id: id(), email: { type: DataTypes.STRING, allowNull: false, unique: true, validate: { isEmail: true } } },
  { sequelize, paranoid: true },
);
User.belongsTo(Team, { as: 'team', foreignKey: { name: 'teamId', allowNull: false } });

await sequelize.sync();
