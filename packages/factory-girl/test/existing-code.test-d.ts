// Code as it is written against @types/factory-girl.
import { defineFactory, type Helper, ref } from '@fixturesmith/core';
import factory, {
  type Attributes,
  DefaultAdapter,
  FactoryGirl,
  type Hook,
  MongooseAdapter,
  factory as named,
  type Options,
  type Static,
} from '@fixturesmith/factory-girl';
import { type HydratedDocument, model, Schema, type Types } from 'mongoose';
import { expectTypeOf } from 'vitest';

interface UserAttrs {
  id: number;
  email: string;
  role: 'admin' | 'member';
  born: Date;
  address: { city: string; zip?: number };
  teamId: Types.ObjectId;
  postIds: string[];
}
declare const Base: new () => UserAttrs;
declare class User extends Base {
  constructor(attrs: Partial<UserAttrs>);
  confirm(): Promise<void>;
}
const Team = model('Team', new Schema({ name: String }));

factory.define<UserAttrs>('user', User, {
  id: factory.seq('User.id'),
  email: factory.sequence('User.email', (n) => `user${n.toFixed()}@example.com`),
  role: factory.oneOf(['admin', 'member']),
  born: () => new Date(),
  address: { city: factory.chance('city'), zip: Promise.resolve(1) },
  teamId: factory.assoc('team', '_id', { name: 'x' }),
  postIds: factory.assocMany('post', 2, 'id'),
});

const shared = { email: factory.chance('email', { domain: 'example.com' }), address: factory.assocAttrs('address') };
factory.define<UserAttrs>('from a variable', User, shared);
factory.define('untyped', Team, { name: factory.seq((n) => `team ${n}`), extra: { deep: [1] } });
factory.define('redux', 'Post', {});

factory.define<UserAttrs>('with options', User, (options = {}) => ({
  role: options.admin ? 'admin' : 'member',
  email: options.email || factory.chance('email'),
}));
factory.define<UserAttrs>('declared options', User, async ({ email }: { email: string }) => ({ email }));
factory.define('untyped with options', User, (options) => ({ email: options.email ?? 'a@example.com' }));

factory.define(
  'with hooks',
  User,
  { email: 'a' },
  {
    afterBuild(user, _attrs, options) {
      expectTypeOf(user).toEqualTypeOf<User>();
      if (options.admin) user.role = 'admin';
      return user;
    },
    afterCreate: (user) => user.confirm().then(() => user),
  },
);
factory.define<UserAttrs>(
  'typed hooks',
  User,
  {},
  { afterCreate: async (user: User, _, { n }: { n: number }) => [user, n] },
);
factory.define('mongoose hooks', Team, {}, { afterCreate: (team) => team.save() });
factory.extend('user', 'admin', { role: 'admin' }, { afterCreate: (user: User) => user });
factory.extend('user', 'guest', (options) => ({ role: options.role }), {
  model: User,
  afterBuild: (user) => user.confirm(),
});
const hook: Hook<UserAttrs> = (user) => user;
const options: Options<UserAttrs> = { afterBuild: hook };
factory.withOptions(options, true);

const overrides: Attributes<Partial<UserAttrs>> = { email: () => 'a' };
interface Steering {
  admin: boolean;
}
declare const steering: Steering;
expectTypeOf(await factory.create<User>('user', overrides, steering)).toEqualTypeOf<User>();
expectTypeOf(await factory.attrs<UserAttrs>('user')).toEqualTypeOf<UserAttrs>();
expectTypeOf(await factory.buildMany<User>('user', 2, [{ id: 1 }], [{ admin: true }])).toEqualTypeOf<User[]>();
expectTypeOf(await factory.createMany<User>('user', [{ id: 1 }, {}])).toEqualTypeOf<User[]>();
expectTypeOf(await factory.createMany<User>('user', 2, { role: 'admin' })).toEqualTypeOf<User[]>();
expectTypeOf(await factory.create('user')).toBeUnknown();
expectTypeOf((await factory.create('user', { email: 'a' })).email).toBeString();
export const many: User[] = await factory.createMany('user', 2);
await factory.create<HydratedDocument<{ name: string }>>('team', { name: 'x' });
export const drawn: string = factory.chance('email')();

class OwnAdapter extends DefaultAdapter {
  override async destroy(user: User) {
    await user.confirm();
  }
}
factory.setAdapter(new OwnAdapter(), ['user']);
factory.setAdapter(new MongooseAdapter());
factory.setAdapter(new factory.ObjectAdapter(), 'address');
factory.setAdapter({
  build: (_: string, attrs: UserAttrs) => attrs,
  save: async (row: UserAttrs) => row,
  destroy() {},
});
factory.resetSeq();
factory.chance.seed(1);
expectTypeOf(factory.cleanUp()).toEqualTypeOf<Promise<void>>();
expectTypeOf([named, factory.factory, factory.default]).toEqualTypeOf<Static[]>();
expectTypeOf(new factory.FactoryGirl()).toEqualTypeOf(new FactoryGirl());

factory.define('moved', defineFactory<{ name: string }>('moved', { name: 'a' }));
expectTypeOf(ref(() => factory.toDefinition<User>('user'), 'id')).toEqualTypeOf<Helper<number>>();

// @ts-expect-error: not an attribute
factory.create<User>('user', { emial: 'a' });
// @ts-expect-error: a sequence of numbers for a string
factory.define<UserAttrs>('a', User, { email: factory.seq('n') });
// @ts-expect-error: not a role
factory.define<UserAttrs>('b', User, { role: factory.oneOf(['owner']) });
// @ts-expect-error: the initializer is missing
factory.define('c', User);
// @ts-expect-error: only createMany takes a list in place of the count
factory.buildMany('user', [{}]);
// @ts-expect-error: not a scope
factory.bind({});
