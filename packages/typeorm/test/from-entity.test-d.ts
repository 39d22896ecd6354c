import { ref, type Scope } from '@fixturesmith/core';
import { fromEntities, fromEntity } from '@fixturesmith/typeorm';
import { BaseEntity, type DataSource, EntitySchema, type Relation } from 'typeorm';
import { expectTypeOf } from 'vitest';

declare const dataSource: DataSource;

class Point {
  lat!: number;
  lng!: number;
  isNorth(): boolean {
    return this.lat > 0;
  }
}
class Address {
  geo!: Point;
  city!: string;
  street!: string;
  line(): string {
    return this.city;
  }
}
class Team extends BaseEntity {
  id!: number;
  address!: Address;
  users!: User[];
}
class Tag {
  id!: string;
  label!: string;
}
class Country extends BaseEntity {
  code!: string;
  name!: string;
}
type Json = string | number | Json[] | { [name: string]: Json };
class User {
  id!: number;
  role!: 'admin' | 'member';
  seenAt!: Date | null;
  team!: Relation<Team>;
  mentor!: Promise<User | null>;
  tags!: Tag[];
  clubs!: Promise<Team[]>;
  visited?: Relation<Country>[];
  settings!: Json;
  range!: [number, number];
  words!: string[];
  greet(): void {}
}
const Note = new EntitySchema<{ id: number; body: string }>({ name: 'Note', columns: {} });

const set = fromEntities(() => dataSource, { Team, User, Tag, Note, LIMIT: 3 }, { hooks: false });
declare const factory: Scope<typeof set>;
expectTypeOf<keyof typeof set>().toEqualTypeOf<'team' | 'user' | 'tag' | 'note'>();

const team = await factory.team.has(set.user, 2, { via: 'team' }).create({ address: { city: 'Oslo' } });
expectTypeOf(team).toEqualTypeOf<Team>();
const user = await factory.user.create({ team, role: 'admin', seenAt: null, tags: [await factory.tag.create()] });
expectTypeOf(user).toEqualTypeOf<User>();
await factory.user.has(set.tag, 2, { into: 'tags' }).create({ mentor: user, team: { id: 1 } });
expectTypeOf(
  fromEntity(dataSource.manager, User)
    .fields({ team: ref(set.team) })
    .build(),
).toEqualTypeOf<User>();
expectTypeOf((await factory.note.create({ body: 'A' })).id).toBeNumber();

// A relation takes its key alone: in a list, lazily, from a function and in a claim.
const tag = await factory.tag.create();
await factory.user.create({
  tags: [{ id: 'a' }, { id: 'b', label: 'B' }, tag, ref(set.tag), { id: ref(set.tag, 'id') }],
});
await factory.user.create({ mentor: { id: 1 }, clubs: [{ id: 1 }, team], visited: [{ code: 'NO' }] });
await factory.user.create({ team: ({ nth }) => ({ id: nth }), tags: () => ['a'].map((id) => ({ id })) });
await factory.user.create({ mentor: async () => user, clubs: [ref(set.team)] });
await factory.user.create({ mentor: null, settings: { a: [1, { b: 'c' }] }, range: [1, 2], words: ['a'] });
await factory.user.claim({ team: { id: 1 }, mentor: user });
await factory.team.create({ address: { geo: { lat: 1 } } });
await factory.team.claim({ address: { city: 'Oslo' } });

// @ts-expect-error: no key
await factory.user.create({ tags: [{ label: 'New' }] });
// @ts-expect-error: a bare key, in a list
await factory.user.create({ tags: ['a'] });
// @ts-expect-error: a bare key
await factory.user.create({ team: 1 });
// @ts-expect-error: a key of the wrong type
await factory.user.create({ tags: [{ id: 1 }] });
// @ts-expect-error: misspelt, in a list
await factory.user.create({ visited: [{ cdoe: 'NO' }] });
// @ts-expect-error: not a list
await factory.user.create({ tags: tag });
// @ts-expect-error: a record of another entity
await factory.user.create({ clubs: [user] });
// @ts-expect-error: a ref of another entity
await factory.user.create({ team: ref(set.user) });
// @ts-expect-error: a promise
await factory.user.create({ mentor: Promise.resolve(user) });
// @ts-expect-error: too short
await factory.user.create({ range: [1] });
// @ts-expect-error: misspelt
await factory.user.create({ rol: 'admin' });
// @ts-expect-error: a method
await factory.user.create({ greet: () => {} });
// @ts-expect-error: misspelt, in an embedded class
await factory.team.create({ address: { ctiy: 'Oslo' } });
// @ts-expect-error: not text
await factory.note.create({ body: 1 });
// @ts-expect-error: the wrong way round
fromEntity(User, dataSource);
