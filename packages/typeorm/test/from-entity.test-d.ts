import { ref, type Scope } from '@fixturesmith/core';
import { fromEntities, fromEntity } from '@fixturesmith/typeorm';
import { BaseEntity, type DataSource, EntitySchema, type Relation } from 'typeorm';
import { expectTypeOf } from 'vitest';

declare const dataSource: DataSource;

class Address {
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
}
class User {
  id!: number;
  role!: 'admin' | 'member';
  seenAt!: Date | null;
  team!: Relation<Team>;
  mentor!: Promise<User | null>;
  tags!: Tag[];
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
