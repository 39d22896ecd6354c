import {
  autoFields,
  type BoundFactory,
  cycle,
  type Definition,
  type DefinitionOf,
  defineFactory,
  embed,
  embedMany,
  exactly,
  type Factories,
  fromClass,
  type Overrides,
  ref,
  refMany,
  type Scope,
  type StoreContext,
  sequence,
} from '@fixturesmith/core';
import { expectTypeOf } from 'vitest';

declare function open<F extends Factories>(factories: F): Scope<F>;

interface NewTeam {
  name: string;
  plan: 'free' | 'paid';
}
interface Team extends NewTeam {
  id: number;
}
interface User {
  readonly email: string;
  role: 'admin' | 'member';
  nickname?: string;
  active: boolean;
  createdAt: Date;
  tags: readonly string[];
  address: { city: string; zip: string; geo?: { lat: number } };
  team: Team;
  teamId: number | null;
}

const team = defineFactory<NewTeam>('team', {
  name: ({ faker }) => faker.company.name(),
  plan: cycle(['free', 'paid']),
})
  .trait('paid', { plan: 'paid' })
  .store({
    create: async (attrs): Promise<Team> => ({ ...attrs, id: 1 }),
    delete: (record) => expectTypeOf(record).toEqualTypeOf<Team>(),
    key: 'id',
  });

const user = defineFactory<User>('user', {
  email: ({ seq, self }) => `${self.role}${seq}@example.com`,
  role: () => 'member',
  active: true,
  createdAt: async () => new Date(),
  tags: ['a', ({ nth }) => `t${nth}`],
  address: { city: ({ self }) => self.address.zip, zip: sequence('zip', String) },
  team: ref(team),
  teamId: ref(team.with('paid'), 'id'),
})
  .params({ posts: 0, vip: false, org: ref(team), label: ({ seq }) => `n${seq}`, limits: { max: 1 } })
  .fields({ nickname: ({ params }) => (params.vip ? params.org.name : undefined) })
  .trait('admin', { role: 'admin', vip: true })
  .trait('boss', (definition) => definition.with('admin').afterCreate((record) => record.email))
  .afterCreate(async (record, { params, use, context }) => {
    expectTypeOf(record).toEqualTypeOf<User>();
    expectTypeOf(params).toEqualTypeOf<
      Readonly<{ posts: number; vip: boolean; org: Team; label: string; limits: { max: number } }>
    >();
    expectTypeOf(context).toBeUnknown();
    expectTypeOf(await use(team).create()).toEqualTypeOf<Team>();
  });

const factory = open({ team, user });

// What comes back
expectTypeOf(user.build()).toEqualTypeOf<User>();
expectTypeOf(user.buildMany([{ role: 'admin' }, {}])).toEqualTypeOf<User[]>();
expectTypeOf(team.attrs()).toEqualTypeOf<NewTeam>();
expectTypeOf(factory.team.with('paid').create()).toEqualTypeOf<Promise<Team>>();
expectTypeOf(factory.team.createMany(2, { name: ({ index }) => `t${index}` })).toEqualTypeOf<Promise<Team[]>>();
expectTypeOf(factory.team.draft()).toEqualTypeOf<Promise<NewTeam>>();
expectTypeOf(factory.team.created).toEqualTypeOf<Team[]>();
expectTypeOf(factory.$use(team).fields({ name: 'a' }).create()).toEqualTypeOf<Promise<Team>>();
expectTypeOf(factory.$reuse({}).$having({ plan: 'free', vip: true }).user.build()).toEqualTypeOf<User>();
expectTypeOf(team.construct((attrs) => JSON.stringify(attrs)).build()).toEqualTypeOf<string>();
expectTypeOf(factory.team.construct(JSON.stringify).create()).toEqualTypeOf<Promise<Team>>();
expectTypeOf(factory.team).toEqualTypeOf<BoundFactory<NewTeam, NewTeam, Team, Record<never, never>, 'paid'>>();
user.build({ address: { geo: { lat: 1 } }, nickname: undefined, teamId: null, posts: 3, limits: { max: 2 }, tags: [] });
user.build({
  address: exactly({ city: 'a', zip: 'b' }),
  team: ({ params }) => ref(team.fields({ name: params.label })),
});
const overrides: Overrides<typeof user> = { role: 'admin', vip: true };
factory.user.create(overrides);

// Misspellings
// @ts-expect-error: a factory
factory.usr;
// @ts-expect-error: a trait
user.with('admn');
// @ts-expect-error: a trait, in a scope
factory.user.with('admin', 'bos');
// @ts-expect-error: a field
user.build({ emial: 'a' });
// @ts-expect-error: a field of a list of overrides
factory.user.createMany([{ emial: 'a' }]);
// @ts-expect-error: a nested field
user.build({ address: { cty: 'a' } });
// @ts-expect-error: a field of a trait
user.trait('x', { rol: 'admin' });
// @ts-expect-error: a field of the definition
defineFactory<NewTeam>('team', { name: 'a', plan: 'free', nmae: 'b' });
// @ts-expect-error: a param
user.build({ psots: 1 });
// @ts-expect-error: a param that a field reads
user.fields({ email: ({ params }) => params.lable });
// @ts-expect-error: a field that a field reads
user.fields({ email: ({ self }) => self.emial });
// @ts-expect-error: a field of $having
factory.$having({ paln: 'free' });
// @ts-expect-error: a field of claim
factory.user.claim({ emial: 'a' });
// @ts-expect-error: the key of a ref
ref(team, 'di');
// @ts-expect-error: via
team.has(user, 1, { via: 'taem' });
// @ts-expect-error: into
team.has(user, 1, { into: 'membres' });
// @ts-expect-error: a field of a child
team.has(user, [{ rol: 'admin' }]);
team.has(user, [{ role: 'admin' }], { via: 'team' }).has(
  () => user,
  ({ nth }) => nth,
);

// Wrong values
// @ts-expect-error: not in the union
user.build({ role: 'owner' });
// @ts-expect-error: not in the union, through fields
user.fields({ role: 'owner' });
// @ts-expect-error: a function's result
user.build({ email: () => 1 });
// @ts-expect-error: a function's result, through fields
user.fields({ email: () => 1 });
// @ts-expect-error: an async function's result
user.build({ email: async () => 1 });
// @ts-expect-error: a date is not merged
user.build({ createdAt: {} });
// @ts-expect-error: an array's item
user.build({ tags: [1] });
// @ts-expect-error: a param's value
user.build({ vip: 'yes' });
// @ts-expect-error: a helper's value
user.build({ role: cycle(['admin', 'owner']) });
// @ts-expect-error: a ref to the wrong definition
user.build({ team: ref(user) });
// @ts-expect-error: a ref to the wrong definition, through fields
user.fields({ team: ref(user) });
// @ts-expect-error: a record where a key belongs
user.build({ teamId: ref(team) });
// @ts-expect-error: the wrong key
user.build({ teamId: ref(team, 'name') });
// @ts-expect-error: a list where one belongs
user.build({ team: refMany(team, 2) });
// @ts-expect-error: a helper where an object of optional fields belongs
user.build({ address: cycle([1]) });
// @ts-expect-error: a function where an object belongs
user.build({ address: () => 1 });
// @ts-expect-error: a missing field
defineFactory<NewTeam>('team', { name: 'a' });
// @ts-expect-error: a missing nested field
defineFactory<Pick<User, 'address'>>('a', { address: { city: 'a' } });
// @ts-expect-error: a definition cannot write
user.create();

// Fields that are added, and a definition with no type argument
const tagged = team.fields({ slug: ({ self }) => self.name.toLowerCase(), size: 3, owner: ref(user, 'email') });
expectTypeOf(tagged.build().slug).toEqualTypeOf<string>();
expectTypeOf(tagged.build({ size: 4 }).size).toEqualTypeOf<number>();
expectTypeOf(tagged.build().owner).toEqualTypeOf<string>();
const inferred = defineFactory('note', {
  text: ({ seq }) => `n${seq}`,
  pinned: false,
  team: ref(team),
  at: new Date(),
  meta: { by: ref(team, 'id') },
});
expectTypeOf(inferred.build()).toEqualTypeOf<{
  text: string;
  pinned: boolean;
  team: Team;
  at: Date;
  meta: { by: number };
}>();
expectTypeOf(defineFactory('p', autoFields(['first', 'last'])).build()).toEqualTypeOf<{
  first: string;
  last: string;
}>();
expectTypeOf(defineFactory('p', autoFields({ age: 3 })).build()).toEqualTypeOf<{ age: number }>();
defineFactory<{ first: string; age: number }>('p', { ...autoFields(['first']), age: 3 });

// Unions
type Shape = { kind: 'circle'; radius: number } | { kind: 'square'; side: number };
const shape = defineFactory<Shape>('shape', { kind: 'circle', radius: 1 });
expectTypeOf(shape.build({ kind: 'square', side: 2 })).toEqualTypeOf<Shape>();
// @ts-expect-error: a square has no radius
defineFactory<Shape>('shape', { kind: 'square', radius: 1 });
defineFactory<{ shape: Shape; all: Shape[] }>('drawing', { shape: embed(shape), all: embedMany(shape, 2) }).build({
  shape: { radius: 2 },
});

// Recursive types, and definitions that refer to each other
interface Category {
  name: string;
  parent: Category | null;
  children: Category[];
}
const category = defineFactory<Category>('category', { name: 'a', parent: null, children: [] });
category.build({ parent: { parent: { name: ({ seq }) => `c${seq}` } }, children: [ref(category)] });
// @ts-expect-error: three levels down
category.build({ parent: { parent: { name: 1 } } });
interface Org {
  id: number;
  ownerId: number;
}
interface Owner {
  id: number;
  org: Org;
}
const org = defineFactory<Org>('org', { id: 1, ownerId: ref((): DefinitionOf<Owner> => owner, 'id') });
const owner = defineFactory<Owner>('owner', { id: 1, org: ref(org) });
const annotated: Definition<Org> = org.trait('a', { id: 2 });
annotated.build();

// Functions, JSON and unknown values as fields
type Json = string | number | null | Json[] | { [name: string]: Json };
defineFactory<{ onSave: () => void; data: Json; extra: unknown; map: Record<string, number> }>('odd', {
  onSave: exactly(() => {}),
  data: { a: [1, ({ seq }) => seq] },
  extra: ({ seq }) => seq,
  map: { a: ({ nth }) => nth },
});
// @ts-expect-error: it would be called as a field function
defineFactory<{ onSave: () => string }>('odd', { onSave: () => 'saved' });

// A store's context, and classes
team.store({
  create: (attrs, { context }: StoreContext<{ token: string }>) => ({ ...attrs, by: context.token }),
  delete: (record, { context }) => expectTypeOf([record.by, context.token]).toEqualTypeOf<string[]>(),
});
class Account {
  id = 0;
  name = '';
  save() {}
  destroy() {}
}
class Ledger {
  total: number;
  constructor(attrs: { total: number }) {
    this.total = attrs.total;
  }
  persist() {}
}
expectTypeOf(open({ account: fromClass(Account, { name: ({ seq }) => `a${seq}` }) }).account.create()).toEqualTypeOf<
  Promise<Account>
>();
expectTypeOf(fromClass(Ledger, { total: 1 }, { save: 'persist' }).build({ total: 2 })).toEqualTypeOf<Ledger>();
// @ts-expect-error: not a property of the class
fromClass(Account, { nmae: 'a' });
// @ts-expect-error: what the constructor needs
fromClass(Ledger, {});

// Functions and helpers at any depth of inferred fields and params
const deep = defineFactory('deep', {
  a: { b: { id: ref(team, 'id'), n: ({ seq }) => seq } },
  list: [({ nth }) => `${nth}`],
  call: () => () => 1,
})
  .params({ limits: { max: ({ index }) => index } })
  .fields({ extra: { n: ({ params }) => params.limits.max } });
expectTypeOf(deep.build().a).toEqualTypeOf<{ b: { id: number; n: number } }>();
expectTypeOf(deep.build().list).toEqualTypeOf<string[]>();
expectTypeOf(deep.build().call).toEqualTypeOf<() => number>();
expectTypeOf(deep.build().extra).toEqualTypeOf<{ n: number }>();
// biome-ignore lint/suspicious/noExplicitAny: a user's own `any` must not spread to the context
defineFactory<{ data: any }>('loose', { data: ({ seq }) => seq }).build({ data: ({ nth }) => nth });
expectTypeOf((await factory.$use(tagged).create()).size).toEqualTypeOf<number>();

// Function traits
team
  .trait('big', (definition) => definition.params({ size: 1 }))
  .with('big')
  .build({ size: 2 });
// @ts-expect-error: a misspelt field
user.trait('x', (definition) => definition.fields({ rol: 'admin' }));
// @ts-expect-error: another factory
user.trait('x', () => team);
// @ts-expect-error: not a list
team.has(user, 1, { into: 'plan' });
user.has(team, 1, { into: 'tags' });
