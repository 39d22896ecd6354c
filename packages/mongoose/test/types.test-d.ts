import { embed, ref, refMany, type Scope } from '@fixturesmith/core';
import { fromModel, fromModels, fromSchema, jsonSafe, watchConnection } from '@fixturesmith/mongoose';
import { type Document, type HydratedDocument, type Model, model, Schema, Types } from 'mongoose';

import { expectTypeOf } from 'vitest';

const Team = model('Team', new Schema({ name: { type: String, required: true } }));
const itemSchema = new Schema({ sku: { type: String, required: true }, quantity: { type: Number, required: true } });
const User = model(
  'User',
  new Schema(
    {
      email: { type: String, required: true },
      role: { type: String, enum: ['member', 'admin'], default: 'member' },
      age: Number,
      balance: Schema.Types.Decimal128,
      team: { type: Schema.Types.ObjectId, ref: 'Team', required: true },
      former: [{ type: Schema.Types.ObjectId, ref: 'Team' }],
      address: { city: { type: String, required: true }, zip: { type: String, required: true } },
      items: [itemSchema],
      favourite: itemSchema,
      scores: { type: Map, of: Number },
      meta: Schema.Types.Mixed,
    },
    { timestamps: true, methods: { greet: () => 'hello' } },
  ),
);

const team = fromModel(Team);
const user = fromModel(User)
  .fields({ email: ({ seq }) => `user${seq}@example.com`, team: ref(team), age: ({ self }) => self.email.length })
  .trait('admin', { role: 'admin' });
declare const factory: Scope<{ team: typeof team; user: typeof user }>;

// What comes out.
expectTypeOf(user.build()).toEqualTypeOf<InstanceType<typeof User>>();
expectTypeOf(factory.user.create()).resolves.toEqualTypeOf<InstanceType<typeof User>>();
expectTypeOf(user.build().greet()).toBeString();
const attrs = user.attrs();
expectTypeOf(attrs._id).toEqualTypeOf<Types.ObjectId>();
expectTypeOf(attrs.team).toEqualTypeOf<Types.ObjectId>();
expectTypeOf(attrs.role).toEqualTypeOf<'member' | 'admin'>();
expectTypeOf(attrs.items[0]?.quantity).toEqualTypeOf<number | undefined>();
expectTypeOf(attrs.meta).toBeUnknown();
expectTypeOf(attrs.scores).toEqualTypeOf<Record<string, number> | null | undefined>();
// @ts-expect-error plain data has no methods
attrs.items[0]?.save;
expectTypeOf(jsonSafe(attrs).team).toBeString();
expectTypeOf(jsonSafe(attrs).createdAt).toBeString();

// What may go in.
user.build({ team: team.build(), former: [team.build(), new Types.ObjectId()], balance: '9.99' });
user.build({ team: new Types.ObjectId(), former: refMany(team, 2), _id: new Types.ObjectId() });
user.build({ team: ref(team, '_id'), address: { city: 'Oslo' }, items: [{ quantity: 2 }], favourite: { sku: 'A' } });
user.build({ 'address.city': 'Oslo', 'items.0.quantity': 2, 'scores.chess': 1, 'meta.any.thing': true });
user.build({ scores: { chess: 1 }, meta: { anything: [1] }, age: null, email: undefined, createdAt: new Date() });
user.build({ scores: new Map([['chess', 1]]), address: { city: ({ faker }) => faker.location.city() } });
user.build({ favourite: embed(fromSchema(itemSchema)) });
team.has(user.with('admin'), 2, { via: 'team' });

// @ts-expect-error misspelt
user.build({ emial: 'a' });
// @ts-expect-error misspelt in a definition
fromModel(User).fields({ emial: 'a' });
// @ts-expect-error misspelt in an object
user.build({ address: { ctiy: 'Oslo' } });
// @ts-expect-error misspelt in an element
user.build({ items: [{ skew: 'A' }] });
// @ts-expect-error misspelt in a dotted path
user.build({ 'address.ctiy': 'Oslo' });
// @ts-expect-error wrong type at a dotted path
user.build({ 'address.city': 1 });
// @ts-expect-error not in the enum
user.build({ role: 'owner' });
// @ts-expect-error not a number
user.build({ age: '3' });
// @ts-expect-error a function must return the field's type
user.build({ age: () => 'old' });
// @ts-expect-error not a date
user.build({ createdAt: {} });
// @ts-expect-error not an id
user.build({ team: 3 });
// @ts-expect-error a document is not a string
user.build({ email: team.build() });
// @ts-expect-error a method is not a field
user.build({ greet: 'x' });
// @ts-expect-error no such option
fromModel(User, { fill: 'most' });
// @ts-expect-error a schema is not a model
fromModel(itemSchema);
// @ts-expect-error a model is not a schema
fromSchema(User);

// fromSchema.
expectTypeOf(fromSchema(itemSchema).build().sku).toBeString();
// @ts-expect-error wrong type
fromSchema(itemSchema).build({ quantity: 'two' });

// An interface that extends Document, with a populated reference, a recursive field and a method.
interface Post extends Document {
  title: string;
  author: Types.ObjectId | HydratedDocument<{ name: string }>;
  parent?: Post;
  replies: Post[];
  publish(): Promise<void>;
}
const post = fromModel(model<Post>('Post', new Schema<Post>({ title: String })));
expectTypeOf(post.attrs().title).toBeString();
expectTypeOf<keyof ReturnType<typeof post.attrs>>().toEqualTypeOf<'_id' | 'title' | 'author' | 'parent' | 'replies'>();
post.build({ author: ref(team), parent: post.build(), replies: [new Types.ObjectId()] }).publish();
// @ts-expect-error part of Document, not of the data
post.build({ isNew: false });

// A class, as in NestJS, whose reference is typed as the other class; string keys; fields named like Document's own.
class Owner {
  name!: string;
}
class Cat {
  owner!: Owner;
  shelter!: string;
  errors!: number;
}
declare const CatModel: Model<Cat>;
declare const OwnerModel: Model<Owner>;
declare const ShelterModel: Model<{ _id: string }>;
fromModel(CatModel).build({ owner: ref(fromModel(OwnerModel)), shelter: ref(fromModel(ShelterModel)), errors: 1 });
fromModel(CatModel).build({ owner: new Types.ObjectId() });

// Virtuals.
declare const Named: Model<{ first: string }, object, object, { full: string }>;
fromModel(Named).build({ full: 'A B' });

// A model without types gives unknown, never any.
// biome-ignore lint/suspicious/noExplicitAny: this is the type of mongoose.models.User
declare const Untyped: Model<any>;
expectTypeOf(fromModel(Untyped).attrs({ whatever: 1 }).whatever).toBeUnknown();
expectTypeOf(fromModel(Untyped).build().whatever).toBeUnknown();

// A whole schema, and what exists only at run time.
declare const later: typeof User | undefined;
const all = fromModels({ Team, User, Later: () => later }, { hooks: false });
expectTypeOf<keyof typeof all>().toEqualTypeOf<'team' | 'user' | 'later'>();
expectTypeOf(all.team).toEqualTypeOf(team);
expectTypeOf(all.later).toEqualTypeOf(all.user);
expectTypeOf(fromModel(() => Team)).toEqualTypeOf(team);
// @ts-expect-error: a team has no such field
all.team.build({ email: 'a' });
// @ts-expect-error: not a model
fromModels({ Team, item: itemSchema });
watchConnection(User.db);
watchConnection(() => later?.db);
// @ts-expect-error: not a connection
watchConnection(() => User);
