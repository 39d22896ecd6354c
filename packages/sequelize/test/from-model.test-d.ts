import { ref, type Scope } from '@fixturesmith/core';
import { fromModel, fromModels } from '@fixturesmith/sequelize';
import {
  type CreationOptional,
  type ForeignKey,
  type InferAttributes,
  type InferCreationAttributes,
  Model,
  type ModelStatic,
  type NonAttribute,
  type Optional,
  type Sequelize,
} from 'sequelize';
import { expectTypeOf } from 'vitest';

class Team extends Model<InferAttributes<Team>, InferCreationAttributes<Team>> {
  declare id: CreationOptional<number>;
  declare name: string;
}

class User extends Model<InferAttributes<User>, InferCreationAttributes<User>> {
  declare id: CreationOptional<number>;
  declare role: CreationOptional<'admin' | 'member'>;
  declare bio: string | null;
  declare createdAt: CreationOptional<Date>;
  declare teamId: ForeignKey<Team['id']>;
  declare team?: NonAttribute<Team>;
}

type TagAttributes = { id: number; label: string };
declare const Tag: ModelStatic<Model<TagAttributes, Optional<TagAttributes, 'id'>> & TagAttributes>;
declare const Loose: ModelStatic<Model>;

const team = fromModel(Team);
const user = fromModel(User).fields({ teamId: ref(team, 'id') });
declare const factory: Scope<{ team: typeof team; user: typeof user }>;

expectTypeOf(await factory.user.create()).toEqualTypeOf<User>();
expectTypeOf(user.build()).toEqualTypeOf<User>();
expectTypeOf((await factory.team.draft()).name).toBeString();
expectTypeOf(fromModel(Tag).build({ label: 'a' }).id).toBeNumber();
expectTypeOf(fromModel(Loose).attrs({ anything: ({ seq }) => seq }).anything).toBeUnknown();

await factory.user.create({ team: ref(team), role: 'admin', bio: null, createdAt: new Date(), id: ({ seq }) => seq });
await factory.user.create({ team: await factory.team.create() });
await factory.team.has(user, 2, { via: 'team' }).create();

// @ts-expect-error: misspelt
await factory.user.create({ boi: 'a' });
// @ts-expect-error: not of the union
await factory.user.create({ role: 'owner' });
// @ts-expect-error: not a string
await factory.team.create({ name: 1 });
// @ts-expect-error: another model
await factory.user.create({ team: ref(user) });
// @ts-expect-error: misspelt
fromModel(Tag).build({ lable: 'a' });
// @ts-expect-error: not a model
fromModel(Date);

declare const sequelize: Sequelize;
const all = fromModels({ Team, User: (): typeof User | undefined => User, Tag, sequelize }, { hooks: false });
expectTypeOf<keyof typeof all>().toEqualTypeOf<'team' | 'user' | 'tag'>();
expectTypeOf(all.team).toEqualTypeOf(team);
expectTypeOf(all.user.build()).toEqualTypeOf<User>();
expectTypeOf(all.tag.build().label).toBeString();
expectTypeOf(fromModel(() => Team)).toEqualTypeOf(team);
fromModels(sequelize.models).anyName?.build({ anything: 1 });
// @ts-expect-error: not a model
fromModels({ Team, count: 1 });
